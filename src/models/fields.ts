import type { Numbers } from '../engine/formula/tree';
import type { Interval } from '../engine/numerics/grid';
import { LARGEST_SEED } from '../engine/numerics/random';
import type { Text } from '../language/text';

export type Value = number | string | readonly number[];

/** Values by name, as a preset or a control gives them. */
export type Changes = Readonly<Record<string, Value>>;

/** The whole state of a model's page. Each name is also its name in the address. */
export interface Settings {
  numbers: Numbers;
  choices: Readonly<Record<string, string>>;
  lists: Readonly<Record<string, readonly number[]>>;
  /** The values of earlier runs, which are drawn beside the present one. */
  kept?: readonly Changes[];
  /** The panels whose vertical scale has been chosen. */
  scales?: Readonly<Record<string, 'log' | 'linear'>>;
}

/** Something that may depend on the settings, such as a label that follows a choice of story. */
export type Varying<T> = T | ((settings: Settings) => T);

export const resolve = <T>(varying: Varying<T>, settings: Settings): T =>
  typeof varying === 'function' ? (varying as (settings: Settings) => T)(settings) : varying;

/** The values that make sense. `min` and `max` are allowed; `above` and `below` are not. */
export interface Domain {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  integer?: boolean;
}

/** No value may be larger in size than this, so that a product of a few still fits a number. */
export const LARGEST_VALUE = 1e100;

export const REAL: Domain = {};
export const POSITIVE: Domain = { above: 0 };
export const NON_NEGATIVE: Domain = { min: 0 };

export function isInDomain(value: number, domain: Domain): boolean {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = domain;
  const isWithin = value >= min && value > above && value <= max && value < below;
  return isWithin && Math.abs(value) <= LARGEST_VALUE && (!domain.integer || value % 1 === 0);
}

interface FieldBase {
  name: string;
  /** What it is, in a few plain words. */
  meaning: Varying<Text>;
  /** Among the main controls (the default), folded away, or set from inside a panel. */
  place?: 'main' | 'folded' | 'panel';
  /** Whether it has any effect under the other settings. */
  applies?: (settings: Settings) => boolean;
}

export interface NumberField extends FieldBase {
  type: 'number';
  initial: number;
  domain: Domain;
  /** What the slider and the diagrams cover. Any value in the domain can still be typed. */
  range: Interval;
  /** Takes the place of `range` where that follows other values, as in "up to 1.5 K". */
  rangeAt?: (settings: Settings) => Interval;
  /** The slider's step; by default a round number giving a few hundred steps. */
  step?: number;
  /** Spreads out the slider's small values, in place of a step. `log` needs a range above zero. */
  stretch?: 'log' | 'root';
  /** For an `initial` that is an estimate: what to show for it, or NaN if it is not known at all. */
  estimate?: number;
  /** The name to typeset where it is not `name`; empty for no symbol. */
  symbol?: string;
}

export interface ChoiceField extends FieldBase {
  type: 'choice';
  initial: string;
  options: readonly { id: string; label: Text }[];
}

export interface ListField extends FieldBase {
  type: 'list';
  initial: readonly number[];
  domain: Domain;
  longest: number;
  /** For a list of one or none: a number that may be left out, shown as a switch and a slider. */
  optional?: { label: Text; number: NumberField };
}

export type Field = NumberField | ChoiceField | ListField;

/** A condition on several values at once. */
export interface Constraint {
  /** The fields it binds. An address that breaks it has these put back. */
  names: readonly string[];
  holds: (settings: Settings) => boolean;
  /** Names the values and what is allowed. */
  message: Text;
}

export const numberField = (
  name: string,
  field: Omit<NumberField, 'type' | 'name'>,
): NumberField => ({
  type: 'number',
  name,
  ...field,
});

/** The field with the range that it has under these settings. */
export const rangedAt = (field: NumberField, settings: Settings): NumberField =>
  field.rangeAt ? { ...field, range: field.rangeAt(settings) } : field;

/** `number`, left out at first. `label` names the switch that brings it in. */
export function optionalField(label: Text, number: NumberField): ListField {
  const { name, meaning, domain, place, applies } = number;
  const optional = { label, number };
  return { type: 'list', name, meaning, domain, place, applies, initial: [], longest: 1, optional };
}

export const choiceField = (
  name: string,
  field: Omit<ChoiceField, 'type' | 'name'>,
): ChoiceField => ({
  type: 'choice',
  name,
  ...field,
});

/** Something a panel shows or hides: `1` or `0` in the address. */
export const switchField = (name: string, meaning: Text, isOn = false): ChoiceField =>
  choiceField(name, {
    meaning,
    place: 'panel',
    initial: isOn ? '1' : '0',
    options: [
      { id: '0', label: { pt: 'não', en: 'no' } },
      { id: '1', label: { pt: 'sim', en: 'yes' } },
    ],
  });

export const MOST_STEPS = 10_000;

const LAST_INDEX: Text = { pt: 'índice do último termo', en: 'index of the last term' };

/** The horizon of a model in discrete time: the index of its last term. */
export function stepsField(last: number, meaning?: Varying<Text>, origin = 0): NumberField {
  return numberField('steps', {
    meaning: origin ? LAST_INDEX : (meaning ?? { pt: 'anos a mostrar', en: 'years to show' }),
    symbol: '',
    place: 'folded',
    initial: last,
    domain: { min: origin, max: origin + MOST_STEPS, integer: true },
    range: [origin + 1, origin + Math.max(200, 4 * (last - origin))],
  });
}

/** The horizon of a model in continuous time. `longest` is its stated limit. */
export const tmaxField = (initial: number, longest: number, meaning?: Varying<Text>): NumberField =>
  numberField('tmax', {
    meaning: meaning ?? { pt: 'tempo a mostrar', en: 'time to show' },
    symbol: '',
    place: 'folded',
    initial,
    domain: { above: 0, max: longest },
    range: [0, Math.min(longest, 4 * initial)],
  });

/** Picks one run of a random model. */
export const seedField: NumberField = numberField('seed', {
  meaning: { pt: 'número do sorteio', en: 'number of the draw' },
  symbol: '',
  place: 'folded',
  initial: 1,
  domain: { min: 0, max: LARGEST_SEED, integer: true },
  range: [1, 100],
});

/** `settings` with `changes` put in, unchecked. */
export function withChanges(settings: Settings, changes: Changes): Settings {
  const numbers = { ...settings.numbers };
  const choices = { ...settings.choices };
  const lists = { ...settings.lists };
  for (const [name, value] of Object.entries(changes)) {
    if (typeof value === 'number') numbers[name] = value;
    else if (typeof value === 'string') choices[name] = value;
    else lists[name] = value;
  }
  return { ...settings, numbers, choices, lists };
}

export const valuesOf = ({ numbers, choices, lists }: Settings): Changes => ({
  ...numbers,
  ...choices,
  ...lists,
});

export function initialSettings(fields: readonly Field[], changes: Changes = {}): Settings {
  const initial = Object.fromEntries(fields.map((field) => [field.name, field.initial]));
  return withChanges({ numbers: {}, choices: {}, lists: {} }, { ...initial, ...changes });
}
