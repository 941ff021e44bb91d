import { evenlySpaced } from '../../../engine/numerics/grid';
import { en, pt } from '../../../language/tags';
import allee from '../../../models/neighbours/allee';
import type { Point } from '../../../plots/frame';
import type { Step } from '../../lesson';
import { courseOf } from './course';

const COLONY = { r: 0.5, A: 20, K: 100, tmax: 12, starts: [] };
const [MANY, FEW] = [30, 17];

function curveFrom(x0: number): Point[] {
  const { at } = courseOf(allee, { ...COLONY, x0 });
  return evenlySpaced([0, COLONY.tmax], 61).map((year) => [year, at(year)[0]]);
}

export const release: Step = {
  id: 'release',
  title: { pt: 'Duas colónias', en: 'Two colonies' },
  say: [
    {
      pt: pt`Estas aves vivem em colónia: é lá que encontram par, e juntas afastam os predadores. Soltámos ${MANY} num bosque com lugar para ${COLONY.K}, e ${FEW} noutro bosque igual, longe dali.`,
      en: en`These birds live in colonies: that is where they find a mate, and together they drive off predators. We released ${MANY} in a wood with room for ${COLONY.K}, and ${FEW} in a wood just like it, far away.`,
    },
  ],
  question: {
    kind: 'sketch',
    prompt: {
      pt: 'Vês a primeira colónia. Desenha a segunda.',
      en: 'You can see the first colony. Draw the second.',
    },
    across: { label: { pt: 'tempo (anos)', en: 'time (years)' }, range: [0, COLONY.tmax] },
    up: { label: { pt: 'aves', en: 'birds' }, range: [0, 110] },
    given: { name: { pt: 'primeira', en: 'first' }, points: curveFrom(MANY) },
    truth: { name: { pt: 'segunda', en: 'second' }, points: curveFrom(FEW) },
    replies: {
      's-curve': {
        pt: 'Seria assim se só contassem a comida e o espaço.',
        en: 'So it would be, if only food and room mattered.',
      },
      'levels-off': {
        pt: 'Espaço não lhes falta. Falta-lhes companhia.',
        en: 'They are not short of room. They are short of company.',
      },
      flat: {
        pt: 'Cada ave que se perde torna a vida mais difícil às outras.',
        en: 'Each bird lost makes life harder for the rest.',
      },
    },
    hint: {
      pt: 'Sobra-lhes comida. O que é que lhes pode faltar?',
      en: 'They have food to spare. What might they lack?',
    },
    explanation: [
      {
        pt: 'A segunda colónia extingue-se, num bosque cheio de comida. Com poucas aves, morrem mais do que nascem, e cada perda agrava o problema. É o [[allee-effect|efeito de Allee]].',
        en: 'The second colony dies out, in a wood full of food. With few birds, more die than are born, and each loss makes it worse. This is the [[allee-effect|Allee effect]].',
      },
    ],
  },
};

export const rescue: Step = {
  id: 'rescue',
  title: { pt: 'Reforços', en: 'Reinforcements' },
  draw(pick) {
    const { r, A, K } = COLONY;
    const left = pick([12, 8, 14, 5]);
    const answer = A + 1 - left;
    const rule = (tag: typeof pt): string =>
      tag`$$x' = ${r}\\,x\\left(\\frac{x}{${A}} - 1\\right)\\left(1 - \\frac{x}{${K}}\\right)$$`;
    return {
      say: [
        {
          pt: pt`Uma colónia de $x$ aves muda, por ano, ao ritmo ${rule(pt)} Esta já só tem ${left} aves.`,
          en: en`A colony of $x$ birds changes, per year, at the rate ${rule(en)} This one is down to ${left} birds.`,
        },
      ],
      scene: {
        model: 'allee',
        values: { ...COLONY, x0: A + 1, tmax: 20 },
        ranges: { x0: [0, 40] },
        isHidden: true,
        panels: ['series'],
        controls: ['x0'],
      },
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas aves tens de lhe juntar, no mínimo, para que cresça?',
          en: 'What is the fewest birds you must add for it to grow?',
        },
        unit: { pt: 'aves', en: 'birds' },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: answer - 1,
            why: {
              pt: pt`Com ${A} aves, $x' = 0$: não desce, mas também não cresce.`,
              en: en`With ${A} birds, $x' = 0$: it does not fall, but nor does it grow.`,
            },
          },
          {
            value: A + 1,
            why: {
              pt: 'Esse é o total. Desconta as que já lá estão.',
              en: 'That is the total. Take off those already there.',
            },
          },
        ],
        hint: {
          pt: 'Estuda o sinal de cada fator. Qual deles é negativo agora?',
          en: 'Look at the sign of each factor. Which is negative now?',
        },
        explanation: [
          {
            pt: pt`Só há crescimento entre ${A} e ${K}. São precisas ${A + 1} aves, e faltam ${answer}. O [[unstable|equilíbrio instável]] em ${A} é um [[tipping-point|ponto sem retorno]]: um reforço que fique abaixo dele só adia o fim.`,
            en: en`There is growth only between ${A} and ${K}. It takes ${A + 1} birds, so ${answer} more. The [[unstable|unstable equilibrium]] at ${A} is a [[tipping-point|tipping point]]: help that falls short of it only puts off the end.`,
          },
        ],
      },
    };
  },
};

const [WHOLE, PIECES] = [60, 4];
const PIECE = { ...COLONY, K: COLONY.K / PIECES, x0: WHOLE / PIECES, tmax: 30 };

export const roads: Step = {
  id: 'roads',
  title: { pt: 'Duas estradas', en: 'Two roads' },
  say: [
    {
      pt: pt`Outra colónia destas tem ${WHOLE} aves, e vai a crescer. Duas estradas cortam o bosque em ${PIECES} partes iguais, que as aves não atravessam. Cada parte fica com ${PIECE.x0} aves, e lugar para ${PIECE.K}.`,
      en: en`Another such colony has ${WHOLE} birds, and is growing. Two roads cut the wood into ${PIECES} equal parts, and the birds will not cross. Each part has ${PIECE.x0} birds, and room for ${PIECE.K}.`,
    },
  ],
  scene: {
    model: 'allee',
    values: PIECE,
    isHidden: true,
    panels: ['series'],
    show: ['animals'],
    reading: () => ({ pt: 'Uma das quatro partes.', en: 'One of the four parts.' }),
    after: { playTo: PIECE.tmax },
  },
  question: {
    kind: 'predict',
    prompt: {
      pt: 'Quase não se cortaram árvores. Quantas aves haverá ao todo, a longo prazo?',
      en: 'Hardly a tree was felled. How many birds will there be in all, in the long run?',
    },
    options: [
      { pt: 'Nenhuma', en: 'None' },
      { pt: pt`Cerca de ${WHOLE}`, en: en`About ${WHOLE}` },
      { pt: pt`Cerca de ${COLONY.K}`, en: en`About ${COLONY.K}` },
    ],
    isOrdered: true,
    outcome: PIECE.x0 < PIECE.A ? 0 : 2,
    hint: {
      pt: 'Cada parte é agora uma colónia sozinha.',
      en: 'Each part is now a colony on its own.',
    },
    explanation: [
      {
        pt: pt`Cada parte fica abaixo das ${PIECE.A} aves, e extinguem-se todas. A área é a mesma, mas não basta somar hectares: importa se estão ligados.`,
        en: en`Each part is below ${PIECE.A} birds, and all of them die out. The area is the same, but adding up hectares is not enough: it matters whether they are joined.`,
      },
    ],
  },
};
