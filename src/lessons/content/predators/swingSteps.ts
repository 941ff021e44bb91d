import { ratesAt } from '../../../engine/flows/flow';
import { integrate } from '../../../engine/flows/integrate';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { both, en, pt } from '../../../language/tags';
import lotkaVolterra from '../../../models/predators/lotkaVolterra';
import type { Point } from '../../../plots/frame';
import type { Step } from '../../lesson';
import { figure, flowOf } from './sea';

const FIRST = { x0: 1, y0: 0.4, tmax: 13 };

export const chase: Step = {
  id: 'chase',
  title: { pt: 'Sardinhas e tubarões', en: 'Sardines and sharks' },
  say: [
    {
      pt: 'Num mar sem pesca e sem estações, vivem sardinhas e os tubarões que as comem. Sozinhas, as sardinhas multiplicavam-se. Sozinhos, os tubarões morriam de fome. Hoje há poucos tubarões.',
      en: 'In a sea with no fishing and no seasons live sardines, and the sharks that eat them. Alone, the sardines would multiply. Alone, the sharks would starve. Today sharks are few.',
    },
  ],
  scene: {
    model: 'lotka-volterra',
    values: FIRST,
    panels: [figure('Sardines')],
    show: ['animals'],
    isHidden: true,
    after: { playTo: FIRST.tmax },
  },
  paper: false,
  question: {
    kind: 'predict',
    prompt: {
      pt: 'O que acontece às sardinhas com o passar dos anos?',
      en: 'What happens to the sardines as the years go by?',
    },
    options: [
      { pt: 'Acabam por ser todas comidas', en: 'In the end they are all eaten' },
      { pt: 'Acabam por estabilizar', en: 'In the end they settle' },
      { pt: 'Sobem e descem sem parar', en: 'They rise and fall for ever' },
    ],
    outcome: 2,
    hint: {
      pt: 'Quando as sardinhas escasseiam, o que acontece aos tubarões? E depois, às sardinhas?',
      en: 'When sardines run short, what happens to the sharks? And then to the sardines?',
    },
    explanation: [
      {
        pt: 'Não há estações nem anos maus: nada de fora empurra este vaivém. A causa só pode estar nos tubarões.',
        en: 'There are no seasons and no bad years: nothing outside drives this swing. The cause can only be the sharks.',
      },
    ],
  },
};

const history = integrate(flowOf(lotkaVolterra), [FIRST.x0, FIRST.y0], FIRST.tmax);
const curveOf = (species: number): Point[] =>
  evenlySpaced([0, FIRST.tmax], 131).map((time) => [time, history.at(time)[species]]);

export const lag: Step = {
  id: 'lag',
  title: { pt: 'E os tubarões?', en: 'And the sharks?' },
  say: [
    {
      pt: 'Os tubarões multiplicam-se quando há muitas sardinhas, e morrem de fome quando há poucas. Cada espécie está medida em relação à sua média: 2 é o dobro.',
      en: 'Sharks multiply when sardines are many, and starve when they are few. Each species is measured against its own average: 2 is twice as many.',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha a curva dos tubarões. Onde ficam os picos?',
      en: 'Draw the sharks’ curve. Where are its peaks?',
    },
    across: { label: { pt: 'tempo (anos)', en: 'time (years)' }, range: [0, FIRST.tmax] },
    up: { label: { pt: 'população', en: 'population' }, range: [0, 3] },
    given: { name: { pt: 'sardinhas', en: 'sardines' }, points: curveOf(0) },
    truth: { name: { pt: 'tubarões', en: 'sharks' }, points: curveOf(1) },
    replies: {
      flat: {
        pt: 'Se a comida sobe e desce, quem a come também.',
        en: 'If the food rises and falls, so do those that eat it.',
      },
      hump: {
        pt: 'Quando as sardinhas voltam, os tubarões também voltam.',
        en: 'When the sardines come back, so do the sharks.',
      },
    },
    hint: {
      pt: 'No pico das sardinhas, os tubarões estão a aumentar ou já pararam?',
      en: 'At the sardines’ peak, are the sharks increasing, or have they stopped?',
    },
    explanation: [
      {
        pt: 'Os predadores chegam sempre **atrasados**. No pico das presas é quando mais comem, por isso ainda estão a aumentar. A fartura cria predadores, que fazem a escassez, que os mata à fome.',
        en: 'The predators are always **late**. At the prey’s peak they eat best, so they are still increasing. Plenty breeds predators, who bring scarcity, which starves them.',
      },
    ],
  },
};

export const rate: Step = {
  id: 'rate',
  title: { pt: 'A regra dos encontros', en: 'The rule of meetings' },
  draw(pick) {
    const [x0, y0] = [pick([2, 3, 0.5]), pick([1.5, 2.5, 0.5])];
    const [answer, other] = ratesAt(flowOf(lotkaVolterra), [x0, y0]);
    return {
      say: [
        {
          pt: 'Sejam $x$ as presas e $y$ os predadores. Os encontros são proporcionais a $xy$: tiram presas e dão predadores. As derivadas dizem quanto cada população varia por ano: $$x^{\\prime} = x - xy, \\qquad y^{\\prime} = xy - y$$',
          en: 'Let $x$ be the prey and $y$ the predators. Meetings are proportional to $xy$: they remove prey and add predators. The derivatives say how fast each population changes per year: $$x^{\\prime} = x - xy, \\qquad y^{\\prime} = xy - y$$',
        },
      ],
      scene: {
        model: 'lotka-volterra',
        values: { x0, y0, tmax: 5 },
        panels: ['series'],
        isHidden: true,
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Com $x = ${x0}$ e $y = ${y0}$, a que ritmo variam as presas?`,
          en: en`With $x = ${x0}$ and $y = ${y0}$, how fast are the prey changing?`,
        },
        label: '$x^{\\prime} =$',
        answer,
        tolerance: 0.01,
        slips: [
          {
            value: -answer,
            why: {
              pt: 'Vê o sinal: os encontros tiram presas.',
              en: 'Check the sign: meetings remove prey.',
            },
          },
          ...(Math.abs(other) === Math.abs(answer)
            ? []
            : [
                {
                  value: other,
                  why: { pt: 'Esse é o ritmo dos predadores.', en: 'That is the predators’ rate.' },
                },
              ]),
        ],
        hint: {
          pt: 'Substitui os dois valores na primeira equação.',
          en: 'Put both values into the first equation.',
        },
        explanation: [
          both`$$x^{\\prime} = ${x0} - ${x0} \\times ${y0} = ${answer}$$`,
          {
            pt: 'É o declive da curva das presas nesse instante. Como $x^{\\prime} = x(1 - y)$, as presas crescem quando $y < 1$ e diminuem quando $y > 1$, sejam elas muitas ou poucas.',
            en: 'That is the slope of the prey’s curve at that moment. Since $x^{\\prime} = x(1 - y)$, the prey grow when $y < 1$ and fall when $y > 1$, whether they are many or few.',
          },
        ],
      },
    };
  },
};

const PLANE = {
  pt: 'Põe as presas num eixo e os predadores no outro: é o [[phase-plane|plano de fase]]. O mar de hoje é um ponto, e as setas mostram para onde ele vai.',
  en: 'Put the prey on one axis and the predators on the other: this is the [[phase-plane|phase plane]]. Today’s sea is one point, and the arrows show where it goes.',
};

export const plane: Step = {
  id: 'plane',
  title: { pt: 'Um gráfico sem tempo', en: 'A plot with no time' },
  say: [{ pt: `${PLANE.pt} Arrasta o ponto.`, en: `${PLANE.en} Drag the point.` }],
  scene: {
    model: 'lotka-volterra',
    values: { x0: 2, y0: 2, tmax: 12 },
    panels: [figure('Plane')],
    ranges: { x0: [0.2, 3], y0: [0.2, 3] },
    after: { playTo: 12 },
  },
  paper: { say: [PLANE] },
  question: {
    kind: 'choice',
    prompt: {
      pt: 'No ponto mais alto de uma volta, o que está a acontecer?',
      en: 'At the highest point of a loop, what is going on?',
    },
    right: {
      pt: 'Predadores no máximo, presas a descer',
      en: 'Predators at a peak, prey falling',
    },
    wrong: [
      {
        label: {
          pt: 'Predadores e presas, ambos no máximo',
          en: 'Predators and prey both at a peak',
        },
        why: {
          pt: 'As presas leem-se na horizontal: o máximo delas é o ponto mais à direita.',
          en: 'Prey are read across: their peak is the point furthest to the right.',
        },
      },
      {
        label: {
          pt: 'Predadores no máximo, presas a subir',
          en: 'Predators at a peak, prey rising',
        },
        why: {
          pt: 'Olha para as setas lá em cima: apontam para a esquerda.',
          en: 'Look at the arrows up there: they point to the left.',
        },
      },
    ],
    hint: {
      pt: 'Para cima, mais predadores. Para a direita, mais presas.',
      en: 'Up means more predators. Right means more prey.',
    },
    explanation: [
      {
        pt: 'No topo, os predadores não variam, mas o ponto continua a andar para a esquerda. A volta passa primeiro pelo máximo das presas, à direita, e só depois pelo dos predadores: é o atraso, desenhado.',
        en: 'At the top the predators stand still, but the point keeps moving left. The loop passes first the prey’s peak, on the right, and only then the predators’: the delay, in a picture.',
      },
    ],
  },
};
