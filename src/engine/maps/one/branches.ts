import { evenlySpaced } from '../../numerics/grid';
import type { Task } from '../../numerics/task';
import { fixedPoints } from './fixedPoints';
import { createMap, isPlain } from './map';
import type { Family } from './sweep';

/** A stretch of equilibria against a parameter, all stable or all unstable. */
interface Branch {
  stable: boolean;
  points: [parameter: number, x: number][];
}

const SAMPLES = 161;

/** An equilibrium at the last value of the parameter, and how far it had just moved. */
interface Tip {
  branch: Branch;
  x: number;
  move?: number;
}

/** The tip that `x` carries on, if it is about where that one was heading. */
function tipBefore(tips: readonly Tip[], x: number, sameRank?: Tip): Tip | undefined {
  const miss = (tip: Tip): number => Math.abs(tip.x + (tip.move ?? 0) - x);
  const leadsHere = (tip: Tip): boolean => {
    if (tip.move === undefined) return tip.x === x || (tip === sameRank && tip.x * x >= 0);
    // An equilibrium that leaves through infinity comes back from the other side.
    if (x * tip.x < 0 && tip.move * tip.x > 0) return false;
    return miss(tip) <= 3 * Math.abs(tip.move) + 1e-9 * Math.abs(x);
  };
  return tips.filter(leadsHere).sort((a, b) => miss(a) - miss(b))[0];
}

/** Of endless equilibria, it follows those nearest to `start`. */
export function* branches(family: Family & { start?: number }): Task<Branch[]> {
  const all: Branch[] = [];
  let tips: Tip[] = [];
  const [from, to] = family.range;
  for (const [index, even] of evenlySpaced(family.range, SAMPLES).entries()) {
    // Signed equilibria cross, often at a round value, where two would count as one.
    const value = even + (family.rule.signed ? 1e-5 * (to - from) : 0);
    const map = createMap(family, { [family.parameter]: value });
    const found = fixedPoints(map, family.start);
    const isSameSet = found.length === tips.length;
    const taken = new Set<Tip>();
    tips = found.map(({ x, stability }, rank) => {
      const stable = stability === 'stable';
      const sameRank = isSameSet ? tips[rank] : undefined;
      // When equilibria of a plain map appear or vanish, only the one at zero is sure to be the same.
      const tip = isPlain(map)
        ? (sameRank ?? (x === 0 && tips[0]?.x === 0 ? tips[0] : undefined))
        : tipBefore(
            tips.filter((each) => !taken.has(each)),
            x,
            sameRank,
          );
      if (tip) taken.add(tip);
      tip?.branch.points.push([value, x]);
      if (tip?.branch.stable !== stable) all.push({ stable, points: [[value, x]] });
      return {
        branch: tip?.branch.stable === stable ? tip.branch : all[all.length - 1],
        x,
        move: tip && x - tip.x,
      };
    });
    if (index % 20 === 19) yield { done: index / SAMPLES };
  }
  return all;
}
