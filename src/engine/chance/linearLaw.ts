import { accrued } from '../numerics/logistic';
import { binomial, chanceIn, type Chances, type Law, sumOver } from './law';
import { deterministic, type Process } from './process';

/**
 * The law of a process without crowding. Each founder's line is gone with chance α, and otherwise
 * has a geometric size of ratio β. So j lines hold at most N individuals exactly when N trials,
 * each a hit with chance 1 − β, give at least j hits: sums have about √n0 terms, however large N is.
 */
export function linearLaw(process: Process, time: number): Law {
  const { a1: lambda, a2: mu, n0 } = process;
  const rate = lambda - mu;
  // Written with the decaying exponential, which cannot overflow.
  const [decay, span] = [Math.exp(-Math.abs(rate) * time), accrued(-Math.abs(rate), time)];
  const [stays, stops] = rate > 0 ? [1, decay] : [decay, 1];
  const whole = stops + lambda * span;
  const [alpha, lasts] = [(mu * span) / whole, Math.min(1, stays / whole)];
  const hitsIn = (trials: number): Chances =>
    binomial(trials, stops / whole, (lambda * span) / whole);
  let knownLines: Chances | undefined;
  const lines = (): Chances => (knownLines ??= binomial(n0, lasts, alpha));
  const mean = deterministic(process, time);

  return {
    mean,
    variance: mean * (lambda + mu) * accrued(rate, time),
    alive: -Math.expm1(n0 * Math.log1p(-lasts)),
    chanceOf(size) {
      if (!size) return Math.min(1, alpha) ** n0;
      const hits = hitsIn(size);
      return sumOver(lines(), (count) => (chanceIn(hits, count) * count) / size);
    },
    chanceUpTo(size) {
      const hits = hitsIn(size);
      let tooFew = sumOver(hits, (count) => +(count < lines().from - 1));
      return sumOver(lines(), (count) => Math.max(0, 1 - (tooFew += chanceIn(hits, count - 1))));
    },
  };
}
