import { useMemo } from 'react';
import { surveyRests } from '../../../engine/flows/equilibria';
import { createFlow, type FlowSpec } from '../../../engine/flows/flow';
import { boundsOf, type Interval } from '../../../engine/numerics/grid';
import { useLab } from '../../../lab/context';
import type { Job } from '../../../lab/jobs/useJob';
import { remember } from '../../../lab/remember';
import { resolve, type Settings } from '../../../models/fields';
import { type FlowModel, flowSpecOf, startsOf } from '../../../models/flow';
import { isFlow } from '../../../models/views';
import { topFor, withNearby } from '../../../plots/scale';
import { outlookRequestOf } from '../plane/request';
import type { Outlook, OutlookRequest } from './jobs';
import { DRAGGING_TOLERANCE, type Run, run, type RunRequest } from './runs';
import { useFlowJob } from './useFlowJob';

/** Orbits that need more steps than this between them are left to the worker. */
const QUICK_STEPS = 8000;
/** The orbits beside the main one are only drawn, never read to many digits. */
const DRAWING_TOLERANCE = 1e-8;

const flowOf = remember((model: FlowModel, settings) => {
  const spec = flowSpecOf(model, settings);
  return { spec, flow: createFlow(spec) };
});

const analyseFlow = remember((model: FlowModel, settings) => {
  const { spec, flow } = flowOf(model, settings);
  return { spec, flow, ...surveyRests(flow, 'thorough', startsOf(model, settings)[0]) };
});

const glanceAtFlow = remember((model: FlowModel, settings) => {
  const { spec, flow } = flowOf(model, settings);
  return { spec, flow, ...surveyRests(flow, 'quick', startsOf(model, settings)[0]) };
});

export function useFlow(): ReturnType<typeof analyseFlow> {
  const { model, settings, isRough } = useLab(isFlow);
  // With one variable, the verdict rests on these equilibria.
  return (isRough && model.variables.length > 1 ? glanceAtFlow : analyseFlow)(model, settings);
}

/** The flow at each of the values that the field `compare`, if any, gives the swept parameter. */
export function comparedSpecs(spec: FlowSpec, { lists, choices }: Settings): FlowSpec[] {
  return (lists.compare ?? []).map((value) => ({
    ...spec,
    parameters: { ...spec.parameters, [choices.sweep]: value },
  }));
}

interface QuickRuns {
  requests: RunRequest[];
  runs: Run[];
  isComplete: boolean;
  /** How many of them are from the other starts. */
  others: number;
}

const runsWithin = (
  mainTolerance: number | undefined,
  tolerance: number,
): ((model: FlowModel, settings: Settings) => QuickRuns) =>
  remember((model: FlowModel, settings) => {
    const { spec, flow } = flowOf(model, settings);
    const [start, ...others] = startsOf(model, settings);
    const { tmax } = settings.numbers;
    const drawn = { spec, start, tmax, tolerance };
    const requests: RunRequest[] = [
      { ...drawn, tolerance: mainTolerance },
      ...others.map((other) => ({ ...drawn, start: other })),
      ...comparedSpecs(spec, settings).map((compared) => ({ ...drawn, spec: compared })),
    ];
    const runs = requests.map((request) =>
      run(request, QUICK_STEPS / requests.length, request.spec === spec ? flow : undefined),
    );
    const isComplete = runs.every(({ stop }) => stop !== 'too-long' && stop !== 'stiff');
    return { requests, runs, isComplete, others: others.length };
  });

const fineRuns = runsWithin(undefined, DRAWING_TOLERANCE);
const roughRuns = runsWithin(DRAGGING_TOLERANCE, DRAGGING_TOLERANCE);

interface Runs {
  main: Run;
  /** From the other starts. */
  others: Run[];
  /** From the main start, at the values being compared. */
  compared: Run[];
  /** For each variable, what its axes should cover. */
  box: Interval[];
  job: Job;
}

/** What holds the runs of a variable and the equilibria near them. A run that explodes is let out. */
function fitted(
  [from, to]: Interval,
  runs: readonly Run[],
  levels: readonly number[],
  variable: number,
): Interval {
  let [low, high] = [0, 0];
  for (const { values, stop } of runs) {
    const reach =
      stop === 'explodes' ? 10 * Math.max(to - from, Math.abs(values[variable][0])) : Infinity;
    const [least, most] = boundsOf(values[variable]);
    low = Math.min(low, Math.max(least, -reach));
    high = Math.max(high, Math.min(most, reach));
  }
  if (!low && !high) return [from, to];
  const [above, below] = [high, -low].map((end, i) =>
    end ? topFor(withNearby(end, i ? levels.map((level) => -level) : levels)) : 0,
  );
  return [-below || 0, above];
}

export function useRuns(): Runs {
  const { model, settings, isRough } = useLab(isFlow);
  const quick = (isRough ? roughRuns : fineRuns)(model, settings);
  const job = useFlowJob('runs', quick.isComplete ? undefined : quick.requests);
  const long = job.result;
  const { rests } = useFlow();
  const found = useMemo(() => {
    const runs = long ?? quick.runs;
    return {
      main: runs[0],
      others: runs.slice(1, 1 + quick.others),
      compared: runs.slice(1 + quick.others),
      box: model.variables.map(({ frame }, i) =>
        fitted(
          resolve(frame, settings),
          runs,
          rests.map(({ state }) => state[i]),
          i,
        ),
      ),
    };
  }, [long, quick, rests, model, settings]);
  return { ...found, job };
}

export function useOutlook(): Job<Outlook, OutlookRequest> {
  const { model, settings } = useLab(isFlow);
  return useFlowJob('outlook', outlookRequestOf(model, settings));
}
