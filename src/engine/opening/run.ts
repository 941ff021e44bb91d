import { assemble, execute } from '../formula/program';
import { isNumber, type Tree } from '../formula/tree';
import { nodesOf } from './places';

/** A rule to be tried. Its values are listed as its parameters, then its starts. */
export interface TrialRule {
  isFlow: boolean;
  trees: readonly Tree[];
  variables: readonly string[];
  parameters: readonly string[];
  /** The name of time, if the rule uses it. */
  clock?: string;
  origin: number;
  /** The first term of a sequence that has no start to choose. */
  first?: Tree;
  isSigned: boolean;
}

/** A rough run. Its lists are overwritten by the next. */
export interface Run {
  /** `breaks`: it has no value, or it goes below zero where it may not. */
  stop: 'breaks' | 'escapes' | 'rests' | 'enough';
  count: number;
  /** From the origin. */
  times: Float64Array;
  /** One list for each variable. */
  series: Float64Array[];
}

export interface Runner {
  /** A long run is for the values finally chosen. */
  run: (values: readonly number[], isLong?: boolean) => Run;
  /** The work done so far, counted in arithmetical operations. */
  spent: () => number;
}

const [SHORT, LONG] = [240, 1500];
/** A heavy rule's long run is cut short, to about this many operations for each stage of a step. */
const LONG_COST = 100_000;
const [SHORT_TURNS, LONG_TURNS] = [20, 60];
/** A run has escaped once it is this many times its start. */
const ESCAPE = 1e12;
const TOLERANCE = 2e-3;
const LATEST = 1e5;
/** A rule that uses time may only seem to rest, as a year of 365 days begins. */
const EARLIEST_DRIVEN_REST = 100;
/** Of a function or a power, of one variable's step and of one run, in plain operations. */
const [CALL_COST, STEP_COST, RUN_COST] = [4, 6, 1500];

export function createRunner(rule: TrialRule): Runner {
  const { isFlow, variables, parameters, origin, isSigned } = rule;
  const size = variables.length;
  const names = [...variables, rule.clock ?? '', ...parameters];
  const program = assemble(rule.trees, names);
  const first = rule.first && assemble([rule.first], names);
  const { values: slots, results } = program;
  const calls = rule.trees
    .flatMap(nodesOf)
    .filter(
      (node) =>
        node.type === 'call' ||
        (node.type === 'binary' && node.operator === '^' && !isNumber(node.right, 2)),
    );
  const cost = program.instructions.length / 4 + CALL_COST * calls.length + STEP_COST * size;
  const list = (): Float64Array => new Float64Array(size);
  const [state, next, k1, k2, k3, k4] = [list(), list(), list(), list(), list(), list()];
  const [low, high, recentLow, recentHigh] = [list(), list(), list(), list()];
  const [heading, extreme] = [list(), list()];
  const times = new Float64Array(LONG + 1);
  const series = variables.map(() => new Float64Array(LONG + 1));
  let spent = 0;

  /** The rule at `state + h·slope`. */
  function evaluate(time: number, h: number, slope: Float64Array, out: Float64Array): void {
    for (let i = 0; i < size; i++) slots[i] = h ? state[i] + h * slope[i] : state[i];
    slots[size] = origin + time;
    execute(program);
    for (let i = 0; i < size; i++) out[i] = slots[results[i]];
    spent += cost;
  }

  /** A Bogacki–Shampine step into `next`. Gives its error, as a share of that allowed. */
  function stride(time: number, h: number): number {
    evaluate(time + h / 2, h / 2, k1, k2);
    evaluate(time + 0.75 * h, 0.75 * h, k2, k3);
    for (let i = 0; i < size; i++) next[i] = (2 * k1[i] + 3 * k2[i] + 4 * k3[i]) / 9;
    evaluate(time + h, h, next, k4);
    let error = 0;
    for (let i = 0; i < size; i++) {
      next[i] = slots[i];
      const miss = (h * (-5 * k1[i] + 6 * k2[i] + 8 * k3[i] - 9 * k4[i])) / 72;
      // Only a variable that keeps its sign needs its small values to be right.
      const floor = (low[i] < 0 && high[i] > 0 ? 0.2 : 1e-4) * (high[i] - low[i]) + 1e-12;
      const allowed = TOLERANCE * Math.max(Math.abs(state[i]), Math.abs(next[i]), floor);
      error = Math.max(error, Math.abs(miss) / allowed);
    }
    return error;
  }

  function begin(values: readonly number[]): void {
    for (let i = 0; i < parameters.length; i++) slots[size + 1 + i] = values[i];
    for (let i = 0; i < size; i++) state[i] = values[parameters.length + i];
    if (first) {
      [origin, ...values.slice(0, parameters.length)].forEach(
        (value, i) => (first.values[size + i] = value),
      );
      execute(first);
      state[0] = first.values[first.results[0]];
    }
    for (let i = 0; i < size; i++) {
      series[i][0] = low[i] = high[i] = recentLow[i] = recentHigh[i] = extreme[i] = state[i];
      heading[i] = 0;
    }
    spent += RUN_COST;
    if (isFlow) evaluate(0, 0, k1, k1);
  }

  /** Whether nothing has moved visibly since this was last asked. */
  function hasRested(): boolean {
    let isResting = true;
    for (let i = 0; i < size; i++) {
      const visible =
        0.004 * (high[i] - low[i]) + (isFlow ? 2 * TOLERANCE : 0) * Math.abs(state[i]);
      const moved = recentHigh[i] - recentLow[i];
      if (moved > visible || moved > 0.1 * (high[i] - low[i])) isResting = false;
      recentLow[i] = recentHigh[i] = state[i];
    }
    return isResting;
  }

  function run(values: readonly number[], isLong = false): Run {
    begin(values);
    const bound = ESCAPE * Math.max(1, ...state.map(Math.abs));
    const mostTurns = isFlow ? (isLong ? LONG_TURNS : SHORT_TURNS) * size : Infinity;
    let [time, h, count, turns] = [0, isFlow ? 0.01 : 1, 1, 0];
    let check = rule.clock ? EARLIEST_DRIVEN_REST : 0;
    const stopped = (stop: Run['stop']): Run => ({ stop, count, times, series });

    for (
      let tries = isLong ? Math.max(SHORT, Math.min(LONG, LONG_COST / cost)) : SHORT;
      tries >= 1;
      tries--
    ) {
      if (isFlow) {
        const error = stride(time, h);
        const taken = h;
        h *= error >= 0 ? Math.min(3, Math.max(0.1, 0.85 / Math.cbrt(error))) : 0.1;
        if (h < 1e-9 * time || h < 1e-20) return stopped('breaks');
        if (!(error <= 1)) continue;
        time += taken;
        for (let i = 0; i < size; i++) k1[i] = k4[i];
      } else evaluate(time++, 0, k1, next);

      times[count] = time;
      for (let i = 0; i < size; i++) {
        const value = next[i];
        if (Number.isNaN(value) || (!isSigned && value < -1e-4 * high[i])) return stopped('breaks');
        if (Math.abs(value) > bound) return stopped('escapes');
        const move = value - state[i];
        if (move * heading[i] < 0) {
          if (Math.abs(state[i] - extreme[i]) > 0.02 * (high[i] - low[i])) turns++;
          extreme[i] = state[i];
        }
        if (move) heading[i] = move;
        series[i][count] = state[i] = value;
        if (value < recentLow[i]) low[i] = Math.min(low[i], (recentLow[i] = value));
        if (value > recentHigh[i]) high[i] = Math.max(high[i], (recentHigh[i] = value));
      }
      count++;
      if (time >= check && count > 6) {
        if (hasRested()) return stopped('rests');
        check = 1.5 * time;
      }
      if (turns > mostTurns || time > LATEST) break;
    }
    return stopped('enough');
  }

  return { run, spent: () => spent };
}
