import type { FitModel, FitParameter } from '../../engine/fit/problem';
import { nameToText } from '../../engine/formula/symbols';
import type { Numbers } from '../../engine/formula/tree';
import type { TypedSystem } from '../../engine/formula/typed/system';
import { inEach, type Text } from '../../language/text';

/** A model that can be fitted. */
export interface Candidate {
  id: string;
  name: Text;
  /** `trajectory`: one orbit through all the data. `pairs`: each count from the one before. */
  method: 'trajectory' | 'pairs';
  model: FitModel;
  /** What each formula predicts, and so what column it wants. */
  series: readonly Text[];
  /** Of each parameter. */
  meanings: Readonly<Record<string, Text>>;
  /** Held at these values unless the student frees them. */
  fixed?: Numbers;
  /** Held at these values when their variable has no column. */
  unobserved?: Numbers;
  /**
   * The values for the page `#/models/<id>`. Those of a fit on pairs come with `x0`, the first
   * count. Absent where the catalogue has no such page.
   */
  toLab?: (values: Numbers) => Numbers | undefined;
  /**
   * For a curve with no such page: the rate of change of x that draws it, and the rest of the address.
   * `values` are in the lab's unit of time, and `fitted` in that of the data.
   */
  toFlow?: (values: Numbers, fitted: Numbers) => { rule: string; values: Numbers };
}

const startOf = (variable: string): Text => ({
  pt: `valor inicial de ${nameToText(variable)}`,
  en: `starting value of ${nameToText(variable)}`,
});

/** The student's own formula. A map is fitted on pairs unless `method` says otherwise. */
export function customCandidate(
  { kind, variables, formulas, parameters }: TypedSystem,
  method: Candidate['method'] = 'pairs',
): Candidate {
  const isPairs = kind === 'map' && method === 'pairs';
  const started = isPairs ? [] : variables;
  const starts = started.map((variable): FitParameter => ({ name: `${variable}0`, units: [1, 0] }));
  return {
    id: 'custom',
    name: { pt: 'O teu modelo', en: 'Your model' },
    method: isPairs ? 'pairs' : 'trajectory',
    model: {
      kind: isPairs ? 'curve' : kind,
      variables,
      formulas,
      parameters: [...parameters.map((name) => ({ name })), ...starts],
    },
    series: variables.map((variable) => inEach(() => nameToText(variable))),
    meanings: Object.fromEntries([
      ...parameters.map((name) => [name, { pt: 'parâmetro', en: 'parameter' }]),
      ...started.map((variable) => [`${variable}0`, startOf(variable)]),
    ]),
  };
}
