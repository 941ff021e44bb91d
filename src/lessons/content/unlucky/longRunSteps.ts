import { givenSurvival } from '../../../engine/chance/law';
import { linearLaw } from '../../../engine/chance/linearLaw';
import { extinctionOf } from '../../../engine/chance/longRun';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { both, digits, en, pt } from '../../../language/tags';
import logistic from '../../../models/chance/stochasticLogistic';
import type { Step } from '../../lesson';
import { island, processOf, riskOf } from './island';

const LEVEL = { lambda: 0.5, mu: 0.5 };

const LEVEL_BIRDS = {
  pt: pt`Outra espécie de ave: $\\lambda = \\mu = ${LEVEL.mu}$.`,
  en: en`Another kind of bird: $\\lambda = \\mu = ${LEVEL.mu}$.`,
};

export const level: Step = {
  id: 'level',
  title: { pt: 'Um jogo justo', en: 'A fair game' },
  change: LEVEL_BIRDS,
  say: [
    {
      pt: 'Agora nasce-se tanto como se morre: subir e descer são igualmente prováveis. Cada ilha começa com 3 aves.',
      en: 'Now births exactly match deaths: up and down are equally likely. Each island starts with 3 birds.',
    },
  ],
  scene: {
    ...island(LEVEL, 60),
    isHidden: true,
    panels: ['extinction'],
    after: { playTo: 60 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Se esperares o tempo que for preciso, quantas ilhas ficam vazias?',
      en: 'If you wait as long as it takes, how many islands end up empty?',
    },
    options: [
      { pt: 'Poucas', en: 'Only a few' },
      { pt: 'Cerca de metade', en: 'About half of them' },
      { pt: 'Todas', en: 'All of them' },
    ],
    isOrdered: true,
    outcome: riskOf(LEVEL) === 1 ? 2 : 1,
    hint: { pt: 'Quanto vale $\\mu/\\lambda$?', en: 'What is $\\mu/\\lambda$ now?' },
    explanation: [
      {
        pt: 'Todas. De qualquer outro tamanho ainda se pode cair, mas o zero é um [[absorbing-state|estado sem regresso]]. É o destino de quem joga a dinheiro, sem parar, contra uma banca que nunca vai à falência.',
        en: 'All of them. From any other size a fall is still possible, but zero is a [[absorbing-state|state of no return]]. It is the fate of a gambler who never stops, against a bank that cannot go broke.',
      },
    ],
  },
  // The exercise on the survivors prints the answers to this step and the next.
  paper: false,
};

const [ISLANDS, WATCHED] = [100, 55];
const laws = evenlySpaced([0, WATCHED], WATCHED + 1).map((year) => ({
  year,
  law: linearLaw(processOf(LEVEL), year),
}));

export const total: Step = {
  id: 'total',
  title: { pt: 'Cem ilhas juntas', en: 'A hundred islands together' },
  say: [
    {
      pt: pt`Soltas 3 destas aves em cada uma de ${ISLANDS} ilhas. A curva cinzenta mostra quantas ilhas continuam habitadas, em média.`,
      en: en`You release 3 of these birds on each of ${ISLANDS} islands. The grey curve shows how many islands are still inhabited, on average.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha o total de aves que esperas, em média, somando todas as ilhas.',
      en: 'Draw the total of birds that you expect, on average, over all the islands.',
    },
    across: { label: { pt: 'anos', en: 'years' }, range: [0, WATCHED] },
    up: { label: { pt: 'aves ou ilhas', en: 'birds or islands' }, range: [0, 500] },
    given: {
      name: { pt: 'ilhas habitadas', en: 'inhabited islands' },
      points: laws.map(({ year, law }) => [year, ISLANDS * law.alive]),
    },
    truth: {
      name: { pt: 'total de aves', en: 'total of birds' },
      points: laws.map(({ year, law }) => [year, ISLANDS * law.mean]),
    },
    replies: {
      falls: {
        pt: 'Há cada vez menos ilhas habitadas, mas nada as obriga a ficar com 3 aves.',
        en: 'Ever fewer islands are inhabited, but nothing holds them to 3 birds each.',
      },
    },
    hint: {
      pt: 'Num ano, quantas aves nascem por cada uma que morre?',
      en: 'In a year, how many birds are born for each one that dies?',
    },
    explanation: [
      {
        pt: pt`Em média, cada morte é paga por um nascimento, e o valor médio fica nas ${ISLANDS * laws[0].law.mean} aves. Um arquipélago a sério pode afastar-se muito dele, para cima ou para baixo. Mas, se as ilhas se esvaziam, onde estão as aves?`,
        en: en`On average each death is paid for by a birth, and the mean stays at ${ISLANDS * laws[0].law.mean} birds. One real set of islands can stray far from it, up or down. But if the islands are emptying, where are the birds?`,
      },
    ],
  },
  paper: false,
};

export const survivors: Step = {
  id: 'survivors',
  title: { pt: 'Onde foi parar a média?', en: 'Where did the mean go?' },
  draw(pick) {
    const years = pick([WATCHED, 20, 115]);
    const law = linearLaw(processOf(LEVEL), years);
    const [left, answer] = [Math.round(100 * law.alive), givenSurvival(law)!.mean];
    return {
      say: [
        {
          pt: pt`Ao fim de ${years} anos, só ${left} de cada 100 ilhas ainda têm aves. E, no entanto, a média de todas as ilhas, contando as vazias, continua nas 3 aves iniciais.`,
          en: en`After ${years} years, only ${left} in every 100 islands still have birds. And yet the mean over all the islands, empty ones included, is still the 3 birds that each began with.`,
        },
      ],
      scene: { ...island(LEVEL, years), isHidden: true, panels: ['histogram'] },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas aves tem, em média, uma ilha habitada?',
          en: 'How many birds does an inhabited island have, on average?',
        },
        unit: { pt: 'aves', en: 'birds' },
        answer,
        tolerance: 1,
        slips: [
          {
            value: law.mean,
            why: {
              pt: 'Essa média conta também as ilhas vazias.',
              en: 'That mean counts the empty islands too.',
            },
          },
        ],
        hint: {
          pt: 'Quantas aves há, ao todo, em 100 ilhas? Por quantas ilhas se repartem?',
          en: 'How many birds are there in all on 100 islands? How many islands share them?',
        },
        explanation: [
          both`$$\\frac{3 \\times 100}{${left}} \\approx ${digits(answer, 2)}$$`,
          {
            pt: 'Cada vez menos ilhas, cada vez mais cheias, sustentam a média. Quase nenhuma tem 3 aves: a média não é o caso típico.',
            en: 'Ever fewer islands, ever more crowded, hold up the mean. Hardly any has 3 birds: the mean is not the typical case.',
          },
        ],
      },
      paper: { change: LEVEL_BIRDS },
    };
  },
};

/** A population that starts by filling an island of this capacity. */
function filling(capacity: number): Record<string, number> {
  const [a1, a2] = [1, 0.5];
  const crowding = (a1 - a2) / capacity / 2;
  return { a1, a2, b1: crowding, b2: crowding, n0: capacity };
}

const lifetime = (capacity: number): number =>
  +Math.exp(extinctionOf(logistic.process(filling(capacity))).logTime!).toPrecision(2);

export const room: Step = {
  id: 'room',
  title: { pt: 'Uma ilha maior', en: 'A larger island' },
  change: {
    pt: 'Uma ilha com limites: com muitas aves, nascem menos e morrem mais.',
    en: 'An island with limits: with many birds, fewer are born and more die.',
  },
  say: [
    {
      pt: pt`A [[carrying-capacity|capacidade]] é de 10 aves. A população anda à volta dela, até que uma maré de azar a leva ao zero: em média, ao fim de ${lifetime(10)} anos.`,
      en: en`Its [[carrying-capacity|capacity]] is 10 birds. The population wanders around that, until a run of bad luck takes it to zero: after ${lifetime(10)} years, on average.`,
    },
  ],
  scene: {
    model: 'stochastic-logistic',
    values: { ...filling(10), tmax: 100, runs: 3 },
    panels: ['paths'],
    after: { values: filling(30) },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quanto dura a população numa ilha que sustenta 30?',
      en: 'How long does the population last on an island that supports 30?',
    },
    options: [
      { pt: 'Cerca de 3 vezes mais', en: 'About 3 times as long' },
      { pt: 'Cerca de 10 vezes mais', en: 'About 10 times as long' },
      { pt: 'Centenas de vezes mais', en: 'Hundreds of times as long' },
      { pt: 'Muitos milhões de vezes mais', en: 'Many millions of times as long' },
    ],
    isOrdered: true,
    outcome: lifetime(30) > 100 * lifetime(10) ? 2 : 1,
    hint: {
      pt: 'Lembra-te do que cada ave a mais fazia ao risco.',
      en: 'Remember what each extra bird did to the risk.',
    },
    explanation: [
      {
        pt: pt`Uns ${lifetime(30)} anos. Numa ilha para 50, seriam ${lifetime(50) / 1e6} milhões de anos. A extinção continua certa, mas a maré de azar tem de ser mais comprida, e o tempo cresce exponencialmente. É um argumento a favor de reservas grandes.`,
        en: en`Some ${lifetime(30)} years. On an island for 50, it would be ${lifetime(50) / 1e6} million years. Extinction is still certain, but the run of bad luck must be longer, and the time grows exponentially. That is an argument for large reserves.`,
      },
    ],
  },
};
