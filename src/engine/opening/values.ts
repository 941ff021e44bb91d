import { GROWING, LIVELY, POOR, scoreOf, SWINGING } from './score';
import { type Found, search, type Unknown } from './search';
import { BUDGET, type Trial } from './trial';

/** The values of a rule, parameters first, whose run is most worth seeing. */
export function chooseValues(trial: Trial, unknowns: readonly Unknown[]): number[] {
  const { rule, taste, shapeAt, spent } = trial;
  const { isFlow, isSigned, parameters } = rule;

  function score(values: number[]): number {
    const own = scoreOf(shapeAt(values), taste);
    if (isFlow || own <= POOR) return own;
    // Round numbers can put a map on a knife's edge, as when its growth factor is exactly 1.
    const nudged = values.map((value, i) => (unknowns[i].stiffness < Infinity ? 1.02 : 1) * value);
    const beside = scoreOf(shapeAt(nudged), taste);
    if (beside > GROWING) return Math.min(own, beside + 0.5);
    return Math.min(own, beside) - (own > GROWING ? 0.5 : 0);
  }
  const searchFrom = (from: readonly Unknown[], budget: number): Found =>
    search(from, score, (taste.seeksSwings ? SWINGING : LIVELY) - 0.1, () => spent() < budget);

  let best = searchFrom(unknowns, BUDGET.values);
  // A parameter is made negative only where nothing else lives, or where that gives cycles to a
  // map that larger values only blow up.
  for (let i = 0; i < parameters.length && spent() < BUDGET.signs; i++) {
    const { guess, stiffness, bounds } = unknowns[i];
    if (stiffness === Infinity || bounds[0] > -guess) continue;
    const isPoor = best.worth <= POOR;
    const mayCycle =
      trial.isNormalForm &&
      !isFlow &&
      shapeAt(best.values).outcome !== 'swings' &&
      trial.probeOf(best.values, i)(10 * guess)?.outcome === 'fails';
    if (!isPoor && !mayCycle) continue;
    const mirrored = unknowns.map((each, j) => (j === i ? { ...each, guess: -guess } : each));
    const found = searchFrom(mirrored, BUDGET.signs);
    if (isPoor ? found.worth > POOR : shapeAt(found.values).outcome === 'swings') best = found;
  }

  // A sequence that only grows is easier to follow in whole numbers.
  const whole = best.values.map((value, i) =>
    i >= parameters.length && value > 0 && value < 1 && unknowns[i].bounds[1] >= 1 ? 1 : value,
  );
  const grows = (values: number[]): boolean => shapeAt(values).outcome === 'grows';
  return isSigned && !isFlow && grows(best.values) && grows(whole) ? whole : best.values;
}
