import type { TypedSystem } from '../../engine/formula/typed/system';
import type { Interval } from '../../engine/numerics/grid';
import { writeQuery } from '../../lab/query';
import type { Settings } from '../../models/fields';
import type { Model } from '../../models/model';
import { type Draft, isOwnSlider, RESERVED, writeTried } from './draft';

/** What outlives a change of the formula, so that retyping a letter loses nothing. */
export interface Memory {
  values: ReadonlyMap<string, number>;
  ranges: ReadonlyMap<string, Interval>;
  /** The sliders that the student has set. The rest came with the link, and go with its formula. */
  touched: ReadonlySet<string>;
  /** The horizon and the state of the panels. */
  query: URLSearchParams;
  /** Nothing has changed since the link was opened. */
  isFromLink: boolean;
}

export const memoryOf = ({ values, ranges, query }: Draft): Memory => ({
  values,
  ranges,
  query,
  touched: new Set(),
  isFromLink: true,
});

/** Whether a change leaves so little of a text that it begins another model. */
export function isAfresh(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return !after.trim() || (before.length > 1 && after.length <= 1) || 2 * (head + tail) < shorter;
}

/** Notes where everything stands. Unless `all` are kept, a value that was only tried is chosen again. */
export function remembering(
  memory: Memory,
  model: Model,
  settings: Settings,
  all = memory.isFromLink,
): Memory {
  const [values, ranges, touched] = [
    new Map(memory.values),
    new Map(memory.ranges),
    new Set(memory.touched),
  ];
  for (const { name, initial, range } of model.fields.filter(isOwnSlider)) {
    const isMoved = settings.numbers[name] !== initial;
    if (isMoved) touched.add(name);
    if (!isMoved && !all) continue;
    values.set(name, settings.numbers[name]);
    if (!ranges.has(name)) ranges.set(name, range);
  }
  const views = Object.entries({
    ...(all && writeTried(model, settings)),
    ...writeQuery(model, settings),
  }).filter(([name]) => !values.has(name));
  return { values, ranges, touched, query: new URLSearchParams(views), isFromLink: false };
}

/** What still applies once the text reads as `next`. */
export function retyped(
  memory: Memory,
  last: TypedSystem,
  next: TypedSystem | undefined,
  isNew: boolean,
): Memory {
  // A value written in the text wins when it is changed there.
  const rewritten = Object.entries(next?.values ?? {})
    .filter(([name, value]) => value !== last.values[name])
    .flatMap(([name]) =>
      next!.starts.join() === name && next!.kind === 'map' ? [name, 'x0'] : name,
    );
  const holds = (name: string): boolean =>
    !rewritten.includes(name) && (!isNew || memory.touched.has(name));
  const shapeOf = ({ kind, variables, origin }: TypedSystem): string =>
    [kind, variables.length, origin].join();
  const isSameShape = !isNew && (!next || shapeOf(next) === shapeOf(last));
  const views = [...memory.query].filter(([name]) =>
    // A run that was kept belongs to its formula.
    name.startsWith('kept.')
      ? !next
      : name.startsWith('scale.') ||
        (isSameShape && name !== 'zoom' && (RESERVED.includes(name) || name.includes('.'))),
  );
  return {
    ...memory,
    values: new Map([...memory.values].filter(([name]) => holds(name))),
    ranges: new Map([...memory.ranges].filter(([name]) => holds(name))),
    query: new URLSearchParams(views),
  };
}
