import { binary, constant } from '../../../engine/formula/tree';
import { degreesOf } from '../../../engine/opening/degrees';
import { placesIn } from '../../../engine/opening/places';
import { seasonOf } from '../../../engine/opening/season';
import { ENDS, roundNear, roundUp, tidy } from '../../../engine/opening/round';
import type { TrialRule } from '../../../engine/opening/run';
import type { Unknown } from '../../../engine/opening/search';
import type { Interval } from '../../../engine/numerics/grid';

/** What a letter, and its place in the rule, suggest before anything has been tried. */
export interface Guess extends Omit<Unknown, 'bounds'> {
  /** Where its meaning confines it, as that of a probability does. */
  range?: Interval;
}

const USUAL_START = 0.1;
const [LOOSE, USUAL, FIRM] = [0.08, 0.15, 0.6];
const SHARE: Interval = [0, 1];

const CAPACITY = /^(K.*|N|[A-Z]_?max)$/;
const PROBABILITY = /^[pq]\d*$/;
/** In a map: the share that survives, is harvested or dies. */
const FRACTION = /^[shd]$/;
const SEQUENCE = /^[a-gu-wFLU](ahead\d)?$/;
const RATES: [letters: RegExp, value: number][] = [
  [/^(d|m|h|mu|nu|gamma|delta)(\d*|_.*)$|^(death|mort)/, 0.2],
  [/^b$/, 0.3],
  [/^[Ww]|^omega/, 1],
  [/^(R|lambda)(\d*|_.*)$/, 1.5],
  [/^T$/, 10],
];

/** Capitals name populations, apart from the coordinates and the sequences. */
export const isCount = (variable: string): boolean =>
  PROBABILITY.test(variable) || (/^[A-W]/.test(variable) && !SEQUENCE.test(variable));

/** A rate of 0.5 suits seasons of this length, and shorter ones call for quicker rates. */
const USUAL_SEASON = 4;

/** Speeds the rates of a flow up, so that it keeps pace with short seasons. */
function paced(rule: TrialRule, guesses: Guess[], given: readonly (number | undefined)[]): Guess[] {
  const { trees, parameters, clock, isFlow } = rule;
  const season = seasonOf(
    rule,
    guesses.map(({ guess }, i) => given[i] ?? guess),
  );
  if (!isFlow || !clock || !season || season >= USUAL_SEASON) return guesses;
  // A rate of change times t² is a time, which tells the rates from the other parameters.
  const square = binary('^', { type: 'name', name: clock }, constant(2));
  const times = trees.map((tree) => binary('*', tree, square));
  const { degrees } = degreesOf(
    times,
    [clock],
    parameters,
    parameters.map(() => 0),
  );
  const { angles } = placesIn(trees);
  return guesses.map((each, i) =>
    degrees[i] && !each.range && !angles.includes(parameters[i]) && each.stiffness < FIRM
      ? { ...each, guess: roundNear(each.guess * (season / USUAL_SEASON) ** degrees[i], ENDS) }
      : each,
  );
}

/** For the parameters, then the starts. `given` holds those that are settled, in the same order. */
export function guessesOf(rule: TrialRule, given: readonly (number | undefined)[]): Guess[] {
  const { trees, variables, parameters, isFlow } = rule;
  const { divisors, powers, shares, angles } = placesIn(trees);
  const expected = parameters.map((name) => +CAPACITY.test(name));
  const { degrees, isScaleFree } = degreesOf(trees, variables, parameters, expected);
  const sizes = parameters.filter((_, i) => degrees[i] === 1);
  const named = sizes.filter(
    (name) => CAPACITY.test(name) && (isScaleFree || divisors.includes(name)),
  );
  const capacities = named.length
    ? named
    : sizes.filter((name) => divisors.includes(name)).slice(0, 1);
  const isEpidemic = variables.includes('S') && variables.includes('I');

  /** The size of the variables, from whatever tells it best. */
  function sizeOfVariables(): number {
    const capacity = capacities.map((name) => given[parameters.indexOf(name)]).find(Boolean);
    if (capacity) return Math.abs(capacity);
    const starts = given.slice(parameters.length).map((start) => Math.abs(start ?? 0));
    const total = tidy(starts.reduce((a, b) => a + b, 0));
    if (isEpidemic) {
      if (starts[variables.indexOf('S')]) return total;
      return total >= 1 ? roundNear(100 * total) : capacities.length ? 1000 : 1;
    }
    if (total && capacities.length) return roundNear((variables.length > 1 ? 5 : 20) * total);
    if (capacities.length) return /^[A-Z]/.test(capacities[0]) ? 100 : 10;
    if (!isScaleFree) return 1;
    // A settled parameter is taken to be of the usual size, in the units of the variables.
    const telling = parameters.findIndex((_, i) => given[i] && Math.abs(degrees[i]) === 1);
    if (total) return roundNear(total);
    if (telling >= 0) return roundNear(Math.abs(2 * given[telling]!) ** degrees[telling]);
    return variables.every((name) => isCount(name) && !PROBABILITY.test(name)) ? 100 : 1;
  }
  const scale = sizeOfVariables();

  function parameter(name: string, i: number): Guess {
    if (capacities.includes(name)) return { guess: scale, stiffness: 2 * FIRM };
    if (powers.includes(name)) return { guess: 2, stiffness: 2 * USUAL };
    if (degrees[i] > 1 && scale === 1 && isScaleFree) return { guess: 2, stiffness: USUAL };
    if (isFlow && parameters.length === 1 && !variables.some(isCount))
      return { guess: 1, stiffness: USUAL };
    const isShare =
      !degrees[i] &&
      (PROBABILITY.test(name) || shares.includes(name) || (!isFlow && FRACTION.test(name)));
    const rate =
      name === 's' && variables.some(isCount)
        ? 0.2
        : (RATES.find(([letters]) => letters.test(name))?.[1] ?? 0.5);
    if (isShare) return { guess: Math.min(rate, 0.5), stiffness: USUAL, range: SHARE };
    const usual = degrees[i] > 0 && scale !== 1 ? (/^[hH]/.test(name) ? 0.1 : 0.2) : rate;
    const guess = degrees[i] && scale !== 1 ? roundNear(usual * scale ** degrees[i]) : usual;
    return { guess, stiffness: USUAL };
  }

  function start(name: string): Guess {
    if (isEpidemic) {
      const infected = given[parameters.length + variables.indexOf('I')] ?? roundNear(scale / 100);
      const guess =
        name === 'S' ? tidy(Math.max(scale - infected, scale / 2)) : name === 'I' ? infected : 0;
      return { guess, stiffness: guess ? 4 * FIRM : Infinity, range: [0, roundUp(scale)] };
    }
    if (PROBABILITY.test(name) && scale === 1)
      return { guess: USUAL_START, stiffness: USUAL, range: SHARE };
    if (isFlow && angles.includes(name)) return { guess: 1, stiffness: USUAL, range: [-4, 4] };
    if (!isFlow && SEQUENCE.test(name) && scale === 1)
      return { guess: 1, stiffness: FIRM, grain: 'whole' };
    const share = capacities.length && scale > 2 ? 0.05 : USUAL_START;
    const guess = scale > 0.5 && scale <= 2 ? USUAL_START : roundNear(share * scale);
    return {
      guess,
      toll: guess === USUAL_START ? 0.12 : 0,
      stiffness: variables.length > 1 ? USUAL : LOOSE,
      reach: capacities.length && variables.length === 1 ? 2 * scale : 0,
    };
  }

  const guesses = [
    ...parameters.map(parameter),
    ...variables.map((name): Guess => ({
      grain: 'coarse',
      goesFirst: variables.length === 1,
      ...start(name),
    })),
  ];
  return paced(rule, guesses, given);
}
