import { finish, type Pausing } from '../numerics/task';
import type { Cycle } from './cycle';
import { restsOf } from './equilibria';
import { canAttract, type Equilibrium } from './equilibrium';
import { distance, type Flow, type State } from './flow';
import { limitCycles, type Trap } from './limitCycles';
import { March } from './march';
import { rayCrossing } from './returnMap';

export type Attractor = Equilibrium | Cycle;

export const isCycle = (attractor: Attractor): attractor is Cycle => 'period' in attractor;

/** Where the orbits of a flow can end. Plain data. */
export interface Portrait {
  rests: Equilibrium[];
  cycles: Cycle[];
  traps: Trap[];
}

/** The tolerance for cycles that are only drawn, or only have to catch an orbit. */
export const ROUGH = 1e-7;

export function* portray(flow: Flow, tolerance?: number): Pausing<Portrait> {
  const rests = restsOf(flow);
  return { rests, ...(yield* limitCycles(flow, rests, tolerance)) };
}

export const portrait = (flow: Flow, tolerance?: number): Portrait =>
  finish(portray(flow, tolerance));

/** An orbit this many frames away is taken to grow without bound. */
const FAR = 1e9;
/** How near, in widths of the frame, an orbit must come to an equilibrium to be caught by it. */
export const REACH = 1e-3;

/** Follows an orbit until it is caught, leaves for good, or can be followed no further. */
export type Catcher = (march: March) => Attractor | 'unbounded' | undefined;

export function catcher(flow: Flow, { rests, traps }: Portrait): Catcher {
  const origin: State = flow.frame.map(() => 0);
  const sinks = rests.filter(canAttract).map((rest) => {
    const gaps = rests.map((other) =>
      other === rest ? 1 : distance(flow, rest.state, other.state),
    );
    const radius = Math.min(REACH, Math.min(...gaps) / 20);
    return { rest, radius };
  });
  const farthest = Math.max(1, ...rests.map(({ state }) => distance(flow, state, origin)));

  const holds = (rest: Equilibrium, march: March, before: number): boolean => {
    const isGone = (x: number, i: number): boolean => !!x || flow.keepsSign[i] || !march.state[i];
    if (rest.type === 'collapse') return rest.state.every(isGone);
    if (rest.stability === 'stable') return true;
    // With no linear pull, nearness proves nothing: the orbit must also be closing in.
    return distance(flow, march.state, rest.state) < before;
  };

  return (march) => {
    const { state } = march;
    const far = FAR * Math.max(farthest, distance(flow, state, origin));
    const previous = state.slice();
    while (march.advance()) {
      for (let k = 0; k < sinks.length; k++) {
        const { rest, radius } = sinks[k];
        const isNear = distance(flow, state, rest.state) < radius;
        if (isNear && holds(rest, march, distance(flow, previous, rest.state))) return rest;
      }
      for (let k = 0; k < traps.length; k++) {
        const { centre, sense, from, to, attractor } = traps[k];
        const crossing = rayCrossing(march, previous[1], centre, sense);
        if (crossing && crossing.reach >= from && crossing.reach <= to) return attractor;
      }
      if (distance(flow, state, origin) > far) return 'unbounded';
      previous.set(state);
    }
    return march.failure === 'explodes' ? 'unbounded' : undefined;
  };
}
