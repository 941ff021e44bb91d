import { rivalry } from '../../../engine/flows/competition';
import { both, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { outcomes } from './invasions';
import { courses } from './lake';

const meadow: Step = {
  id: 'meadow',
  title: { pt: 'Cabras e ovelhas', en: 'Goats and sheep' },
  draw(pick) {
    const [x0, y0] = pick([
      [240, 50],
      [40, 230],
      [100, 150],
      [220, 180],
      [310, 40],
      [20, 250],
      [290, 60],
      [280, 120],
    ]);
    const values = { K1: 300, K2: 200, a12: 0.5, a21: 0.4, x0, y0 };
    const [goats, sheep] = [x0 + values.a12 * y0, y0 + values.a21 * x0];
    const side = (load: number, capacity: number): string => (load < capacity ? '<' : '>');
    const why = {
      pt: 'Cada espécie só aumenta abaixo da sua reta.',
      en: 'Each species rises only below its own line.',
    };
    const [first, second] = [
      both`$${goats} ${side(goats, values.K1)} ${values.K1}$`,
      both`$${sheep} ${side(sheep, values.K2)} ${values.K2}$`,
    ];
    return {
      say: [
        {
          pt: 'Numa ilha, $x$ cabras e $y$ ovelhas disputam o pasto. As cabras param na reta $x + 0{,}5\\,y = 300$, e as ovelhas na reta $y + 0{,}4\\,x = 200$.',
          en: 'On an island, $x$ goats and $y$ sheep compete for grazing. The goats stop on the line $x + 0.5\\,y = 300$, and the sheep on the line $y + 0.4\\,x = 200$.',
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: pt`Hoje há ${x0} cabras e ${y0} ovelhas. O que está a acontecer?`,
          en: en`Today there are ${x0} goats and ${y0} sheep. What is going on?`,
        },
        ...courses(
          values,
          [
            { pt: 'Cabras', en: 'Goats' },
            { pt: 'ovelhas', en: 'sheep' },
          ],
          why,
        ),
        explanation: [
          {
            pt: pt`${why} Para as cabras, ${first}; para as ovelhas, ${second}.`,
            en: en`${why} For the goats, ${first}; for the sheep, ${second}.`,
          },
        ],
      },
    };
  },
};

const flowers: Step = {
  id: 'flowers',
  title: { pt: 'Abelhas e borboletas', en: 'Bees and butterflies' },
  draw(pick) {
    const values = { K1: 600, K2: 200, a12: pick([2, 4, 2.5, 3.5]), a21: pick([0.2, 0.5, 0.4]) };
    const faster = pick([2, 3]);
    return {
      say: [
        {
          pt: pt`As flores de um prado sustentam 600 abelhas, ou 200 borboletas. Para as abelhas, uma borboleta conta como ${values.a12} abelhas. Para as borboletas, uma abelha conta como ${values.a21} borboletas. As borboletas multiplicam-se ${faster} vezes mais depressa.`,
          en: en`The flowers of a meadow can feed 600 bees, or 200 butterflies. To the bees, a butterfly counts as ${values.a12} bees. To the butterflies, a bee counts as ${values.a21} butterflies. The butterflies multiply ${faster} times as fast.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: { pt: 'Qual é o desfecho?', en: 'What is the outcome?' },
        ...outcomes(values, [
          { pt: 'abelhas', en: 'bees' },
          { pt: 'borboletas', en: 'butterflies' },
        ]),
      },
    };
  },
};

const barn: Step = {
  id: 'barn',
  title: { pt: 'Gorgulhos e traças', en: 'Weevils and moths' },
  draw(pick) {
    const values = { K1: pick([900, 840, 990]), K2: pick([600, 750, 780]), a12: 0.5, a21: 0.5 };
    const { K1, K2, a12 } = values;
    const [x, y] = rivalry(values).crossing!;
    return {
      say: [
        {
          pt: pt`Um saco de trigo sustenta ${K1} gorgulhos, ou ${K2} traças. Para os gorgulhos, cada traça conta como meio gorgulho. Para as traças, cada gorgulho conta como meia traça.`,
          en: en`A sack of wheat can feed ${K1} weevils, or ${K2} moths. To the weevils, each moth counts as half a weevil. To the moths, each weevil counts as half a moth.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Com as duas espécies no saco, quantos gorgulhos há no equilíbrio?',
          en: 'With both species in the sack, how many weevils are there at the equilibrium?',
        },
        unit: { pt: 'gorgulhos', en: 'weevils' },
        answer: x,
        tolerance: 0.5,
        slips: [
          {
            value: K1 - a12 * K2,
            why: {
              pt: 'Com gorgulhos no saco, as traças não chegam à sua capacidade.',
              en: 'With weevils in the sack, the moths do not reach their capacity.',
            },
          },
        ],
        explanation: [
          both`$$x + ${a12}\\,y = ${K1}$$ $$y + ${a12}\\,x = ${K2}$$`,
          {
            pt: pt`Ficam ${x} gorgulhos e ${y} traças.`,
            en: en`That leaves ${x} weevils and ${y} moths.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [meadow, flowers, barn];
