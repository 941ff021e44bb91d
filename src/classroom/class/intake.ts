import { strFromU8, unzipSync } from 'fflate';
import { both, en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { type Flaw as ProgressFlaw, readProgress } from '../../lessons/progress/format';
import { hashOf } from '../../lessons/progress/hash';
import { isBegun } from '../../lessons/progress/work';
import type { Activity } from '../activity/activity';
import { FLAWS as ACTIVITY_FLAWS, findCode, readActivity } from '../activity/format';
import { isSingleFile } from '../delivery/file';
import { findCodes, type Flaw } from '../handin/code';
import { type HandIn, LIMITS, oneLine, pack, unpack } from '../handin/handIn';

/** In bytes, for a file and for all that a zip holds. An activity's HTML file must fit. */
export const LARGEST_FILE = 20e6;
/** On the page, and in one drop or paste. */
export const MOST_HAND_INS = 2000;

/** Something read from a file, or from pasted text if there is no `file`. */
export type Item = { file?: string } & (
  { handIn: HandIn; isOld?: boolean } | { activity: Activity } | { problem: Text }
);

const CODE_FLAWS: Record<Flaw, Text> = {
  cut: { pt: 'está cortado: falta-lhe o fim', en: 'is cut short: its end is missing' },
  headless: { pt: 'está cortado: falta-lhe o princípio', en: 'is cut short: its start is missing' },
  altered: { pt: 'foi alterado, ou falta-lhe uma parte', en: 'has been altered, or lacks a part' },
  'too-large': {
    pt: pt`é grande demais: o limite é ${LIMITS.code} carateres`,
    en: en`is too large: the limit is ${LIMITS.code} characters`,
  },
  newer: {
    pt: 'é de uma versão mais recente da Hidra',
    en: 'is from a newer version of Hidra',
  },
};

function codeProblem(flaw: Flaw, label: string): Text {
  const whose = label
    ? { pt: `O código de «${label}»`, en: `The code from “${label}”` }
    : { pt: 'Um código', en: 'A code' };
  return both`${whose} ${CODE_FLAWS[flaw]}.`;
}

export const PROBLEMS = {
  nothing: {
    pt: 'Não tem nenhuma entrega nem atividade. Um código começa por HIDRA e acaba em END.',
    en: 'It holds no hand-in and no activity. A code starts with HIDRA and ends with END.',
  },
  'too-large': {
    pt: pt`É grande demais: o limite é ${LARGEST_FILE / 1e6} MB.`,
    en: en`It is too large: the limit is ${LARGEST_FILE / 1e6} MB.`,
  },
  'too-many': {
    pt: pt`São demasiados: o limite é ${MOST_HAND_INS} de cada vez.`,
    en: en`There are too many: the limit is ${MOST_HAND_INS} at a time.`,
  },
  unopened: { pt: 'Não foi possível abri-lo.', en: 'It could not be opened.' },
  zip: { pt: 'O zip está danificado ou protegido.', en: 'The zip is damaged or protected.' },
  empty: {
    pt: 'O ficheiro de progresso não tem respostas.',
    en: 'The progress file has no answers.',
  },
} satisfies Record<string, Text>;

const PROGRESS_FLAWS: Record<Exclude<ProgressFlaw, 'not-progress'>, Text> = {
  'too-large': {
    pt: 'O ficheiro de progresso é grande demais.',
    en: 'The progress file is too large.',
  },
  newer: {
    pt: 'O ficheiro de progresso é de uma versão mais recente da Hidra.',
    en: 'The progress file is from a newer version of Hidra.',
  },
  damaged: { pt: 'O ficheiro de progresso está danificado.', en: 'The progress file is damaged.' },
};

/** An exported progress file counts as a hand-in of each lesson begun. */
function fromProgress(text: string, file = ''): Item[] {
  const progress = readProgress(text);
  if (progress === 'not-progress') return [];
  if (typeof progress === 'string') return [{ problem: PROGRESS_FLAWS[progress] }];
  const isOld = (JSON.parse(text) as { version: number }).version === 1;
  const stem = file.replace(/^.*?: /, '').replace(/\.json$/i, '');
  const items = progress.students.flatMap(({ id, name, lessons }) =>
    Object.entries(lessons).flatMap(([lesson, work]): Item[] => {
      if (!work || !isBegun(work)) return [];
      // Version 1 has no names, and its ids are the same for equal answers.
      const student = isOld ? hashOf(id + file).toString(36) : id;
      const named = oneLine(name || stem).slice(0, LIMITS.name);
      const json = JSON.stringify(pack({ student, name: named, lesson, title: '', work }));
      const handIn = unpack(JSON.parse(json));
      return [handIn ? { handIn, isOld } : { problem: PROGRESS_FLAWS.damaged }];
    }),
  );
  return items.length ? items : [{ problem: PROBLEMS.empty }];
}

function activitiesIn(text: string): Item[] {
  const codes = text
    .split(/(?=\/activity\b)/, MOST_HAND_INS)
    .flatMap((piece) => findCode(piece) ?? []);
  return [...new Set(codes)].map((code) => {
    const activity = readActivity(code);
    return typeof activity === 'string' ? { problem: ACTIVITY_FLAWS[activity] } : { activity };
  });
}

function itemsIn(text: string, file?: string): Item[] {
  const isProgress = /^\s*\{/.test(text) && text.includes('hidra-progress');
  const progress = isProgress ? fromProgress(text.trim(), file) : [];
  if (progress.length && !/HIDRAv\d/.test(text)) return progress;
  const activities = activitiesIn(text);
  // An activity's file holds all of Hidra, whose own source speaks of codes.
  if (isSingleFile(text)) return activities;
  const codes = findCodes(text, MOST_HAND_INS);
  if (!codes) return [{ problem: PROBLEMS['too-many'] }];
  return [
    ...progress,
    ...activities,
    ...codes.map((found) =>
      'flaw' in found ? { problem: codeProblem(found.flaw, found.label) } : found,
    ),
  ];
}

/** Hand-ins and activities in a text, whatever is around them. It always gives at least one item. */
export function readText(text: string, file?: string): Item[] {
  if (text.length > LARGEST_FILE) return [{ file, problem: PROBLEMS['too-large'] }];
  const items = itemsIn(text, file);
  return (items.length ? items : [{ problem: PROBLEMS.nothing }]).map((item) => ({
    ...item,
    file,
  }));
}

const isZip = (bytes: Uint8Array): boolean =>
  strFromU8(bytes.subarray(0, 4), true) === 'PK\x03\x04';

const TEXT_FILE = /\.(txt|json|html?|csv)$/i;
/** Folders, and what a Mac adds. */
const NOT_WORK = /\/$|^__MACOSX\/|\.DS_Store$/;

/** A platform gives a class's files as one zip. */
function readZip(bytes: Uint8Array, file: string): Item[] {
  let [count, size] = [0, 0];
  const others: Item[] = [];
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (NOT_WORK.test(name) || ++count > MOST_HAND_INS) return false;
        if (!TEXT_FILE.test(name)) {
          others.push({ file: `${file}: ${name}`, problem: PROBLEMS.nothing });
          return false;
        }
        size += originalSize;
        return size <= LARGEST_FILE;
      },
    });
    if (size > LARGEST_FILE) return [{ file, problem: PROBLEMS['too-large'] }];
    if (count > MOST_HAND_INS) return [{ file, problem: PROBLEMS['too-many'] }];
    if (!count) return [{ file, problem: PROBLEMS.nothing }];
    const items = Object.entries(files).flatMap(([name, each]) =>
      readText(strFromU8(each), `${file}: ${name}`),
    );
    return [...items, ...others];
  } catch {
    return [{ file, problem: PROBLEMS.zip }];
  }
}

async function readFile(given: File): Promise<Item[]> {
  const file = given.name;
  if (given.size > LARGEST_FILE) return [{ file, problem: PROBLEMS['too-large'] }];
  const content = await given.arrayBuffer().catch(() => undefined);
  if (!content) return [{ file, problem: PROBLEMS.unopened }];
  const bytes = new Uint8Array(content);
  return isZip(bytes) ? readZip(bytes, file) : readText(strFromU8(bytes), file);
}

/** So many files are in memory at once. */
const AT_ONCE = 25;

export async function readFiles(files: readonly File[]): Promise<Item[]> {
  if (files.length > MOST_HAND_INS) return [{ problem: PROBLEMS['too-many'] }];
  const lots: Item[][] = [];
  for (let i = 0; i < files.length; i += AT_ONCE) {
    lots.push(...(await Promise.all(files.slice(i, i + AT_ONCE).map(readFile))));
  }
  return lots.flat();
}
