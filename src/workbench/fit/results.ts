import type { Fit } from '../../engine/fit/fit';
import { assess } from '../../engine/fit/predict';
import type { Numbers } from '../../engine/formula/tree';
import type { Cell } from '../../language/csv';
import type { Candidate } from './candidate';
import type { Prepared } from './prepare';

/** The whole state for the candidate's page in the lab, if it has one. */
export function labValues(
  candidate: Candidate,
  { problem }: Prepared,
  values: Numbers,
): Numbers | undefined {
  const [column] = problem.inputs;
  if (candidate.method === 'pairs') return candidate.toLab?.({ ...values, x0: column[0] });
  const horizon = problem.model.kind === 'map' ? 'steps' : 'tmax';
  const own = candidate.toLab?.(values);
  return own && { ...own, [horizon]: column[column.length - 1] };
}

/** Rows for `writeCsv`: the fit, its parameters, then each observation. `names`: of each series. */
export function resultRows(
  candidate: Candidate,
  { problem, lines, origin }: Prepared,
  fit: Fit,
  names: readonly string[],
): Cell[][] {
  const { predicted, residuals } = assess(problem, fit.values);
  const isPairs = candidate.method === 'pairs';
  const points = problem.observed.flatMap((column, i) =>
    column.flatMap((observed, k) => {
      if (Number.isNaN(observed)) return [];
      const input = isPairs ? problem.inputs[i][k] : origin + problem.inputs[0][k];
      return [[lines[k], names[i], input, observed, predicted[i][k], residuals[i][k]]];
    }),
  );
  return [
    ['model', candidate.id],
    ...problem.model.formulas.map((formula) => ['formula', formula]),
    ...(isPairs ? [] : [['origin', origin]]),
    ['scale', problem.scale],
    ['status', fit.status],
    ['n', fit.count],
    ['sse', fit.sse],
    ['aicc', fit.aicc],
    [],
    ['parameter', 'value', 'standard_error', 'state'],
    ...fit.estimates.map(({ name, value, standardError, state }) => [
      name,
      value,
      standardError,
      state,
    ]),
    [],
    ['line', 'series', isPairs ? 'previous' : 'time', 'observed', 'predicted', 'residual'],
    ...points,
  ];
}
