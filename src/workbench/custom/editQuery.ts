import type { FlowRule } from '../../engine/flows/flow';
import { parse } from '../../engine/formula/parse';
import { substitute, type Tree } from '../../engine/formula/tree';
import { writeFormula } from '../../engine/formula/write';
import type { MapRule } from '../../engine/maps/one/map';
import type { SystemRule } from '../../engine/maps/several/system';
import {
  type NumberField,
  rangedAt,
  resolve,
  type Settings,
  type Varying,
} from '../../models/fields';
import { type FlowModel, startField, startsOf } from '../../models/flow';
import type { Model } from '../../models/model';
import { type SystemModel, startName } from '../../models/system';
import { writeEquations } from './writeEquations';

/** The query that opens a built-in formula model in the workbench, as it stands. */
export function editQuery(model: Model, settings: Settings): Record<string, string> {
  const rule = resolve(
    (model as Model & { rule: Varying<MapRule | FlowRule | SystemRule> }).rule,
    settings,
  );
  const isFlow = 'change' in rule;
  const equations = isFlow
    ? rule.change
    : typeof rule.next === 'string'
      ? { x: rule.next }
      : rule.next;
  const variables = Object.keys(equations);

  const parts = new Map<string, Tree>();
  const used = new Set<string>();
  const read = (formula: string): Tree =>
    substitute(
      parse(formula, [...variables, ...Object.keys(settings.numbers), ...parts.keys()]),
      (name) => parts.get(name),
    );
  for (const [name, formula] of Object.entries(rule.where ?? {})) parts.set(name, read(formula));
  const formulas = Object.values(equations).map((formula) =>
    writeFormula(substitute(read(formula), (name) => void used.add(name))),
  );

  const flow = isFlow && 'variables' in model ? (model as FlowModel) : undefined;
  const groups = 'groups' in model ? (model as SystemModel).groups : [];
  const startFields = flow?.variables.map(startField) ?? groups.map(startName);
  // The workbench has no step before the run, so it gets the start as prepared.
  const prepared = flow?.prepare ? startsOf(flow, settings)[0] : [];
  const numbers = {
    ...settings.numbers,
    ...Object.fromEntries(prepared.map((value, i) => [startFields[i], value])),
  };
  const sliders = [
    ...model.parameters.filter(({ name }) => used.has(name)).map(({ name }) => [name, name]),
    ...variables.map((name, i) => [`${name}0`, startFields[i] ?? `${name}0`]),
  ];
  const horizon = isFlow ? 'tmax' : 'steps';
  return {
    f: writeEquations(isFlow ? 'flow' : 'map', variables, formulas),
    ...(isFlow && rule.signed && { signed: '1' }),
    ...Object.fromEntries(
      sliders.flatMap(([name, source]) => {
        const { range } = rangedAt(
          model.fields.find((field) => field.name === source) as NumberField,
          settings,
        );
        return [
          [name, String(numbers[source])],
          [`${name}.range`, range.join()],
        ];
      }),
    ),
    [horizon]: String(settings.numbers[horizon]),
  };
}
