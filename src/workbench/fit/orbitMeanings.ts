import { extent, maxIndex } from 'd3-array';
import { predict } from '../../engine/fit/predict';
import { evenlySpaced } from '../../engine/numerics/grid';
import { digits, en, pt } from '../../language/tags';
import { doubtOf, type Fitted, type Interpreter } from './meaning';
import { roughly } from './precision';
import { amount, around, duration } from './units';

const POINTS = 4000;

/** The fitted orbit, finely, over the time of the data. */
function orbitOf({ prepared: { problem }, fit }: Fitted): { times: number[]; columns: number[][] } {
  const even = evenlySpaced([0, problem.inputs[0].at(-1)!], POINTS);
  const times = problem.model.kind === 'map' ? [...new Set(even.map(Math.round))] : even;
  return { times, columns: predict(problem.model, fit.values, [times], false) };
}

/** The period, if some observed population comes round again within the data. */
export const ofCycle: Interpreter = (fitted) => {
  const { prepared } = fitted;
  const { times, columns } = orbitOf(fitted);
  const turns = columns.flatMap((xs, i) => {
    if (!prepared.problem.observed[i].some(Number.isFinite)) return [];
    const [low = 0, high = 0] = extent(xs);
    // Ripples about a level are no cycle: a swing must cross the middle of the range, and go on.
    return [1, -1].map((sign) => {
      const crossings: number[] = [];
      let isArmed = false;
      xs.forEach((x, k) => {
        const height = (sign * (x - (low + high) / 2)) / (high - low);
        if (height < -0.1) isArmed = true;
        if (!isArmed || height < 0) return;
        crossings.push(times[k]);
        isArmed = false;
      });
      return crossings;
    });
  });
  const most = turns[maxIndex(turns, ({ length }) => length)];
  if (!(most?.length > 1)) return undefined;
  const value = (most.at(-1)! - most[0]) / (most.length - 1);
  const period = duration(roughly(value), prepared.clock);
  return {
    headline: {
      pt: pt`Oscila, com um ciclo de cerca de ${period}.`,
      en: en`It swings, with a cycle of about ${period}.`,
    },
    results: [{ label: { pt: 'Duração de um ciclo', en: 'Length of a cycle' }, value, digits: 3 }],
  };
};

const INFECTED = 1;

export const ofOutbreak: Interpreter = (fitted) => {
  const { prepared, fit } = fitted;
  const { times, columns } = orbitOf(fitted);
  const infected = columns[INFECTED];
  const top = maxIndex(infected);
  const peak = infected[top];
  const isSeen = top > 0 && infected.at(-1)! < 0.9 * peak;
  if (!isSeen || !prepared.problem.observed[INFECTED].some(Number.isFinite)) return undefined;
  const [height, when] = [amount(roughly(peak), prepared, INFECTED), around(times[top], prepared)];
  const { beta, gamma, S0 } = fit.values;
  const cases = digits((beta * S0) / gamma, 2);
  const isSure = ['beta', 'gamma', 'S0'].every((name) => doubtOf(fit, name) < 0.2);
  return {
    headline: { pt: pt`O surto tem o pico ${when}.`, en: en`The outbreak peaks ${when}.` },
    details: [
      { pt: pt`Chega a cerca de ${height}.`, en: en`It reaches about ${height}.` },
      isSure && {
        pt: pt`No início, cada infetado contagia cerca de ${cases}.`,
        en: en`At first, each case infects about ${cases}.`,
      },
    ],
    results: [
      {
        label: { pt: 'Instante do pico', en: 'Time of the peak' },
        value: prepared.origin + times[top],
        digits: 4,
      },
      { label: { pt: 'Altura do pico', en: 'Height of the peak' }, value: peak, digits: 4 },
      {
        label: { pt: 'Contágios por infetado, no início', en: 'Infections per case, at first' },
        value: isSure ? cases.value : undefined,
      },
    ],
  };
};

/** The equilibrium of a map of one population, if the data reach one and pin it down. */
export const ofEquilibrium: Interpreter = ({ prepared, fit, error }) => {
  const { model, inputs } = prepared.problem;
  if (inputs.length > 1) return undefined;
  const [low = 0, high = 0] = extent(inputs[0]);
  const xs = evenlySpaced([0.95 * low, 1.05 * high], POINTS);
  const gains = predict(model, fit.values, [xs])[0].map((next, k) => next - xs[k]);
  const crossings = [...xs.keys()].filter(
    (k) => xs[k - 1] > 0 && gains[k - 1] > 0 && gains[k] <= 0,
  );
  if (crossings.length !== 1) return undefined;
  const [k] = crossings;
  const fall = (gains[k - 1] - gains[k]) / (xs[k] - xs[k - 1]);
  const value = xs[k] + gains[k] / fall;
  const doubt = (2 * error) / Math.sqrt(fit.count) / fall;
  if (!(doubt < 0.2 * value)) return undefined;
  const level = amount(roughly(value, doubt), prepared);
  return {
    headline: {
      pt: pt`Há um equilíbrio em cerca de ${level}.`,
      en: en`There is an equilibrium at about ${level}.`,
    },
    details: [
      fall < 2
        ? {
            pt: 'No modelo, uma população próxima tende para ele.',
            en: 'In the model, a population near it tends to it.',
          }
        : {
            pt: 'No modelo é instável: a população oscila à volta dele.',
            en: 'In the model it is unstable: the population swings around it.',
          },
    ],
    results: [{ label: { pt: 'Equilíbrio', en: 'Equilibrium' }, value }],
  };
};
