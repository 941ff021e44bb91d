import type { Shared } from '../../ui/delivering';
import { asMarkup } from './markup';

/** The build leaves this in `hidra.html`, with a script that follows it. */
const OPENING = /<title>[^<]*<\/title><meta name="hidra-route" content="[^"]*">/;

export const isSingleFile = (html: string): boolean => OPENING.test(html);

/** The single file, or a file made from it, made to open on a route. */
export const fileOn = (html: string, { route, title }: Shared): string =>
  html.replace(
    OPENING,
    () =>
      `<title>${asMarkup(title)} · Hidra</title><meta name="hidra-route" content="${asMarkup(route)}">`,
  );

const LONGEST_NAME = 50;

/** Without its ending, and in ASCII, which every disk and platform keeps. */
export function nameOf(title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return ['hidra', ...(words ?? [])].join('-').slice(0, LONGEST_NAME).replace(/-$/, '');
}
