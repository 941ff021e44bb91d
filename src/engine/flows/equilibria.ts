import { type Equilibrium, equilibriumAt } from './equilibrium';
import { distance, type Flow, ratesAt, type State } from './flow';
import { type Search, zerosOnFace } from './zeros';

/** Every way of choosing which variables are not zero. */
function faces({ size, signed }: Flow): number[][] {
  const all = Array.from({ length: size }, (_, i) => i);
  if (signed) return [[], all];
  return Array.from({ length: 2 ** size }, (_, bits) => all.filter((i) => bits & (1 << i)));
}

const byPosition = (a: Equilibrium, b: Equilibrium): number =>
  a.state.map((x, i) => x - b.state[i]).find(Boolean) ?? 0;

/**
 * Every isolated state at which a flow can rest, in order of the first variable: its equilibria,
 * and the states of collapse, where a population is at zero although its rate is negative.
 */
export function restsOf(flow: Flow, search: Search = 'thorough'): Equilibrium[] {
  const rests: Equilibrium[] = [];
  const isNew = (state: State): boolean =>
    rests.every((rest) => distance(flow, rest.state, state) > 1e-12);
  for (const free of faces(flow)) {
    for (const state of zerosOnFace(flow, free, search)) {
      const pushes = ratesAt(flow, state).map((rate, i) => (free.includes(i) ? 0 : rate));
      if (!pushes.every((push) => push === 0 || (push < 0 && !flow.signed))) continue;
      if (isNew(state)) rests.push(equilibriumAt(flow, state, pushes.map(Boolean)));
    }
  }
  return rests.sort(byPosition);
}

/** The states at which every rate is zero. */
export const equilibria = (flow: Flow): Equilibrium[] =>
  restsOf(flow).filter(({ type }) => type !== 'collapse');
