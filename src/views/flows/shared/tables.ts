import { stabilityAlong } from '../../../engine/flows/branchPoints';
import type { FlowSpec, State } from '../../../engine/flows/flow';
import type { Samples } from '../../../engine/flows/integrate';
import type { Numbers } from '../../../engine/formula/tree';
import { DIGITS, pointsOf, withoutDust } from '../../../lab/panel/digits';
import { HEADINGS, symbolHeading, yesOrNo } from '../../../lab/panel/headings';
import { type FlowModel, startField } from '../../../models/flow';
import { type Table, toDigits, wordOf } from '../../../ui/table';
import type { Sweep } from './sweep';
/**
 * One row a point. Run 1 is the main one; then come the other starts, and last the runs whose
 * parameters are changed as in `compared`. `given` has the fields of a start that was prepared.
 */
export function tableOfRuns(
  { variables }: Pick<FlowModel, 'variables'>,
  runs: readonly Samples[],
  compared: readonly Numbers[] = [],
  given: readonly State[] = [],
): Table {
  const names = variables.map(({ name }) => name);
  const owns = runs.map(({ values }, run) => ({
    ...Object.fromEntries(
      variables.map((each, i) => [startField(each), given[run]?.[i] ?? values[i][0]]),
    ),
    ...compared[run - (runs.length - compared.length)],
  }));
  const rows = runs.flatMap(({ times, values }, run) =>
    times.map((time, k) => [run + 1, time, ...values.map((list) => list[k])]),
  );
  return {
    columns: ['run', 't', ...names],
    headings: [{ pt: 'órbita', en: 'orbit' }, '$t$', ...names.map(symbolHeading)],
    digits: [undefined, 12, ...names.map(() => DIGITS.orbit)],
    rows,
    valuesAt: (row) => owns[rows[row][0] - 1],
  };
}

const KINDS = {
  equilibrium: { pt: 'equilíbrio', en: 'equilibrium' },
  cycle_min: { pt: 'mínimo do ciclo', en: 'lowest of the cycle' },
  cycle_max: { pt: 'máximo do ciclo', en: 'highest of the cycle' },
  ending: { pt: 'fim da órbita', en: 'end of the orbit' },
};

export function tableOfSweep(
  { variables }: Pick<FlowModel, 'variables'>,
  spec: FlowSpec,
  name: string,
  { branches, bands, endings }: Pick<Sweep, 'branches' | 'bands' | 'endings'>,
): Table {
  const names = [name, ...variables.map((each) => each.name)];
  const curves: Table['rows'][] = [
    ...branches.map((branch) => {
      const [stable, catches] = [stabilityAlong(spec, name, branch), withoutDust(branch.catches)];
      const kind = wordOf('equilibrium', KINDS);
      return pointsOf(branch).map((point, k) => [kind, yesOrNo(stable[k]), ...point, catches[k]]);
    }),
    ...bands.flatMap(({ isStable, parameters, ranges }) =>
      (['cycle_min', 'cycle_max'] as const).map((kind, end) =>
        parameters.map((value, k) => [
          wordOf(kind, KINDS),
          yesOrNo(isStable),
          value,
          ...ranges[k].map((range) => toDigits(range[end], DIGITS.cycle)),
        ]),
      ),
    ),
    endings.flatMap(({ parameter, state }) =>
      state
        ? [[wordOf('ending', KINDS), '', parameter, ...state.map((x) => toDigits(x, DIGITS.cycle))]]
        : [],
    ),
  ];
  return {
    columns: ['curve', 'kind', 'stable', ...names, 'catch'],
    headings: [
      { pt: 'curva', en: 'curve' },
      { pt: 'tipo', en: 'kind' },
      HEADINGS.stable,
      ...names.map(symbolHeading),
      HEADINGS.catch,
    ],
    digits: DIGITS.branch,
    rows: curves.flatMap((rows, curve) => rows.map((row) => [curve + 1, ...row])),
  };
}
