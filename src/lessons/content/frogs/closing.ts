import { project, totalOf } from '../../../engine/cohorts/leslie';
import { both, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';

const lizards: Step = {
  id: 'lizards',
  title: { pt: 'Lagartixas num muro', en: 'Lizards on a wall' },
  draw(pick) {
    const start = [pick([80, 60, 120]), pick([30, 50, 70]), pick([20, 10])];
    const [F, P] = [
      [0, pick([2, 1]), 3],
      [0.25, 0.4],
    ];
    const [, next] = project({ F, P }, start, 1);
    return {
      say: [
        {
          pt: pt`Num muro há ${start[0]} lagartixas fêmeas de idade 0, ${start[1]} de 1 ano e ${start[2]} de 2 anos. As primeiras não têm filhas; as segundas têm ${F[1]} cada uma, e as últimas ${F[2]}. Sobrevivem até ao ano seguinte ${100 * P[0]}% das primeiras, ${100 * P[1]}% das segundas e nenhuma das últimas.`,
          en: en`A wall has ${start[0]} female lizards aged 0, ${start[1]} aged 1 and ${start[2]} aged 2. The first group have no daughters; the second have ${F[1]} each, and the last ${F[2]}. Of the first group ${100 * P[0]}% live to the next year, of the second ${100 * P[1]}%, and of the last none.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas fêmeas haverá, ao todo, no próximo ano?',
          en: 'How many females will there be in all next year?',
        },
        unit: { pt: 'fêmeas', en: 'females' },
        answer: totalOf(next),
        tolerance: 0.5,
        slips: [
          {
            value: next[0],
            why: {
              pt: 'Essas são só as filhas. Faltam as sobreviventes.',
              en: 'Those are only the daughters. The survivors are missing.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Nascem $${F[1]} \\times ${start[1]} + ${F[2]} \\times ${start[2]} = ${next[0]}$. Sobem de andar ${next[1]} e ${next[2]}. Ao todo, são ${totalOf(next)}.`,
            en: en`There are $${F[1]} \\times ${start[1]} + ${F[2]} \\times ${start[2]} = ${next[0]}$ births, while ${next[1]} and ${next[2]} move up a floor. That makes ${totalOf(next)}.`,
          },
        ],
      },
    };
  },
};

const deer: Step = {
  id: 'deer',
  title: { pt: 'Veados numa serra', en: 'Deer in the hills' },
  draw(pick) {
    const [before, growth, share] = [
      pick([500, 1000, 1500]),
      pick([1.2, 0.8]),
      pick([0.3, 0.25, 0.35]),
    ];
    const now = Math.round(before * growth);
    const answer = now * growth * share;
    return {
      say: [
        {
          pt: pt`A pirâmide destes veados já tem a forma estável. No ano passado havia ${before} fêmeas. Este ano há ${now}, e ${100 * share}% delas têm idade 0.`,
          en: en`The pyramid of these deer already has its stable shape. Last year there were ${before} females. This year there are ${now}, and ${100 * share}% of them are aged 0.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas fêmeas de idade 0 haverá no próximo ano?',
          en: 'How many females aged 0 will there be next year?',
        },
        unit: { pt: 'fêmeas', en: 'females' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: now * share,
            why: {
              pt: 'Essas são as deste ano. A forma fica, mas o tamanho muda.',
              en: 'Those are this year’s. The shape stays, but the size changes.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Todos os andares são multiplicados por $${now} \\div ${before} = ${growth}$.`,
            en: en`Every floor is multiplied by $${now} \\div ${before} = ${growth}$.`,
          },
          both`$$${share} \\times ${now} \\times ${growth} = ${answer}$$`,
        ],
      },
    };
  },
};

const turtles: Step = {
  id: 'turtles',
  title: { pt: 'Tartarugas numa praia', en: 'Turtles on a beach' },
  draw(pick) {
    const [eggs, hatch, swim] = [pick([500, 1000, 2000]), pick([0.8, 0.6]), pick([0.5, 0.3])];
    const grow = pick([0.003, 0.006]);
    const answer = eggs * hatch * swim * grow;
    return {
      say: [
        {
          pt: pt`Ao longo da vida, uma tartaruga põe ${eggs} ovos que dariam fêmeas. Eclodem ${100 * hatch}%. Das crias, ${100 * swim}% chegam ao mar, e dessas só ${100 * grow}% chegam a adultas.`,
          en: en`Over her life, a turtle lays ${eggs} eggs that would be female. Of these, ${100 * hatch}% hatch. Of the hatchlings, ${100 * swim}% reach the sea, and only ${100 * grow}% of those grow up.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quanto vale $R_0$? Dá duas casas decimais.',
          en: 'What is $R_0$? Give two decimal places.',
        },
        label: '$R_0 =$',
        answer,
        tolerance: 0.005,
        explanation: [
          both`$$${eggs} \\times ${hatch} \\times ${swim} \\times ${grow} = ${answer}$$`,
          answer > 1
            ? {
                pt: 'É mais do que 1: a população cresce.',
                en: 'That is above 1: the population grows.',
              }
            : {
                pt: 'É menos do que 1: apesar de tantos ovos, a população diminui.',
                en: 'That is below 1: for all those eggs, the population shrinks.',
              },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [lizards, deer, turtles];
