import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Interval } from '../../engine/numerics/grid';
import { en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { hashOf } from '../../lessons/progress/hash';
import { type Activity, type Curve, LIMITS, PARTS, type Prompt, type Values } from './activity';
import { gapsIn } from './gaps';

const VERSION = 1;

export type Flaw = 'too-large' | 'not-activity' | 'newer' | 'damaged';

export const FLAWS: Record<Flaw, Text> = {
  'too-large': {
    pt: pt`A atividade é grande demais: a ligação pode ter até ${LIMITS.code} carateres.`,
    en: en`The activity is too large: its link may have up to ${LIMITS.code} characters.`,
  },
  'not-activity': {
    pt: 'Isto não é a ligação de uma atividade da Hidra.',
    en: 'This is not the link of a Hidra activity.',
  },
  newer: {
    pt: 'Esta atividade foi feita numa versão mais recente da Hidra.',
    en: 'This activity was made with a newer version of Hidra.',
  },
  damaged: {
    pt: 'A ligação da atividade está cortada ou foi alterada. É preciso copiá-la outra vez, inteira.',
    en: 'The activity’s link is cut short or has been altered. It needs copying again, whole.',
  },
};

function must(holds: unknown): asserts holds {
  if (!holds) throw new RangeError('Not an activity');
}

function record(value: unknown): Record<string, unknown> {
  must(typeof value === 'object' && value !== null && !Array.isArray(value));
  return value as Record<string, unknown>;
}

function text(value: unknown, longest: number = LIMITS.name): string {
  must(typeof value === 'string' && value.length <= longest);
  return value;
}

function number(value: unknown, least = -Number.MAX_VALUE, most = Number.MAX_VALUE): number {
  must(typeof value === 'number' && value >= least && value <= most);
  return value;
}

function list<T>(value: unknown, most: number, read: (item: unknown) => T): T[] {
  must(Array.isArray(value) && value.length <= most);
  return value.map((item) => read(item));
}

const names = (value: unknown, most: number): string[] => [...new Set(list(value, most, text))];

function values(value: unknown): Values {
  const pairs = Object.entries(record(value));
  must(pairs.length <= LIMITS.values);
  return Object.fromEntries(pairs.map(([name, each]) => [text(name), text(each, LIMITS.value)]));
}

function axis(value: unknown): Curve['up'] {
  const { label, range } = record(value);
  const [from, to] = list(range, 2, (end) => number(end, -1e300, 1e300));
  must(to - from > 1e-9 * Math.max(Math.abs(to), 1e-290));
  const { pt, en } = record(label);
  return { label: { pt: text(pt), en: text(en) }, range: [from, to] as Interval };
}

function curve(value: unknown): Curve {
  const given = record(value);
  const heights = list(given.heights, LIMITS.heights, (height) => number(height, 0, 1000));
  must(heights.length > 1);
  return { across: axis(given.across), up: axis(given.up), heights };
}

function prompt(value: unknown): Prompt {
  const given = record(value);
  const { kind } = given;
  const asked = {
    text: text(given.text, LIMITS.text),
    hint: text(given.hint, LIMITS.text),
    explanation: text(given.explanation, LIMITS.text),
    values: values(given.values),
  };
  if (kind === 'predict' || kind === 'choice') {
    const options = list(given.options, LIMITS.options, (option) => text(option, LIMITS.option));
    must(options.length > 1 && Number.isInteger(given.right));
    return { kind, ...asked, options, right: number(given.right, -1, options.length - 1) };
  }
  if (kind === 'number') {
    const answer = given.answer === undefined ? undefined : number(given.answer);
    const margin = number(given.margin, 0.01, 50);
    return { kind, ...asked, result: text(given.result), answer, margin };
  }
  if (kind === 'sketch') {
    const drawn = given.curve === undefined ? undefined : curve(given.curve);
    return { kind, ...asked, line: text(given.line), curve: drawn };
  }
  must(kind === 'words');
  return { kind, ...asked };
}

/** A copy with only the known fields, in a fixed order, if it is within the limits. It may have gaps. */
export function asActivity(value: unknown): Activity | undefined {
  try {
    const given = record(value);
    const show = names(given.show, PARTS.length);
    return {
      title: text(given.title, LIMITS.title),
      intro: text(given.intro, LIMITS.intro),
      model: text(given.model),
      values: values(given.values),
      panels: names(given.panels, LIMITS.panels),
      sliders: names(given.sliders, LIMITS.sliders),
      show: PARTS.filter((part) => show.includes(part)),
      mystery: text(given.mystery),
      prompts: list(given.prompts, LIMITS.prompts, prompt),
    };
  } catch {
    return undefined;
  }
}

const jsonOf = (activity: Activity): string => JSON.stringify(asActivity(activity) ?? activity);

const digest = (json: string): string => hashOf(json).toString(36).padStart(7, '0');

/** Seven small letters or digits. Any change to the activity gives others. */
export const fingerprintOf = (activity: Activity): string => digest(jsonOf(activity));

/** The text in its link: the version, the deflated JSON in base64url, and the fingerprint. */
export function writeActivity(activity: Activity): string {
  const json = jsonOf(activity);
  const packed = btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
  const safe = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // It ends in a letter or a digit, which no chat takes for punctuation.
  return `${VERSION}.${safe}.${digest(json)}`;
}

/** Reads what `writeActivity` wrote. Whether the model has what it names is for `lessonOf` to find. */
export function readActivity(code: string): Activity | Flaw {
  if (code.length > LIMITS.code) return 'too-large';
  const [, version, packed, fingerprint] = /^(\d{1,4})\.([\w-]*)\.?(\w{7})?/.exec(code) ?? [];
  if (!Number(version)) return 'not-activity';
  if (Number(version) > VERSION) return 'newer';
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const unpacked = inflateSync(bytes, { out: new Uint8Array(LIMITS.json + 1) });
    if (unpacked.length > LIMITS.json) return 'too-large';
    const json = strFromU8(unpacked);
    const activity = digest(json) === fingerprint && asActivity(JSON.parse(json));
    return activity && !gapsIn(activity).length ? activity : 'damaged';
  } catch {
    return 'damaged';
  }
}

/** The code of the first activity in some text: its link, its snippet, its HTML file or the code alone. */
export const findCode = (within: string): string | undefined =>
  /\/activity(?:\/[a-z]+)?\?(?:[\w=&;-]{0,80}[&;])?a=(\d+\.[\w.-]*)/.exec(within)?.[1] ??
  /^\s*(\d+\.[\w.-]{20,})\s*$/.exec(within)?.[1];

/** The address at which a student does it. */
export const routeOf = (activity: Activity): string => `#/activity?a=${writeActivity(activity)}`;
