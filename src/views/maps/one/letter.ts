import { nameToTex } from '../../../engine/formula/symbols';
import type { MapModel } from '../../../models/map';

/** TeX for the letter that counts a map's steps. */
export const clockOf = ({ clock = 'n' }: Pick<MapModel, 'clock'>): string => nameToTex(clock);

/** TeX for a map's variable, at a step if one is given: `x`, `x_{n+1}`, or `N_{1,n}` for `N1`. */
export function letterOf(
  model: Pick<MapModel, 'letter' | 'clock'>,
  step?: string | number,
): string {
  const tex = nameToTex(model.letter);
  if (step === undefined) return tex;
  const index = `${step}`.replace(/^n/, clockOf(model));
  return tex.includes('_') ? `${tex.slice(0, -1)},${index}}` : `${tex}_{${index}}`;
}
