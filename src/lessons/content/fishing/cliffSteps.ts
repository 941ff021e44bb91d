import { digits, en, pt } from '../../../language/tags';
import { initialSettings } from '../../../models/fields';
import quota from '../../../models/fisheries/quota';
import { TONNES } from '../../../models/fisheries/stock';
import { afterShock } from '../../../views/flows/line/aftermath';
import type { Step } from '../../lesson';
import { endOf, figure, MOST, SEA, stockOf } from './sea';
import { tonnes } from './tonnes';

export const threshold: Step = {
  id: 'threshold',
  title: { pt: 'Sempre o mesmo peso', en: 'Always the same weight' },
  draw(pick) {
    const U = pick([10, 9, 11, 6]);
    const [, edge, rest] = stockOf(quota, { U }).rests.map(({ state }) => state[0]);
    const explanation = [
      {
        pt: pt`Acima de ${tonnes(edge)}, a população vai para ${tonnes(rest)}. Abaixo, pesca-se mais do que cresce; com menos peixe cresce ainda menos, e a queda acelera. Este equilíbrio [[unstable|instável]] é um [[tipping-point|ponto sem retorno]].`,
        en: en`Above ${tonnes(edge)} the population goes to ${tonnes(rest)}. Below it, more is caught than grows; with fewer fish even less grows, and the fall speeds up. This [[unstable|unstable]] equilibrium is a [[tipping-point|tipping point]].`,
      },
    ];
    return {
      change: {
        pt: 'O mesmo mar, com outra regra de pesca.',
        en: 'The same sea, with another rule for fishing.',
      },
      say: [
        {
          pt: pt`Uma [[fishing-quota|quota]] tira ${tonnes(U)} por ano, haja muito ou pouco peixe. A captura passa a ser uma reta horizontal.`,
          en: en`A [[fishing-quota|quota]] takes ${tonnes(U)} a year, whether fish are many or few. The catch is now a level line.`,
        },
      ],
      scene: {
        model: 'harvest-quota',
        values: { U, x0: 90, tmax: 40 },
        ranges: { x0: [0, 100] },
        panels: [figure('Journey')],
        controls: ['x0'],
        after: { panels: ['rates', 'series'] },
      },
      paper: {
        scene: { model: 'harvest-quota', values: { U }, panels: [figure('Crossing')] },
        question: {
          kind: 'number',
          prompt: {
            pt: 'Abaixo de que população é que o peixe já não se salva? Dá uma casa decimal.',
            en: 'Below what population can the fish no longer survive? Give one decimal place.',
          },
          label: '$x =$',
          unit: TONNES,
          answer: edge,
          tolerance: 0.1,
          explanation: [
            {
              pt: pt`É a menor solução de $${SEA.r}\\,x\\,(1 - x/${SEA.K}) = ${U}$.`,
              en: en`It is the smaller root of $${SEA.r}\\,x\\,(1 - x/${SEA.K}) = ${U}$.`,
            },
            ...explanation,
          ],
        },
      },
      question: {
        kind: 'goal',
        prompt: {
          pt: 'Encontra a menor população inicial que ainda se salva.',
          en: 'Find the smallest starting population that still survives.',
        },
        miss({ numbers: { x0 } }) {
          if (!endOf(quota, { U, x0 }))
            return {
              pt: 'Esta extingue-se. Sobe um pouco.',
              en: 'This one dies out. Go up a little.',
            };
          return x0 > edge + 4
            ? {
                pt: 'Esta salva-se, mas uma mais pequena também.',
                en: 'This one survives, but so does a smaller one.',
              }
            : undefined;
        },
        solution: { x0: edge + 1 },
        hint: {
          pt: 'Onde é que a parábola fica abaixo da reta?',
          en: 'Where is the parabola below the line?',
        },
        explanation,
      },
    };
  },
};

const GREEDY = 12.6;
const extinction = stockOf(quota, { U: GREEDY }).findExtinction();

export const calm: Step = {
  id: 'calm',
  title: { pt: 'Só mais um bocadinho', en: 'Just a little more' },
  change: {
    pt: pt`Por um erro nas contas, a quota fica ${tonnes(GREEDY - MOST)} acima da captura máxima sustentável.`,
    en: en`Through an error in the sums, the quota is set ${tonnes(GREEDY - MOST)} above the maximum sustainable yield.`,
  },
  say: [
    {
      pt: 'É menos de 1% a mais. Eis os primeiros 70 anos, a partir do mar cheio.',
      en: 'That is less than 1% too much. Here are the first 70 years, starting from a full sea.',
    },
  ],
  scene: {
    model: 'harvest-quota',
    values: { U: GREEDY, tmax: 70 },
    ranges: { U: [12, 13] },
    panels: ['series'],
    after: { values: { tmax: 150 }, panels: ['rates', 'series'], controls: ['U'], playTo: 150 },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'O que acontece nos 80 anos seguintes?',
      en: 'What happens in the next 80 years?',
    },
    options: [
      { pt: 'Estabiliza com o mar a meio', en: 'It settles with the sea half full' },
      { pt: 'Continua a descer, devagarinho', en: 'It keeps drifting gently down' },
      { pt: 'Cai a pique até zero', en: 'It plunges to zero' },
    ],
    isOrdered: true,
    outcome: extinction! < 150 ? 2 : 1,
    hint: {
      pt: 'A reta da quota ainda toca na parábola?',
      en: 'Does the quota line still touch the parabola?',
    },
    explanation: [
      {
        pt: pt`A reta passa por cima da parábola: já não há equilíbrio. Perto do vértice a diferença é mínima e tudo parece calmo, mas no ano ${digits(extinction!, 3)} acaba o peixe. E a captura foi igual até ao último dia: olhar só para ela não dava aviso nenhum.`,
        en: en`The line passes above the parabola: there is no equilibrium any more. Near the top the gap is tiny and all seems calm, but in year ${digits(extinction!, 3)} the fish run out. And the catch was the same until the last day: watching it alone gave no warning at all.`,
      },
    ],
  },
};

const DISASTER = { U: 12, shock: 0.4, tmax: 25 };
const after = afterShock(stockOf(quota, DISASTER), initialSettings(quota.fields, DISASTER))!;
const left = after.stock * (1 - DISASTER.shock);

export const disaster: Step = {
  id: 'disaster',
  title: { pt: 'Um ano terrível', en: 'A terrible year' },
  change: {
    pt: pt`A captura baixa para ${tonnes(after.caught)} por ano, que o mar aguenta.`,
    en: en`The catch is cut to ${tonnes(after.caught)} a year, which the sea can bear.`,
  },
  say: [
    {
      pt: pt`Imagina dois mares assim, com ${tonnes(after.stock)} cada um. Num pesca-se com esforço fixo; no outro, com quota fixa. Uma onda de calor mata ${100 * DISASTER.shock}% do peixe nos dois, e ninguém muda as regras.`,
      en: en`Imagine two such seas, each holding ${tonnes(after.stock)}. One is fished with a fixed effort, the other with a fixed quota. A heatwave kills ${100 * DISASTER.shock}% of the fish in both, and nobody changes the rules.`,
    },
  ],
  scene: {
    model: 'harvest-quota',
    values: DISASTER,
    isHidden: true,
    panels: ['shock'],
    controls: ['shock'],
  },
  question: {
    kind: 'predict',
    prompt: { pt: 'Qual dos mares recupera?', en: 'Which sea recovers?' },
    options: [
      { pt: 'Recuperam os dois', en: 'Both of them recover' },
      { pt: 'Só o do esforço fixo', en: 'Only the one with fixed effort' },
      { pt: 'Só o da quota fixa', en: 'Only the one with a fixed quota' },
      { pt: 'Nenhum deles recupera', en: 'Neither of them recovers' },
    ],
    outcome: after.collapse ? 1 : 0,
    hint: {
      pt: 'Quanto apanha cada frota logo a seguir ao desastre?',
      en: 'How much does each fleet catch just after the disaster?',
    },
    explanation: [
      {
        pt: pt`Sobram ${tonnes(left)}. Com esforço fixo, a captura desce sozinha para ${tonnes((after.caught * left) / after.stock)} e o mar recupera. A quota continua a tirar ${tonnes(after.caught)}, e esvazia-o em ${digits(after.collapse!, 2)} anos. Uma regra que reage à população perdoa; uma regra cega, não.`,
        en: en`${tonnes(left)} are left. With fixed effort the catch drops by itself to ${tonnes((after.caught * left) / after.stock)}, and the sea recovers. The quota goes on taking ${tonnes(after.caught)}, and empties it in ${digits(after.collapse!, 2)} years. A rule that responds to the population forgives; a blind one does not.`,
      },
    ],
  },
};
