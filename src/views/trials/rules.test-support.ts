import { restsOf } from '../../engine/flows/equilibria';
import { createFlow, type State } from '../../engine/flows/flow';
import { integrate } from '../../engine/flows/integrate';
import { createMap } from '../../engine/maps/one/map';
import { evenlySpaced } from '../../engine/numerics/grid';
import { finish } from '../../engine/numerics/task';
import type { RunFinding } from '../../lab/finding';
import type { OutbreakModel } from '../../models/contagion/outbreak';
import type { Settings } from '../../models/fields';
import type { StockModel } from '../../models/fisheries/stock';
import { type FlowModel, flowSpecOf, startsOf } from '../../models/flow';
import type { HarvestModel } from '../../models/harvest/harvest';
import { type MapModel, specOf } from '../../models/map';
import type { HabitatModel } from '../../models/neighbours/habitat';
import type { SystemModel } from '../../models/system';
import { verdictOf as economicsVerdict } from '../fisheries/gordon-schaefer/verdict';
import { verdictOf as habitatVerdict } from '../flows/habitats/verdict';
import { analyseStock } from '../flows/line/analysis';
import { verdictOf as stockVerdict } from '../flows/line/verdict';
import { verdictOf as matrixVerdict } from '../flows/linear-2d/verdict';
import { verdictOf as outbreakVerdict } from '../flows/outbreaks/verdict';
import { outlookRequestOf } from '../flows/plane/request';
import { verdictOf as flowVerdict } from '../flows/plane/verdict';
import { verdictOf as rivalsVerdict } from '../flows/rivals/verdict';
import { jobs as flowJobs } from '../flows/shared/jobs';
import { verdictOf as harvestVerdict } from '../maps/hydra/verdict';
import { verdictOf as mapVerdict } from '../maps/one/verdict';
import { analyse as analyseSystem } from '../maps/several/analysis';
import { jobs as systemJobs } from '../maps/several/jobs';
import { verdictOf as systemVerdict } from '../maps/several/verdict';
import {
  highest,
  lastOf,
  late,
  lowest,
  near,
  type Observed,
  type Values,
  whether,
} from './judge.test-support';
import type { Bench, Trial } from './trial.test-support';

// The kinds whose rule is a formula.

function iterate(step: (state: number[]) => void, start: State, steps: number): Observed {
  const state = [...start];
  const populations = start.map((x) => [x]);
  for (let n = 0; n < steps; n++) {
    step(state);
    if (state.some((x) => x > 1e300)) return { populations, stop: 'overflow' };
    if (!state.every((x) => x >= 0)) return { populations, stop: 'breaks' };
    state.forEach((x, i) => populations[i].push(x));
  }
  return { populations };
}

function mapTrial(model: MapModel, settings: Settings, verdict: RunFinding): Trial {
  const { f } = createMap(specOf(model, settings));
  function observe(patience: number): Observed {
    const run = iterate((state) => (state[0] = f(state[0])), [settings.numbers.x0], 3e3 * patience);
    const end = late(run.populations[0]);
    return { ...run, figures: { low: near(lowest(end)), high: near(highest(end)) } };
  }
  return { verdict, observe };
}

const map: Bench<MapModel> = {
  tryAt: (model, settings) => mapTrial(model, settings, mapVerdict(model, settings)),
};

const harvest: Bench<HarvestModel> = {
  tryAt: (model, settings) => mapTrial(model, settings, harvestVerdict(model, settings)),
};

function peaksRise(values: Values): boolean {
  const peaks = Array.from(values).filter((x, n) => x > values[n - 1] && x >= values[n + 1]);
  return lastOf(peaks) > peaks[0];
}

const system: Bench<SystemModel> = {
  draws: 12,
  tryAt(model, settings) {
    const { spec, start, system, equilibria } = analyseSystem(model, settings);
    const request = { spec, start, known: equilibria.map(({ state }) => state) };
    const fate = finish(systemJobs.fate(request));
    const verdict = systemVerdict(model, settings, request, fate);
    const run = (steps: number): Observed =>
      iterate((state) => system.step(state, state), start, steps);
    const isLost = fate.kind === 'stopped' && fate.stop.reason === 'underflow';
    if (!isLost || verdict.claim.course !== 'swings')
      return { verdict, observe: (patience) => run(5e3 * patience) };
    // Past an underflow the run shows nothing, so the swings are judged by their peaks until then.
    const { populations } = run(fate.stop.step);
    return {
      verdict: { ...verdict, claim: { figures: { peaksRise: 1 } } },
      observe: () => ({
        populations,
        figures: { peaksRise: whether(populations.some(peaksRise)) },
      }),
    };
  },
};

function solve(
  model: FlowModel,
  settings: Settings,
  patience: number,
  start: State = startsOf(model, settings)[0],
): Observed {
  const flow = createFlow(flowSpecOf(model, settings));
  const isOver = (state: Float64Array): boolean => state.some((x) => Math.abs(x) > 1e50);
  const run = integrate(flow, start, 400 * patience, { tolerance: 1e-8, isOver });
  const times = evenlySpaced([0, run.end], 2000);
  const collapse = run.extinctions.at(-1)?.time;
  const hasOverflowed = run.stop === 'event' || run.stop === 'explodes';
  return {
    populations: start.map((_, i) => run.along(i, times)),
    stop: hasOverflowed ? 'overflow' : run.stop === 'undefined' ? 'breaks' : undefined,
    figures: { collapse: collapse === undefined ? undefined : near(collapse) },
  };
}

const stock: Bench<StockModel> = {
  tryAt: (model, settings) => ({
    verdict: stockVerdict(analyseStock(model, settings)),
    observe: (patience) => solve(model, settings, patience),
  }),
};

const habitat: Bench<HabitatModel> = {
  tryAt: (model, settings) => ({
    verdict: habitatVerdict(model, settings),
    observe: (patience) => solve(model, settings, patience),
  }),
};

const plane = (verdictOf: typeof flowVerdict, draws: number): Bench<FlowModel> => ({
  draws,
  tryAt(model, settings) {
    const request = outlookRequestOf(model, settings);
    return {
      verdict: verdictOf(model, request, finish(flowJobs.outlook(request))),
      observe: (patience) => solve(model, settings, patience),
    };
  },
});

const flow = plane(flowVerdict, 12);

const matrix: Bench<FlowModel> = {
  tryAt: (model, settings) => ({
    verdict: matrixVerdict(restsOf(createFlow(flowSpecOf(model, settings)))),
    // The verdict is on departures in general, so this one lies on no special line.
    observe: (patience) => solve(model, settings, patience / 4, [1, Math.LN2]),
  }),
};

const economics: Bench<FlowModel> = {
  tryAt: (model, settings) => ({
    verdict: economicsVerdict(settings),
    observe(patience) {
      const { p, q, c, e, K } = settings.numbers;
      const run = solve(model, settings, patience);
      const revenue = p * q * e * lastOf(run.populations[0]);
      const profit = near(revenue - c * e, 1e-3 * revenue + 1e-9);
      return { ...run, figures: { profit, isProfitable: whether(p * q * K > c) } };
    },
  }),
};

const outbreak: Bench<OutbreakModel> = {
  tryAt: (model, settings) => ({
    verdict: outbreakVerdict(model, settings),
    observe(patience) {
      const flow = createFlow(flowSpecOf(model, settings));
      const { at, knots, last } = integrate(flow, startsOf(model, settings)[0], 400 * patience);
      const carriers = knots
        .slice(1)
        .flatMap((end, k) => evenlySpaced([knots[k], end], 8))
        .map((time) =>
          at(time)
            .slice(1, -1)
            .reduce((a, b) => a + b),
        );
      const figures = { peak: near(highest(carriers)), escaped: near(last[0]) };
      return { ...solve(model, settings, patience), figures };
    },
  }),
};

export const RULES = {
  'maps/one': map,
  'maps/hydra': harvest,
  'maps/several': system,
  'flows/line': stock,
  'flows/habitats': habitat,
  'flows/plane': flow,
  'flows/predators': flow,
  'flows/linear-2d': matrix,
  'flows/rivals': plane(rivalsVerdict, 30),
  'flows/outbreaks': outbreak,
  'fisheries/gordon-schaefer': economics,
};
