import type { Interval } from '../numerics/grid';
import { createRandom } from '../numerics/random';
import { COARSE, FINE, MEDIUM, roundNear } from './round';

/** A value to be chosen. */
export interface Unknown {
  guess: number;
  /** What it costs, in score, to move a power of ten from the guess. Infinite if it is settled. */
  stiffness: number;
  /** The least and the greatest that it may be. */
  bounds: Interval;
  /** Keeps it to the roundest numbers, or to those of them that are whole. */
  grain?: 'coarse' | 'whole';
  /** Whether to see if moving it alone will do, before any other is touched. */
  goesFirst?: boolean;
  /** For a start: how far its slider should go, if the runs from there are not lost. */
  reach?: number;
}

export interface Found {
  values: number[];
  /** Its score, less the cost of having moved. */
  worth: number;
}

/** A value moves by each of these in turn. */
const FACTORS = [3, 10, 2, 100, 1.4, 1.1];
const [JUMPS, JUMP_DECADES] = [12, 1.5];

/**
 * Round values that score well and lie near their guesses. It climbs one value at a time, then
 * jumps and climbs again, until a score is `enough` or it may not go on.
 */
export function search(
  unknowns: readonly Unknown[],
  score: (values: number[]) => number,
  enough: number,
  mayGoOn: () => boolean,
): Found {
  const free = unknowns.flatMap(({ stiffness }, i) => (stiffness < Infinity ? i : []));
  const tried = new Map<string, Found>();
  let isDone = false;

  function attempt(values: number[]): Found {
    const key = values.join();
    if (!tried.has(key)) {
      const cost = free.reduce((total, i) => {
        const { guess, stiffness, grain } = unknowns[i];
        if (values[i] === guess) return total;
        const decades = Math.abs(Math.log10(Math.abs(values[i] / (guess || 1))));
        return (
          total +
          stiffness * (0.3 + decades) +
          (grain ? 0.12 : values[i] === roundNear(values[i]) ? 0 : 0.05)
        );
      }, 0);
      tried.set(key, { values, worth: score(values) - cost });
    }
    return tried.get(key)!;
  }

  function moved(value: number, i: number, factor: number): number {
    const {
      bounds: [least, most],
      grain,
    } = unknowns[i];
    const to = roundNear(
      (value || 1) * factor,
      grain ? COARSE : factor > 1.5 || factor < 0.6 ? MEDIUM : FINE,
    );
    return to >= least && to <= most && !(grain === 'whole' && to % 1) ? to : value;
  }

  function climb(from: Found, along = free): Found {
    let best = from;
    const improves = (i: number, value: number): boolean => {
      isDone ||= best.worth >= enough || !mayGoOn();
      if (isDone || value === best.values[i]) return false;
      const found = attempt(best.values.map((each, j) => (j === i ? value : each)));
      if (found.worth > best.worth) best = found;
      return found === best;
    };
    for (let before; before !== best && !isDone;) {
      before = best;
      for (const factor of FACTORS) {
        for (const i of along) {
          for (const by of [factor, 1 / factor]) while (improves(i, moved(best.values[i], i, by)));
          improves(i, unknowns[i].guess);
        }
      }
    }
    return best;
  }

  const guesses = unknowns.map(({ guess }) => guess);
  const random = createRandom(1);
  // Each kind of value is tried alone first, so that no more of them move than need to.
  const first = attempt(guesses);
  const byStart = climb(
    first,
    free.filter((i) => unknowns[i].goesFirst),
  );
  const byParameters = climb(
    first,
    free.filter((i) => !unknowns[i].grain),
  );
  let best = climb(
    byStart !== first && byStart.worth > byParameters.worth - 0.2 ? byStart : byParameters,
  );
  for (let round = 0; round < 3 && !isDone; round++) {
    let landing: Found | undefined;
    for (let jump = 0; jump < JUMPS && mayGoOn(); jump++) {
      const found = attempt(
        guesses.map((guess, i) =>
          free.includes(i) ? moved(guess, i, 10 ** (JUMP_DECADES * (2 * random() - 1))) : guess,
        ),
      );
      if (!landing || found.worth > landing.worth) landing = found;
    }
    const found = landing && climb(landing);
    if (found && found.worth > best.worth) best = found;
  }
  return best;
}
