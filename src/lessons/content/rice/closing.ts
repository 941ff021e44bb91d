import { both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Step } from '../../lesson';

const ruleOf = (a: number, b: number): Text => both`$x_{n+1} = ${a}\\,x_n + ${b}$`;

const medicine: Step = {
  id: 'medicine',
  title: { pt: 'Um comprimido por dia', en: 'One tablet a day' },
  draw(pick) {
    const [percent, dose] = [pick([30, 40, 15, 35]), pick([20, 50, 25])];
    const lost = percent / 100;
    return {
      say: [
        {
          pt: pt`Ao longo do dia, o corpo elimina ${percent}% de um medicamento. Depois, o doente toma mais ${dose}\u00a0mg.`,
          en: en`In the course of a day, the body clears ${percent}% of a medicine. Then the patient takes another ${dose}\u00a0mg.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Que regra dá os miligramas no corpo logo após cada toma?',
          en: 'Which rule gives the milligrams in the body just after each dose?',
        },
        right: ruleOf(1 - lost, dose),
        wrong: [
          {
            label: ruleOf(lost, dose),
            why: {
              pt: 'Esse fator é a parte eliminada. Conta a que fica.',
              en: 'That factor is the part cleared. What counts is the part that stays.',
            },
          },
          {
            label: ruleOf(1 + lost, dose),
            why: {
              pt: 'Um fator maior do que 1 faz crescer, como os juros.',
              en: 'A factor above 1 makes it grow, like interest.',
            },
          },
          {
            label: both`$x_{n+1} = ${1 - lost}\\,(x_n + ${dose})$`,
            why: {
              pt: 'Assim a toma vinha antes da eliminação.',
              en: 'That puts the dose before the clearing.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Ficam ${100 - percent}% do que havia, e depois somam-se ${dose}: ${ruleOf(1 - lost, dose)}.`,
            en: en`${100 - percent}% of what there was stays, and then ${dose} is added: ${ruleOf(1 - lost, dose)}.`,
          },
        ],
      },
    };
  },
};

const weed: Step = {
  id: 'weed',
  title: { pt: 'O jacinto-de-água', en: 'The water hyacinth' },
  draw(pick) {
    const [days, full] = [pick([6, 7, 9]), pick([80, 96, 120])];
    const [doublings, share] = pick([
      [3, { pt: 'um oitavo', en: 'an eighth' }],
      [2, { pt: 'um quarto', en: 'a quarter' }],
    ] as const);
    const answer = full - doublings * days;
    return {
      say: [
        {
          pt: pt`Uma planta invasora duplica de área a cada ${days} dias. No dia ${full}, acaba de cobrir uma albufeira.`,
          en: en`An invasive plant doubles its area every ${days} days. On day ${full}, it finishes covering a reservoir.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Em que dia cobria ${share} da albufeira?`,
          en: en`On which day did it cover ${share} of the reservoir?`,
        },
        label: { pt: 'dia', en: 'day' },
        answer,
        tolerance: 0,
        slips: [
          {
            value: full / 2 ** doublings,
            why: {
              pt: 'Seria assim se ganhasse a mesma área todos os dias.',
              en: 'That would be so if it gained the same area each day.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Com ${share}, faltam ${doublings} duplicações, de ${days} dias cada: $${full} - ${doublings} \\times ${days} = ${answer}$.`,
            en: en`From ${share}, there are ${doublings} doublings to go, of ${days} days each: $${full} - ${doublings} \\times ${days} = ${answer}$.`,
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
    const [percent, planted] = [pick([5, 4, 8]), pick([120, 200, 280, 360])];
    const answer = (100 * planted) / percent;
    return {
      say: [
        {
          pt: pt`Um pinhal tem 1000 árvores. Todos os anos cortam-se ${percent}% delas, e depois plantam-se ${planted}.`,
          en: en`A pine wood has 1000 trees. Each year ${percent}% of them are felled, and then ${planted} are planted.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'De que número de árvores se aproxima, ao fim de muitos anos?',
          en: 'What number of trees does it approach, after many years?',
        },
        unit: { pt: 'árvores', en: 'trees' },
        answer,
        tolerance: 1,
        explanation: [
          {
            pt: pt`No equilíbrio cortam-se tantas como se plantam: $${percent / 100}\\,x^* = ${planted}$, logo $x^* = ${answer}$. O fator, $${1 - percent / 100}$, está entre 0 e 1, por isso o equilíbrio atrai, comece o pinhal onde começar.`,
            en: en`At equilibrium as many are felled as planted: $${percent / 100}\\,x^* = ${planted}$, so $x^* = ${answer}$. The factor, $${1 - percent / 100}$, is between 0 and 1, so the equilibrium attracts, wherever the wood starts.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [medicine, weed, pines];
