import type { FitResult } from './fit';
import { type FitProblem, observations } from './problem';

/** Models closer than this in AICc are not told apart by the data. */
const AICC_TIE = 2;

export interface Comparison {
  /** Best first. `weight` is Akaike's: the weights add up to 1. */
  ranking: { id: string; aicc: number; delta: number; weight: number }[];
  /** The best and those within `AICC_TIE` of it. */
  best: string[];
  unranked: { id: string; cause: 'failed' | 'too-few-points' | 'other-data' }[];
}

export interface Contender {
  id: string;
  problem: FitProblem;
  result: FitResult;
}

function explainsTheSame(a: FitProblem, b: FitProblem): boolean {
  const [first, second] = [a, b].map(observations);
  return (
    a.scale === b.scale && first.length === second.length && first.every((y, i) => y === second[i])
  );
}

/** AICc compares only fits of the same observations on the same scale: those of the first. */
export function compareFits(contenders: readonly Contender[]): Comparison {
  const unranked: Comparison['unranked'] = [];
  const scored: { id: string; aicc: number }[] = [];
  for (const { id, problem, result } of contenders) {
    if (!explainsTheSame(contenders[0].problem, problem))
      unranked.push({ id, cause: 'other-data' });
    else if (result.status === 'failed') unranked.push({ id, cause: 'failed' });
    else if (result.aicc === undefined) unranked.push({ id, cause: 'too-few-points' });
    else scored.push({ id, aicc: result.aicc });
  }
  scored.sort((a, b) => a.aicc - b.aicc);
  const deltas = scored.map(({ aicc }) => aicc - scored[0].aicc);
  const total = deltas.reduce((sum, delta) => sum + Math.exp(-delta / 2), 0);
  const ranking = scored.map((score, i) => ({
    ...score,
    delta: deltas[i],
    weight: Math.exp(-deltas[i] / 2) / total,
  }));
  return {
    ranking,
    unranked,
    best: ranking.filter(({ delta }) => delta < AICC_TIE).map(({ id }) => id),
  };
}
