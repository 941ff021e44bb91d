import { findRoot } from '../../../engine/numerics/roots';
import { both, en, inUnits, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Choice, Step } from '../../lesson';
import { R0, reproductionAt, stateAfter, town } from './town';

const [spared] = stateAfter(300, { beta: 0.8 });

/** How many each case infects once the cases are steady, when at first it was `first`. */
const steadyCases = (first: number, explanation: Text): Choice => ({
  kind: 'choice',
  prompt: {
    pt: 'Quando os infetados já não variam, quantos coelhos contagia cada um, ao todo?',
    en: 'Once the infected are steady, how many rabbits does each of them infect in all?',
  },
  right: both`1`,
  wrong: [
    {
      label: both`0`,
      why: {
        pt: 'Sem casos novos, os infetados perderiam 40% por trimestre.',
        en: 'With no new cases, the infected would fall by 40% a quarter.',
      },
    },
    {
      label: both`${first / 2}`,
      why: {
        pt: 'Se cada caso desse lugar a mais do que um, os infetados aumentavam.',
        en: 'If each case gave way to more than one, the infected would increase.',
      },
    },
    {
      label: both`${first}`,
      why: {
        pt: 'Isso era numa colónia toda suscetível. Olha para a curva de $S$.',
        en: 'That was in a colony where all were susceptible. Look at the curve of $S$.',
      },
    },
  ],
  hint: {
    pt: 'Para o total não mudar, quantos têm de substituir cada infetado que sai?',
    en: 'For the total not to change, how many must replace each case that leaves?',
  },
  explanation: [explanation],
});

const untreated = reproductionAt({ beta: 0.8 });

export const balance: Step = {
  id: 'balance',
  title: { pt: 'Porque deixa de crescer?', en: 'Why does it stop growing?' },
  change: {
    pt: pt`De volta ao vírus com $\\beta = ${0.8}$ e $${R0} = ${untreated}$, sem tratamento.`,
    en: en`Back to the virus with $\\beta = ${0.8}$ and $${R0} = ${untreated}$, with no treatment.`,
  },
  say: [
    {
      pt: 'Ninguém faz nada, e mesmo assim os infetados deixam de aumentar.',
      en: 'Nobody does anything, and yet the infected stop increasing.',
    },
  ],
  scene: { ...town({ beta: 0.8 }), panels: ['series'] },
  question: steadyCases(untreated, {
    pt: pt`O vírus não enfraqueceu: faltam-lhe suscetíveis. Restam ${inUnits(spared)}, um quarto dos que há na colónia sã, e por isso só um em cada quatro contágios acontece.`,
    en: en`The virus has not weakened: it is short of susceptibles. There are ${inUnits(spared)} left, a quarter of those in the healthy colony, so only one infection in four takes place.`,
  }),
  paper: {
    scene: undefined,
    change: { pt: pt`Outro vírus, com $${R0} = 6$.`, en: en`Another virus, with $${R0} = 6$.` },
    question: steadyCases(6, {
      pt: 'Cada caso é substituído por exatamente um. O vírus não enfraqueceu: só um sexto dos coelhos é ainda suscetível.',
      en: 'Each case is replaced by exactly one. The virus has not weakened: only a sixth of the rabbits are still susceptible.',
    }),
  },
};

export const herd: Step = {
  id: 'herd',
  title: { pt: 'Quantos é preciso vacinar?', en: 'How many must be vaccinated?' },
  draw(pick) {
    const beta = pick([1, 0.5, 0.8, 0.25]);
    const r = reproductionAt({ beta });
    // Vaccinating a share of the newborn takes that share out of the births into S.
    const births = (share: number): number => 0.6 * (1 - share);
    const share = findRoot((p) => reproductionAt({ beta, Lambda: births(p) }) - 1, 0, 1);
    return {
      change: {
        pt: pt`Vem aí outro vírus, com $${R0} = ${r}$.`,
        en: en`Another virus is on its way, with $${R0} = ${r}$.`,
      },
      say: [
        {
          pt: 'Tens uma vacina perfeita, dada à nascença. Reduz os suscetíveis sem que ninguém adoeça.',
          en: 'You have a perfect vaccine, given at birth. It cuts the number of susceptibles without anyone falling ill.',
        },
      ],
      scene: {
        ...town({ beta, Lambda: births(share), S0: 2 * (1 - share), I0: 0.1, steps: 50 }),
        isHidden: true,
        panels: ['series', 'gauge'],
        reading: () => ({
          pt: 'Só os não vacinados: os 100 casos iniciais vão desaparecendo.',
          en: 'The unvaccinated only: the first 100 cases dwindle away.',
        }),
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Que percentagem dos coelhos tens de vacinar, no mínimo, para ele não alastrar?',
          en: 'What is the least percentage of the rabbits that you must vaccinate to stop it spreading?',
        },
        unit: '%',
        answer: 100 * share,
        tolerance: 1,
        slips: [
          {
            value: 100 / r,
            why: {
              pt: 'Essa é a percentagem que pode ficar por vacinar.',
              en: 'That is the percentage that may be left unvaccinated.',
            },
          },
          {
            value: share,
            why: {
              pt: 'Isso parece a fração. Escreve-a em percentagem.',
              en: 'That looks like the fraction. Write it as a percentage.',
            },
          },
        ],
        hint: {
          pt: pt`Dos ${r} que cada caso iria contagiar, só um pode ser suscetível.`,
          en: en`Of the ${r} that each case would infect, only one may be susceptible.`,
        },
        explanation: [
          {
            pt: pt`$$1 - \\frac{1}{${R0}} = 1 - \\frac{1}{${r}} = ${100 * share}\\%$$ Não é preciso vacinar todos: os vacinados protegem os outros. É a [[herd-immunity|imunidade de grupo]].`,
            en: en`$$1 - \\frac{1}{${R0}} = 1 - \\frac{1}{${r}} = ${100 * share}\\%$$ You need not vaccinate them all: the vaccinated protect the rest. This is [[herd-immunity|herd immunity]].`,
          },
        ],
      },
    };
  },
};
