import { extinctionOf } from '../../../engine/chance/longRun';
import type { Process } from '../../../engine/chance/process';
import birthDeath from '../../../models/chance/birthDeath';
import { initialSettings } from '../../../models/fields';
import type { Scene } from '../../lesson';

type Birds = Record<'lambda' | 'mu' | 'n0', number>;

/** The birds that the lesson starts with. */
export const BIRDS: Birds = { lambda: 0.6, mu: 0.4, n0: 3 };

export const processOf = (changes: Partial<Birds> = {}): Process =>
  birthDeath.process(initialSettings(birthDeath.fields, { ...BIRDS, ...changes }).numbers);

/** The chance that they die out, sooner or later. */
export const riskOf = (changes?: Partial<Birds>): number => extinctionOf(processOf(changes)).chance;

export const island = (changes: Partial<Birds> = {}, tmax = 10): Scene => ({
  model: 'birth-death',
  values: { ...BIRDS, ...changes, tmax },
});
