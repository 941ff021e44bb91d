import type { Shared } from '../../ui/delivering';
import { parseAddress } from '../../ui/parseAddress';
import { findCode, readActivity } from '../activity/format';

/** An activity carries its own title, whichever page it is shared from. */
export function titleOf({ route, title }: Shared): string {
  const activity = readActivity(findCode(route) ?? '');
  return typeof activity === 'string' ? title : activity.title;
}

/** The route without the site's header and footer. */
export const embedded = (route: string): string =>
  `${route}${route.includes('?') ? '&' : '?'}embed=1`;

/** Where a lesson or an activity is played for a platform. No other page has such a route. */
export function scormRouteOf(route: string): string | undefined {
  const { path, query } = parseAddress(route);
  query.delete('step');
  const [, lesson] = /^\/lessons(\/[\w-]+)$/.exec(path) ?? [];
  if (!lesson && !(path === '/activity' && query.has('a'))) return undefined;
  const pairs = query.toString();
  return embedded(`#/scorm${lesson ?? ''}${pairs && '?'}${pairs}`);
}
