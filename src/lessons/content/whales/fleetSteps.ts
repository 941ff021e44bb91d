import {
  breakEvenStock,
  mostCatch,
  mostProfit,
  openAccess,
  sustained,
} from '../../../engine/economics/fishery';
import { digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import gordonSchaefer from '../../../models/economics/gordonSchaefer';
import { fisheryOf } from '../../../models/economics/market';
import { initialSettings, type Settings } from '../../../models/fields';
import type { Step } from '../../lesson';
import { tonnes } from '../fishing/tonnes';

const SEA = fisheryOf(initialSettings(gordonSchaefer.fields));
const [best, peak, open] = [mostProfit, mostCatch, openAccess].map((regime) => regime(SEA));

/** So many million euros, as people say it. */
function euros(millions: number): Text {
  const amount = digits(Math.round(1e6 * millions), 15);
  const size = digits(Math.abs(amount.value), 15);
  return { pt: pt`${amount}\u00a0€`, en: en`${millions < 0 ? '−' : ''}€${size}` };
}

function crowdReading(settings: Settings): Text {
  const { effort, stock, catchRate } = openAccess(fisheryOf(settings));
  const boats = digits(effort, 3);
  return {
    pt: pt`Acesso livre: ${boats} barcos, ${tonnes(stock)} no mar, ${tonnes(catchRate)} por ano`,
    en: en`Open access: ${boats} boats, ${tonnes(stock)} in the sea, ${tonnes(catchRate)} a year`,
  };
}

export const profit: Step = {
  id: 'profit',
  title: { pt: 'Um mar só teu', en: 'A sea of your own' },
  say: [
    {
      pt: pt`Antes das baleias, um mar de peixe, todo teu. Com $e = ${peak.effort}$ barcos tiras a [[msy|maior captura que dura]]; com mais, o peixe escasseia. Mas cada barco custa ${euros(SEA.c)} por ano.`,
      en: en`Before the whales, a sea of fish, all yours. With $e = ${peak.effort}$ boats you take the [[msy|largest catch that lasts]]; with more, fish grow scarce. But each boat costs ${euros(SEA.c)} a year.`,
    },
  ],
  scene: {
    model: 'gordon-schaefer',
    values: { e: best.effort },
    isHidden: true,
    panels: ['money'],
    controls: ['e'],
    reading(settings) {
      const money = euros(+sustained(SEA, settings.numbers.e).profit.toPrecision(3));
      return { pt: pt`Lucro: ${money} por ano`, en: en`Profit: ${money} a year` };
    },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Com quantos barcos tens mais lucro?',
      en: 'How many boats give you the most profit?',
    },
    options: [
      { pt: pt`Menos de ${peak.effort}`, en: en`Fewer than ${peak.effort}` },
      { pt: pt`Exatamente ${peak.effort}`, en: en`Exactly ${peak.effort}` },
      { pt: pt`Mais de ${peak.effort}`, en: en`More than ${peak.effort}` },
    ],
    isOrdered: true,
    outcome: 1 + Math.sign(best.effort - peak.effort),
    hint: {
      pt: 'Perto do máximo, quanto acrescenta o último barco à captura? E aos custos?',
      en: 'Near the maximum, what does the last boat add to the catch? And to the costs?',
    },
    explanation: [
      {
        pt: pt`Perto do topo, mais um barco quase não traz peixe, mas custa o mesmo. O lucro, a distância entre a receita e o custo, é máximo com ${best.effort} barcos. Por enquanto, a ganância é amiga do peixe.`,
        en: en`Near the top, one more boat brings hardly any fish, but costs just as much. Profit, the gap between revenue and cost, is largest with ${best.effort} boats. So far, greed is on the side of the fish.`,
      },
    ],
  },
};

export const crowd: Step = {
  id: 'open-access',
  title: { pt: 'Um mar de todos', en: 'A sea open to all' },
  draw(pick) {
    const fishery = { ...SEA, c: pick([0.4, 0.6, 0.3, 0.8]) };
    const { p, q, c } = fishery;
    const [answer, { effort }] = [1000 * breakEvenStock(fishery), openAccess(fishery)];
    const price = euros(p / 1000);
    return {
      change: {
        pt: 'O mar deixa de ter dono: qualquer um pode pescar.',
        en: 'The sea no longer has an owner: anyone may fish.',
      },
      say: [
        {
          pt: pt`Cada barco apanha por ano ${100 * q}% do peixe que há, vende-o a ${price} a tonelada, e custa ${euros(c)}. Enquanto isso der lucro, chega mais um.`,
          en: en`Each year a boat catches ${100 * q}% of the fish there is, sells it at ${price} a tonne, and costs ${euros(c)}. While that pays, another one arrives.`,
        },
      ],
      scene: {
        model: 'gordon-schaefer',
        values: { c, e: effort },
        isHidden: true,
        panels: ['money'],
        reading: crowdReading,
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Com quantas toneladas no mar é que um barco deixa de dar lucro?',
          en: 'With how many tonnes in the sea does a boat stop making a profit?',
        },
        unit: 't',
        answer,
        tolerance: 50,
        slips: [
          {
            value: q * answer,
            why: {
              pt: pt`Isso é o que o barco tem de apanhar, e é só ${100 * q}% do que há no mar.`,
              en: en`That is what the boat must catch, and it is only ${100 * q}% of what is in the sea.`,
            },
          },
        ],
        hint: {
          pt: 'Quantas toneladas tem o barco de vender para pagar o que custa?',
          en: 'How many tonnes must the boat sell to pay what it costs?',
        },
        explanation: [
          {
            pt: pt`Para se pagar, um barco tem de apanhar ${tonnes((q * answer) / 1000)}, que são ${100 * q}% de ${tonnes(answer / 1000)}.`,
            en: en`To pay its way a boat must catch ${tonnes((q * answer) / 1000)}, which is ${100 * q}% of ${tonnes(answer / 1000)}.`,
          },
          {
            pt: pt`Em [[open-access|acesso livre]] chegam ${effort} barcos, e ninguém ganha nada. Poupar peixe não adianta a nenhum pescador: o que ele deixa, outro apanha.`,
            en: en`Under [[open-access|open access]] ${effort} boats turn up, and nobody earns anything. Sparing fish does no fisher any good: what one leaves, another takes.`,
          },
        ],
      },
    };
  },
};

const cheap = { ...SEA, c: SEA.c / 2 };
const subsidised = openAccess(cheap);

export const subsidy: Step = {
  id: 'subsidy',
  title: { pt: 'Uma ajuda do governo', en: 'A helping hand' },
  say: [
    {
      pt: pt`Há ${open.effort} barcos, e mal pagam os ${euros(SEA.c)} que cada um custa. Para os ajudar, o governo passa a pagar metade. O mar continua aberto a todos.`,
      en: en`There are ${open.effort} boats, and they barely pay the ${euros(SEA.c)} that each one costs. To help, the government starts paying half. The sea stays open to all.`,
    },
  ],
  scene: {
    model: 'gordon-schaefer',
    values: { e: open.effort },
    panels: ['money'],
    reading: crowdReading,
    after: { values: { c: cheap.c, e: subsidised.effort } },
  },
  paper: { scene: undefined },
  question: {
    kind: 'predict',
    prompt: { pt: 'O que acontece ao fim de uns anos?', en: 'What happens after some years?' },
    options: [
      { pt: 'Há lucro, e pesca-se o mesmo', en: 'There is a profit, and as much is caught' },
      { pt: 'Não há lucro, mas pesca-se mais', en: 'There is no profit, but more is caught' },
      { pt: 'Não há lucro, e pesca-se menos', en: 'There is no profit, and less is caught' },
    ],
    outcome: subsidised.catchRate < open.catchRate ? 2 : 1,
    hint: {
      pt: 'A reta do custo fica menos inclinada. Onde passa a cortar a receita?',
      en: 'The cost line gets flatter. Where does it now cut the revenue?',
    },
    explanation: [
      {
        pt: pt`O lucro atrai mais barcos, até voltar a ser zero. A população cai de ${tonnes(open.stock)} para ${tonnes(subsidised.stock)}, e a captura de ${tonnes(open.catchRate)} para ${tonnes(subsidised.catchRate)}. O governo pagou para haver menos peixe no mar e menos peixe no prato.`,
        en: en`The profit draws in more boats, until it is zero again. The population falls from ${tonnes(open.stock)} to ${tonnes(subsidised.stock)}, and the catch from ${tonnes(open.catchRate)} to ${tonnes(subsidised.catchRate)}. The government has paid for fewer fish in the sea and fewer on the plate.`,
      },
    ],
  },
};

const taxed = SEA.p * SEA.q * peak.stock;

export const tax: Step = {
  id: 'tax',
  title: { pt: 'E ao contrário?', en: 'And the other way round?' },
  change: {
    pt: pt`Acaba o subsídio: cada barco volta a custar ${euros(SEA.c)} por ano.`,
    en: en`The subsidy ends: each boat again costs ${euros(SEA.c)} a year.`,
  },
  say: [
    {
      pt: 'O governo pode cobrar uma licença, e assim aumentar esse custo, $c$, medido em milhões de euros.',
      en: 'The government can charge a fee, and so raise that cost, $c$, measured in millions of euros.',
    },
  ],
  paper: {
    scene: undefined,
    say: [
      {
        pt: pt`O governo passa a cobrar uma licença anual por barco. A captura é máxima com ${tonnes(peak.stock)} no mar.`,
        en: en`The government starts charging a yearly fee for each boat. The catch is largest with ${tonnes(peak.stock)} in the sea.`,
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Que licença faz um barco deixar de dar lucro exatamente com essa população?',
        en: 'Which fee makes a boat stop paying at exactly that population?',
      },
      unit: '€',
      answer: 1e6 * (taxed - SEA.c),
      tolerance: 500,
      explanation: [
        {
          pt: pt`Um barco apanha ${tonnes(SEA.q * peak.stock)}, que valem ${euros(taxed)}. A licença leva o que sobra depois dos custos. Ficam ${peak.effort} barcos, e a captura sobe de ${tonnes(open.catchRate)} para ${tonnes(peak.catchRate)}.`,
          en: en`A boat catches ${tonnes(SEA.q * peak.stock)}, worth ${euros(taxed)}. The fee takes what is left after costs. There are then ${peak.effort} boats, and the catch rises from ${tonnes(open.catchRate)} to ${tonnes(peak.catchRate)}.`,
        },
      ],
    },
  },
  scene: {
    model: 'gordon-schaefer',
    values: { e: 0 },
    ranges: { c: [0, 2] },
    panels: ['money'],
    controls: ['c'],
    reading: crowdReading,
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Escolhe o custo que leva o acesso livre à captura máxima.',
      en: 'Choose the cost that brings open access to the largest catch.',
    },
    miss({ numbers: { c } }) {
      if (Math.abs(c - taxed) <= 0.07) return undefined;
      return c < taxed
        ? { pt: 'Ainda há barcos a mais.', en: 'There are still too many boats.' }
        : {
            pt: 'Agora há barcos a menos: o mar podia dar mais.',
            en: 'Now there are too few boats: the sea could give more.',
          };
    },
    solution: { c: taxed },
    hint: {
      pt: 'Faz a reta do custo passar pelo topo da receita.',
      en: 'Make the cost line pass through the top of the revenue.',
    },
    explanation: [
      {
        pt: pt`Com $c = ${taxed}$ ficam ${peak.effort} barcos, e a captura sobe de ${tonnes(open.catchRate)} para ${tonnes(peak.catchRate)}. Os pescadores continuam sem lucro, mas o Estado recebe ${peak.profit} milhões de euros por ano. Parece que o mal era o mar não ter dono. Será?`,
        en: en`At $c = ${taxed}$ there are ${peak.effort} boats, and the catch rises from ${tonnes(open.catchRate)} to ${tonnes(peak.catchRate)}. The fishers still make no profit, but the state collects ${peak.profit} million euros a year. So the trouble seems to be that the sea had no owner. Or is it?`,
      },
    ],
  },
};
