import { BEST_LEFT, GAME_YEARS } from '../../../engine/economics/game';
import { en, percent, pt } from '../../../language/tags';
import { MOVES } from '../../../views/fisheries/fishery-game/verdict';
import type { Move, Step } from '../../lesson';
import { PASS_MARK } from './gameResult';
import { tonnes } from './tonnes';

const fiveYears: Move = { press: MOVES.fiveYears };

const BEST_RULE = {
  pt: pt`A melhor regra não fixa o que tira, mas o que **deixa**: ${tonnes(BEST_LEFT, 2)}, para a população passar o ano perto do vértice da parábola. O preço é uma captura aos solavancos. O esforço fixo fica perto, com menos sobressaltos; a quota fixa pode perder tudo numa série de anos maus.`,
  en: en`The best rule fixes not what it takes but what it **leaves**: ${tonnes(BEST_LEFT, 2)}, so that the population spends the year near the top of the parabola. The price is a bumpy catch. Fixed effort comes close, with fewer jolts; a fixed quota can lose everything in a run of bad years.`,
};

export const game: Step = {
  id: 'game',
  title: { pt: 'Agora mandas tu', en: 'Now you are in charge' },
  change: {
    pt: 'Agora o mar é incerto: um ano bom junta 20% à população, e um ano mau tira 20%.',
    en: 'Now the sea is uncertain: a good year adds 20% to the population, and a bad one takes 20%.',
  },
  say: [
    {
      pt: 'O mesmo número do mar dá a mesma sorte a toda a turma.',
      en: 'The same sea number gives the whole class the same luck.',
    },
  ],
  scene: { model: 'fishery-game', panels: ['sea'] },
  paper: {
    scene: undefined,
    say: [
      {
        pt: 'Todos os anos medes a população antes de pescar, sem saber se o ano vai ser bom.',
        en: 'Each year you measure the population before fishing, not knowing if the year will be good.',
      },
    ],
    question: {
      kind: 'choice',
      prompt: {
        pt: 'Bem afinada, que regra dá mais peixe, em média?',
        en: 'Well tuned, which rule gives the most fish on average?',
      },
      right: { pt: 'Deixar sempre o mesmo peso', en: 'Always leave the same weight' },
      wrong: [
        {
          label: { pt: 'Pescar sempre o mesmo peso', en: 'Always catch the same weight' },
          why: {
            pt: 'Uma série de anos maus pode esvaziar o mar.',
            en: 'A run of bad years can empty the sea.',
          },
        },
        {
          label: { pt: 'Pescar sempre a mesma fração', en: 'Always catch the same fraction' },
          why: {
            pt: 'Fica perto, mas a população afasta-se do vértice da parábola.',
            en: 'It comes close, but the population strays from the top of the parabola.',
          },
        },
      ],
      explanation: [BEST_RULE],
    },
  },
  question: {
    kind: 'own',
    load: () => import('./Game'),
    prompt: {
      pt: pt`Pesca durante ${GAME_YEARS} anos e faz pelo menos ${percent(PASS_MARK)} dos pontos da política ótima, a melhor regra que há.`,
      en: en`Fish for ${GAME_YEARS} years and score at least ${percent(PASS_MARK)} as much as the optimal policy, the best rule there is.`,
    },
    lose: [{ set: 'catch', to: 60 }, fiveYears],
    win: [
      { press: MOVES.again },
      ...[18, 12, 15, 18, 6, 12].flatMap((to) => [{ set: 'catch', to }, fiveYears]),
    ],
    hint: {
      pt: 'Com que população é que o mar cresce mais? Tenta deixá-la lá todos os anos.',
      en: 'At what population does the sea grow most? Try to leave that much every year.',
    },
    explanation: [BEST_RULE],
  },
};
