import { breakEvenStock, goldenStock } from '../../../engine/economics/fishery';
import { both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Step } from '../../lesson';

/** With no costs, neither the price nor the boats matter. */
const FREE = { p: 1, q: 1, c: 0 };

const lobsters: Step = {
  id: 'lobsters',
  title: { pt: 'As lagostas da costa', en: 'The coast’s lobsters' },
  draw(pick) {
    const [share, p, c] = [pick([2, 5, 1]), pick([25, 40]), pick([30_000, 20_000, 45_000])];
    const answer = breakEvenStock({ r: 1, K: Infinity, q: share / 100, p, c });
    return {
      say: [
        {
          pt: pt`Qualquer um pode apanhar lagostas nesta costa. Cada barco apanha por ano ${share}% das que há, vende-as a ${p}\u00a0€ cada, e custa ${c}\u00a0€.`,
          en: en`Anyone may catch lobsters on this coast. Each year a boat catches ${share}% of those there are, sells them at €${p} each, and costs €${c}.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Hoje dá muito lucro. Quantas lagostas vão ficar no mar, a longo prazo?',
          en: 'Today it pays very well. How many lobsters will be left in the sea, in the long run?',
        },
        unit: { pt: 'lagostas', en: 'lobsters' },
        answer,
        tolerance: 5,
        slips: [
          {
            value: c / p,
            why: {
              pt: 'Essas são as que um barco tem de apanhar, e não as que há no mar.',
              en: 'Those are the ones that a boat must catch, not those in the sea.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Chegam barcos até o lucro acabar. Cada um apanha então ${c / p} lagostas, que são ${share}% de ${answer}.`,
            en: en`Boats arrive until the profit is gone. Each then catches ${c / p} lobsters, which is ${share}% of ${answer}.`,
          },
        ],
      },
    };
  },
};

const pines: Step = {
  id: 'pines',
  title: { pt: 'O pinhal', en: 'The pine wood' },
  draw(pick) {
    const [r, K, percent] = [pick([0.1, 0.2]), pick([800, 600, 1000]), pick([4, 3, 6, 2])];
    const answer = goldenStock({ ...FREE, r, K }, percent / 100);
    return {
      say: [
        {
          pt: pt`Um pinhal com $x$ toneladas de madeira cresce por ano $F(x) = ${r}\\,x\\,(1 - x/${K})$. Cortar não custa nada, e o banco paga ${percent}% ao ano.`,
          en: en`A pine wood with $x$ tonnes of timber grows each year by $F(x) = ${r}\\,x\\,(1 - x/${K})$. Felling costs nothing, and the bank pays ${percent}% a year.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quanta madeira deixa de pé um dono que só pensa em dinheiro?',
          en: 'How much timber is left standing by an owner who thinks only of money?',
        },
        unit: 't',
        answer,
        tolerance: 1,
        slips: [
          {
            value: K / 2,
            why: { pt: 'Isso seria sem juros.', en: 'That would be with no interest.' },
          },
          {
            value: 2 * answer,
            why: {
              pt: 'Ao derivar $x^2$ aparece um fator 2.',
              en: 'Differentiating $x^2$ brings in a factor of 2.',
            },
          },
        ],
        explanation: [
          {
            pt: 'Corta até a última tonelada render tanto como o banco:',
            en: 'The owner fells until the last tonne earns as much as the bank:',
          },
          both`$$F'(x) = ${r}\\,(1 - x/${K / 2}) = ${percent / 100}$$`,
          both`$$x = ${answer}$$`,
        ],
      },
    };
  },
};

/** By how many of the three, from the slowest, are wiped out. */
const LOST: readonly Text[] = [
  { pt: 'Nenhuma das três', en: 'None of the three' },
  { pt: 'Só o coral', en: 'Only the coral' },
  { pt: 'O coral e o mero', en: 'Coral and grouper' },
  { pt: 'Todas as três', en: 'All three of them' },
];

const reef: Step = {
  id: 'reef',
  title: { pt: 'O recife', en: 'The reef' },
  draw(pick) {
    const rates = [pick([3, 4]), pick([9, 11]), pick([40, 60])];
    const percent = pick([12, 6, 7, 15, 2]);
    const lost = rates.filter(
      (rate) => goldenStock({ ...FREE, r: rate / 100, K: 1 }, percent / 100) <= 0,
    ).length;
    const [coral, grouper, octopus] = rates;
    return {
      say: [
        {
          pt: pt`No modelo de um recife, o coral cresce no máximo ${coral}% ao ano, o mero ${grouper}% e o polvo ${octopus}%. Apanhá-los não custa nada, e o banco paga ${percent}%.`,
          en: en`In a model of a reef, the coral grows by at most ${coral}% a year, the grouper by ${grouper}% and the octopus by ${octopus}%. Taking them costs nothing, and the bank pays ${percent}%.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Que espécies extingue um dono que só pensa em dinheiro?',
          en: 'Which species are wiped out by an owner who thinks only of money?',
        },
        right: LOST[lost],
        wrong: LOST.filter((_, i) => i !== lost).map((label) => ({
          label,
          why: {
            pt: 'O que decide é o crescimento de cada espécie, comparado com o juro.',
            en: 'What decides is each species’ growth, compared with the interest.',
          },
        })),
        explanation: [
          {
            pt: pt`Só compensa guardar uma espécie que possa render mais do que os ${percent}% do banco.`,
            en: en`A species is worth keeping only if it can earn more than the bank’s ${percent}%.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [lobsters, pines, reef];
