import { createJobHook } from '../jobs/useJob';
import type { jobs } from './jobs';
import FlowWorker from './worker?worker&inline';

/** For the present settings. */
export const useFlowJob = createJobHook<typeof jobs>(() => new FlowWorker());

/** For sweeps along a parameter. They have their own worker, so the verdict never queues behind them. */
export const useSweepJob = createJobHook<typeof jobs>(() => new FlowWorker());
