import { both, digits, en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Point } from '../../../plots/frame';
import type { Step } from '../../lesson';

const corners = (first: Point, second: Point): Text => both`${tuple(first)} → ${tuple(second)}`;

const moths: Step = {
  id: 'moths',
  title: { pt: 'As traças do pomar', en: 'The moths in the orchard' },
  draw(pick) {
    const [x0, x1, x2] = [pick([2, 1, 3]), pick([7, 8, 9]), pick([4, 5, 6])];
    return {
      say: [
        {
          pt: pt`As traças de um pomar, em centenas, seguem uma regra $f$ com $f(${x0}) = ${x1}$ e $f(${x1}) = ${x2}$. A teia sai de ${tuple([x0, 0])} e sobe até ${tuple([x0, x1])}.`,
          en: en`The moths in an orchard, in hundreds, follow a rule $f$ with $f(${x0}) = ${x1}$ and $f(${x1}) = ${x2}$. The cobweb leaves ${tuple([x0, 0])} and goes up to ${tuple([x0, x1])}.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Quais são os dois cantos seguintes?',
          en: 'Which are the next two corners?',
        },
        right: corners([x1, x1], [x1, x2]),
        wrong: [
          {
            label: corners([x0, x0], [x1, x2]),
            why: {
              pt: 'Da curva vai-se para a diagonal na horizontal, e não na vertical.',
              en: 'From the curve you go across to the diagonal, not down.',
            },
          },
          {
            label: corners([x1, x1], [x2, x1]),
            why: {
              pt: 'Da diagonal vai-se para a curva na vertical: o $x$ não muda.',
              en: 'From the diagonal you go up or down to the curve: $x$ does not change.',
            },
          },
          {
            label: corners([x1, x2], [x2, x2]),
            why: {
              pt: 'Saltaste um canto: entre dois pontos da curva passa-se pela diagonal.',
              en: 'You skipped a corner: between two points of the curve comes the diagonal.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Na horizontal até à diagonal, em ${tuple([x1, x1])}. Depois na vertical até à curva, que aí tem altura $f(${x1}) = ${x2}$.`,
            en: en`Across to the diagonal, at ${tuple([x1, x1])}. Then down to the curve, whose height there is $f(${x1}) = ${x2}$.`,
          },
        ],
      },
    };
  },
};

const mussels: Step = {
  id: 'mussels',
  title: { pt: 'Os mexilhões da rocha', en: 'The mussels on the rock' },
  draw(pick) {
    const [most, half] = [pick([9, 11, 12, 15]), pick([2, 4, 5])];
    const answer = most - half;
    return {
      say: [
        {
          pt: pt`Os mexilhões de uma rocha, em milhares, seguem a regra $$x_{n+1} = \\frac{${most}\\,x_n}{${half} + x_n}$$`,
          en: en`The mussels on a rock, in thousands, follow the rule $$x_{n+1} = \\frac{${most}\\,x_n}{${half} + x_n}$$`,
        },
      ],
      question: {
        kind: 'number',
        prompt: { pt: 'Qual é o equilíbrio positivo?', en: 'What is the positive equilibrium?' },
        label: '$x^* =$',
        answer,
        tolerance: 0.05,
        slips: [
          {
            value: 0,
            why: {
              pt: 'Zero é a rocha vazia. Há outro equilíbrio.',
              en: 'Zero is the bare rock. There is another equilibrium.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Em $f(x^*) = x^*$, divide por $x^*$: fica $${most} = ${half} + x^*$, logo $x^* = ${answer}$.`,
            en: en`In $f(x^*) = x^*$, divide by $x^*$: that leaves $${most} = ${half} + x^*$, so $x^* = ${answer}$.`,
          },
        ],
      },
    };
  },
};

/** In order: shrinking then growing gaps, each first keeping its sign and then alternating. */
const FATES = [
  { pt: 'Aproxima-se, sempre por cima', en: 'It closes in, always from above' },
  { pt: 'Aproxima-se, aos altos e baixos', en: 'It closes in, swinging up and down' },
  { pt: 'Afasta-se, sempre para cima', en: 'It moves away, always upwards' },
  { pt: 'Afasta-se, aos altos e baixos', en: 'It moves away, swinging up and down' },
];

const voles: Step = {
  id: 'voles',
  title: { pt: 'Os ratos do prado', en: 'The voles in the meadow' },
  draw(pick) {
    const [slope, level] = [pick([-1.4, -0.5, 0.6, 1.5, -0.7, -1.1]), pick([600, 800, 900])];
    const fate = 2 * +(Math.abs(slope) > 1) + +(slope < 0);
    const [first, second] = [1, 2].map((n) => digits(10 * slope ** n, 3));
    const gaps = {
      pt: pt`Cada desvio é o anterior vezes $${slope}$: $10$, depois $${first}$, depois $${second}$.`,
      en: en`Each gap is the last times $${slope}$: $10$, then $${first}$, then $${second}$.`,
    };
    return {
      say: [
        {
          pt: pt`Os ratos de um prado têm um equilíbrio de ${level}, onde o declive da regra é $${slope}$. Este ano há ${level + 10}.`,
          en: en`The voles in a meadow have an equilibrium of ${level}, where the slope of the rule is $${slope}$. This year there are ${level + 10}.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Nos próximos anos, o que faz a população em relação ao equilíbrio?',
          en: 'Over the next few years, how does the population move relative to the equilibrium?',
        },
        right: FATES[fate],
        wrong: FATES.filter((_, i) => i !== fate).map((label) => ({
          label,
          why: {
            pt: 'O sinal do declive diz se os desvios alternam; o tamanho, se encolhem.',
            en: 'The sign of the slope says whether the gaps alternate; its size, whether they shrink.',
          },
        })),
        explanation: [gaps],
      },
    };
  },
};

export const closing: readonly Step[] = [moths, mussels, voles];
