import type { DrivenRule } from '../../engine/driven/rule';
import type { Run } from '../../engine/driven/run';
import { boundsOf, type Interval } from '../../engine/numerics/grid';
import type { Time } from '../../lab/charts/TimeChart';
import { symbolHeading } from '../../lab/panel/headings';
import { topFor } from '../../plots/scale';

/** The last part of a solution that blows up is let out of the plot, or nothing else would show. */
const SHARE_BEFORE_BLOW_UP = 0.95;

/** What the axis of a variable has to hold. */
export function extentOf({ times, values, bounds, stop }: Run, variable: number): Interval {
  if (!times || stop?.reason !== 'explodes') return bounds[variable];
  const last = times[0] + SHARE_BEFORE_BLOW_UP * (stop.time - times[0]);
  return boundsOf(Array.from(values[variable]).filter((_, k) => times[k] <= last));
}

/** An axis through zero that holds some extents. */
export function domainFor(...extents: Interval[]): Interval {
  const below = Math.max(0, ...extents.map(([low]) => -low));
  const above = Math.max(0, ...extents.map(([, high]) => high));
  return [below && -topFor(below), below && !above ? 0 : topFor(above)];
}

export function timeAxis({ kind, clock, origin }: DrivenRule, until: number): Time {
  const letter = symbolHeading(clock);
  const isTime = ['t', 'tau'].includes(clock);
  return {
    until: until > origin ? until : origin + 1,
    integer: kind === 'map',
    label: isTime ? { pt: `tempo, ${letter}`, en: `time, ${letter}` } : letter,
  };
}
