import { type DrivenRule, placeOf, type Problem } from '../engine/driven/rule';
import { tellingStep } from '../engine/driven/tellingStep';
import { nameToText } from '../engine/formula/symbols';
import type { Interval } from '../engine/numerics/grid';
import { inEach, type Text } from '../language/text';
import {
  type ChoiceField,
  choiceField,
  type Field,
  initialSettings,
  MOST_STEPS,
  NON_NEGATIVE,
  type NumberField,
  numberField,
  POSITIVE,
  REAL,
  type Settings,
  stepsField,
  tmaxField,
} from './fields';
import { LONGEST_TIME } from './flow';
import { type Model, parameterValues } from './model';

/** A model whose rule can be run with time in it: one that uses time, or any typed flow. */
export interface Timed {
  equation: DrivenRule;
  /** The field that holds the start of each variable. An explicit sequence has none. */
  startFields: readonly string[];
}

export interface DrivenModel extends Model<'driven'>, Timed {}

export const isTimed = (model: Model): model is Model & Timed => 'equation' in model;
export const isDriven = (model: Model): model is DrivenModel => model.view === 'driven';

export const EULER_STEP = 'euler.step';
export const EULER_VARIABLE = 'euler.variable';
export const EULER_PANELS = ['euler', 'euler-table'] as const;

const USUAL_SPAN = 30;

const words = {
  step: { pt: 'passo do método de Euler', en: 'step of Euler’s method' },
  compared: { pt: 'variável comparada', en: 'variable compared' },
  across: { pt: 'eixo horizontal', en: 'horizontal axis' },
  up: { pt: 'eixo vertical', en: 'vertical axis' },
  lastIndex: { pt: 'índice do último termo', en: 'index of the last term' },
} satisfies Record<string, Text>;

type Option = ChoiceField['options'][number];

const menu = (name: string, meaning: Text, options: Option[], initial: number): Field =>
  choiceField(name, { meaning, place: 'panel', options, initial: options[initial].id });

const optionOf = (id: string, label = nameToText(id)): Option => ({
  id,
  label: inEach(() => label),
});

/** The fields of Euler's panels, for a flow that opens on this run. */
function eulerFields(opening: Problem): Field[] {
  const { rule, parameters, until } = opening;
  const rangeUpTo = (end: number): Interval => [0, +((end - rule.origin) / 5).toPrecision(2)];
  const names = Object.keys(rule.formulas);
  const isTaken = [...names, ...Object.keys(parameters)].includes('h');
  const step = numberField(EULER_STEP, {
    meaning: words.step,
    symbol: isTaken ? `Δ${nameToText(rule.clock)}` : 'h',
    place: 'panel',
    initial: tellingStep(opening),
    domain: POSITIVE,
    range: rangeUpTo(until),
    rangeAt: ({ numbers }) => rangeUpTo(numbers.tmax),
    stretch: 'root',
  });
  const options = names.map((name) => optionOf(name));
  return names.length > 1 ? [step, menu(EULER_VARIABLE, words.compared, options, 0)] : [step];
}

export const withEulerFields = <M extends Model & Timed>(model: M): M => ({
  ...model,
  fields: [...model.fields, ...eulerFields(problemOf(model, initialSettings(model.fields)))],
});

function horizonOf({ kind, clock, origin }: DrivenRule, last: number): NumberField {
  const span =
    last > origin
      ? Math.min(last - origin, kind === 'map' ? MOST_STEPS : LONGEST_TIME)
      : USUAL_SPAN;
  const initial = +(origin + span).toPrecision(15);
  if (kind === 'map') return { ...stepsField(span, words.lastIndex, origin), initial };
  const letter = nameToText(clock);
  const meaning = { pt: `último valor de ${letter}`, en: `last value of ${letter}` };
  const field = tmaxField(span, LONGEST_TIME, origin || clock !== 't' ? meaning : undefined);
  return {
    ...field,
    initial,
    domain: { above: origin, max: origin + LONGEST_TIME },
    range: [origin, origin + field.range[1]],
  };
}

interface Declaration extends Pick<DrivenModel, 'equation' | 'parameters' | 'presets' | 'article'> {
  starts: readonly Omit<NumberField, 'type' | 'domain'>[];
  /** The index of the last term shown, or the last time. */
  last: number;
}

function panelsOf({ equation }: Declaration): DrivenModel['panels'] {
  const size = Object.keys(equation.formulas).length;
  const phase = size > 1 ? (['phase'] as const) : [];
  if (equation.kind === 'flow') return { stage: ['series', ...phase], more: EULER_PANELS };
  return size - Object.keys(equation.ahead).length > 1
    ? { stage: ['series', 'phase'], more: ['terms'] }
    : { stage: ['series', 'terms'], more: phase };
}

/** A map or a flow of one to six variables whose rule uses time. */
export function defineDriven(declaration: Declaration): DrivenModel {
  const { starts, last, ...model } = declaration;
  const { equation, parameters } = model;
  const { kind, clock, origin, signed } = equation;
  const options = Object.keys(equation.formulas).map((name, i) => {
    const { of, by } = placeOf(equation, i);
    return optionOf(name, by ? `${nameToText(of)}(${nameToText(clock)}+${by})` : undefined);
  });
  const domain = signed ? REAL : NON_NEGATIVE;
  const driven: DrivenModel = {
    ...model,
    view: 'driven',
    clock,
    origin,
    startFields: starts.map(({ name }) => name),
    panels: panelsOf(declaration),
    fields: [
      ...parameters,
      ...starts.map((start) => numberField(start.name, { ...start, domain })),
      horizonOf(equation, last),
      ...(options.length > 2
        ? [menu('across', words.across, options, 0), menu('up', words.up, options, 1)]
        : []),
    ],
  };
  return kind === 'flow' ? withEulerFields(driven) : driven;
}

export function problemOf(model: Model & Timed, settings: Settings): Problem {
  const { numbers } = settings;
  return {
    rule: model.equation,
    parameters: parameterValues(model, settings),
    start: model.startFields.map((name) => numbers[name]),
    until: model.equation.kind === 'map' ? numbers.steps : numbers.tmax,
  };
}
