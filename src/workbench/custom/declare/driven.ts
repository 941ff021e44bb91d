import type { DrivenRule } from '../../../engine/driven/rule';
import { nameToText } from '../../../engine/formula/symbols';
import { digits, en, pt } from '../../../language/tags';
import {
  defineDriven,
  type DrivenModel,
  EULER_PANELS,
  type Timed,
  withEulerFields,
} from '../../../models/driven';
import { resolve, type Settings } from '../../../models/fields';
import type { FlowModel } from '../../../models/flow';
import type { Parts } from './parts';

function equationOf({ system, equations, isSigned }: Parts): DrivenRule {
  const { kind, ahead, clock, origin, first } = system;
  return { kind, formulas: equations, ahead, clock, origin, signed: isSigned, first };
}

export function typedDriven(parts: Parts): DrivenModel {
  const { system, shared, variables, span } = parts;
  const { kind, clock, origin } = system;
  const [letter, time] = [nameToText(clock), digits(origin, 12)];
  const meaning = { pt: pt`valor em ${letter} = ${time}`, en: en`value at ${letter} = ${time}` };
  return defineDriven({
    ...shared,
    equation: equationOf(parts),
    last: span,
    starts: system.starts.map((symbol, i) => ({
      ...variables[i].start,
      ...(kind === 'flow' && origin !== 0 && { meaning }),
      name: kind === 'map' && variables.length === 1 ? 'x0' : symbol,
      symbol,
    })),
  });
}

/** A typed flow that does not use time, with Euler's method further down. */
export function withEuler<M extends FlowModel<'flows/line' | 'flows/plane'>>(
  model: M,
  parts: Parts,
): M & Timed {
  return withEulerFields({
    ...model,
    equation: equationOf(parts),
    startFields: model.variables.map(({ name }) => `${name}0`),
    panels(settings: Settings) {
      const panels = resolve(model.panels, settings);
      return { ...panels, more: [...EULER_PANELS, ...panels.more] };
    },
  });
}
