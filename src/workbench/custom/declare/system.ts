import { changeSpecOf } from '../../../engine/maps/several/system';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { defineSystem, type SystemModel } from '../../../models/system';
import { framesOf } from '../frames';
import type { Parts } from './parts';

const termNumber = (place: number): Text => ({
  pt: pt`${place}.º termo`,
  en: en`${['first', 'second', 'third', 'fourth', 'fifth', 'sixth'][place - 1]} term`,
});

export function typedSystem(parts: Parts): SystemModel {
  const { system, shared, equations, variables, frame, span, sweep, isSigned } = parts;
  const rule = { next: equations, signed: isSigned };
  const frames = framesOf(system.parameters, (parameters) => ({
    ...changeSpecOf({ rule, parameters, frame }),
    frame,
  }));
  const symbols = new Map(Object.entries(system.symbols ?? {}));
  const later = new Map(Object.entries(system.ahead));
  const looksBack = (name: string): boolean => [...later.values()].some(({ of }) => of === name);
  return defineSystem({
    ...shared,
    rule,
    origin: system.origin,
    clock: system.clock,
    groups: variables.map((group, i) => {
      const [name, ahead] = [system.starts[i], later.get(group.name)];
      const isTerm = ahead || looksBack(group.name);
      const meaning = isTerm ? termNumber(1 + (ahead?.by ?? 0)) : group.start.meaning;
      return {
        ...group,
        ahead,
        symbol: symbols.get(group.name),
        start: { ...group.start, name, symbol: name, meaning },
        top: (settings) => frames(settings)[i][1],
      };
    }),
    steps: span,
    panels: {
      stage: sweep ? ['phase', 'series', 'sweep'] : ['phase', 'series'],
      more: ['terms'],
    },
    diagram: { sweep: sweep!, shown: system.variables[0] },
  });
}
