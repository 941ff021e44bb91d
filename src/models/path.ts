import { ENTRIES, findEntry } from './catalogue';
import type { Entry } from './chapter';

/** For a newcomer: one page for each big idea, each needing only those before it. */
export const FIRST_PATH: readonly Entry[] = [
  'linear',
  'beverton-holt',
  'ricker',
  'hydra',
  'harvest-quota',
  'lotka-volterra',
  'sir-continuous',
  'birth-death',
].map((id) => findEntry(id)!);

export interface Way {
  /** Along the first path; on through the catalogue; or up to university level. */
  kind: 'path' | 'next' | 'deeper';
  entry: Entry;
}

/** Where to go from a page. The catalogue is a ring, and a school page always has a school page next. */
export function waysFrom(from: Entry): Way[] {
  const place = ENTRIES.indexOf(from);
  const ahead = [...ENTRIES.slice(place + 1), ...ENTRIES.slice(0, place)];
  const onPath = FIRST_PATH.find((_, i) => FIRST_PATH[i - 1] === from);
  const next = ahead.find(({ level }) => level === 'school' || from.level === 'university')!;
  const ways: Way[] = onPath ? [{ kind: 'path', entry: onPath }] : [];
  if (next !== onPath) ways.push({ kind: 'next', entry: next });
  if (ahead[0] !== next) ways.push({ kind: 'deeper', entry: ahead[0] });
  return ways;
}
