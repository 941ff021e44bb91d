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

const share = (value: number): number => (value > 0 ? Math.min(1, value) : 0);
/** By how many powers of ten a ratio passes 1, up to a few. */
const excess = (ratio: number): number => (ratio > 1 ? Math.min(6, Math.log10(ratio)) : 0);

/** A variable that ends at zero has still lived if it first broke out, or swung about zero. */
function lifeOf({ start, low, size, lateSize, turns }: Course, hasCompany: boolean): number {
  const outbreak = hasCompany && size ? 0.8 * share(excess(size / Math.abs(start))) : 0;
  return Math.max(
    share(lateSize / size / 0.1),
    outbreak,
    low < 0 ? 0.8 * share((turns.length - 1) / 3) : 0,
  );
}

/** How much a run is worth seeing. */
export function scoreOf({ outcome, courses, turns, duration }: Shape, taste: Taste): number {
  const mean = (of: (course: Course, i: number) => number): number =>
    courses.reduce((total, course, i) => total + of(course, i), 0) / courses.length;
  const largest = (of: (course: Course) => number): number => Math.max(...courses.map(of));

  const ratio = duration / taste.duration;
  const mistimed = taste.isDurationSettled
    ? excess(ratio) + 0.5 * excess(0.5 / ratio)
    : 0.4 * excess(ratio / 1.5) + (taste.isFlow ? 0.2 * excess(0.3 / ratio) : 0);
  if (outcome === 'still') return POOR / 2;
  if (outcome === 'fails') return (POOR / 3) * share(6 * ratio);

  const negative = Math.max(
    ...courses.map(({ low, size }, i) =>
      low >= -0.01 * size
        ? 0
        : taste.counts[i]
          ? 2.5
          : courses.length > 1 || taste.isFlow
            ? 0
            : 0.5,
    ),
  );
  if (outcome === 'grows')
    return (
      GROWING -
      Math.min(negative, 1) -
      mistimed -
      excess(0.3 / ratio) +
      1.2 * share(turns.length / 6)
    );

  const size = largest(({ size }) => size);
  const hasFaded = courses.every(({ low, size, lateSize }) => low >= 0 && lateSize <= GONE * size);
  const life = mean((course) => lifeOf(course, courses.length > 1));
  const movement = mean(({ low, high, size }) => share((high - low) / size / 0.6));
  const swings = !taste.seeksSwings
    ? -0.3 * share(turns.length / 4)
    : 0.5 * share((turns.length - 1) / 6) +
      (outcome === 'swings'
        ? 0.4 + 0.6 * mean(({ lateSwing }) => share(lateSwing / (taste.isFlow ? 0.5 : 0.3)))
        : 0);
  // All the variables share one axis, and a start should not be lost on its floor.
  const dwarfed = largest(({ low, high }) => excess((0.1 * size) / (high - low)));
  const lowStart = excess((0.04 * size) / (largest(({ start }) => Math.abs(start)) || size));
  const jerky = taste.isFlow
    ? largest(({ dash, turns }) =>
        excess(duration / dash / (8 + 4 * turns.filter((time) => time <= duration).length)),
      )
    : courses.length > 1
      ? 0
      : excess(size / 2 / Math.max(courses[0].lateSize, Math.abs(courses[0].start)));
  // Swings that all but touch zero are on the brink of a crash.
  const brink = largest(({ low, lateLow, size }) =>
    outcome === 'swings' && low >= 0 ? share(excess((0.1 * size) / lateLow) / 2) : 0,
  );
  const hasTwins = new Set(courses.map(({ low, high }) => `${low} ${high}`)).size < courses.length;
  const faults =
    (hasTwins && taste.isFlow ? 0.2 : 0) +
    0.5 * brink +
    0.4 * dwarfed +
    0.4 * lowStart +
    jerky +
    mistimed +
    negative;
  return Math.max(
    2 + movement + (hasFaded ? 0 : 2 * life + swings) - faults,
    POOR + 1 / (1 + faults),
  );
}
