import { ratesAt } from '../../../engine/flows/flow';
import { both, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import lotkaVolterra from '../../../models/predators/lotkaVolterra';
import type { Step } from '../../lesson';
import { coexistence, flowOf } from './sea';

/** By the signs of the two rates: 2 if the rabbits rise, plus 1 if the foxes do. */
const COURSES: readonly Text[] = [
  { pt: 'Coelhos a descer, raposas a descer', en: 'Rabbits falling, foxes falling' },
  { pt: 'Coelhos a descer, raposas a subir', en: 'Rabbits falling, foxes rising' },
  { pt: 'Coelhos a subir, raposas a descer', en: 'Rabbits rising, foxes falling' },
  { pt: 'Coelhos a subir, raposas a subir', en: 'Rabbits rising, foxes rising' },
];

const foxes: Step = {
  id: 'foxes',
  title: { pt: 'Coelhos e raposas', en: 'Rabbits and foxes' },
  draw(pick) {
    const [x, y] = [pick([300, 700, 200, 800]), pick([60, 20, 70, 30])];
    const [restX, restY] = [500, 40];
    const flow = flowOf(lotkaVolterra, { b: 1 / restY, c: 1 / restX });
    const [rabbits, hunters] = ratesAt(flow, [x, y]);
    const right = 2 * +(rabbits > 0) + +(hunters > 0);
    const why = {
      pt: pt`Os coelhos sobem com menos de ${restY} raposas, e as raposas sobem com mais de ${restX} coelhos.`,
      en: en`The rabbits rise with fewer than ${restY} foxes, and the foxes rise with more than ${restX} rabbits.`,
    };
    return {
      say: [
        {
          pt: pt`Numa serra, coelhos e raposas dão voltas no plano de fase, como as sardinhas e os tubarões do primeiro mar. O equilíbrio tem ${restX} coelhos e ${restY} raposas.`,
          en: en`On a hillside, rabbits and foxes go round in the phase plane, like the sardines and sharks of the first sea. The equilibrium has ${restX} rabbits and ${restY} foxes.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: pt`Hoje há ${x} coelhos e ${y} raposas. O que está a acontecer?`,
          en: en`Today there are ${x} rabbits and ${y} foxes. What is going on?`,
        },
        right: COURSES[right],
        wrong: COURSES.filter((_, i) => i !== right).map((label) => ({
          label,
          why: {
            pt: 'O que decide se uma espécie sobe é o tamanho da outra.',
            en: 'What decides whether a species rises is the size of the other.',
          },
        })),
        explanation: [why],
      },
    };
  },
};

const orchard: Step = {
  id: 'orchard',
  title: { pt: 'Inseticida no pomar', en: 'Insecticide in the orchard' },
  draw(pick) {
    const [c, d, E] = [pick([0.002, 0.001]), pick([0.6, 0.4, 0.8]), pick([0.3, 0.5, 0.1])];
    const [a, b] = [0.9, 0.03];
    const [answer] = coexistence(lotkaVolterra, { a: a - E, b, c, d: d + E })!.state;
    return {
      say: [
        {
          pt: pt`Em cada árvore há $x$ pulgões e $y$ joaninhas, que os comem: $$x^{\\prime} = x(${a} - ${b}\\,y)$$ $$y^{\\prime} = y(${c}\\,x - ${d})$$ Um inseticida mata as duas espécies: tira $${E}\\,x$ a $x^{\\prime}$ e $${E}\\,y$ a $y^{\\prime}$.`,
          en: en`Each tree has $x$ aphids and $y$ ladybirds, which eat them: $$x^{\\prime} = x(${a} - ${b}\\,y)$$ $$y^{\\prime} = y(${c}\\,x - ${d})$$ An insecticide kills both species: it takes $${E}\\,x$ from $x^{\\prime}$ and $${E}\\,y$ from $y^{\\prime}$.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Com o inseticida, quantos pulgões há em média por árvore?',
          en: 'With the insecticide, how many aphids does a tree have on average?',
        },
        unit: { pt: 'pulgões', en: 'aphids' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: d / c,
            why: {
              pt: 'Essa é a média sem inseticida.',
              en: 'That is the average with no insecticide.',
            },
          },
        ],
        explanation: [
          both`$$y^{\\prime} = 0 \\iff x = \\frac{${d} + ${E}}{${c}} = ${answer}$$`,
          {
            pt: pt`Sem inseticida eram ${d / c}: a praga aumentou.`,
            en: en`With no insecticide there were ${d / c}: the pest has increased.`,
          },
        ],
      },
    };
  },
};

const between = (low: number, high: number): Text => ({
  pt: pt`Oscilam entre ${low} e ${high}`,
  en: en`They swing from ${low} to ${high}`,
});

const lynxes: Step = {
  id: 'lynxes',
  title: { pt: 'Linces e lebres', en: 'Lynxes and hares' },
  draw(pick) {
    const [low, high] = [pick([200, 300, 250]), pick([700, 800])];
    const moved = pick([100, 150, 950]);
    const event =
      moved < low
        ? { pt: 'Um inverno duro deixa só', en: 'A hard winter leaves only' }
        : { pt: 'Soltam-se mais linces, até haver', en: 'More are released, until there are' };
    return {
      say: [
        {
          pt: pt`Numa floresta, linces e lebres seguem um ciclo limite estável: os linces oscilam entre ${low} e ${high}. ${event} ${moved} linces. O novo ponto fica na bacia de atração do ciclo.`,
          en: en`In a forest, lynxes and hares follow a stable limit cycle: the lynxes swing from ${low} to ${high}. ${event} ${moved} lynxes. The new point is in the cycle’s basin of attraction.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Muitos anos depois, o que fazem os linces?',
          en: 'Many years later, what are the lynxes doing?',
        },
        right: between(low, high),
        wrong: [
          {
            label: moved < low ? between(moved, 900) : between(120, moved),
            why: {
              pt: 'Isso seria no primeiro modelo, onde cada ponto de partida tem a sua volta.',
              en: 'That would be in the first model, where each start has its own loop.',
            },
          },
          {
            label: {
              pt: pt`Estabilizam perto de ${(low + high) / 2}`,
              en: en`They settle at close to ${(low + high) / 2}`,
            },
            why: {
              pt: 'O que atrai é o ciclo, e não o equilíbrio que fica dentro dele.',
              en: 'It is the cycle that attracts, not the equilibrium inside it.',
            },
          },
          {
            label: { pt: 'Diminuem até se extinguirem', en: 'They dwindle until they die out' },
            why: {
              pt: 'Só podia acontecer fora da bacia de atração.',
              en: 'That could only happen outside the basin of attraction.',
            },
          },
        ],
        explanation: [
          {
            pt: 'Dentro da bacia de atração, todas as órbitas acabam no mesmo ciclo. A floresta esquece o que aconteceu.',
            en: 'Inside the basin of attraction, every orbit ends on the same cycle. The forest forgets what happened.',
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [foxes, orchard, lynxes];
