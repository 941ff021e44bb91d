import { evenlySpaced } from '../../engine/numerics/grid';
import { largestOf } from '../../plots/scale';
import { valueAlong } from '../charts/along';
import type { Line } from '../charts/LinePlot';

/** A run as sound. Higher on the plot is higher in pitch. */
export interface Tune {
  /** For each line, its frequency in hertz at evenly spaced times; NaN is silence. */
  voices: number[][];
  /** Each is a note of its own; otherwise they are joined in a glide. */
  hasNotes: boolean;
  seconds: number;
  /** The model's time at its start and at its end. */
  from: number;
  to: number;
}

/** Two octaves and a half, within what a phone's speaker can play. */
const [LOWEST, OCTAVES] = [220, 2.5];
export const NOTES_A_SECOND = 6;
/** A run with more steps than this is heard more quickly, up to a limit, and then cut short. */
const [UNHURRIED_NOTES, FASTEST, MOST_NOTES] = [120, 12, 720];
const [GLIDE_SECONDS, GLIDE_POINTS] = [8, 800];
const MOST_VOICES = 3;

/** The frequency for a height on a plot, from 0 at its floor to 1 at its top. */
export const pitchOf = (share: number): number => LOWEST * 2 ** (OCTAVES * share);

/** The pitches are not rounded to a scale, or the near values of a cycle of 4 would sound alike. */
export function tuneOf(all: readonly Line[], until: number, isLog = false): Tune {
  const lines = all.slice(0, MOST_VOICES);
  const hasNotes = lines.every(({ xs }) => !xs);
  const from = lines[0].xs?.[0] ?? 0;
  const notes = Math.min(MOST_NOTES, Math.max(...lines.map(({ ys }) => ys.length)));
  const to = hasNotes ? notes - 1 : until;
  const times = hasNotes
    ? Array.from({ length: notes }, (_, step) => step)
    : evenlySpaced([from, to], GLIDE_POINTS);
  const heights = lines.map((line) =>
    times.map((time) => {
      const value = valueAlong({ xs: line.xs, ys: line.ys }, time) ?? NaN;
      return isLog ? Math.log(value || NaN) : value;
    }),
  );
  const finite = heights.flat().filter(Number.isFinite);
  const [low, high] = isLog
    ? [Math.min(...finite), Math.max(...finite)]
    : [Math.min(0, ...finite), largestOf(finite)];
  const pace = Math.min(FASTEST, NOTES_A_SECOND * Math.max(1, notes / UNHURRIED_NOTES));
  return {
    voices: heights.map((list) =>
      list.map((height) =>
        Number.isFinite(height) ? pitchOf((height - low) / (high - low || 1)) : NaN,
      ),
    ),
    hasNotes,
    seconds: hasNotes ? notes / pace : GLIDE_SECONDS,
    from,
    to,
  };
}
