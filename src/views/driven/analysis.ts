import type { Comparison, EulerRequest } from '../../engine/driven/comparison';
import type { Fate } from '../../engine/driven/fate';
import type { Problem } from '../../engine/driven/rule';
import { type Run, run } from '../../engine/driven/run';
import { finish } from '../../engine/numerics/task';
import { useLab } from '../../lab/context';
import { createJobHook, type Job } from '../../lab/jobs/useJob';
import { remember } from '../../lab/remember';
import { type DrivenModel, EULER_STEP, isDriven, isTimed, problemOf } from '../../models/driven';
import { MOST_STEPS, type Settings } from '../../models/fields';
import type { jobs } from './jobs';
import DrivenWorker from './worker?worker&inline';

const useDrivenJob = createJobHook<typeof jobs>(() => new DrivenWorker());

/** A solution that needs more steps than this is left to the worker. */
const QUICK_STEPS = 3000;
/** Good enough to draw. The solution is redone when the drag ends. */
const DRAGGING_TOLERANCE = 1e-6;

const runsWithin = (tolerance?: number): ((model: DrivenModel, settings: Settings) => Run) =>
  remember((model: DrivenModel, settings) =>
    finish(run(problemOf(model, settings), { tolerance, mostSteps: QUICK_STEPS })),
  );

const [fineRun, roughRun] = [runsWithin(), runsWithin(DRAGGING_TOLERANCE)];

export function useRun(): { run: Run; job: Job } {
  const { model, settings, isRough } = useLab(isDriven);
  const quick = (isRough ? roughRun : fineRun)(model, settings);
  const isCutShort = quick.stop?.reason === 'too-long' || quick.stop?.reason === 'stiff';
  const job = useDrivenJob('run', isCutShort ? problemOf(model, settings) : undefined);
  return { run: job.result ?? quick, job };
}

export function useFate(): Job<Fate, Problem> {
  const { model, settings } = useLab(isDriven);
  return useDrivenJob('fate', problemOf(model, settings));
}

export function useComparison(): Job<Comparison, EulerRequest> {
  const { model, settings } = useLab(isTimed);
  const problem = problemOf(model, settings);
  return useDrivenJob('comparison', {
    problem,
    h: settings.numbers[EULER_STEP],
    mostSteps: MOST_STEPS,
  });
}
