import { distinctLandmarks } from '../../../engine/flows/branches';
import { continuaOf } from '../../../engine/flows/continuum';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { inflections, slopeAt } from '../../../engine/flows/phaseLine';
import { useLab } from '../../../lab/context';
import type { Numbers, Result } from '../../../lab/Results';
import { en, pt } from '../../../language/tags';
import { isStock } from '../../../models/views';
import {
  equilibriaResults,
  HELD_AT,
  NO_SLOPE,
  runResults,
  sweepResults,
  timeOfZero,
} from '../plane/results';
import { useFlow, useRuns } from '../shared/analysis';
import { kindOf, symbolOf } from '../shared/names';
import { useSweep } from '../shared/sweep';
import { type StockAnalysis, useStock } from './analysis';
import { LARGEST_YIELD } from './names';

function restResults(
  { flow, harvest }: StockAnalysis,
  rest: Equilibrium,
  symbol: string,
): Result[] {
  const [x] = rest.state;
  const slope = rest.eigenvalues.at(0)?.re ?? slopeAt(flow, x);
  return [
    {
      label: { pt: `**Equilíbrio** (${symbol})`, en: `**Equilibrium** (${symbol})` },
      value: x,
      note: kindOf(rest),
    },
    {
      label: { pt: "Declive nesse ponto, $f'$", en: "Slope there, $f'$" },
      value: Number.isFinite(slope) && !rest.isCorner ? slope : undefined,
      note: rest.isCorner ? NO_SLOPE : undefined,
    },
    { label: { pt: 'Tempo de recuperação', en: 'Recovery time' }, value: rest.recoveryTime },
    {
      label: { pt: 'Captura nesse equilíbrio', en: 'Catch at that equilibrium' },
      value: harvest?.caught(x) || undefined,
    },
  ];
}

export function useNumbers(): Numbers {
  const { model, settings } = useLab(isStock);
  const analysis = useStock();
  const found = useFlow();
  const { main, job } = useRuns();
  const { sweep, jobs } = useSweep();
  const { flow, start, harvest, isHeld } = analysis;
  const extinction = analysis.findExtinction();
  const results: Result[] = [
    ...runResults(model, found.spec, main, undefined),
    { label: isHeld ? HELD_AT : timeOfZero(flow.signed), value: extinction },
    {
      label: { pt: 'Instante da inflexão', en: 'Time of inflection' },
      value: inflections(flow, start, settings.numbers.tmax),
    },
    ...equilibriaResults(model, found, main, continuaOf(flow), (rest) =>
      rest.type === 'collapse' ? [] : restResults(analysis, rest, symbolOf(model, 0)),
    ),
    { label: LARGEST_YIELD, value: harvest?.most },
    ...sweepResults(settings.choices.sweep, sweep),
    ...distinctLandmarks(sweep.landmarks)
      .filter(({ kind }) => kind === 'fold')
      .map(({ parameter, state }) => ({
        label: {
          pt: pt`Equilíbrio duplo na dobra em ${parameter}`,
          en: en`Double equilibrium at the fold at ${parameter}`,
        },
        value: state,
      })),
  ];
  return { results, isBusy: [job, ...jobs].some(({ isBusy }) => isBusy) };
}
