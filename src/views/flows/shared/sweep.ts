import { useMemo } from 'react';
import { bistableRanges } from '../../../engine/flows/bistable';
import {
  type Branch,
  type Branches,
  distinctLandmarks,
  type Landmark,
  type LandmarkKind,
} from '../../../engine/flows/branches';
import type { Band } from '../../../engine/flows/envelope';
import type { State } from '../../../engine/flows/flow';
import type { Interval } from '../../../engine/numerics/grid';
import { familyAlong } from '../../../lab/axes';
import { type LabInUse, useLab } from '../../../lab/context';
import { type Job, useMarksOf } from '../../../lab/jobs/useJob';
import type { Text } from '../../../language/text';
import type { NumberField } from '../../../models/fields';
import { type FlowModel, flowSpecOf, startsOf } from '../../../models/flow';
import { isFlow } from '../../../models/views';
import type { Mark } from '../../../ui/Marks';
import type { Family } from './jobs';
import { useFlowJob } from './useFlowJob';

export const LANDMARKS: Record<LandmarkKind, Text> = {
  fold: { pt: 'dois equilíbrios juntam-se (dobra)', en: 'two equilibria meet (fold)' },
  crossing: { pt: 'dois equilíbrios cruzam-se', en: 'two equilibria cross' },
  hopf: { pt: 'nasce ou morre um ciclo (Hopf)', en: 'a cycle is born or dies (Hopf)' },
  spiral: { pt: 'passagem entre foco e nó', en: 'change between spiral and node' },
  peak: { pt: 'captura máxima', en: 'largest catch' },
};

function familyOf(lab: LabInUse<FlowModel>, name: string | undefined): Family | undefined {
  const spec = flowSpecOf(lab.model, lab.settings);
  if (!name || !Object.hasOwn(spec.parameters, name)) return undefined;
  const { parameters, range } = familyAlong(lab, name, spec.parameters);
  const { frame } = flowSpecOf(lab.model, {
    ...lab.settings,
    numbers: { ...lab.settings.numbers, [name]: range[0] / 2 + range[1] / 2 },
  });
  return {
    spec: { rule: spec.rule, parameters, frame },
    name,
    range,
    catchRate: lab.model.catchRate,
  };
}

/** The equilibria along a parameter; nothing for any other field. */
export const useBranches = (name: string | undefined): Job<Branches, Family> =>
  useFlowJob('branches', familyOf(useLab(isFlow), name));

/** Whether the long-run behaviour changes there, and not just its look or its yield. */
export const isBifurcation = ({ kind }: Landmark): boolean => kind !== 'spiral' && kind !== 'peak';

const marksOf = ({ landmarks }: Branches): Mark[] =>
  distinctLandmarks(landmarks)
    .filter(isBifurcation)
    .map(({ kind, parameter }) => ({ value: parameter, label: LANDMARKS[kind] }));

export const useMarks = ({ name }: NumberField): Mark[] | undefined =>
  useMarksOf(useBranches(name), marksOf);

/** All that is known along the parameter of the diagram. */
export interface Sweep {
  branches: readonly Branch[];
  landmarks: readonly Landmark[];
  bands: readonly Band[];
  bistable: readonly Interval[];
  /** Where the present start changes between surviving and collapsing. */
  cliffs: readonly number[];
  /** Where the present start ends; only if there are no branches to show. */
  endings: readonly { parameter: number; state?: State }[];
}

export function useSweep(): { sweep: Sweep; jobs: Job[] } {
  const lab = useLab(isFlow);
  const name = lab.settings.choices.sweep;
  const family = familyOf(lab, name);
  const [start] = startsOf(lab.model, lab.settings);
  const size = start.length;
  const along = useFlowJob('branches', family);
  // The cycles of a plane flow are found from its equilibria, whatever the start.
  const cycles = useFlowJob(
    'envelope',
    family && size > 1 ? { ...family, start: size === 2 ? [0, 0] : start } : undefined,
  );
  const falls = useFlowJob('cliffs', family && size === 2 ? { ...family, start } : undefined);
  const isBare = along.result?.branches.length === 0;
  const ends = useFlowJob('endings', family && isBare ? { ...family, start } : undefined);
  const [found, bands, cliffs, endings] = [along.result, cycles.result, falls.result, ends.result];
  // Cycles left over from earlier settings would overlap the new branches by accident.
  const hasFreshBands = !cycles.isBusy && !along.isBusy;
  const sweep = useMemo(() => {
    const { branches = [], landmarks = [] } = found ?? {};
    const bistable = bistableRanges([...branches, ...((hasFreshBands && bands) || [])]);
    return {
      branches,
      landmarks,
      bistable,
      bands: bands ?? [],
      cliffs: cliffs ?? [],
      endings: endings ?? [],
    };
  }, [found, bands, cliffs, endings, hasFreshBands]);
  return { sweep, jobs: [along, cycles, falls, ends] };
}
