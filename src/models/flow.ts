import type { FlowRule, FlowSpec, State } from '../engine/flows/flow';
import { nameToText } from '../engine/formula/symbols';
import type { Numbers } from '../engine/formula/tree';
import type { Interval } from '../engine/numerics/grid';
import { inEach, type Text } from '../language/text';
import {
  choiceField,
  type Field,
  NON_NEGATIVE,
  type NumberField,
  numberField,
  REAL,
  resolve,
  type Settings,
  tmaxField,
  type Varying,
} from './fields';
import { type Model, parameterValues } from './model';
import type { ViewId } from './views';

export interface FlowVariable {
  /** As in the rule. Its starting value is the field `<name>0`, unless `start` names another. */
  name: string;
  /** What it counts, in a word or two: "prey". */
  label: Text;
  /** The name of its axes, with the unit, where that is more than the label. */
  axis?: Text;
  start: Pick<NumberField, 'initial' | 'range' | 'rangeAt' | 'meaning' | 'place'> & {
    name?: string;
  };
  /** What its axes cover, for as long as the orbit suits it. Also its typical size. */
  frame: Varying<Interval>;
}

/** Results known on paper. The contract test checks each against the numerical analysis. */
export interface FlowClosedForms {
  /**
   * Every equilibrium, one formula a variable; each may use the variables before it. One counts
   * where it is finite and no population in it is negative.
   */
  equilibria?: readonly (readonly string[])[];
  /** Each variable at time `t`, from the starting values `x0`, `y0`… */
  solution?: readonly string[];
  /** A quantity that never changes along an orbit, and whose level curves are closed. */
  invariant?: string;
  /** The populations grow without limit, so a run may end before its horizon. */
  isBoundless?: boolean;
}

interface FlowFacts {
  rule: Varying<FlowRule>;
  /** In the order of the rule. */
  variables: readonly FlowVariable[];
  closedForms: Varying<FlowClosedForms>;
  /** The catch per unit of time, as a formula, if the model has a harvest. */
  catchRate?: string;
  /** What is done to each start before time runs, such as vaccinating. */
  prepare?: (start: State, numbers: Numbers) => number[];
}

type FlowView = Extract<ViewId, `flows/${string}` | 'fisheries/gordon-schaefer'>;

export interface FlowModel<V extends FlowView = FlowView> extends Model<V>, FlowFacts {
  /** The label of the time axis. */
  time: Text;
}

export interface FlowDeclaration<V extends FlowView = FlowView>
  extends FlowFacts, Omit<Model<V>, 'fields'> {
  /** Choices and other fields of its own. */
  fields?: readonly Field[];
  time?: Text;
  tmax: number;
  /** Further starts, drawn beside the first. */
  otherStarts?: readonly (readonly number[])[];
  /** The parameter of the bifurcation diagram; by default the first. */
  sweep?: string;
  /** The variable of that diagram; by default the second. */
  shown?: string;
  /** With more than two variables, the one that goes up the phase plane; by default the third. */
  up?: string;
}

export const MOST_OTHER_ORBITS = 8;
export const LONGEST_TIME = 10_000;

const words = {
  time: { pt: 'tempo', en: 'time' },
  starts: { pt: 'outros pontos de partida', en: 'other starting points' },
  sweep: { pt: 'parâmetro do diagrama', en: 'parameter of the diagram' },
  shown: { pt: 'variável do diagrama', en: 'variable of the diagram' },
  across: { pt: 'eixo horizontal', en: 'horizontal axis' },
  up: { pt: 'eixo vertical', en: 'vertical axis' },
} satisfies Record<string, Text>;

export const startField = ({ name, start }: FlowVariable): string => start.name ?? `${name}0`;

/** The fields that hold the state of the panels. */
function viewFields({ parameters, variables, sweep, shown, up }: FlowDeclaration): Field[] {
  const choice = (name: keyof typeof words, of: readonly { name: string }[], id: string): Field =>
    choiceField(name, {
      meaning: words[name],
      place: 'panel',
      options: of.map(({ name }) => ({ id: name, label: inEach(() => nameToText(name)) })),
      initial: id,
    });
  const [first, second, third] = variables;
  return [
    ...(parameters.length ? [choice('sweep', parameters, sweep ?? parameters[0].name)] : []),
    ...(second ? [choice('shown', variables, shown ?? second.name)] : []),
    ...(third
      ? [choice('across', variables, first.name), choice('up', variables, up ?? third.name)]
      : []),
  ];
}

/** A model x′ = f(x) of one to six variables, with the fields and panels that all share. */
export function defineFlow<V extends FlowView>(declaration: FlowDeclaration<V>): FlowModel<V> {
  const { parameters, variables, rule, tmax, otherStarts = [], fields = [] } = declaration;
  const domain = typeof rule !== 'function' && rule.signed ? REAL : NON_NEGATIVE;
  const size = variables.length;
  const names = variables.map(({ name }) => name).join(', ');
  return {
    time: words.time,
    ...declaration,
    fields: [
      ...parameters,
      ...fields,
      ...variables.map((each) => numberField(startField(each), { ...each.start, domain })),
      tmaxField(tmax, LONGEST_TIME),
      {
        type: 'list',
        name: 'starts',
        meaning: words.starts,
        place: 'folded',
        initial: otherStarts.flat(),
        domain,
        longest: size * MOST_OTHER_ORBITS,
      },
      ...viewFields(declaration),
    ],
    constraints: [
      ...(declaration.constraints ?? []),
      {
        names: ['starts'],
        holds: ({ lists }) => lists.starts.length % size === 0,
        message: {
          pt: `starts precisa de ${size} números (${names}) por cada ponto de partida.`,
          en: `starts needs ${size} numbers (${names}) for each starting point.`,
        },
      },
    ],
  };
}

export function flowSpecOf(model: FlowModel, settings: Settings): FlowSpec {
  return {
    rule: resolve(model.rule, settings),
    parameters: parameterValues(model, settings),
    frame: model.variables.map(({ frame }) => resolve(frame, settings)),
  };
}

/** The main start, then the others, as the fields give them. */
export function givenStarts({ variables }: FlowModel, { numbers, lists }: Settings): number[][] {
  const starts = [variables.map((each) => numbers[startField(each)])];
  for (let i = 0; i < lists.starts.length; i += variables.length) {
    starts.push(lists.starts.slice(i, i + variables.length));
  }
  return starts;
}

/** Where the main orbit begins, then the others. */
export const startsOf = (model: FlowModel, settings: Settings): number[][] =>
  givenStarts(model, settings).map((start) => model.prepare?.(start, settings.numbers) ?? start);
