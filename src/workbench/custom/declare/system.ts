import { changeSpecOf } from '../../../engine/maps/several/system';
import { defineSystem, type SystemModel } from '../../../models/system';
import { framesOf } from '../frames';
import type { Parts } from './parts';

export function typedSystem(parts: Parts): SystemModel {
  const { system, shared, equations, variables, frame, span, sweep } = parts;
  const rule = { next: equations };
  const frames = framesOf(system.parameters, (parameters) => ({
    ...changeSpecOf({ rule, parameters, frame }),
    frame,
  }));
  return defineSystem({
    ...shared,
    rule,
    groups: variables.map((group, i) => ({ ...group, top: (settings) => frames(settings)[i][1] })),
    steps: span,
    panels: {
      stage: sweep ? ['phase', 'series', 'sweep'] : ['phase', 'series'],
      more: ['terms'],
    },
    diagram: { sweep: sweep!, shown: system.variables[0] },
  });
}
