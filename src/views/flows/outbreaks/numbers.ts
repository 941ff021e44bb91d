import { useLab } from '../../../lab/context';
import type { Numbers, Result } from '../../../lab/Results';
import type { Text } from '../../../language/text';
import { flowSpecOf } from '../../../models/flow';
import { isOutbreak } from '../../../models/views';
import { runResults } from '../plane/results';
import { useRuns } from '../shared/analysis';
import { analyse, herdShare } from './analysis';

const LABELS = {
  basic: { pt: '$\\mathcal{R}_0 = \\beta N/\\gamma$', en: '$\\mathcal{R}_0 = \\beta N/\\gamma$' },
  first: { pt: 'Casos por caso, no início', en: 'Cases per case, at the start' },
  threshold: {
    pt: 'Limiar de suscetíveis, $\\gamma/\\beta$',
    en: 'Threshold of susceptibles, $\\gamma/\\beta$',
  },
  peak: { pt: 'Infetados no pico', en: 'Infected at the peak' },
  carriers: { pt: 'Máximo de $E + I$', en: 'Greatest $E + I$' },
  caught: { pt: 'Contagiados, ao todo', en: 'Newly infected, in all' },
  overshoot: { pt: 'Contagiados depois do limiar', en: 'Newly infected past the threshold' },
  escaped: { pt: 'Suscetíveis que escapam', en: 'Susceptibles never infected' },
  herd: {
    pt: 'Fração a vacinar para não haver surto',
    en: 'Fraction to vaccinate for no outbreak',
  },
  limit: { pt: 'A longo prazo ($S$; $E$; $I$; $R$)', en: 'In the long run ($S$; $E$; $I$; $R$)' },
  period: { pt: 'Tempo entre as últimas vagas', en: 'Time between the late waves' },
} satisfies Record<string, Text>;

export function useNumbers(): Numbers {
  const { model, settings } = useLab(isOutbreak);
  const { main, job } = useRuns();
  const { beta, gamma } = settings.numbers;
  const { wave, total, carriers, fades, endemic, hasIncubation } = analyse(model, settings);
  const row = (name: keyof typeof LABELS, value: Result['value']): Result => ({
    label: LABELS[name],
    value: [value ?? []].flat().filter(Number.isFinite),
  });
  const lasting = carriers ? endemic : undefined;
  const outcome = fades
    ? [row('limit', lasting?.state ?? [total, 0, 0, 0]), row('period', lasting?.period)]
    : [
        row(hasIncubation ? 'carriers' : 'peak', wave.peak),
        row('caught', wave.caught),
        row('overshoot', wave.caught - wave.beforePeak),
        row('escaped', wave.escaped),
      ];
  return {
    results: [
      ...runResults(model, flowSpecOf(model, settings), main, undefined),
      row('basic', (beta * total) / gamma),
      row('first', wave.reproduction),
      row('threshold', gamma / beta),
      ...outcome,
      row('herd', hasIncubation ? undefined : herdShare(settings)),
    ],
    isBusy: job.isBusy,
  };
}
