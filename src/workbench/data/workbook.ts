import { sum } from 'd3-array';
import { type Archive, isTrue, openArchive, partName, walk } from './archive';
import { type Calendar, readFormats } from './cellFormats';
import { DATA_LIMITS, DataError, MEGABYTE, type Sheet } from './source';
import { type Book, readSheet, readStrings } from './worksheet';

/** Gets the share that has been read, from 0 to 1. */
export type OnProgress = (done: number) => void;

interface Relation {
  id?: string;
  /** The last word of its type, which the strict and the usual namespaces share. */
  type?: string;
  part: string;
}

function resolve(target: string, folder: string): string {
  const steps: string[] = [];
  for (const step of partName(/^[/\\]/.test(target) ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The parts that a part refers to. The package itself is the part with no name. */
function relationsOf(part: string, read: Archive['read']): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: Relation[] = [];
  walk(read(`${folder}_rels/${part.slice(folder.length)}.rels`), {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const type = attribute('Type')?.split('/').at(-1);
      relations.push({
        id: attribute('Id'),
        type,
        part: resolve(attribute('Target') ?? '', folder),
      });
    },
  });
  return relations;
}

/** The calendar, and the name of each visible sheet by the id of its relation. */
function readContents(file: Uint8Array | undefined): [Calendar, Map<string | undefined, string>] {
  const names = new Map<string | undefined, string>();
  let [isWorkbook, isCalc, is1904] = [false, false, false];
  walk(file, {
    open(tag, attribute) {
      if (tag === 'workbook') isWorkbook = true;
      else if (tag === 'fileVersion') isCalc = attribute('appName') === 'Calc';
      else if (tag === 'workbookPr') is1904 ||= isTrue(attribute('date1904'));
      else if (tag === 'sheet' && !/hidden/i.test(attribute('state') ?? '')) {
        names.set(attribute('id'), attribute('name') ?? '');
      }
    },
  });
  if (!isWorkbook) throw new DataError('not-a-table');
  if (names.size > DATA_LIMITS.sheets) throw new DataError('too-many-sheets');
  return [is1904 ? '1904' : isCalc ? '1900' : '1900 as in Excel', names];
}

/** The visible sheets of an xlsx file. */
export function readWorkbook(zip: Uint8Array, onProgress?: OnProgress): Sheet[] {
  const archive = openArchive(zip);
  const sizeOf = (part: string | undefined): number => archive.sizes.get(part ?? '') ?? 0;
  let room = DATA_LIMITS.unzippedMegabytes * MEGABYTE;
  function read(part: string | undefined): Uint8Array | undefined {
    if (sizeOf(part) > room) throw new DataError('too-large-unzipped');
    room -= sizeOf(part);
    return archive.read(part);
  }
  const find = (relations: Relation[], wanted: string, usual: string): string =>
    relations.find(({ type, part }) => type === wanted && sizeOf(part))?.part ?? usual;

  const main = find(relationsOf('', read), 'officeDocument', 'xl/workbook.xml');
  if (!sizeOf(main) && [...archive.sizes.keys()].some((part) => /\.([ct]sv|xlsx)$/.test(part))) {
    throw new DataError('zipped');
  }
  if (!main.endsWith('.xml')) throw new DataError('not-a-table');
  const [calendar, names] = readContents(read(main));
  const relations = relationsOf(main, read);
  const strings = find(relations, 'sharedStrings', 'xl/sharedstrings.xml');
  const listed = [...names].map(([id, name]) => ({
    name,
    part: relations.find((relation) => relation.id === id)?.part,
  }));

  const total = Math.min(room, sizeOf(strings) + sum(listed, ({ part }) => sizeOf(part)));
  let done = 0;
  const advance = (bytes: number): void => onProgress?.(Math.min(1, (done += bytes) / total));
  const book: Book = {
    calendar,
    formats: readFormats(read(find(relations, 'styles', 'xl/styles.xml'))),
    strings: readStrings(read(strings), advance),
    room: DATA_LIMITS.workbookCells,
    advance,
  };
  function readWhole(part: string | undefined): Uint8Array {
    const file = read(part);
    if (!file) throw new DataError('damaged');
    return file;
  }
  // The smallest first, so that a huge sheet cannot use up the room of the others.
  const sheets: Sheet[] = [];
  const bySize = [...listed.entries()].sort(([, a], [, b]) => sizeOf(a.part) - sizeOf(b.part));
  for (const [i, { name, part }] of bySize)
    sheets[i] = readSheet(name, () => readWhole(part), book);
  return sheets;
}
