import type { TypedSystem } from '../../engine/formula/typed/system';
import type { Interval } from '../../engine/numerics/grid';
import { writeQuery } from '../../lab/query';
import { readPlainNumber } from '../../language/readNumber';
import type { Text } from '../../language/text';
import { EULER_STEP, EULER_VARIABLE } from '../../models/driven';
import { type Field, LARGEST_VALUE, type NumberField, type Settings } from '../../models/fields';
import type { Model } from '../../models/model';
import { STARTERS } from './custom.words';
import type { Choices } from './declare/opening';

/** All that the address of a typed model holds. */
export interface Draft extends Choices {
  text: string;
  /** For a text that does not say. */
  kind?: TypedSystem['kind'];
  /** The rest of the address, for the model to read. */
  query: URLSearchParams;
  faults: Text[];
}

const OWN_NAMES = ['f', 'kind', 'signed'];
const CHOSEN_BY_TRIAL = ['steps', 'tmax', 'sweep', EULER_STEP];
const RANGE = '.range';

/** Names that the address or a panel uses, and a parameter therefore cannot. */
export const RESERVED = [
  ...OWN_NAMES,
  'embed',
  EULER_STEP,
  EULER_VARIABLE,
  ...'lang steps tmax starts twin tangent iterate sweep zoom across up shown plane'.split(' '),
];

/** Whether a field is a parameter or a start. */
export const isOwnSlider = (field: Field): field is NumberField =>
  field.type === 'number' && !RESERVED.includes(field.name) && !field.name.includes('.');

export const isRange = (ends: readonly (number | undefined)[]): ends is Interval =>
  ends.length === 2 &&
  ends.every((end) => Math.abs(end ?? NaN) <= LARGEST_VALUE) &&
  ends[1]! - ends[0]! > 1e-9 * Math.max(Math.abs(ends[1]!), 1e-90);

export const badRange = (name: string): Text => ({
  pt: `O intervalo de ${name} precisa de dois números, primeiro o menor.`,
  en: `The range of ${name} needs two numbers, the smaller first.`,
});

export function readDraft(given: URLSearchParams): Draft {
  const isBlank = [...given.keys()].every((name) => ['lang', 'embed'].includes(name));
  const first = { ...STARTERS[0].query, ...(isBlank && { signed: '1' }) };
  const all = given.has('f')
    ? [...given]
    : Object.entries({ ...first, ...Object.fromEntries(given) });
  const own = new Map(all);
  const faults: Text[] = [];
  const [values, ranges] = [new Map<string, number>(), new Map<string, Interval>()];
  const query = new URLSearchParams();
  for (const [name, written] of all) {
    if (name.endsWith(RANGE)) {
      const ends = written.split(',', 3).map(readPlainNumber);
      if (isRange(ends)) ranges.set(name.slice(0, -RANGE.length), ends);
      else faults.push(badRange(name.slice(0, -RANGE.length).slice(0, 24)));
    } else if (!OWN_NAMES.includes(name)) {
      query.append(name, written);
      if (!RESERVED.includes(name) && !name.includes('.'))
        values.set(name, readPlainNumber(written) ?? NaN);
    }
  }
  for (const [name, options] of Object.entries({ kind: ['map', 'flow'], signed: ['0', '1'] })) {
    if (options.includes(own.get(name) ?? options[0])) continue;
    faults.push({
      pt: `${name} tem de ser ${options.join(' ou ')}.`,
      en: `${name} must be ${options.join(' or ')}.`,
    });
  }
  return {
    text: own.get('f')!,
    kind: (['map', 'flow'] as const).find((kind) => kind === own.get('kind')),
    isSigned: own.get('signed') === '1',
    values,
    ranges,
    query,
    faults,
  };
}

/** A map of one variable calls its start x0, but an address may name it by the letter typed. */
export function withStartAsX0(query: URLSearchParams, system: TypedSystem): URLSearchParams {
  if (system.kind !== 'map' || system.starts.length !== 1) return query;
  const [typed] = system.starts;
  return new URLSearchParams(
    [...query].map(([name, value]) => [name === typed ? 'x0' : name, value]),
  );
}

/** The horizon and the diagram's parameter. They come from trying the rule, and have no fixed default. */
export const writeTried = ({ fields }: Model, settings: Settings): Record<string, string> =>
  writeQuery(
    { fields: fields.filter(({ name }) => CHOSEN_BY_TRIAL.includes(name)) },
    settings,
    true,
  );

/** Every slider's value and range are written, since they have no defaults to fall back on. */
export function writeDraft(
  draft: Pick<Draft, 'text' | 'kind' | 'isSigned'>,
  model: Model,
  settings: Settings,
  all = false,
): Record<string, string> {
  const sliders = model.fields.filter(isOwnSlider);
  return {
    f: draft.text,
    ...(draft.kind && { kind: draft.kind }),
    ...(draft.isSigned && { signed: '1' }),
    ...writeQuery({ fields: sliders }, settings, true),
    ...writeTried(model, settings),
    ...writeQuery(model, settings, all),
    ...Object.fromEntries(sliders.map(({ name, range }) => [name + RANGE, range.join()])),
  };
}
