import type { Extinction } from '../flows/march';
import type { Pausing } from '../numerics/task';
import { boundsIn, type History, historyOfPath, historyOfTerms } from './history';
import { iterate } from './iterate';
import type { Problem, Stop } from './rule';
import { solve } from './solve';
import { type Escape, explosionOf, type Trend, trendOf } from './trend';

/** What following a run far past its horizon shows. */
export interface Fate {
  /** The last index or time that was read. */
  end: number;
  stop?: Stop;
  held?: Extinction;
  /** One for each variable, unless the run breaks down or is too short to judge. */
  trends?: Trend[];
  /** For a run that explodes. If it `isSensitive`, a start a hair away does something else. */
  explosion?: { variable: number; way: Escape; isSlowing: boolean; isSensitive: boolean };
}

/** A map is followed for so many steps, and a flow for so many times its span, or this long. */
const [MAP_STEPS, SPANS, LEAST_TIME] = [100_000, 1000, 10_000];
const FLOW_STEPS = 50_000;
/** A map's stretches need whole numbers of steps, and a few in each. */
const [STRIDE, FEWEST_STEPS] = [32, 128];
const NUDGE = 1e-9;

/** To two digits, so that the end of the run can be quoted. */
function roundedDown(length: number): number {
  const unit = 10 ** (Math.floor(Math.log10(length)) - 1);
  return unit * Math.floor(length / unit);
}

interface Followed extends Pick<Fate, 'end' | 'stop' | 'held'> {
  histories: History[];
}

function* follow(problem: Problem): Pausing<Followed> {
  const { kind, origin } = problem.rule;
  if (kind === 'map') {
    const { values, stop } = iterate({ ...problem, until: origin + MAP_STEPS });
    const histories = values.map((list) => historyOfTerms(list, origin));
    return { histories, stop, end: origin + values[0].length - 1 };
  }
  const beyond = origin + Math.max(LEAST_TIME, SPANS * (problem.until - origin));
  const { path, stop, held } = yield* solve(problem, { beyond, mostSteps: FLOW_STEPS });
  const histories = problem.start.map((_, i) => historyOfPath(path, i));
  return { histories, stop, held, end: path.end };
}

/** Whether two swinging runs are on the same side of zero at the last time that both reach. */
function isInStep(...pair: History[]): boolean {
  const time = Math.min(...pair.map(({ times }) => times[times.length - 1]));
  const [a, b] = pair.map((history) => Math.sign(boundsIn(history, [time, time])[0]));
  return a === b;
}

/** Rounding alone can throw a run off an unstable solution, as with y′ = y − x from y = 1. */
function* explosionIn(problem: Problem, { histories }: Followed): Pausing<Fate['explosion']> {
  const sizes = histories.map(({ values }) => Math.abs(values[values.length - 1]));
  const variable = sizes.indexOf(Math.max(...sizes));
  const found = explosionOf(histories[variable]);
  const least = problem.rule.signed ? -Infinity : 0;
  for (const side of problem.start.length ? [NUDGE, -NUDGE] : []) {
    const start = problem.start.map((x, i) =>
      Math.max(least, x + side * Math.sqrt(1 + i) * (Math.abs(x) || 1)),
    );
    const twin = yield* follow({ ...problem, start });
    const [own, other] = [histories[variable], twin.histories[variable]];
    const isAlike =
      twin.stop?.reason === 'explodes' &&
      explosionOf(other).way === found.way &&
      (found.way !== 'swells' || isInStep(own, other));
    if (!isAlike) return { variable, ...found, isSensitive: true };
  }
  return { variable, ...found, isSensitive: false };
}

export function* fate(problem: Problem): Pausing<Fate> {
  const followed = yield* follow(problem);
  const { histories, ...ending } = followed;
  const { kind, origin } = problem.rule;
  const reason = ending.stop?.reason;
  if (reason === 'explodes') return { ...ending, explosion: yield* explosionIn(problem, followed) };
  if (reason === 'undefined' || reason === 'negative') return ending;
  // The values just before a part overflows are already spoilt.
  const reached = (ending.end - origin) / (reason === 'range' ? 2 : 1);
  const length = kind === 'map' ? reached - (reached % STRIDE) : roundedDown(reached);
  const least = kind === 'map' ? FEWEST_STEPS : reason === 'range' ? 0 : problem.until - origin;
  if (!(length >= least && length > 0)) return ending;
  const trends: Trend[] = [];
  for (const history of histories) {
    yield { done: 1 };
    trends.push(trendOf(history, origin + length));
  }
  return { ...ending, end: origin + length, trends };
}
