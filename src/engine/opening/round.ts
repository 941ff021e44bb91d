/** Leading digits of round numbers, from the roundest. */
export const COARSE = [1, 2, 3, 5];
export const MEDIUM = [1, 1.5, 2, 3, 5];
export const ENDS = [1, 1.5, 2, 3, 4, 5, 6, 8];
export const FINE = [1, 1.1, 1.2, 1.4, 1.5, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 4, 5, 6, 7, 8, 9];

/** Without the noise of binary arithmetic: 0.30000000000000004 is 0.3. */
export const tidy = (value: number): number => +value.toPrecision(12);

function rounded(value: number, leads: number[], miss: (ratio: number) => number): number {
  if (!value) return 0;
  const size = Math.min(Math.max(Math.abs(value), 1e-99), 1e99);
  const unit = 10 ** Math.floor(Math.log10(size));
  const missOf = (lead: number): number => miss((lead * unit) / size);
  const best = leads.reduce((best, lead) => (missOf(lead) < missOf(best) ? lead : best), 10);
  return tidy(Math.sign(value) * best * unit);
}

export const roundNear = (value: number, leads = COARSE): number =>
  rounded(value, leads, (ratio) => Math.max(ratio, 1 / ratio));

/** Away from zero. */
export const roundUp = (value: number, leads = ENDS): number =>
  rounded(value, leads, (ratio) => (ratio > 1 - 1e-9 ? ratio : Infinity));
