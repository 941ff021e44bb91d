import type { TypedSystem } from '../../engine/formula/typed/system';
import type { DrivenModel } from '../../models/driven';
import { isInDomain, NON_NEGATIVE, REAL } from '../../models/fields';
import type { FlowModel } from '../../models/flow';
import type { MapModel } from '../../models/map';
import type { SystemModel } from '../../models/system';
import { typedDriven, withEuler } from './declare/driven';
import { typedFlow } from './declare/flow';
import { typedMap } from './declare/map';
import { type Choices, openingOf } from './declare/opening';
import { partsOf } from './declare/parts';
import { typedSystem } from './declare/system';

export type TypedModel =
  | MapModel<'maps/one'>
  | SystemModel
  | FlowModel<'flows/line'>
  | FlowModel<'flows/plane'>
  | DrivenModel;

/** A map of one variable calls its start x0 in the address, whatever its letter. */
export const isOneMap = ({ kind, variables, usesClock }: TypedSystem): boolean =>
  kind === 'map' && variables.length === 1 && !usesClock;

/** The choices that apply to a system, over the values in its text, by the system's own names. */
function settled(system: TypedSystem, { values, ranges, isSigned }: Choices): Choices {
  const { parameters, starts } = system;
  const written = new Map(Object.entries(system.values));
  const spellings = (name: string): string[] =>
    system.kind === 'map' && starts.length === 1 && name === starts[0] ? ['x0', name] : [name];
  function pick<T>(find: (name: string) => T | undefined): Map<string, T> {
    const entries = [...parameters, ...starts].map((name) => [name, find(name)] as const);
    return new Map(
      entries.flatMap(([name, found]) => (found === undefined ? [] : [[name, found]])),
    );
  }
  return {
    isSigned,
    values: pick((name) => {
      const domain = isSigned || parameters.includes(name) ? REAL : NON_NEGATIVE;
      return [...spellings(name).map((each) => values.get(each)), written.get(name)].find(
        (value) => value !== undefined && isInDomain(value, domain),
      );
    }),
    ranges: pick((name) =>
      spellings(name)
        .map((each) => ranges.get(each))
        .find(Boolean),
    ),
  };
}

/** A link that gives some values was written with fixed ones in mind for the rest. */
function withUsualValues(system: TypedSystem, given: Choices, known: Choices): Choices {
  const { kind, variables, parameters, starts, usesClock, origin } = system;
  const isPartial = given.values.size > 0 && (kind === 'flow' || !given.isSigned);
  if (usesClock || origin || Object.keys(system.ahead).length) return known;
  // The swept parameter names a column of the diagram's CSV file.
  if (!isPartial) return given.isSigned ? known : { ...known, sweep: parameters[0] };
  const usual = [
    ...parameters.map((name) => [name, name === 'e' ? Math.E : 1] as const),
    ...starts.map((name) => [name, 0.1] as const),
  ];
  const span = kind === 'map' && variables.length > 1 ? 100 : 30;
  return { ...known, values: new Map([...usual, ...known.values]), span, sweep: parameters[0] };
}

/** A typed system as a declaration like any of ours. */
export function typedModel(system: TypedSystem, choices: Choices, isFromLink = false): TypedModel {
  const known = settled(system, choices);
  const opening = openingOf(system, isFromLink ? withUsualValues(system, choices, known) : known);
  const parts = partsOf(system, opening, choices.isSigned);
  if (system.usesClock) return typedDriven(parts);
  if (system.kind === 'flow') return withEuler(typedFlow(parts), parts);
  return isOneMap(system) ? typedMap(parts) : typedSystem(parts);
}
