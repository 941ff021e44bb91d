import { parse } from '../../../engine/formula/parse';
import { bind, type Tree } from '../../../engine/formula/tree';
import type { TypedSystem } from '../../../engine/formula/typed/system';
import type { Interval } from '../../../engine/numerics/grid';
import { open } from '../../../engine/opening/open';
import { tidy } from '../../../engine/opening/round';
import type { TrialRule } from '../../../engine/opening/run';
import type { Unknown } from '../../../engine/opening/search';
import { LARGEST_VALUE, MOST_STEPS } from '../../../models/fields';
import { LONGEST_TIME } from '../../../models/flow';
import { sliderRange } from '../../sliderRange';
import { type Guess, guessesOf, isCount } from './guesses';

/** What the address, the text or the student has settled. A start goes by its name in `starts`. */
export interface Choices {
  values: ReadonlyMap<string, number>;
  ranges: ReadonlyMap<string, Interval>;
  /** Lets the variables be negative. */
  isSigned: boolean;
  /** `steps` or `tmax`. */
  span?: number;
  sweep?: string;
}

export interface Slider {
  initial: number;
  range: Interval;
}

/** How a typed model opens. */
export interface Opening {
  /** One for each parameter. */
  parameters: Slider[];
  /** One for each variable. */
  starts: Slider[];
  /** The index of the last term shown, or the last time. */
  span: number;
  /** The parameter of the bifurcation diagram. */
  sweep?: string;
}

function ruleOf(system: TypedSystem, isSigned: boolean): TrialRule {
  const { kind, variables, parameters, formulas, clock, usesClock, origin, first } = system;
  const read = (formula: string): Tree =>
    bind(parse(formula, [...variables, ...parameters, clock]), {});
  return {
    isFlow: kind === 'flow',
    trees: formulas.map(read),
    variables,
    parameters,
    clock: usesClock ? clock : undefined,
    origin,
    first: first === undefined ? undefined : read(first),
    isSigned,
  };
}

const holds = ([from, to]: Interval, value: number): boolean => value >= from && value <= to;

function unknownOf({ range: meant, ...guessed }: Guess, value?: number, range?: Interval): Unknown {
  if (value !== undefined)
    return { ...guessed, guess: value, stiffness: Infinity, bounds: [value, value] };
  if (!range) return { ...guessed, bounds: meant ? [meant[0], 0.99 * meant[1]] : [-1e12, 1e12] };
  const middle = (range[0] + range[1]) / 2;
  const within = [guessed.guess, +middle.toPrecision(2), middle].find((each) =>
    holds(range, each),
  )!;
  return { ...guessed, guess: within, grain: undefined, bounds: range };
}

/** Chooses whatever is not settled by trying the rule, so that there is something to see. */
export function openingOf(system: TypedSystem, choices: Choices): Opening {
  const { kind, variables, parameters, starts, origin } = system;
  // An explicit sequence has a variable with no start.
  const names = [...parameters, ...variables.map((_, i) => starts[i] ?? '')];
  const values = names.map((name) => choices.values.get(name));
  const ranges = names.map((name) => choices.ranges.get(name));
  const usual = kind === 'map' && variables.length > 1 ? 100 : 30;
  const settled = choices.span !== undefined && choices.span > origin ? choices.span : undefined;

  function opening(sliders: Slider[], duration: number, sweep: number): Opening {
    // A sequence that starts at u₁ still ends on a round index.
    const last = origin >= 0 && origin <= duration / 5 ? duration : tidy(origin + duration);
    return {
      parameters: sliders.slice(0, parameters.length),
      starts: sliders.slice(parameters.length),
      span: settled ?? Math.min(last, kind === 'map' ? origin + MOST_STEPS : LONGEST_TIME),
      sweep: choices.sweep ?? parameters[sweep],
    };
  }

  // A released address gives every slider, and leaves out a span that is the usual one.
  const hasEverySlider = names.every((_, i) => values[i] !== undefined && ranges[i]);
  if (hasEverySlider && (settled !== undefined || !choices.isSigned)) {
    return opening(
      names.map((_, i) => ({ initial: values[i]!, range: ranges[i]! })),
      usual,
      0,
    );
  }

  const rule = ruleOf(system, choices.isSigned);
  const guesses = guessesOf(rule, values);
  const unknowns = guesses.map((guess, i) => unknownOf(guess, names[i] ? values[i] : 0, ranges[i]));
  const opened = open(rule, unknowns, {
    duration: settled === undefined ? usual : settled - origin,
    isDurationSettled: settled !== undefined,
    counts: variables.map(isCount),
  });
  const sliders = opened.values.map((value, i): Slider => {
    const initial = Number.isFinite(value) ? value : 0;
    const meant = guesses[i].range;
    const fitting = [
      choices.isSigned || !meant ? meant : ([0, meant[1]] as const),
      opened.ranges[i],
    ].find(
      (range) =>
        range &&
        range[0] < range[1] &&
        holds(range, initial) &&
        range.every((end) => Math.abs(end) <= LARGEST_VALUE),
    );
    return { initial, range: ranges[i] ?? fitting ?? sliderRange(initial) };
  });
  return opening(sliders, opened.duration, opened.sweep);
}
