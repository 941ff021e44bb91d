import type { State } from '../../../engine/flows/flow';
import { type Endemic, endemicOf, type Wave, waveOf } from '../../../engine/flows/outbreak';
import { remember } from '../../../lab/remember';
import type { OutbreakModel } from '../../../models/contagion/outbreak';
import type { Settings } from '../../../models/fields';
import { startsOf } from '../../../models/flow';
import type { Mark } from '../../../ui/Marks';

export interface Epidemic {
  start: State;
  total: number;
  /** The infected and the incubating, at the start. */
  carriers: number;
  hasIncubation: boolean;
  /** Immunity fades, so `wave` does not apply. */
  fades: boolean;
  /** The new cases from one case among the susceptibles that decide: all the people, if immunity fades. */
  reproduction: number;
  wave: Wave;
  endemic?: Endemic;
}

const sum = (values: State): number => values.reduce((a, b) => a + b);

export const analyse = remember((model: OutbreakModel, settings): Epidemic => {
  const { numbers } = settings;
  const [start] = startsOf(model, settings);
  const [total, carriers, fades] = [sum(start), sum(start.slice(1, -1)), numbers.omega > 0];
  const wave = waveOf(numbers, start[0], carriers);
  return {
    ...{ start, total, carriers, fades, wave },
    hasIncubation: start.length > 3,
    reproduction: fades ? (numbers.beta * total) / numbers.gamma : wave.reproduction,
    endemic: endemicOf(numbers, total),
  };
});

export const HERD = { pt: 'imunidade de grupo', en: 'herd immunity' };
const THRESHOLD = { pt: 'um caso gera um caso', en: 'one case leads to one case' };

/** The fraction to vaccinate for there to be no outbreak. */
export const herdShare = ({ numbers: { beta, gamma, S0 } }: Settings): number =>
  Math.max(0, 1 - gamma / (beta * S0));

/** The value of a parameter at which the disease starts to spread. */
export function thresholdsOf(name: string, model: OutbreakModel, settings: Settings): Mark[] {
  const { fades, total, start } = analyse(model, settings);
  const { beta, gamma } = settings.numbers;
  const pool = fades ? total : start[0];
  const marks: Record<string, Mark | undefined> = {
    beta: { value: gamma / pool, label: THRESHOLD },
    gamma: { value: beta * pool, label: THRESHOLD },
    v: { value: herdShare(settings), label: HERD },
  };
  const mark = marks[name];
  return mark && mark.value > 0 && mark.value < Infinity ? [mark] : [];
}
