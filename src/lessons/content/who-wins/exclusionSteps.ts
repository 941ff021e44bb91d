import { integrate } from '../../../engine/flows/integrate';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { both, en, pt } from '../../../language/tags';
import { words } from '../../../models/neighbours/competition.words';
import type { Point } from '../../../plots/frame';
import type { Step } from '../../lesson';
import { courses, figure, flowOf, LAKE } from './lake';

const { K1, K2, a12, a21, tmax } = LAKE;

function carpBeside(trout: number): Point[] {
  const { at } = integrate(flowOf(LAKE), [LAKE.x0, trout], tmax);
  return evenlySpaced([0, tmax], 161).map((time) => [time, at(time)[0]]);
}

export const newcomers: Step = {
  id: 'newcomers',
  title: { pt: 'Carpas e trutas', en: 'Carp and trout' },
  say: [
    {
      pt: 'Um lago novo recebe 5 carpas e 5 trutas, que disputam a mesma comida. As carpas multiplicam-se três vezes mais depressa. Sozinhas, chegariam a 100, e as trutas a 80. Cada truta come por duas carpas.',
      en: 'A new lake is given 5 carp and 5 trout, which compete for the same food. The carp multiply three times as fast. Alone, they would reach 100, and the trout 80. Each trout eats as much as two carp.',
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Desenha a curva das carpas, com as trutas no lago.',
      en: 'Draw the carp’s curve, with the trout in the lake.',
    },
    across: { label: { pt: 'tempo (anos)', en: 'time (years)' }, range: [0, tmax] },
    up: { label: words.x, range: [0, 120] },
    given: { name: { pt: 'sozinhas', en: 'alone' }, points: carpBeside(0) },
    truth: { name: { pt: 'com trutas', en: 'with trout' }, points: carpBeside(LAKE.y0) },
    replies: {
      'levels-off': {
        pt: 'Parece justo que repartam o lago, mas as trutas continuam a aumentar.',
        en: 'It seems fair that they should share the lake, but the trout keep increasing.',
      },
      's-curve': {
        pt: 'O começo é assim. Só que as trutas ainda não pararam de aumentar.',
        en: 'That is how it begins. But the trout have not finished increasing.',
      },
      falls: {
        pt: 'No início o lago está quase vazio, e há comida para todas.',
        en: 'At first the lake is nearly empty, and there is food for all.',
      },
    },
    hint: {
      pt: 'Quem toma a dianteira? E a outra espécie, ainda consegue crescer?',
      en: 'Who takes the lead? And can the other species still grow?',
    },
    explanation: [
      {
        pt: 'As carpas tomam a dianteira, e depois **desaparecem**. Nenhuma foi comida: as trutas foram aumentando, devagar, e deixaram-nas sem comida que chegue. Vamos ver porquê.',
        en: 'The carp take the lead, and then **vanish**. None was eaten: the trout crept up, and left them too little food. Let us see why.',
      },
    ],
  },
};

export const full: Step = {
  id: 'full',
  title: { pt: 'Quando o lago está cheio', en: 'When the lake is full' },
  draw(pick) {
    const x0 = pick([24, 36, 12, 44]);
    const answer = (K1 - x0) / a12;
    return {
      say: [
        {
          pt: 'Sejam $x$ as carpas e $y$ as trutas. Para as carpas, cada truta conta como 2 carpas, e só há lugar para 100. A derivada diz quanto variam por ano: $$x^{\\prime} = 1{,}5\\,x\\left(1 - \\frac{x + 2y}{100}\\right)$$',
          en: 'Let $x$ be the carp and $y$ the trout. To the carp, each trout counts as 2 carp, and there is room for only 100. The derivative says how fast they change per year: $$x^{\\prime} = 1.5\\,x\\left(1 - \\frac{x + 2y}{100}\\right)$$',
        },
      ],
      scene: {
        model: 'competition',
        values: { ...LAKE, x0, y0: answer },
        panels: [figure('CarpLine')],
        isHidden: true,
      },
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Há ${x0} carpas. Com quantas trutas é que elas param de crescer?`,
          en: en`There are ${x0} carp. How many trout does it take to stop them growing?`,
        },
        unit: words.y,
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: K1 - x0,
            why: {
              pt: 'Esses são os lugares livres, mas cada truta ocupa dois.',
              en: 'Those are the free places, but each trout takes two.',
            },
          },
          {
            value: K1 / a12,
            why: {
              pt: 'As carpas que já lá estão também ocupam lugar.',
              en: 'The carp that are already there take up room too.',
            },
          },
        ],
        hint: {
          pt: 'Param quando o parêntese vale zero.',
          en: 'They stop when the bracket is zero.',
        },
        explanation: [
          both`$$${x0} + 2y = 100 \\iff y = ${answer}$$`,
          {
            pt: 'Com uma espécie em cada eixo, no [[phase-plane|plano de fase]], os pontos com $x + 2y = 100$ formam uma reta: a [[nullcline|isóclina]] das carpas. Abaixo dela, as carpas aumentam; acima, diminuem.',
            en: 'With one species on each axis, in the [[phase-plane|phase plane]], the points with $x + 2y = 100$ make a line: the carp’s [[nullcline|nullcline]]. Below it the carp increase; above it they decrease.',
          },
        ],
      },
    };
  },
};

const TROUT_LINE = {
  pt: 'Para as trutas, cada carpa conta como meia truta, e há lugar para 80. Param na reta $y + 0{,}5\\,x = 80$.',
  en: 'To the trout, each carp counts as half a trout, and there is room for 80. They stop on the line $y + 0.5\\,x = 80$.',
};

export const between: Step = {
  id: 'between',
  title: { pt: 'Duas retas', en: 'Two lines' },
  draw(pick) {
    const [x0, y0] = pick([
      [70, 30],
      [90, 25],
      [30, 45],
    ]);
    const values = { ...LAKE, x0, y0 };
    return {
      say: [TROUT_LINE],
      scene: {
        model: 'competition',
        values,
        panels: [figure('Today')],
        after: { panels: [figure('Course')], playTo: tmax },
      },
      paper: {
        say: [
          {
            pt: `${TROUT_LINE.pt} No gráfico, com uma espécie em cada eixo, está também a reta em que param as carpas.`,
            en: `${TROUT_LINE.en} The plot, with one species on each axis, also has the line on which the carp stop.`,
          },
        ],
      },
      question: {
        kind: 'choice',
        prompt: {
          pt: pt`Hoje há ${x0} carpas e ${y0} trutas. O que está a acontecer?`,
          en: en`Today there are ${x0} carp and ${y0} trout. What is going on?`,
        },
        ...courses(values, [{ pt: 'Carpas', en: 'Carp' }, words.y], {
          pt: 'Vê uma reta de cada vez: cada espécie só aumenta abaixo da sua.',
          en: 'Take one line at a time: each species rises only below its own.',
        }),
        hint: {
          pt: 'O ponto está acima ou abaixo da reta das carpas? E da das trutas?',
          en: 'Is the point above or below the carp’s line? And the trout’s?',
        },
        explanation: [
          {
            pt: pt`Para as carpas, o lago está cheio demais: $${x0 + a12 * y0} > ${K1}$. Para as trutas, ainda há lugar: $${y0 + a21 * x0} < ${K2}$. Entre as duas retas é sempre assim, e o ponto sobe para a esquerda até só haver trutas.`,
            en: en`To the carp, the lake is overfull: $${x0 + a12 * y0} > ${K1}$. To the trout, there is still room: $${y0 + a21 * x0} < ${K2}$. It is like that everywhere between the lines, so the point climbs to the left until there are only trout.`,
          },
        ],
      },
    };
  },
};

export const headStart: Step = {
  id: 'head-start',
  title: { pt: 'Todas as vantagens', en: 'Every advantage' },
  change: {
    pt: 'As carpas passam a multiplicar-se ao dobro do ritmo.',
    en: 'The carp now multiply at twice their old rate.',
  },
  say: [
    {
      pt: 'Recomeça com o lago já cheio de carpas, 100, e solta lá só 2 trutas. A comida é a mesma de antes.',
      en: 'Start again with the lake already full of carp, 100 of them, and release only 2 trout. The food is as before.',
    },
  ],
  scene: {
    model: 'competition',
    values: { ...LAKE, r1: 2 * LAKE.r1, x0: K1, y0: 2 },
    panels: ['series'],
    show: ['animals'],
    isHidden: true,
    after: { playTo: tmax },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quem está no lago, muitos anos depois?',
      en: 'Who is in the lake, many years later?',
    },
    options: [
      { pt: 'Só as carpas', en: 'Only the carp' },
      { pt: 'As duas espécies', en: 'Both species' },
      { pt: 'Só as trutas', en: 'Only the trout' },
    ],
    isOrdered: true,
    outcome: 2,
    hint: {
      pt: 'Alguma destas mudanças mexe nas duas retas?',
      en: 'Does either change move the two lines?',
    },
    explanation: [
      {
        pt: 'A rapidez e o avanço não mexem nas retas. Para as trutas, 100 carpas contam como 50, e há lugar para 80. Com uma só comida, ganha quem ainda cresce quando ela já falta à outra espécie: é a [[competitive-exclusion|exclusão competitiva]].',
        en: 'Speed and a head start do not move the lines. To the trout, 100 carp count as 50, and there is room for 80. With only one food, the winner is whoever can still grow when the other goes short: this is [[competitive-exclusion|competitive exclusion]].',
      },
    ],
  },
};
