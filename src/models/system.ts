import { valueOf } from '../engine/formula/rule';
import { nameToText } from '../engine/formula/symbols';
import type { Numbers } from '../engine/formula/tree';
import type { SystemRule, SystemSpec } from '../engine/maps/several/system';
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
  stepsField,
  type Varying,
} from './fields';
import { type Model, parameterValues } from './model';

/** One variable of a system: usually a population. */
interface Group {
  /** As in the rule. */
  name: string;
  /** The name to typeset, where it is not `name`. */
  symbol?: string;
  /** What it counts, in a word or two. */
  label: Varying<Text>;
  /** Its starting value: the field `<name>0`, unless it is named here. */
  start: Pick<NumberField, 'initial' | 'range' | 'meaning' | 'place' | 'symbol'> & {
    name?: string;
  };
  /** The top of its axes, for as long as the orbit suits it. Also its typical size. */
  top: Varying<number>;
  /** Set if it only holds a later term of another: `by` 1 is u(n+1) beside u(n). It is never shown. */
  ahead?: { of: string; by: number };
}

/** What passes in one step from a group to another, or in from outside, or out. */
export interface Transfer {
  from?: string;
  to?: string;
  /** A product, so that it can stand as one term of the rule. */
  amount: string;
  /** What arrives, where that is not what leaves: prey eaten are not predators born. */
  gain?: string;
  label: Varying<Text>;
}

/** A number that decides, by being above or below 1, whether a group persists. */
interface Reproduction {
  /** In the parameters and the starting values. */
  formula: Varying<string>;
  /** The parameter that it is proportional to. */
  lever: string;
  group: string;
  meaning: Varying<Text>;
  /** What happens below 1 and above it, in a word or two. */
  below: Varying<Text>;
  above: Varying<Text>;
  /** A sentence without its full stop on what a value means, given that value written out. */
  explain: (value: Text, settings: Settings) => Text;
}

/** Results known on paper. The contract test checks each against the numerical analysis. */
interface SystemClosedForms {
  /**
   * Every equilibrium, one formula a group, each of which may use those before it. One counts where
   * it is finite and no group in it is negative. A root that has no formula is given as a function.
   */
  equilibria?: readonly Readonly<Record<string, string | ((values: Numbers) => number)>>[];
  /** The sum of the groups at step `n` from a sum of `P0`, and its limit. */
  total?: Varying<{ solution: string; limit: string }>;
}

interface SystemFacts {
  /** In the order of the rule. */
  groups: readonly Group[];
  /** The name of an axis that all the groups share, if their unit is known. */
  sizeAxis?: Text;
  closedForms: SystemClosedForms;
  reproduction?: Reproduction;
  /** The headline for settling at an equilibrium, from which groups are left in it. */
  outcome?: (remaining: readonly boolean[], settings: Settings) => Text | undefined;
}

export interface SystemModel extends Model<'maps/several'>, SystemFacts {
  rule: SystemRule;
  /** Empty if the rule was given as formulas. */
  transfers: readonly Transfer[];
}

interface SystemDeclaration extends SystemFacts, Omit<Model<'maps/several'>, 'view' | 'fields'> {
  /** Any formulas, or the transfers that the formulas add up. */
  rule: SystemRule | { transfers: readonly Transfer[] };
  /** Choices and other fields of its own, which come before the parameters. */
  fields?: readonly Field[];
  steps: number;
  /** What the bifurcation diagram shows at first: a parameter across, a group up. */
  diagram: { sweep: string; shown: string };
}

const words = {
  steps: { pt: 'passos a mostrar', en: 'steps to show' },
  sweep: { pt: 'parâmetro do diagrama', en: 'parameter of the diagram' },
  shown: { pt: 'grupo do diagrama', en: 'group of the diagram' },
  plane: { pt: 'grupos nos eixos', en: 'groups on the axes' },
} satisfies Record<string, Text>;

/** The signed terms that a step adds to a group. */
export const termsOf = (
  transfers: readonly Transfer[],
  name: string,
): { sign: '+' | '-'; formula: string }[] =>
  transfers
    .filter(({ from, to }) => from === name || to === name)
    .map(({ to, amount, gain = amount }) =>
      to === name ? { sign: '+', formula: gain } : { sign: '-', formula: amount },
    );

function ruleOf(groups: readonly Group[], transfers: readonly Transfer[]): SystemRule {
  const sumFor = (name: string): string =>
    termsOf(transfers, name).reduce((sum, { sign, formula }) => `${sum} ${sign} ${formula}`, name);
  return { next: Object.fromEntries(groups.map(({ name }) => [name, sumFor(name)])) };
}

export const startName = ({ name, start }: Group): string => start.name ?? `${name}0`;

type Grouped = Pick<SystemFacts, 'groups'>;

/** The places in the state of the groups that the page speaks of. */
export const shownOf = ({ groups }: Grouped): number[] =>
  groups.flatMap(({ ahead }, i) => (ahead ? [] : i));

/** The group that a place in the state holds a term of. */
export function ownerOf({ groups }: Grouped, variable: number): number {
  const { name, ahead } = groups[variable];
  return groups.findIndex((group) => group.name === (ahead?.of ?? name));
}

/** The places that hold a group's next terms, the nearest first. */
export const aheadOf = ({ groups }: Grouped, variable: number): number[] =>
  groups
    .flatMap(({ ahead }, i) => (ahead?.of === groups[variable].name ? i : []))
    .sort((a, b) => groups[a].ahead!.by - groups[b].ahead!.by);

/** Each choice of axes for the phase plane, by its id. `u-u` is a term against the next. */
export function planesOf(model: Grouped): Map<string, readonly [number, number]> {
  const shown = shownOf(model);
  const pairs = [
    ...shown.flatMap((first, k) => shown.slice(k + 1).map((other) => [first, other] as const)),
    ...shown.flatMap((i) =>
      aheadOf(model, i)
        .slice(0, 1)
        .map((next) => [i, next] as const),
    ),
  ];
  const nameAt = (i: number): string => model.groups[ownerOf(model, i)].name;
  return new Map(pairs.map((pair) => [pair.map(nameAt).join('-'), pair]));
}

function labelOfChoice(id: string): Text {
  const [first, second] = id.split('-').map(nameToText);
  return inEach(() =>
    first === second ? `${first}ₙ, ${first}ₙ₊₁` : second ? `${first}, ${second}` : first,
  );
}

/** The fields that hold the state of the panels. */
function viewFields(declaration: SystemDeclaration): Field[] {
  const { parameters, groups, diagram } = declaration;
  const choice = (name: keyof typeof words, ids: string[], initial = ids[0]): Field =>
    choiceField(name, {
      meaning: words[name],
      place: 'panel',
      options: ids.map((id) => ({ id, label: labelOfChoice(id) })),
      initial,
    });
  const rates = parameters.map(({ name }) => name);
  const names = shownOf(declaration).map((i) => groups[i].name);
  const planes = [...planesOf(declaration).keys()];
  return [
    ...(rates.length ? [choice('sweep', rates, diagram.sweep)] : []),
    ...(names.length > 1 ? [choice('shown', names, diagram.shown)] : []),
    ...(planes.length > 1 ? [choice('plane', planes)] : []),
  ];
}

/** A map of several variables, with the fields that all such maps share. */
export function defineSystem(declaration: SystemDeclaration): SystemModel {
  const { rule, groups, parameters, steps, origin, fields = [] } = declaration;
  return {
    ...declaration,
    view: 'maps/several',
    rule: 'next' in rule ? rule : ruleOf(groups, rule.transfers),
    transfers: 'next' in rule ? [] : rule.transfers,
    fields: [
      ...fields,
      ...parameters,
      ...groups.map((group) =>
        numberField(startName(group), {
          symbol: group.start.name ? '' : undefined,
          ...group.start,
          domain: 'next' in rule && rule.signed ? REAL : NON_NEGATIVE,
        }),
      ),
      stepsField(steps, words.steps, origin),
      ...viewFields(declaration),
    ],
  };
}

export const topsOf = ({ groups }: SystemModel, settings: Settings): number[] =>
  groups.map(({ top }) => resolve(top, settings));

export function systemSpecOf(model: SystemModel, settings: Settings): SystemSpec {
  return {
    rule: model.rule,
    parameters: parameterValues(model, settings),
    frame: topsOf(model, settings).map((top) => [model.rule.signed ? -top : 0, top]),
  };
}

export const startOf = ({ groups }: SystemModel, { numbers }: Settings): number[] =>
  groups.map((group) => numbers[startName(group)]);

/** ℛ₀, if the model has one. */
export const reproductionOf = (
  { reproduction }: SystemModel,
  settings: Settings,
): number | undefined =>
  reproduction && valueOf(resolve(reproduction.formula, settings), settings.numbers);

/** The equilibria that the closed forms give, each once; undefined if the model has none. */
export function statedEquilibria(
  model: SystemModel,
  { numbers }: Settings,
): number[][] | undefined {
  const isSame = (a: number[], b: number[]): boolean =>
    a.every((x, i) => Math.abs(x - b[i]) <= 1e-13 * Math.max(...a, ...b));
  return model.closedForms.equilibria
    ?.map((formulas) => {
      const values = { ...numbers };
      for (const [name, form] of Object.entries(formulas))
        values[name] = typeof form === 'string' ? valueOf(form, values) : form(values);
      return model.groups.map(({ name }) => values[name] + 0);
    })
    .filter((state) => state.every((x) => x >= 0 && x < Infinity))
    .filter((state, k, all) => !all.slice(0, k).some((other) => isSame(state, other)));
}
