import { rivalry } from '../../../engine/flows/competition';
import { en, pt } from '../../../language/tags';
import { words } from '../../../models/neighbours/competition.words';
import type { Step } from '../../lesson';
import { outcomes } from './invasions';
import { figure, LAKE } from './lake';

/** With equal rates, the border between the victories is the line from the origin to the crossing. */
const QUARREL = { ...LAKE, a12: 2, a21: 1.5, r1: 1, r2: 1 };
const [CARP, TROUT] = rivalry(QUARREL).crossing!;

export const quarrel: Step = {
  id: 'quarrel',
  title: { pt: 'Maus vizinhos', en: 'Bad neighbours' },
  change: {
    pt: 'Outro lago, onde as duas crescem ao mesmo ritmo e cada uma estraga os ovos da outra.',
    en: 'Another lake, where both grow at the same rate and each spoils the other’s eggs.',
  },
  say: [
    {
      pt: pt`Uma truta conta como 2 carpas, e uma carpa como 1,5 trutas. As retas cruzam-se em ${CARP} carpas e ${TROUT} trutas.`,
      en: en`A trout counts as 2 carp, and a carp as 1.5 trout. The lines cross at ${CARP} carp and ${TROUT} trout.`,
    },
  ],
  scene: {
    model: 'competition',
    values: { ...QUARREL, x0: CARP + 3, y0: TROUT, starts: [CARP, TROUT + 3] },
    panels: [figure('Crossed')],
    after: { panels: [figure('Course')], playTo: QUARREL.tmax },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'O lago está nesse equilíbrio, e chegam mais 3 carpas. O que acontece?',
      en: 'The lake is at that equilibrium, and 3 more carp arrive. What happens?',
    },
    options: [
      { pt: 'O lago volta ao equilíbrio', en: 'The lake returns to the equilibrium' },
      { pt: 'As trutas desaparecem', en: 'The trout vanish' },
      { pt: 'As carpas desaparecem', en: 'The carp vanish' },
      { pt: 'As duas oscilam sem parar', en: 'Both swing for ever' },
    ],
    outcome: 1,
    hint: {
      pt: 'A quem fazem mais mal as novas carpas: às carpas ou às trutas?',
      en: 'Whom do the new carp harm more: the carp or the trout?',
    },
    explanation: [
      {
        pt: 'Mais carpas dão menos trutas, o que dá ainda mais carpas. Com mais 3 trutas, seria ao contrário. Este equilíbrio é [[unstable|instável]]: nenhuma espécie consegue invadir o lago cheio da outra, e **decide o ponto de partida**.',
        en: 'More carp mean fewer trout, which means still more carp. With 3 more trout, it would go the other way. This equilibrium is [[unstable|unstable]]: neither species can invade a lake full of the other, and **the start decides**.',
      },
    ],
  },
};

const RIVALS = 60;
const BORDER = (RIVALS * CARP) / TROUT;
const FEWEST = Math.floor(BORDER) + 1;

export const release: Step = {
  id: 'release',
  title: { pt: 'Em minoria', en: 'Outnumbered' },
  say: [
    {
      pt: pt`O mesmo lago tem hoje ${RIVALS} trutas. Tu escolhes quantas carpas soltar, $x_0$.`,
      en: en`Today the same lake has ${RIVALS} trout. You choose how many carp to release, $x_0$.`,
    },
  ],
  scene: {
    model: 'competition',
    values: { ...QUARREL, x0: 10, y0: RIVALS, tmax: 80 },
    panels: [figure('Course')],
    controls: ['x0'],
    ranges: { x0: [0, 100] },
  },
  paper: false,
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Faz as carpas ganhar, começando com menos carpas do que trutas.',
      en: 'Make the carp win, starting with fewer carp than trout.',
    },
    miss({ numbers: { x0 } }) {
      if (x0 <= BORDER) return { pt: 'Assim, ganham as trutas.', en: 'Like this, the trout win.' };
      if (x0 < RIVALS) return undefined;
      return {
        pt: pt`Ganham, mas têm de começar com menos de ${RIVALS}.`,
        en: en`They win, but they must start with fewer than ${RIVALS}.`,
      };
    },
    solution: { x0: 55 },
    hint: {
      pt: 'Procura o valor em que a curva muda de destino.',
      en: 'Look for the value at which the curve changes its destination.',
    },
    explanation: [
      {
        pt: pt`Com ${FEWEST - 1} carpas ganham as trutas; com ${FEWEST}, as carpas. Cada vitória tem a sua [[basin-of-attraction|bacia de atração]], e a fronteira passa pelo cruzamento das retas. No primeiro lago, nenhum avanço chegava; aqui, um peixe decide.`,
        en: en`With ${FEWEST - 1} carp the trout win; with ${FEWEST}, the carp do. Each victory has its [[basin-of-attraction|basin of attraction]], and the border runs through the crossing of the lines. In the first lake no head start was enough; here one fish decides.`,
      },
    ],
  },
};

export const anyLake: Step = {
  id: 'any-lake',
  title: { pt: 'Um lago qualquer', en: 'Any lake' },
  draw(pick) {
    const [a12, a21] = pick([
      [0.6, 0.9],
      [1.1, 0.6],
      [1.5, 0.3],
      [1.4, 0.9],
    ]);
    const values = { ...QUARREL, a12, a21 };
    return {
      say: [
        {
          pt: pt`Num último lago há lugar para 100 carpas, ou para 80 trutas. Uma truta conta como $a_{12} = ${a12}$ carpas, e uma carpa como $a_{21} = ${a21}$ trutas.`,
          en: en`One last lake has room for 100 carp, or for 80 trout. A trout counts as $a_{12} = ${a12}$ carp, and a carp as $a_{21} = ${a21}$ trout.`,
        },
      ],
      scene: {
        model: 'competition',
        values,
        panels: ['outcomes'],
        ranges: { a12: [0, 2], a21: [0, 2] },
        isHidden: true,
        after: { controls: ['a12', 'a21'], show: ['handles'] },
      },
      question: {
        kind: 'choice',
        prompt: { pt: 'Qual é o desfecho?', en: 'What is the outcome?' },
        hint: {
          pt: 'Faz o teste da invasão a cada espécie: o lago cheio da outra deixa-lhe lugar?',
          en: 'Give each species the test of invasion: does a lake full of the other leave it room?',
        },
        ...outcomes(values, [words.x, words.y]),
      },
    };
  },
};
