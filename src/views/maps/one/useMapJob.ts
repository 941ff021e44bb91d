import type { Bifurcations } from '../../../engine/maps/one/bifurcations';
import type { Family } from '../../../engine/maps/one/sweep';
import { familyAlong } from '../../../lab/axes';
import { type LabInUse, useLab } from '../../../lab/context';
import { createJobHook, type Job } from '../../../lab/jobs/useJob';
import { type MapModel, specOf } from '../../../models/map';
import { isMap } from '../../../models/views';
import type { jobs } from './jobs';
import type { Stretch } from './tables';
import MapWorker from './worker?worker&inline';

export const useMapJob = createJobHook<typeof jobs>(() => new MapWorker());

export function familyOf(lab: LabInUse<MapModel>, parameter: string): Family & { start?: number } {
  const { rule, parameters } = specOf(lab.model, lab.settings);
  const start = lab.model.isTyped ? { start: lab.settings.numbers.x0 } : undefined;
  return { rule, ...familyAlong(lab, parameter, parameters), ...start };
}

/** The thresholds along a parameter; nothing for any other field. */
export function useBifurcations(name: string): Job<Bifurcations> {
  const lab = useLab(isMap);
  const isParameter = lab.model.parameters.some((parameter) => parameter.name === name);
  return useMapJob('bifurcations', isParameter ? familyOf(lab, name) : undefined);
}

export interface BranchLine {
  stable: boolean;
  xs: number[];
  ys: number[];
}

/** Each stretch of equilibria as a line. */
export const linesOf = (branches: readonly Stretch[] = []): BranchLine[] =>
  branches.map(({ stable, points }) => ({
    stable,
    xs: points.map(([x]) => x),
    ys: points.map(([, y]) => y),
  }));
