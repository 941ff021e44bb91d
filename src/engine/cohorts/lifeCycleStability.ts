import { evenlySpaced, type Interval } from '../numerics/grid';
import { findChange, narrowChange } from '../numerics/roots';
import type { Task } from '../numerics/task';
import { type Complex, complex, over, plus, polar, scaled, times } from './complex';
import {
  demographyOf,
  discounting,
  type LifeCycle,
  reproductiveNumber,
  stagesOf,
} from './lifeCycle';
import type { Stage } from './transport';

type Spectrum = (frequency: number) => Complex;

const ONE = complex(1);
const PANELS = 96;
const MOST_SAMPLES = 20_000;

/** The Fourier transform of `weight` · survival, scaled to one at zero, with extra deaths at `rate`. */
function spectrumOf(stage: Stage, weight: Stage['yields'], rate: number): Spectrum {
  const reach = Math.min(stage.length, 20 * discounting(stage, () => 1)(rate));
  const ages = evenlySpaced([0, reach], PANELS + 1);
  const hazards = stage.hazards(ages);
  const heights = ages.map((age, i) => weight(age) * Math.exp(-hazards[i] - rate * age));
  const width = reach / PANELS;
  const ends = (heights[0] + heights[PANELS]) / 2;
  const area = width * (heights.reduce((sum, height) => sum + height) - ends);
  // The exact transform of the broken line through the heights, which holds at any frequency.
  const bends = heights.map((height, i) => {
    const [before, after] = [heights[i - 1] ?? height, heights[i + 1] ?? height];
    return (before - 2 * height + after) / width;
  });
  return (frequency) => {
    const turn = polar(1, -frequency * width);
    const bent = bends.reduceRight(
      (sum, bend) => plus(times(sum, turn), complex(bend)),
      complex(0),
    );
    const jumps = plus(complex(heights[0]), polar(-heights[PANELS], -frequency * reach));
    const z = complex(0, frequency);
    return scaled(over(plus(jumps, over(bent, z)), z), 1 / area);
  };
}

/** The characteristic function of the steady state with `S` adults, along the imaginary axis. */
function characteristic(cycle: LifeCycle, S: number): Spectrum {
  const stages = stagesOf(cycle);
  const adults = stages.pop()!;
  const waits = stages.map((stage): Spectrum =>
    cycle.link === 'end'
      ? (frequency) => polar(1, -frequency * stage.length)
      : spectrumOf(stage, () => 1, 0),
  );
  const [deaths, barrenness] = [cycle.c * S, cycle.k * S];
  const living = spectrumOf(adults, () => 1, deaths);
  const laying = spectrumOf(adults, adults.yields, deaths);
  const oneLess = (value: Complex): Complex => plus(ONE, scaled(value, -1));
  return (frequency) => {
    const wait = waits.reduce((all, each) => times(all, each(frequency)), ONE);
    const [A, F] = [living(frequency), laying(frequency)];
    const lost = (value: Complex): Complex => over(oneLess(value), complex(0, frequency));
    const renewal = times(plus(ONE, scaled(lost(A), deaths)), oneLess(times(wait, F)));
    const crowding = plus(scaled(lost(F), deaths), complex(barrenness));
    return plus(renewal, times(times(wait, A), crowding));
  };
}

/**
 * Whether small disturbances of the steady state die away, by the argument principle: they do when
 * the characteristic function makes no net turn. Undefined with no steady state, or too long a search.
 */
export function isSteadyStable(cycle: LifeCycle): boolean | undefined {
  const { steady } = demographyOf(cycle);
  if (steady === undefined) return undefined;
  const stages = stagesOf(cycle);
  const D = characteristic(cycle, steady);
  const stay = discounting(stages.at(-1)!, () => 1)(cycle.c * steady);
  const highest = (12 * (1 + cycle.k * steady)) / stay;
  const widest = Math.PI / 8 / stages.reduce((sum, { length }) => sum + length, 0);
  if (highest / widest > MOST_SAMPLES) return undefined;
  let [frequency, step, turned, before] = [0, widest / 16, 0, ONE];
  while (frequency < highest) {
    const value = D(frequency + step);
    const { re, im } = over(value, before);
    const angle = Math.atan2(im, re);
    if (Math.abs(angle) > 1 && step > widest / 1e4) step /= 2;
    else {
      [frequency, turned, before] = [frequency + step, turned + angle, value];
      step = Math.min(widest, 2 * step);
    }
  }
  return Math.abs(turned) < Math.PI;
}

interface ThresholdRequest {
  cycle: LifeCycle;
  parameter: string;
  range: Interval;
}

export interface Thresholds {
  /** Where R₀ is one. */
  replacement?: number;
  /** Where the steady state gains or loses stability, if the two ends of its range differ. */
  hopf?: number;
}

const HALVINGS = 22;

export function* thresholds({ cycle, parameter, range }: ThresholdRequest): Task<Thresholds> {
  const at = (value: number): LifeCycle => ({ ...cycle, [parameter]: value });
  const grows = (value: number): boolean => reproductiveNumber(at(value)) > 1;
  const [from, to] = range;
  const growsAtFirst = grows(from);
  const replacement =
    growsAtFirst === grows(to) ? undefined : findChange((x) => grows(x) === growsAtFirst, from, to);
  yield { done: 0 };
  if (!cycle.k && parameter !== 'k') return { replacement };
  const cycles = (value: number): boolean => isSteadyStable(at(value)) === false;
  const cyclesAtFirst = cycles(from);
  if (cyclesAtFirst === cycles(to)) return { replacement };
  const ends = yield* narrowChange((x) => cycles(x) === cyclesAtFirst, from, to, HALVINGS);
  // An end where the steady state is missing or undecided marks no bifurcation.
  const isHopf = ends.some((value) => isSteadyStable(at(value)));
  return { replacement, hopf: isHopf ? (ends[0] + ends[1]) / 2 : undefined };
}
