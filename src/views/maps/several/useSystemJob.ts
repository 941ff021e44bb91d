import type { SystemBranches, SystemFamily } from '../../../engine/maps/several/branches';
import type { SystemFate } from '../../../engine/maps/several/fate';
import { familyAlong } from '../../../lab/axes';
import { type LabInUse, useLab } from '../../../lab/context';
import { createJobHook, type Job, useMarksOf } from '../../../lab/jobs/useJob';
import type { NumberField } from '../../../models/fields';
import { type SystemModel, systemSpecOf } from '../../../models/system';
import { isSystem } from '../../../models/views';
import type { Mark } from '../../../ui/Marks';
import { useAnalysis } from './analysis';
import type { FateRequest, jobs } from './jobs';
import { isNamed, thresholdName } from './names';
import SystemWorker from './worker?worker&inline';

export const useSystemJob = createJobHook<typeof jobs>(() => new SystemWorker());

export function useFate(): Job<SystemFate, FateRequest> {
  const { spec, start, equilibria } = useAnalysis();
  return useSystemJob('fate', { spec, start, known: equilibria.map(({ state }) => state) });
}

export function familyOf(lab: LabInUse<SystemModel>, parameter: string): SystemFamily {
  const spec = systemSpecOf(lab.model, lab.settings);
  return { ...spec, ...familyAlong(lab, parameter, spec.parameters) };
}

/** The equilibria along a parameter; nothing for any other field. */
export function useBranches(name: string | undefined): Job<SystemBranches, SystemFamily> {
  const lab = useLab(isSystem);
  const field = lab.model.parameters.find((parameter) => parameter.name === name);
  return useSystemJob('branches', field && familyOf(lab, field.name));
}

const marking =
  (isOurs: boolean) =>
  ({ thresholds }: SystemBranches): Mark[] =>
    thresholds.map(({ kind, value }) => ({ value, label: thresholdName(kind, isOurs) }));
const [OUR_MARKS, TYPED_MARKS] = [true, false].map(marking);

export const useMarks = ({ name }: NumberField): Mark[] | undefined =>
  useMarksOf(useBranches(name), isNamed(useLab(isSystem)) ? OUR_MARKS : TYPED_MARKS);
