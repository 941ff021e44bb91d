import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { DataError } from './source';

/** Bytes of XML decoded and parsed at a time. */
const CHUNK = 2 ** 18;
/** No cell is this long, and the parser would go over it again at every chunk. */
const LONGEST_GAP = 8 * CHUNK;

/** The names of a package's parts ignore case, and some programs write them with backslashes. */
export const partName = (name: string): string =>
  name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function unzip(
  zip: Uint8Array,
  isWanted: (name: string, size: number) => boolean,
): [string, Uint8Array][] {
  try {
    return Object.entries(
      unzipSync(zip, {
        filter: ({ name, size, originalSize }) =>
          isWanted(partName(name), Math.max(size, originalSize)),
      }),
    );
  } catch {
    throw new DataError('damaged');
  }
}

export interface Archive {
  /** The size that each part declares. None is inflated past it. */
  sizes: ReadonlyMap<string, number>;
  read: (name: string | undefined) => Uint8Array | undefined;
}

export function openArchive(zip: Uint8Array): Archive {
  const sizes = new Map<string, number>();
  unzip(zip, (name, size) => {
    if (sizes.has(name)) throw new DataError('damaged');
    sizes.set(name, size);
    return false;
  });
  return { sizes, read: (wanted) => unzip(zip, (name) => name === wanted)[0]?.[1] };
}

export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?(tag: string, attribute: Attribute): void;
  /** `text` is what stood just before the closing tag. */
  close?(tag: string, text: string): void;
  /** Gets the number of bytes read since it was last called. */
  advance?(bytes: number): void;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Walks through an XML file, if there is one, with namespace prefixes dropped. */
export function walk(file: Uint8Array | undefined, visitor: Visitor): void {
  if (!file) return;
  const parser = new Parser();
  let text = '';
  let [depth, gap] = [0, 0];
  parser.on('openTag', (tag, attributes, decode) => {
    depth++;
    gap = 0;
    text = '';
    visitor.open?.(withoutPrefix(tag), (name) => {
      const all = attributes();
      if (all[name] !== undefined) return decode(all[name]);
      for (const key in all) if (withoutPrefix(key) === name) return decode(all[key]);
      return undefined;
    });
  });
  parser.on('text', (part, decode) => (text += decode(part)));
  parser.on('cdata', (part) => (text += part));
  parser.on('closeTag', (tag) => {
    depth--;
    visitor.close?.(withoutPrefix(tag), text);
  });
  parser.on('error', () => {
    throw new DataError('damaged');
  });
  const decoder = new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[file[0]] ?? 'utf-8');
  for (let start = 0; start < file.length; start += CHUNK) {
    const chunk = file.subarray(start, start + CHUNK);
    if ((gap += chunk.length) > LONGEST_GAP) throw new DataError('damaged');
    parser.write(decoder.decode(chunk, { stream: true }));
    visitor.advance?.(chunk.length);
  }
  parser.end();
  if (depth) throw new DataError('damaged');
}
