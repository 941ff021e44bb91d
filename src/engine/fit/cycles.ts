import { greatest, mean, range, sum } from 'd3-array';
import type { Numbers } from '../formula/tree';
import { evenlySpaced } from '../numerics/grid';
import { predict } from './predict';
import { type FitProblem, freeParameters, thin } from './problem';

const MOST_CYCLES = 150;
const MOST_ROWS = 1500;

/** How many times the data swing from first to last: the peak of their periodogram, or 0 if none stands out. */
export function cyclesIn(problem: FitProblem): number {
  const { inputs, observed } = thin(problem, MOST_ROWS);
  const [times] = inputs;
  const span = times.at(-1)! - times[0];
  const waves = observed.flatMap((column) => {
    // Roots round off sharp peaks, whose overtones could outweigh the cycle itself.
    const roots = column.map((x) => Math.sign(x) * Math.sqrt(Math.abs(x)));
    const middle = mean(roots);
    return middle === undefined ? [] : [roots.map((x) => x - middle || 0)];
  });
  const energies = waves.map((wave) => sum(wave, (x) => x * x) * times.length);
  function shareAt(cycles: number): number {
    const turn = (2 * Math.PI * cycles) / span;
    const shares = waves.map((wave, i) => {
      let [re, im] = [0, 0];
      for (let k = 0; k < wave.length; k++) {
        re += wave[k] * Math.cos(turn * times[k]);
        im += wave[k] * Math.sin(turn * times[k]);
      }
      return (2 * (re * re + im * im)) / energies[i];
    });
    return mean(shares) ?? 0;
  }
  const peak = greatest(range(0.5, Math.min(MOST_CYCLES, times.length / 2.5), 0.25), shareAt);
  return peak && shareAt(peak) > 0.15 ? peak : 0;
}

const PHASES = 16;
const POINTS_A_CYCLE = 48;

/**
 * The same orbit run faster or slower, and entered at the best point: one start for each speed at
 * which it falls in step with the data, best first. It takes a flow whose parameters have units.
 */
export function retimed(problem: FitProblem, values: Numbers, cycles: number): Numbers[] {
  const { model, inputs, observed, scale } = problem;
  const free = freeParameters(problem);
  if (model.kind !== 'flow' || !free.every(({ units }) => units)) return [];
  const [times] = inputs;
  const period = times.at(-1)! / cycles;
  const tick = period / POINTS_A_CYCLE;
  const [slowest, fastest] = [0.7, 1.4];
  const dense = range(0, fastest * times.at(-1)! + 2 * period, tick);
  const orbit = predict(model, values, [dense], false);
  const onScale = (columns: FitProblem['observed']): FitProblem['observed'] =>
    scale === 'logs' ? columns.map((column) => column.map(Math.log)) : columns;
  const [seen, given] = [onScale(observed), onScale(orbit)];
  function missOf(speed: number, shift: number): number {
    let total = 0;
    for (let i = 0; i < seen.length; i++) {
      for (let k = 0; k < times.length; k++) {
        if (Number.isNaN(seen[i][k])) continue;
        total += (seen[i][k] - given[i][shift + Math.round((speed * times[k]) / tick)]) ** 2;
      }
    }
    return Number.isNaN(total) ? Infinity : total;
  }
  const shifts = range(PHASES).map((k) => Math.round((fastest * k * POINTS_A_CYCLE) / PHASES));
  const tried = evenlySpaced([slowest, fastest], Math.ceil(6 * cycles)).map((speed) => {
    const all = shifts.map((shift) => ({ speed, shift, miss: missOf(speed, shift) }));
    return all.reduce((a, b) => (b.miss < a.miss ? b : a));
  });
  return tried
    .filter(({ miss }, k) => miss < (tried[k - 1]?.miss ?? Infinity))
    .filter((each) => each.miss <= (tried[tried.indexOf(each) + 1]?.miss ?? Infinity))
    .sort((a, b) => a.miss - b.miss)
    .map(({ speed, shift }) => {
      const entries = free.map(({ name, units }) => {
        const i = model.variables.findIndex((variable) => name === `${variable}0`);
        return [name, i < 0 ? values[name] * speed ** -units![1] : orbit[i][shift]];
      });
      return { ...values, ...Object.fromEntries(entries) };
    });
}
