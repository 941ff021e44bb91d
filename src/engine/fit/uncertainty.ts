import { EigenvalueDecomposition } from 'ml-matrix';
import { valueOf } from '../formula/rule';
import { dot } from '../numerics/dot';
import { moved, normalMatrix, type Point, sensitivities, sumOfSquares } from './descend';
import { residualsOf } from './predict';
import { type FitProblem, freeParameters, type Relative } from './problem';

export interface Estimate {
  name: string;
  value: number;
  /** Absent where it has no meaning. */
  standardError?: number;
  /** `at-limit`: stopped by an end of its domain. `undetermined`: far-off values fit as well. */
  state: 'fitted' | 'fixed' | 'at-limit' | 'undetermined';
}

/** Below this, an eigenvalue of the scaled JᵀJ is rounding error. */
const SINGULAR = 1e-11;

/** gᵀ(JᵀJ)⁻¹g for a gradient g; Infinity along a change that other parameters make up for exactly. */
function spreadOf(columns: Float64Array[]): (gradient: number[]) => number {
  if (!columns.length) return () => 0;
  const { matrix, norms } = normalMatrix(columns);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  return (gradient) => {
    const scaled = gradient.map((slope, i) => slope && slope / norms[i]);
    const length = Math.hypot(...scaled);
    if (!Number.isFinite(length)) return Infinity;
    const terms = realEigenvalues.map((eigenvalue, k) => {
      const share = (dot(scaled, eigenvectorMatrix.getColumn(k)) / length || 0) ** 2;
      return eigenvalue > SINGULAR ? share / eigenvalue : share > 1e-6 ? Infinity : 0;
    });
    return terms.reduce((a, b) => a + b) * length ** 2;
  };
}

/**
 * Standard errors from the linear approximation at the minimum, for independent, equal errors.
 * `derived` are positive quantities given by formulas in the parameters, and come after them.
 */
export function estimatesAt(
  problem: FitProblem,
  { values, sse }: Point,
  derived: Relative['gives'] = {},
): Estimate[] {
  const free = freeParameters(problem);
  const residuals = residualsOf(problem, values, true);
  const variance = sse / (residuals.length - free.length);
  const columns = sensitivities(problem, values, residuals, true);
  const inner = free.filter(({ name, min, max }) => values[name] !== min && values[name] !== max);
  const spread = spreadOf(inner.map((parameter) => columns[free.indexOf(parameter)]));

  const own = problem.model.parameters.map((parameter): Estimate => {
    const { name, positive } = parameter;
    const value = values[name];
    if (!free.includes(parameter)) return { name, value, state: 'fixed' };
    if (!inner.includes(parameter)) return { name, value, state: 'at-limit' };
    const error = Math.sqrt(variance * spread(inner.map((other) => +(other === parameter))));
    const standardError = positive ? error * value : error;
    if (!Number.isFinite(standardError)) return { name, value, state: 'undetermined' };
    // A signed parameter may simply be near zero. It is lost only if the fit ignores a big change.
    const isIgnored = (step: number): boolean => {
      const far = { ...values, [name]: moved(value, step, parameter) };
      return sumOfSquares(residualsOf(problem, far, true)) < sse + variance;
    };
    const isLost =
      standardError > Math.abs(value) && (positive || [3 * error, -3 * error].some(isIgnored));
    return { name, value, standardError, state: isLost ? 'undetermined' : 'fitted' };
  });

  const others = Object.entries(derived).map(([name, formula]): Estimate => {
    const value = valueOf(formula, values);
    if (own.some(({ state }) => state === 'at-limit')) return { name, value, state: 'at-limit' };
    const h = 1e-5;
    const gradient = inner.map((parameter) => {
      const at = (step: number): number =>
        valueOf(formula, {
          ...values,
          [parameter.name]: moved(values[parameter.name], step, parameter),
        });
      return Math.log(at(h) / at(-h)) / (2 * h);
    });
    const error = Math.sqrt(variance * spread(gradient));
    if (!Number.isFinite(error)) return { name, value, state: 'undetermined' };
    const state = error > 1 ? 'undetermined' : 'fitted';
    return { name, value, standardError: error * value, state };
  });
  return [...own, ...others];
}
