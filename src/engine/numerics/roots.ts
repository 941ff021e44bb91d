import type { Interval } from './grid';
import type { Pausing } from './task';

/**
 * A root of `f` between two points where it has opposite signs, to the last digit. False position
 * with the rule of Anderson and Björck, and a bisection whenever that stalls.
 */
export function findRoot(f: (x: number) => number, from: number, to: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (fa === 0) return a;
  let least = Infinity;
  for (let step = 0, stalls = 0; step < 8000 && fb !== 0; step++) {
    const middle = a / 2 + b / 2;
    if (middle === a || middle === b) break;
    // Beside the root, a move of one digit passes it and so closes the bracket.
    const digit = 0.75 * Number.EPSILON * Math.abs(b);
    const secant = b + Math.sign(a - b) * Math.max(Math.abs((b - a) * (fb / (fb - fa))), digit);
    const inside = secant > Math.min(a, b) && secant < Math.max(a, b);
    const x = stalls < 2 && inside ? secant : middle;
    const fx = f(x);
    stalls = Math.abs(fx) < least / 4 ? 0 : x === middle ? 1 : stalls + 1;
    least = Math.min(least, Math.abs(fx));
    if (fx > 0 === fb > 0) fa *= fx / fb < 1 ? 1 - fx / fb : 0.5;
    else {
      a = b;
      fa = fb;
    }
    b = x;
    fb = fx;
  }
  return b;
}

/** The point where a property that holds at `from` and fails at `to` changes. */
export function findChange(holds: (x: number) => boolean, from: number, to: number): number {
  for (let step = 0; step < 52; step++) {
    const middle = (from + to) / 2;
    if (holds(middle)) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** The same for a property that is slow to test: it halves the interval so many times, pausing after each. */
export function* narrowChange(
  holds: (x: number) => boolean,
  from: number,
  to: number,
  halvings: number,
): Pausing<Interval> {
  for (let step = 0; step < halvings; step++) {
    const middle = (from + to) / 2;
    if (holds(middle)) from = middle;
    else to = middle;
    yield { done: step / halvings };
  }
  return [from, to];
}
