import { defineMap, type MapModel } from '../../../models/map';
import { words } from '../custom.words';
import { formulaInX } from '../readModel';
import type { Parts } from './parts';

export function typedMap({ system, shared, variables, span }: Parts): MapModel<'maps/one'> {
  const [{ name, start }] = variables;
  return defineMap({
    ...shared,
    rule: { next: formulaInX(system) },
    letter: name,
    start,
    otherStarts: [],
    steps: span,
    axes: { population: words.population, time: words.steps },
  });
}
