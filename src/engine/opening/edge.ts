import { tidy } from './round';
import type { Outcome } from './shape';
import type { Probe } from './trial';

export const isLost = (outcome?: Outcome): boolean => outcome === 'fails' || outcome === 'grows';

/** The last round value from `good` towards `bad` at which the run is not lost. */
export function edgeBetween(good: number, bad: number, probe: Probe): number {
  const size = Math.max(Math.abs(good), Math.abs(bad) / 2);
  const unit = 10 ** Math.floor(Math.log10(size));
  const step = unit / (size < 3 * unit ? 20 : 10);
  const inward = bad > good ? Math.floor : Math.ceil;
  let inside = inward(tidy(good / step));
  let outside = inward(tidy(bad / step)) + Math.sign(bad - good);
  while (Math.abs(outside - inside) > 1) {
    const middle = Math.round((inside + outside) / 2);
    const shape = probe(tidy(middle * step));
    if (!shape || isLost(shape.outcome)) outside = middle;
    else inside = middle;
  }
  const edge = tidy(inside * step);
  return (edge - good) * (bad - good) > 0 ? edge : good;
}
