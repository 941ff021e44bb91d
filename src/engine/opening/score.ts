import { type Course, GONE, type Shape } from './shape';

/** What a run is judged against. */
export interface Taste {
  isFlow: boolean;
  /** False where no choice could give lasting swings, so that turns are only a detour. */
  seeksSwings: boolean;
  /** The time that would best be shown, and whether it is the one that will be. */
  duration: number;
  isDurationSettled: boolean;
  /** For each variable, whether it counts something, so that a negative value makes no sense. */
  counts: readonly boolean[];
}

/** The best scores of a run that only grows, of one that settles, and of one that keeps swinging. */
export const [GROWING, LIVELY, SWINGING] = [3.6, 5, 6.5];
/** No run that fails or stays still scores more. */
export const POOR = 1;
const MOST_CYCLES = 9;

const share = (value: number): number => (value > 0 ? Math.min(1, value) : 0);
/** By how many powers of ten a ratio passes 1, up to a few. */
const excess = (ratio: number): number => (ratio > 1 ? Math.min(6, Math.log10(ratio)) : 0);

const mean = (courses: Course[], of: (course: Course) => number): number =>
  courses.reduce((total, course) => total + of(course), 0) / courses.length;

/** A variable that ends at zero has still lived if it first broke out, or swung about zero. */
function lifeOf({ start, low, size, lateSize, turns }: Course, hasCompany: boolean): number {
  const outbreak = hasCompany && size ? 0.8 * share(excess(size / Math.abs(start))) : 0;
  return Math.max(
    share(lateSize / size / 0.1),
    outbreak,
    low < 0 ? 0.8 * share((turns.length - 1) / 3) : 0,
  );
}

/** The cost of needing much more, or much less, than the time that will be shown. */
function mistimingOf(ratio: number, { isFlow, isDurationSettled }: Taste): number {
  if (isDurationSettled) return excess(ratio) + 0.5 * excess(0.5 / ratio);
  return 0.4 * excess(ratio / 1.5) + (isFlow ? 0.2 * excess(0.3 / ratio) : 0);
}

function negativityOf(courses: Course[], { isFlow, counts }: Taste): number {
  const isNegative = courses.map(({ low, size }) => low < -0.01 * size);
  if (isNegative.some((is, i) => is && counts[i])) return 2.5;
  return isNegative[0] && courses.length === 1 && !isFlow ? 0.5 : 0;
}

function swingsOf({ outcome, courses, turns }: Shape, { isFlow, seeksSwings }: Taste): number {
  if (!seeksSwings) return -0.3 * share(turns.length / 4);
  const width = mean(courses, ({ lateSwing }) => share(lateSwing / (isFlow ? 0.5 : 0.3)));
  return 0.5 * share((turns.length - 1) / 6) + (outcome === 'swings' ? 0.4 + 0.6 * width : 0);
}

/** The cost of what makes a plot hard to read. All the variables share one axis. */
function clutterOf({ outcome, courses, turns, duration }: Shape, isFlow: boolean): number {
  const largest = (of: (course: Course) => number): number => Math.max(...courses.map(of));
  const size = largest(({ size }) => size);
  const dwarfed = largest(({ low, high }) => excess((0.1 * size) / (high - low)));
  const lowStart = excess((0.04 * size) / (largest(({ start }) => Math.abs(start)) || size));
  // Swings that all but touch zero are on the brink of a crash.
  const brink = largest(({ low, lateLow, size }) =>
    outcome === 'swings' && low >= 0 ? share(excess((0.1 * size) / lateLow) / 2) : 0,
  );
  const common = 0.4 * dwarfed + 0.4 * lowStart + 0.5 * brink;
  if (!isFlow) {
    const [{ start, lateSize }] = courses;
    const spike = excess(size / 2 / Math.max(lateSize, Math.abs(start)));
    return common + (courses.length > 1 ? 0 : spike);
  }
  const jerk = largest(({ dash, turns }) =>
    excess(duration / dash / (8 + 4 * turns.filter((time) => time <= duration).length)),
  );
  const period = (turns.at(-1) ?? NaN) - (turns.at(-3) ?? NaN);
  const crowding = 2 * excess(duration / period / MOST_CYCLES);
  const hasTwins = new Set(courses.map(({ low, high }) => `${low} ${high}`)).size < courses.length;
  return common + jerk + crowding + (hasTwins ? 0.2 : 0);
}

/** How much a run is worth seeing. */
export function scoreOf(shape: Shape, taste: Taste): number {
  const { outcome, courses, turns, duration } = shape;
  const ratio = duration / taste.duration;
  if (outcome === 'still') return POOR / 2;
  if (outcome === 'fails') return (POOR / 3) * share(6 * ratio);

  const [mistiming, negativity] = [mistimingOf(ratio, taste), negativityOf(courses, taste)];
  if (outcome === 'grows') {
    const faults = Math.min(negativity, 1) + mistiming + excess(0.3 / ratio);
    return GROWING + 1.2 * share(turns.length / 6) - faults;
  }
  const hasFaded = courses.every(({ low, size, lateSize }) => low >= 0 && lateSize <= GONE * size);
  const life = mean(courses, (course) => lifeOf(course, courses.length > 1));
  const movement = mean(courses, ({ low, high, size }) => share((high - low) / size / 0.6));
  const merits = 2 + movement + (hasFaded ? 0 : 2 * life + swingsOf(shape, taste));
  const faults =
    clutterOf(shape, taste.isFlow) + mistiming + negativity + (shape.isCutShort ? 1 : 0);
  return Math.max(merits - faults, POOR + 1 / (1 + faults));
}
