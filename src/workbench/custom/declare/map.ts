import { NON_NEGATIVE, REAL } from '../../../models/fields';
import { defineMap, type MapModel } from '../../../models/map';
import { words } from '../custom.words';
import { formulaInX } from '../readModel';
import type { Parts } from './parts';

export function typedMap(parts: Parts): MapModel<'maps/one'> {
  const { system, shared, variables, span, sweep, isSigned } = parts;
  const [{ name, start }] = variables;
  return defineMap({
    ...shared,
    isTyped: true,
    rule: { next: formulaInX(system), signed: isSigned },
    letter: name,
    origin: system.origin,
    clock: system.clock,
    start: { ...start, domain: isSigned ? REAL : NON_NEGATIVE },
    steps: span,
    sweep,
    axes: {
      population: isSigned ? { pt: 'valor', en: 'value' } : words.population,
      time: words.steps,
    },
  });
}
