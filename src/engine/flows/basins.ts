import type { Interval } from '../numerics/grid';
import type { Task } from '../numerics/task';
import type { Flow } from './flow';
import { March } from './march';
import { type Attractor, catcher, portrait, type Portrait } from './portrait';

/** Where the orbit from each point of a square grid ends. */
export interface Basins {
  box: readonly Interval[];
  /** Points along each side, both ends included. */
  side: number;
  /** Row by row from the bottom: a place in `ends`. */
  cells: Uint8Array;
  ends: (Attractor | 'unbounded' | 'unknown')[];
}

/** How many cells lie along each side of the finished picture. */
export type BasinCells = 128 | 256;

const COARSE = 16;
const UNSEEN = 255;
const ACCURACY = { tolerance: 1e-4, mostSteps: 1500 };
/** After this many orbits the picture is left as sharp as it has become. */
const MOST_ORBITS = 15_000;
const MOST_UNKNOWN = 400;

type Square = readonly [column: number, row: number];

const quarters = ([column, row]: Square, half: number): Square[] => [
  [column, row],
  [column + half, row],
  [column, row + half],
  [column + half, row + half],
];

/**
 * The basins of attraction of a plane flow. Squares are halved only where their corners disagree
 * or an equilibrium lies, so the work grows with the length of the borders and not with the area.
 */
export function* basins(
  flow: Flow,
  box: readonly Interval[],
  known: Portrait = portrait(flow),
  count: BasinCells = 256,
): Task<Basins> {
  const side = count + 1;
  const follow = catcher(flow, known);
  const ends: Basins['ends'] = [];
  const found = new Uint8Array(side * side).fill(UNSEEN);
  const cells = new Uint8Array(side * side);
  let [orbits, unknown] = [0, 0];

  const endAt = (column: number, row: number): number => {
    const cell = row * side + column;
    if (found[cell] === UNSEEN) {
      // The axes have fates of their own, so the edge of the grid is taken from just inside.
      const start = [column, row].map(
        (index, i) => box[i][0] + ((box[i][1] - box[i][0]) * (index || 0.25 + i / 10)) / count,
      );
      const end = follow(new March(flow, start, ACCURACY)) ?? 'unknown';
      if (!ends.includes(end)) ends.push(end);
      found[cell] = ends.indexOf(end);
      orbits++;
      if (end === 'unknown') unknown++;
    }
    return found[cell];
  };

  const landmarks = known.rests
    .filter(({ state }) => flow.signed || !state.includes(0))
    .map(({ state }) => state.map((x, i) => (count * (x - box[i][0])) / (box[i][1] - box[i][0])));
  const hasLandmark = ([column, row]: Square, size: number): boolean =>
    landmarks.some(([x, y]) => x >= column && x <= column + size && y >= row && y <= row + size);

  /** Whether a finer neighbour has found another end on the square's border. */
  const isTouched = ([column, row]: Square, size: number, end: number): boolean => {
    const corner = row * side + column;
    const differs = (offset: number): boolean =>
      found[corner + offset] !== UNSEEN && found[corner + offset] !== end;
    for (let k = 0; k <= size; k++) {
      if (differs(k) || differs(size * side + k)) return true;
      if (differs(k * side) || differs(k * side + size)) return true;
    }
    return false;
  };

  /** Gives each point of a square the end of its nearest corner. */
  function shade(square: Square, size: number): void {
    const corners = quarters(square, size).map((corner) => endAt(corner[0], corner[1]));
    for (let up = 0; up <= size; up++) {
      const first = (square[1] + up) * side + square[0];
      const middle = first + (size >> 1) + 1;
      const left = 2 * up > size ? 2 : 0;
      cells.fill(corners[left], first, middle).fill(corners[left + 1], middle, first + size + 1);
    }
  }

  let open = Array.from({ length: COARSE ** 2 }, (_, k) => ({
    square: [((k % COARSE) * count) / COARSE, (Math.floor(k / COARSE) * count) / COARSE] as Square,
    size: count / COARSE,
  }));
  let plain: typeof open = [];
  function sort({ square, size }: (typeof open)[number]): void {
    const end = found[square[1] * side + square[0]];
    if (isTouched(square, size, end) || hasLandmark(square, size)) {
      open.push(...quarters(square, size / 2).map((part) => ({ square: part, size: size / 2 })));
    } else plain.push({ square, size });
  }
  for (let round = 1; open.length && orbits < MOST_ORBITS && unknown < MOST_UNKNOWN; round++) {
    const done = 1 - 0.75 ** round;
    for (let k = 0; k < open.length; k++) {
      shade(open[k].square, open[k].size);
      if (k % 8 === 7) yield { done };
    }
    const squares = [...plain, ...open].filter(({ size }) => size > 1);
    [open, plain] = [[], []];
    squares.forEach(sort);
    if (round === 3) yield { done, draft: { box, side, cells: cells.slice(), ends: [...ends] } };
  }
  return { box, side, cells, ends };
}
