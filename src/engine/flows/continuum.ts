import { dot } from '../numerics/dot';
import { replaced } from '../numerics/replaced';
import { distance, type Flow, ratesAt, type State, subsetsOf } from './flow';
import { scattered, topOf } from './seeds';
import { isBesideRest, tidied } from './zeros';

/** Equilibria that fill a curve, a surface or more, so that none of them is isolated. */
export interface Continuum {
  /** The variables that are zero all over it. */
  absent: number[];
  /** One of its states. Left out if every state with those variables at zero is at rest. */
  through?: State;
}

/** How far from an equilibrium others are looked for, in frames. */
const NEARBY = 0.03;

/** The shortest move, in frames, that stops every rate to first order, and how many rates are independent. */
function correction(flow: Flow, state: State): { move: number[]; rank: number; isExact: boolean } {
  const rates = ratesAt(flow, state);
  const basis: { row: number[]; value: number }[] = [];
  let isExact = true;
  flow.jacobian(state).forEach((slopes, i) => {
    let row = slopes.map((slope, j) => slope * topOf(flow, j));
    let value = rates[i];
    const size = Math.hypot(...row);
    for (const other of basis) {
      const share = dot(row, other.row);
      row = row.map((x, j) => x - share * other.row[j]);
      value -= share * other.value;
    }
    const rest = Math.hypot(...row);
    if (rest > 1e-11 * size) basis.push({ row: row.map((x) => x / rest), value: value / rest });
    else if (!(Math.abs(value) <= 1e-12 * size && size < Infinity)) isExact = false;
  });
  const move = state.map((_, j) => basis.reduce((sum, { row, value }) => sum + row[j] * value, 0));
  return { move, rank: basis.length, isExact };
}

/** A state of rest near `seed` with a direction in which no rate changes, by the Gauss–Newton method. */
export function slackRestNear(flow: Flow, seed: State): State | undefined {
  let state = seed;
  for (let round = 0; round < 40; round++) {
    const { move, rank, isExact } = correction(flow, state);
    const length = Math.hypot(...move);
    if (!(length < 1e3)) return undefined;
    state = state.map((x, i) => x - move[i] * topOf(flow, i));
    if (length > 1e-13) continue;
    state = tidied(flow, state);
    if (isBesideRest(flow, state, [...state.keys()])) return undefined;
    const isAllowed = flow.signed || state.every((x) => x >= 0);
    return isExact && rank < flow.size && isAllowed ? state : undefined;
  }
  return undefined;
}

const isStill = (flow: Flow, state: State): boolean =>
  ratesAt(flow, state).every((rate) => rate === 0);

/** Whether an equilibrium has others as near to it as one likes. */
export function isOnContinuum(flow: Flow, state: State): boolean {
  const nudged = (flow.signed ? [NEARBY, -NEARBY] : [NEARBY]).flatMap((share) =>
    state.map((x, i) => replaced(state, i, x + share * topOf(flow, i))),
  );
  // Halfway too, for a neighbour may be an isolated one.
  const isFilled = (other: State): boolean => {
    const middle = state.map((x, i) => 0.618 * x + 0.382 * other[i]);
    const between = isStill(flow, middle) ? middle : slackRestNear(flow, middle);
    const gap = distance(flow, state, other);
    return (
      gap > NEARBY / 20 &&
      !!between &&
      [state, other].every((end) => distance(flow, between, end) > gap / 10)
    );
  };
  return (
    nudged.some((other) => isStill(flow, other) && isFilled(other)) ||
    nudged.some((seed) => {
      const other = slackRestNear(flow, seed);
      return !!other && distance(flow, state, other) < 10 * NEARBY && isFilled(other);
    })
  );
}

/** Every whole axis or plane of equilibria, and the other continua that a few starts lead to. */
export function continuaOf(flow: Flow): Continuum[] {
  const all = flow.frame.map((_, i) => i);
  const found: Continuum[] = [];
  const isCovered = (absent: number[]): boolean =>
    found.some((other) =>
      other.through
        ? other.absent.join() === absent.join()
        : other.absent.every((i) => absent.includes(i)),
    );
  for (const free of subsetsOf(all).slice(1).reverse()) {
    const absent = all.filter((i) => !free.includes(i));
    const isWhole = (count: number): boolean =>
      scattered(flow, free, count, flow.signed).every((state) => isStill(flow, state));
    if (!isCovered(absent) && isWhole(1) && isWhole(24)) found.push({ absent });
  }
  for (const seed of [false, flow.signed].flatMap((side) => scattered(flow, all, 8, side))) {
    const through = slackRestNear(flow, seed);
    // A smooth rule that is flat all round has only underflowed.
    if (!through || !(flow.isKinked || flow.jacobian(through).flat().some(Boolean))) continue;
    const absent = all.filter((i) => !through[i]);
    const isNew = absent.length < flow.size && !isCovered(absent);
    if (isNew && isOnContinuum(flow, through)) found.push({ absent, through });
  }
  return found;
}
