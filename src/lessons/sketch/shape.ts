import type { Shape } from '../lesson';
import { LAST_PLACE, type Sketch } from './sketch';

/** In per cents of the axis: less than this is a shaky hand. */
const TREMOR = 4;
/** A turn counts if the curve then goes back by this share of its whole rise. */
const LEAST_TURN = 0.12;
const WINDOW = LAST_PLACE / 8;

interface Course {
  /** Which way it goes first: 1 up, −1 down, 0 nowhere. */
  direction: number;
  /** The places of its peaks and troughs, in turn. */
  turns: number[];
}

export function courseOf(heights: Sketch): Course {
  const least = Math.max(TREMOR, LEAST_TURN * (Math.max(...heights) - Math.min(...heights)));
  const turns: number[] = [];
  let [direction, going, lowest, highest] = [0, 0, 0, 0];
  heights.forEach((height, place) => {
    if (height > heights[highest]) highest = place;
    if (height < heights[lowest]) lowest = place;
    const falls = going >= 0 && heights[highest] - height > least;
    const rises = going <= 0 && height - heights[lowest] > least;
    if (!falls && !rises) return;
    if (going) turns.push(falls ? highest : lowest);
    going = falls ? -1 : 1;
    direction ||= going;
    highest = lowest = place;
  });
  return { direction, turns };
}

function kindOfRise(heights: Sketch): Shape {
  const gains = heights.slice(WINDOW).map((height, place) => height - heights[place]);
  const isSlow = (gain: number): boolean => gain < 0.4 * Math.max(...gains);
  const [startsSlow, endsSlow] = [isSlow(gains[0]), isSlow(gains.at(-1)!)];
  if (startsSlow) return endsSlow ? 's-curve' : 'speeds-up';
  return endsSlow ? 'levels-off' : 'rises';
}

export function shapeOf(heights: Sketch): Shape {
  const { direction, turns } = courseOf(heights);
  if (turns.length > 1) return 'waves';
  if (turns.length) return direction > 0 ? 'hump' : 'dip';
  if (!direction) return 'flat';
  return direction > 0 ? kindOfRise(heights) : 'falls';
}
