import type { Text } from '../../language/text';
import { type Heading, HEADINGS, type SlideId } from '../outline';
import { chaos } from './chaos';
import { ending } from './ending';
import { epidemics } from './epidemics';
import { harvest } from './harvest';
import { lake } from './lake';
import { meaning } from './meaning';
import { retellings } from './retellings';
import { rules } from './rules';
import type { Script } from './script';
import { thresholds } from './thresholds';

export type Slide = Heading & Script;

const SCRIPTS: Record<SlideId, Script> = {
  ...rules,
  ...lake,
  ...meaning,
  ...harvest,
  ...chaos,
  ...epidemics,
  ...thresholds,
  ...retellings,
  ...ending,
};

/** What each model is called on its slides. */
const SUBJECTS: Record<string, Text> = {
  linear: { pt: 'Sucessões definidas por recorrência', en: 'Sequences defined by recurrence' },
  'beverton-holt': { pt: 'Modelo de Beverton–Holt', en: 'The Beverton–Holt model' },
  hydra: {
    pt: 'Modelo de Maynard Smith–Slatkin, com captura',
    en: 'The Maynard Smith–Slatkin model, with a harvest',
  },
  ricker: { pt: 'Modelo de Ricker', en: 'The Ricker model' },
  sir: { pt: 'Modelo SIR', en: 'The SIR model' },
  'lotka-volterra-map': { pt: 'Modelo de Lotka–Volterra', en: 'The Lotka–Volterra model' },
  'eco-epidemic': { pt: 'Modelo eco-epidemiológico', en: 'An eco-epidemic model' },
};

export const SLIDES: readonly Slide[] = HEADINGS.map((heading) => ({
  ...heading,
  subject: heading.model ? SUBJECTS[heading.model] : undefined,
  ...SCRIPTS[heading.id],
}));
