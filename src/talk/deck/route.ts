import type { Text } from '../../language/text';
import { HEADINGS, ROUTES, slidesOn } from '../outline';
import type { Query } from './position';

/** The slides that the clicker visits, as indices in the order of the talk. Never empty. */
export type Route = readonly number[];

type Minutes = (typeof ROUTES)[number];

const indicesWhere = (isWanted: (heading: (typeof HEADINGS)[number]) => boolean): Route =>
  HEADINGS.flatMap((heading, index) => (isWanted(heading) ? [index] : []));

export const routeOf = (minutes: Minutes, hasDetour = false): Route =>
  indicesWhere((heading) => slidesOn(minutes, hasDetour).includes(heading));

export const USUAL = routeOf(45);
export const DETOUR = indicesWhere(({ route }) => route === 'detour');

export const hasDetour = (route: Route): boolean => DETOUR.some((index) => route.includes(index));

/** The length that a route goes by, with the whole detour or none of it, unless it was ticked. */
export const nameOf = (route: Route): Minutes | undefined =>
  ROUTES.find((minutes) => String(routeOf(minutes, hasDetour(route))) === String(route));

/** The route with these slides put in or taken out, unless that would leave none. */
export function ticked(route: Route, slides: Route, isOn: boolean): Route {
  const next = [...HEADINGS.keys()].filter((i) => (slides.includes(i) ? isOn : route.includes(i)));
  return next.length ? next : route;
}

/** Where the clicker may go from a slide. A detour entered from elsewhere is followed to its end. */
export const stopsFrom = (route: Route, index: number): Route =>
  DETOUR.includes(index) && !hasDetour(route) ? ticked(route, DETOUR, true) : route;

/** The minutes planned for a route, up to the end of the slide `last`. */
export const minutesOf = (
  slides: readonly { minutes: number }[],
  route: Route,
  last = Infinity,
): number => route.reduce((sum, index) => sum + (index <= last ? slides[index].minutes : 0), 0);

export function writeRoute(route: Route): Query {
  const name = nameOf(route);
  if (!name) return { route: route.map((index) => HEADINGS[index].id).join() };
  if (hasDetour(route)) return { route: `${name},detour` };
  return name === 45 ? {} : { route: `${name}` };
}

function slidesCalled(word: string): Route | undefined {
  if (word === 'detour') return DETOUR;
  const minutes = ROUTES.find((each) => `${each}` === word);
  if (minutes) return routeOf(minutes);
  const named = indicesWhere(({ id }) => id === word);
  return named.length ? named : undefined;
}

/** All that the words of `route` name between them. A word that names nothing is reported. */
export function readRoute(query: URLSearchParams): { route: Route; fault?: Text } {
  const words = (query.get('route') ?? '45').split(',').map((word) => word.trim());
  const named = words.flatMap((word) => slidesCalled(word) ?? []);
  const route = named.length ? ticked([], named, true) : USUAL;
  const unknown = words.find((word) => !slidesCalled(word))?.slice(0, 40);
  if (unknown === undefined) return { route };
  const fault = {
    pt: `Em route, «${unknown}» ficou de fora: só pode ser 15, 30, 45, detour ou o nome de um diapositivo.`,
    en: `In route, “${unknown}” was left out: it can only be 15, 30, 45, detour or the name of a slide.`,
  };
  return { route, fault };
}
