import { createFlow, type Flow, ratesAt } from '../../../engine/flows/flow';
import type { Numbers } from '../../../engine/formula/tree';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { initialSettings } from '../../../models/fields';
import { flowSpecOf } from '../../../models/flow';
import competition from '../../../models/neighbours/competition';
import type { Choice, Own } from '../../lesson';

export const figure =
  (name: keyof typeof import('./figures')): Own =>
  async () => ({ default: (await import('./figures'))[name] });

/** One food for both: a trout eats as much as two carp, so the lines are parallel. */
export const LAKE = { K1: 100, K2: 80, a12: 2, a21: 0.5, r1: 1.5, r2: 0.5, x0: 5, y0: 5, tmax: 40 };

export const flowOf = (values: Numbers): Flow =>
  createFlow(flowSpecOf(competition, initialSettings(competition.fields, values)));

/** The options of a question on which of two species is rising at `x0`, `y0`. */
export function courses(
  values: Numbers,
  [first, second]: readonly Text[],
  why: Text,
): Pick<Choice, 'right' | 'wrong'> {
  const way = (rises: boolean): Text =>
    rises ? { pt: 'a subir', en: 'rising' } : { pt: 'a descer', en: 'falling' };
  const label = (x: boolean, y: boolean): Text => ({
    pt: pt`${first} ${way(x)}, ${second} ${way(y)}`,
    en: en`${first} ${way(x)}, ${second} ${way(y)}`,
  });
  const [x, y] = ratesAt(flowOf(values), [values.x0, values.y0]).map((rate) => rate > 0);
  return {
    right: label(x, y),
    wrong: [label(!x, y), label(x, !y), label(!x, !y)].map((label) => ({ label, why })),
  };
}
