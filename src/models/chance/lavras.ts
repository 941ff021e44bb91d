import type { LifeHistory, Season } from '../../engine/chance/penna';
import type { Text } from '../../language/text';
import type { Settings } from '../fields';

interface Month {
  name: Text;
  /** In °C. */
  temperature: number;
  /** In millimetres a day. */
  rain: number;
  /** Its temperature could not be read with certainty. */
  isDoubtful: boolean;
}

const TABLE: [pt: string, en: string, temperature: number, rain: number, isDoubtful?: true][] = [
  ['novembro', 'November', 23, 6],
  ['dezembro', 'December', 23, 9],
  ['janeiro', 'January', 23, 5],
  ['fevereiro', 'February', 24, 5, true],
  ['março', 'March', 24, 5],
  ['abril', 'April', 21, 1],
  ['maio', 'May', 18, 2],
  ['junho', 'June', 15, 0, true],
  ['julho', 'July', 17, 0],
  ['agosto', 'August', 20, 2],
  ['setembro', 'September', 21, 1],
  ['outubro', 'October', 20, 7],
];

/** November 1997 to October 1998: Carvalho, Bueno and Martinez (2002), in Giarola's Table 7. */
export const LAVRAS: readonly Month[] = TABLE.map(([pt, en, temperature, rain, isDoubtful]) => ({
  name: { pt, en },
  temperature,
  rain,
  isDoubtful: !!isDoubtful,
}));

/** The aphids were measured between these temperatures; beyond them the nearest is used. */
export const MEASURED_RANGE = [15, 30] as const;

/** The share of aphids that so many millimetres of rain kill in a day. */
export const rainLoss = (rain: number): number =>
  Math.max(0, 0.35 / (2 + 5 * Math.exp(-4 * (rain - 1))) - 0.0013);

/** `rx` says whether the second cubic is read as an age (`printed`) or as a duration (`period`). */
export function historyAt(temperature: number, rx: string): LifeHistory {
  const theta = Math.max(MEASURED_RANGE[0], Math.min(MEASURED_RANGE[1], temperature));
  const fitted = (...coefficients: number[]): number =>
    Math.round(coefficients.reduceRight((sum, coefficient) => sum * theta + coefficient));
  const RM = fitted(106.5, -11.607, 0.446, -0.005733);
  const cubic = fitted(149, -19.233, 0.92, -0.014667);
  return { RM, RX: rx === 'period' ? RM + cubic - 1 : cubic, B: fitted(-7, 0.9, -0.02) };
}

export type FieldMonth = Month & Required<Season>;

/** The year as the settings change it, with what each month means for an aphid. */
export const yearOf = ({ numbers, choices }: Settings): FieldMonth[] =>
  LAVRAS.map((month) => {
    const [temperature, rain] = [month.temperature + numbers.dT, month.rain * numbers.rainScale];
    const history = historyAt(temperature, choices.rx);
    return { ...month, temperature, rain, ...history, loss: rainLoss(rain) };
  });
