import { useLab } from '../../../lab/context';
import type { Numbers } from '../../../lab/Results';
import { resolve } from '../../../models/fields';
import { isFlow } from '../../../models/views';
import { useFlow, useOutlook, useRuns } from '../shared/analysis';
import { useSweep } from '../shared/sweep';
import {
  cycleResults,
  equilibriaResults,
  fateResults,
  restResults,
  runResults,
  sweepResults,
} from './results';

export function useNumbers(): Numbers {
  const { model, settings } = useLab(isFlow);
  const analysis = useFlow();
  const { spec } = analysis;
  const { main, job } = useRuns();
  const outlook = useOutlook();
  const { sweep, jobs } = useSweep();
  const { fate, cycles = [], continua = [] } = outlook.result ?? {};
  const own = fate?.kind === 'cycle' && !cycles.includes(fate.cycle) ? [fate.cycle] : [];
  const results = [
    ...runResults(model, spec, main, resolve(model.closedForms, settings).invariant),
    ...fateResults(model, spec, fate),
    ...equilibriaResults(model, analysis, main, continua, (rest) => restResults(model, spec, rest)),
    ...[...own, ...cycles].flatMap((cycle) => cycleResults(model, cycle)),
    ...sweepResults(settings.choices.sweep, sweep),
  ];
  return { results, isBusy: [job, outlook, ...jobs].some((j) => j.isBusy) };
}
