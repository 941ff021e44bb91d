import { type Definitions, valueOf } from '../formula/rule';
import type { Numbers } from '../formula/tree';
import { evenlySpaced } from '../numerics/grid';
import { createFlow, observe } from './flow';
import { integrate } from './integrate';

/** What happens between two censuses, as formulas in the rates, the time `t` and the census `x`. */
export interface YearRule {
  /** For each group, its size at t = 0 and its rate of change. */
  groups: Readonly<Record<string, { start: string; change: string }>>;
  /** Named parts of the rates of change. */
  where?: Definitions;
  /** The next census, from the groups at t = 1. */
  census: string;
}

interface Year {
  times: number[];
  /** One curve a group, in the rule's order. */
  curves: number[][];
  census: number;
}

/** Integrates one year from the census `x`; undefined if it changes too fast to follow. */
export function withinYear(rule: YearRule, rates: Numbers, x: number): Year | undefined {
  const parameters = { ...rates, x };
  const groups = Object.entries(rule.groups);
  const change = {
    ...Object.fromEntries(groups.map(([name, group]) => [name, group.change])),
    t: '1',
  };
  const spec = { rule: { change, where: rule.where, signed: true }, parameters };
  const starts = groups.map(([, { start }]) => valueOf(start, parameters));
  const { stop, last, at } = integrate(createFlow(spec), [...starts, 0], 1, { mostSteps: 2000 });
  const census = observe(spec, rule.census)(last);
  if (stop !== 'horizon' || !Number.isFinite(census)) return undefined;
  const times = evenlySpaced([0, 1], 81);
  const states = times.map(at);
  return { times, curves: groups.map((_, i) => states.map((state) => state[i])), census };
}
