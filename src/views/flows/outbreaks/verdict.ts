import { type Endemic, spreads } from '../../../engine/flows/outbreak';
import { type Claim, joined, type RunFinding } from '../../../lab/finding';
import { about, digits, en, percent, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { OutbreakModel } from '../../../models/contagion/outbreak';
import type { Settings } from '../../../models/fields';
import { analyse, type Epidemic } from './analysis';

const NO_CASES: RunFinding = {
  claim: { figures: { peak: 0 } },
  headline: { pt: 'Não há doença.', en: 'There is no disease.' },
  reason: {
    pt: 'Sem um primeiro caso, ninguém é contagiado.',
    en: 'With no first case, nobody is infected.',
  },
};

const OUTBREAK: Text = { pt: 'Há um surto.', en: 'There is an outbreak.' };
const TOO_FEW_BEDS: Text = { pt: 'Há surto, e faltam camas.', en: 'An outbreak: too few beds.' };
const ENOUGH_BEDS: Text = { pt: 'Há surto, mas há camas.', en: 'An outbreak: enough beds.' };

function oneWave({ wave, total, carriers, hasIncubation }: Epidemic, beds: number): RunFinding {
  const { peak, caught, escaped } = wave;
  const claim: Claim = { figures: { peak, escaped } };
  const [each, share] = [
    about(wave.reproduction),
    percent(Math.min(1, (carriers + caught) / total)),
  ];
  const first = {
    pt: pt`No início, cada caso gera ${each}.`,
    en: en`At first, each case leads to ${each}.`,
  };
  if (!spreads(wave.reproduction)) {
    const then = {
      pt: pt`Os casos nunca aumentam, e ao todo adoece ${share} da população.`,
      en: en`Cases never rise, and in all ${share} of the population fall ill.`,
    };
    return {
      claim,
      headline: { pt: 'Não há surto.', en: 'There is no outbreak.' },
      reason: joined(first, then),
    };
  }
  if (hasIncubation) {
    const then = {
      pt: pt`A doença apanha ${share} da população, e a imunidade não se perde.`,
      en: en`The disease catches ${share} of the population, and immunity lasts.`,
    };
    return {
      claim,
      headline: { pt: 'Uma só vaga.', en: 'A single wave.' },
      reason: joined(first, then),
    };
  }
  // Enough digits to tell the peak from the beds.
  const most = digits(peak, Math.abs(peak - beds) < 0.01 * beds ? 6 : 3);
  const then = {
    pt: pt`O pico é de ${most} infetados, e ao todo adoece ${share} da população.`,
    en: en`The infected peak at ${most}, and in all ${share} of the population fall ill.`,
  };
  const headline = beds ? (peak > beds ? TOO_FEW_BEDS : ENOUGH_BEDS) : OUTBREAK;
  return { claim, headline, reason: joined(first, then) };
}

function staying({ state, period }: Endemic, { reproduction, total }: Epidemic): RunFinding {
  const [each, share] = [about(reproduction), percent(state[2] / total)];
  return {
    claim: { course: 'settles', levels: state },
    headline: period
      ? { pt: 'A doença fica, com vagas.', en: 'The disease stays, in waves.' }
      : { pt: 'A doença fica.', en: 'The disease stays.' },
    reason: {
      pt: pt`A imunidade perde-se, e $\\mathcal{R}_0$ = ${each}. Os infetados tendem para ${share} da população${period ? ', em vagas que se esbatem' : ''}.`,
      en: en`Immunity fades, and $\\mathcal{R}_0$ = ${each}. The infected tend to ${share} of the population${period ? ', as the waves die down' : ''}.`,
    },
  };
}

export function verdictOf(model: OutbreakModel, settings: Settings): RunFinding {
  const epidemic = analyse(model, settings);
  const { carriers, fades, endemic, reproduction, total } = epidemic;
  if (!carriers) return NO_CASES;
  if (!fades) return oneWave(epidemic, settings.numbers.beds);
  if (endemic) return staying(endemic, epidemic);
  return {
    claim: { levels: [total, 0, 0, 0] },
    headline: { pt: 'A doença desaparece.', en: 'The disease dies out.' },
    reason: {
      pt: pt`Mesmo com todos suscetíveis, cada caso só gera ${about(reproduction)}. Com o tempo, a imunidade também se perde.`,
      en: en`Even with everyone susceptible, each case leads to only ${about(reproduction)}. In time, immunity is lost too.`,
    },
  };
}
