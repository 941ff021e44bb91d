import { finish, type Pausing } from '../numerics/task';
import type { Cycle } from './cycle';
import { restsOf } from './equilibria';
import { canAttract, type Equilibrium } from './equilibrium';
import { distance, type Flow, type State } from './flow';
import { limitCycles, type Trap } from './limitCycles';
import { March } from './march';
import { crosses, crossingOf } from './returnMap';
import { Surroundings } from './surroundings';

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
export type Catcher = (march: March, isOver?: () => boolean) => Attractor | 'unbounded' | undefined;

export function catcher(flow: Flow, { rests, traps }: Portrait): Catcher {
  const origin: State = flow.frame.map(() => 0);
  const sinks = rests.filter(canAttract);
  const nearSinks = new Surroundings(
    flow,
    sinks.map((rest) => {
      const gaps = rests.map((other) =>
        other === rest ? 1 : distance(flow, rest.state, other.state),
      );
      return { centre: rest.state, radius: Math.min(REACH, Math.min(...gaps) / 20) };
    }),
  );
  const farthest = Math.max(1, ...rests.map(({ state }) => distance(flow, state, origin)));

  function holds(rest: Equilibrium, march: March): boolean {
    const isGone = (x: number, i: number): boolean => !!x || flow.keepsSign[i] || !march.state[i];
    if (rest.type === 'collapse') return rest.state.every(isGone);
    if (rest.stability === 'stable') return true;
    // With no linear pull, nearness proves nothing: the orbit must also be closing in.
    return distance(flow, march.state, rest.state) < distance(flow, march.before, rest.state);
  }

  function follow(march: March, within: Surroundings, isOver?: () => boolean): ReturnType<Catcher> {
    while (!isOver?.() && march.advance()) {
      const near = nearSinks.holding(march.state);
      if (near >= 0 && holds(sinks[near], march)) return sinks[near];
      for (let k = 0; k < traps.length; k++) {
        const { ray, from, to, attractor } = traps[k];
        const reach = crosses(march, ray) ? crossingOf(march, ray).reach : 0;
        if (reach > 0 && reach >= from && reach <= to) return attractor;
      }
      if (within.holding(march.state) < 0) return 'unbounded';
    }
    return undefined;
  }

  return (march, isOver) => {
    const radius = FAR * Math.max(farthest, distance(flow, march.state, origin));
    const end = follow(march, new Surroundings(flow, [{ centre: origin, radius }]), isOver);
    return end ?? (march.failure === 'explodes' ? 'unbounded' : undefined);
  };
}
