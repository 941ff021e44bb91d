import { useLab } from '../../../lab/context';
import type { Numbers } from '../../../lab/Results';
import type { ViewFor } from '../../../lab/view';
import flow, { verdictHook } from '../plane/view';
import { invasionResults, thresholdsOf } from './invasion';
import { LinesPlane } from './Lines';
import { Outcomes } from './Outcomes';
import { verdictOf } from './verdict';

export default {
  ...flow,
  useVerdict: verdictHook(verdictOf),
  useNumbers(): Numbers {
    const { results, isBusy } = flow.useNumbers();
    return { results: [...results, ...invasionResults(useLab().settings.numbers)], isBusy };
  },
  useMarks: ({ name }) => thresholdsOf(name, useLab().settings.numbers),
  panels: {
    ...flow.panels,
    phase: { ...flow.panels.phase, View: LinesPlane },
    outcomes: { title: { pt: 'Quem ganha?', en: 'Who wins?' }, View: Outcomes },
  },
} satisfies ViewFor<'flows/rivals'>;
