import { both, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { CLOSED, R0, reproductionAt, stateAfter } from './town';

const hens: Step = {
  id: 'hens',
  title: { pt: 'No aviário', en: 'In the hen house' },
  draw(pick) {
    const [S0, I0, leaving] = [pick([800, 600, 1200]), pick([50, 100, 150]), pick([20, 10])];
    const beta = 0.0005;
    const [, answer] = stateAfter(1, { ...CLOSED, beta, gamma: leaving / 100, S0, I0 });
    const caught = beta * S0 * I0;
    return {
      say: [
        {
          pt: pt`Um aviário tem $S = ${S0}$ galinhas suscetíveis e $I = ${I0}$ infetadas. Em cada dia adoecem $${beta}\\,S\\,I$, e recuperam ${leaving}% das que estavam infetadas. Nenhuma morre.`,
          en: en`A hen house has $S = ${S0}$ susceptible hens and $I = ${I0}$ infected ones. Each day $${beta}\\,S\\,I$ fall ill, and ${leaving}% of those that were infected recover. None dies.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas estão infetadas amanhã?',
          en: 'How many are infected tomorrow?',
        },
        unit: { pt: 'galinhas', en: 'hens' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: I0 + caught,
            why: {
              pt: 'Faltou tirar as que recuperam.',
              en: 'You did not take off those that recover.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`As que havia, mais as que adoecem, menos as que recuperam: $$${I0} + ${caught} - ${(I0 * leaving) / 100} = ${answer}$$`,
            en: en`Those there were, plus those that fall ill, minus those that recover: $$${I0} + ${caught} - ${(I0 * leaving) / 100} = ${answer}$$`,
          },
        ],
      },
    };
  },
};

const school: Step = {
  id: 'school',
  title: { pt: 'Gripe na escola', en: 'Flu at school' },
  draw(pick) {
    const [daily, leaving] = [pick([0.6, 0.3, 0.45, 0.9]), pick([25, 20, 50])];
    const gamma = leaving / 100;
    const answer = reproductionAt({ ...CLOSED, beta: daily, gamma, S0: 1 });
    const fate =
      answer > 1
        ? { pt: 'É mais do que 1: a gripe alastra.', en: 'That is above 1: the flu spreads.' }
        : { pt: 'É menos do que 1: a gripe apaga-se.', en: 'That is below 1: the flu fades.' };
    return {
      say: [
        {
          pt: pt`Numa escola onde todos são suscetíveis, um aluno com gripe contagia em média ${daily} colegas por dia. Em cada dia recuperam ${leaving}% dos doentes.`,
          en: en`In a school where all are susceptible, a student with flu infects ${daily} others a day on average. Each day ${leaving}% of the sick recover.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: { pt: pt`Quanto vale $${R0}$?`, en: en`What is $${R0}$?` },
        label: `$${R0} =$`,
        answer,
        tolerance: 0.05,
        slips: [
          {
            value: daily * gamma,
            why: {
              pt: 'Quanto mais depressa se recupera, menos dias dura a doença: divide-se pela fração.',
              en: 'The quicker the recovery, the fewer days the illness lasts: divide by the fraction.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`A gripe dura em média $1/${gamma} = ${1 / gamma}$ dias, por isso $${R0} = ${daily} \\times ${1 / gamma} = ${answer}$. ${fate}`,
            en: en`The flu lasts $1/${gamma} = ${1 / gamma}$ days on average, so $${R0} = ${daily} \\times ${1 / gamma} = ${answer}$. ${fate}`,
          },
        ],
      },
    };
  },
};

const seals: Step = {
  id: 'seals',
  title: { pt: 'As focas da ilha', en: 'The island’s seals' },
  draw(pick) {
    const [colony, r] = [pick([600, 900, 1200, 300]), pick([3, 6, 1.5, 10])];
    const answer = colony - colony / r;
    return {
      say: [
        {
          pt: pt`Numa ilha vivem ${colony} focas, todas suscetíveis. Aproxima-se um vírus com $${R0} = ${r}$, e há uma vacina perfeita.`,
          en: en`An island has ${colony} seals, all susceptible. A virus with $${R0} = ${r}$ is coming, and there is a perfect vaccine.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas focas tens de vacinar, no mínimo, para ele não alastrar?',
          en: 'What is the least number of seals that you must vaccinate to stop it spreading?',
        },
        unit: { pt: 'focas', en: 'seals' },
        answer,
        // One more, for whoever wants each case to cause strictly fewer than one.
        tolerance: 1,
        slips: [
          {
            value: colony / r,
            why: {
              pt: 'Essas são as que podem ficar por vacinar.',
              en: 'Those are the ones that may be left unvaccinated.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Só a fração $1/${R0}$ pode continuar suscetível.`,
            en: en`Only the fraction $1/${R0}$ may stay susceptible.`,
          },
          both`$$${colony} \\times \\left(1 - \\frac{1}{${r}}\\right) = ${answer}$$`,
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [hens, school, seals];
