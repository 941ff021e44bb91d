import type { Equilibrium } from './equilibrium';
import { distance, type Dynamics, type Flow, type State } from './flow';
import { integrate, sample } from './integrate';
import { eigenvector } from './linear';
import { Surroundings } from './surroundings';

const NUDGE = 1e-5;
/** A curve is dropped this many frames from its saddle. */
const FAR = 5;
/** Or when a population is this small. */
const FLOOR = 1e-9;

/**
 * The orbits that run into each saddle of a plane flow, as lists of x and of y. With the unstable
 * cycles, they are the borders of the basins.
 */
export function separatrices(flow: Flow, rests: readonly Equilibrium[]): number[][][] {
  const backwards: Dynamics = {
    ...flow,
    floors: undefined,
    rates(state, out) {
      flow.rates(state, out);
      for (let i = 0; i < flow.size; i++) out[i] = -out[i];
    },
  };
  const isInside = (state: State): boolean => flow.signed || state.every((x) => x > 0);
  return rests.flatMap(({ type, state, eigenvalues }) => {
    if (type !== 'saddle') return [];
    const { re } = eigenvalues[1];
    const direction = eigenvector(flow.jacobian(state), re);
    const step = NUDGE / distance(flow, direction, [0, 0]);
    const near = new Surroundings(flow, [{ centre: state, radius: FAR }]);
    const isOver = (at: Float64Array): boolean =>
      near.holding(at) < 0 || (!flow.signed && Math.min(at[0], at[1]) < FLOOR);
    return [step, -step]
      .map((nudge) => state.map((x, i) => x + nudge * direction[i]))
      .filter(isInside)
      .map((start) => {
        const accuracy = { tolerance: 1e-9, mostSteps: 800 };
        return sample(integrate(backwards, start, -300 / re, { isOver, ...accuracy }), 200).values;
      });
  });
}
