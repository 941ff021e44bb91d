import { EDITION } from '../../ui/offline';
import { isSingleFile } from './file';

declare global {
  interface Window {
    /** The single file's document before Hidra drew in it. See `scripts/delivery.ts`. */
    hidraAsOpened?: Document;
  }
}

/** A page on a disk may not fetch itself. */
function ownSource(): string | undefined {
  const opened = window.hidraAsOpened;
  if (!opened) return undefined;
  const licences = [...opened.childNodes].filter((node) => node instanceof Comment);
  const comments = licences.map(({ data }) => `<!--${data}-->\n`).join('');
  return `<!doctype html>\n${opened.documentElement.outerHTML}${comments}`;
}

/** The text of the single file, if it can be had. */
export async function loadSource(): Promise<string | undefined> {
  const html =
    EDITION === 'file'
      ? ownSource()
      : await fetch('hidra.html')
          .then((response) => response.text())
          .catch(() => undefined);
  // A host or a school's filter may answer with a page of its own.
  return html && isSingleFile(html) ? html : undefined;
}
