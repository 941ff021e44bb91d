import type { TypedSystem } from '../../../engine/formula/typed/system';
import type { Interval } from '../../../engine/numerics/grid';
import { sliderRange } from '../../sliderRange';

/** What the address, the text or the student has settled. A start goes by its name in `starts`. */
export interface Choices {
  values: ReadonlyMap<string, number>;
  ranges: ReadonlyMap<string, Interval>;
  /** Lets the variables be negative. */
  isSigned: boolean;
}

export interface Slider {
  initial: number;
  range: Interval;
}

/** How a typed model opens. */
export interface Opening {
  /** One for each parameter. */
  parameters: Slider[];
  /** One for each variable. */
  starts: Slider[];
  /** How many steps, or how much time, to show. */
  span: number;
  /** The parameter of the bifurcation diagram. */
  sweep?: string;
}

export function openingOf(system: TypedSystem, { values, ranges }: Choices): Opening {
  function slider(name: string, usual: number): Slider {
    const initial = values.get(name) ?? usual;
    const [from, to] = sliderRange(initial);
    return { initial, range: ranges.get(name) ?? [from, Math.max(to, 1)] };
  }
  return {
    parameters: system.parameters.map((name) => slider(name, 1)),
    starts: system.starts.map((name) => slider(name, 0.1)),
    span: system.kind === 'map' && system.variables.length > 1 ? 100 : 30,
    sweep: system.parameters[0],
  };
}
