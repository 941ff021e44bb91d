import { asMarkup } from './markup';
import { embedded, scormRouteOf } from './routes';

/** The frame that shows a route of the site at `site`. A question needs more height than a plot. */
export function snippetOf(site: string, route: string, title: string): string {
  const [width, height] = scormRouteOf(route) ? [960, 640] : [800, 500];
  const [src, name] = [site + embedded(route), `Hidra: ${title}`].map(asMarkup);
  return `<iframe src="${src}" title="${name}" width="${width}" height="${height}" style="max-width: 100%; border: 0" allowfullscreen></iframe>`;
}
