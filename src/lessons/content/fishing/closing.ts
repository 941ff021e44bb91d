import { largestYield, surplus } from '../../../engine/economics/logistic';
import { en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';

const lake: Step = {
  id: 'lake',
  title: { pt: 'As trutas da albufeira', en: 'The reservoir’s trout' },
  draw(pick) {
    const [r, K] = [pick([0.6, 0.8, 0.3, 0.2]), pick([400, 600, 240, 1200])];
    const answer = largestYield({ r, K });
    return {
      say: [
        {
          pt: pt`Numa albufeira, $x$ toneladas de trutas crescem por ano $$F(x) = ${r}\\,x\\left(1 - \\frac{x}{${K}}\\right)$$`,
          en: en`In a reservoir, $x$ tonnes of trout grow each year by $$F(x) = ${r}\\,x\\left(1 - \\frac{x}{${K}}\\right)$$`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é a maior captura anual que se pode manter para sempre?',
          en: 'What is the largest yearly catch that can be kept up for ever?',
        },
        unit: 't',
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: K / 2,
            why: {
              pt: 'Essa é a população que mais cresce. A captura é o que ela cresce.',
              en: 'That is the population that grows most. The catch is what it grows.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`O vértice da parábola fica a meio da capacidade: $F(${K / 2}) = ${answer}$.`,
            en: en`The top of the parabola is at half the capacity: $F(${K / 2}) = ${answer}$.`,
          },
        ],
      },
    };
  },
};

const clams: Step = {
  id: 'clams',
  title: { pt: 'As amêijoas da ria', en: 'The lagoon’s clams' },
  draw(pick) {
    const bed = { r: pick([0.5, 0.8]), K: pick([200, 500, 1000]) };
    const answer = bed.K * pick([0.3, 0.2, 0.1]);
    const U = surplus(bed, answer);
    return {
      say: [
        {
          pt: pt`Numa ria, $x$ toneladas de amêijoas crescem por ano $${bed.r}\\,x\\,(1 - x/${bed.K})$. Apanha-se uma quota fixa de ${U}\u00a0t por ano.`,
          en: en`In a lagoon, $x$ tonnes of clams grow each year by $${bed.r}\\,x\\,(1 - x/${bed.K})$. A fixed quota of ${U}\u00a0t a year is gathered.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Abaixo de que população é que as amêijoas já não recuperam?',
          en: 'Below what population can the clams no longer recover?',
        },
        unit: 't',
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: bed.K - answer,
            why: {
              pt: 'Esse é o equilíbrio estável: um pouco abaixo dele, a população volta a subir.',
              en: 'That is the stable equilibrium: a little below it, the population rises again.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`O crescimento iguala a quota em $x = ${answer}$ e em $x = ${bed.K - answer}$. Abaixo do menor, apanha-se mais do que cresce: é o ponto sem retorno.`,
            en: en`Growth equals the quota at $x = ${answer}$ and at $x = ${bed.K - answer}$. Below the smaller, more is gathered than grows: it is the tipping point.`,
          },
        ],
      },
    };
  },
};

const octopus: Step = {
  id: 'octopus',
  title: { pt: 'Os polvos da baía', en: 'The bay’s octopuses' },
  draw(pick) {
    const [before, caught] = [pick([600, 900, 1200]), pick([120, 180])];
    const left = before * pick([1 / 3, 2 / 3, 1 / 4]);
    const answer = (caught * left) / before;
    return {
      say: [
        {
          pt: pt`Duas baías têm ${before}\u00a0t de polvo cada, e em cada uma pescam-se ${caught}\u00a0t por ano: numa com esforço fixo, na outra com quota fixa. Uma cheia deixa só ${left}\u00a0t em cada baía.`,
          en: en`Two bays each hold ${before}\u00a0t of octopus, and in each ${caught}\u00a0t a year are caught: in one with a fixed effort, in the other with a fixed quota. A flood leaves only ${left}\u00a0t in each bay.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Logo a seguir, a que ritmo se pesca na baía do esforço fixo?',
          en: 'Just afterwards, at what rate is the bay with the fixed effort fished?',
        },
        unit: { pt: 't por ano', en: 't a year' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: caught,
            why: {
              pt: 'Isso é na baía da quota. Com esforço fixo, a captura acompanha a população.',
              en: 'That is in the bay with the quota. With a fixed effort, the catch follows the population.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`O esforço é $E = ${caught}/${before}$, e a captura passa a $E \\times ${left} = ${answer}$. A quota continua a tirar ${caught}\u00a0t.`,
            en: en`The effort is $E = ${caught}/${before}$, and the catch becomes $E \\times ${left} = ${answer}$. The quota goes on taking ${caught}\u00a0t.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [lake, octopus, clams];
