import type { Numbers } from '../../engine/formula/tree';
import { both, digits } from '../../language/tags';
import type { Text } from '../../language/text';

/** The logistic curve as c/(1 + a·e^(−bt)), in TeX, for times up to `last`. */
export function schoolForm({ r, K, x0 }: Numbers, last: number): Text {
  const a = (K - x0) / x0;
  // An error in b is multiplied by t, so a long history needs more of its digits.
  const count = Math.min(8, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(r * last)))));
  const [sign, power] = [a < 0 ? '-' : '+', r < 0 ? '' : '-'];
  return both`$\\dfrac{c}{1+a\\,e^{-bt}}=\\dfrac{${K}}{1${sign}${digits(Math.abs(a), 3)}\\,e^{${power}${digits(Math.abs(r), count)}\\,t}}$`;
}
