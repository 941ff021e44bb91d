import { continuaOf } from '../../../engine/flows/continuum';
import { createFlow, type FlowSpec } from '../../../engine/flows/flow';
import type { Numbers } from '../../../engine/formula/tree';
import type { Settings } from '../../../models/fields';
import { defineFlow, type FlowDeclaration, type FlowModel } from '../../../models/flow';
import { framesOf, type Opening } from '../frames';
import type { Parts } from './parts';

/**
 * Where equilibria fill a whole axis or plane, as after an epidemic, the variables that end at zero
 * make the orbit's shape, and only the others have an ending worth a diagram.
 */
function variablesToShow(spec: FlowSpec): Pick<FlowDeclaration, 'shown' | 'up'> {
  const names = Object.keys(spec.rule.change);
  // A velocity is zero at every equilibrium.
  if (spec.rule.change[names[0]] === names[1]) return { shown: names[0] };
  const [only, ...others] = continuaOf(createFlow(spec));
  if (!only?.absent.length || only.through || others.length) return {};
  return {
    shown: names.findLast((_, i) => !only.absent.includes(i)),
    up: names.findLast((_, i) => i > 0 && only.absent.includes(i)),
  };
}

export function typedFlow(parts: Parts): FlowModel<'flows/line'> | FlowModel<'flows/plane'> {
  const { system, shared, equations, variables, frame, span, sweep, isSigned } = parts;
  const rule = { change: equations, signed: isSigned };
  // Only the side of a start is followed, so that dragging it asks for no new diagrams.
  const opening = (numbers: Numbers): Opening => ({
    start: variables.map(({ name, start: { initial } }, i) => {
      const isBelow = numbers[`${name}0`] < 0;
      return isBelow === initial < 0 ? initial : -initial || -frame[i][1] / 2;
    }),
    span,
  });
  const frames = framesOf(
    system.parameters,
    (parameters) => ({ rule, parameters, frame }),
    opening,
  );
  const values = Object.fromEntries(shared.parameters.map(({ name, initial }) => [name, initial]));
  const flow = {
    ...shared,
    ...variablesToShow({ rule, parameters: values, frame }),
    rule,
    variables: variables.map((each, i) => ({
      ...each,
      frame: (settings: Settings) => frames(settings)[i],
    })),
    tmax: span,
    sweep,
  };
  const branches = sweep ? (['branches'] as const) : [];
  if (variables.length === 1) {
    const panels = { stage: ['rates', 'series', ...branches], more: [] } as const;
    return defineFlow({ ...flow, view: 'flows/line', panels });
  }
  return defineFlow({
    ...flow,
    view: 'flows/plane',
    panels: {
      stage: ['phase', 'series', ...branches],
      stacked: !!sweep,
      more: variables.length === 2 ? ['trace-det'] : [],
    },
  });
}
