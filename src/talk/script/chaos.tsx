import { Alive } from '../figures/creatures';
import { BROODS, FindDiagram, GrowingDiagram, Hearing } from '../figures/doublings';
import { panel, sliders } from '../figures/parts';
import { ALWAYS, example, forAny } from './scope';
import type { Script } from './script';

const RIVER = { q: 0, x0: 0.2, starts: [], steps: 30 };
const ANY_BROOD = forAny(['gamma', 'x0', 'steps']);

const controls = (
  <>
    {sliders('gamma')}
    <Hearing />
  </>
);

const salmon: Script = {
  minutes: 1.5,
  needs: ['hump'],
  titleHolds: ALWAYS,
  formula: { tex: 'x_{n+1}=\\htmlClass{tint-0}{\\gamma}\\,x_n\\,e^{-x_n}', holds: ANY_BROOD },
  ranges: { gamma: BROODS },
  steps: [
    {
      figure: <Alive figure={panel('series')} />,
      controls,
      values: { ...RIVER, gamma: 5 },
      say: {
        pt: 'Com 5 crias por adulto, o rio **acalma**.',
        en: 'With 5 young per adult, the river **settles**.',
      },
      holds: example(),
      note: {
        pt: 'Outra curva com bossa, que Ricker propôs em 1954. Aqui $\\gamma$ já não é a pesca: são as crias de cada adulto num rio vazio. Carrega em «Ouvir»: cada geração é uma nota, mais aguda se houver mais salmões. A tecla M cala o som.',
        en: 'Another humped curve, which Ricker proposed in 1954. Here $\\gamma$ is no longer the fishing: it is each adult’s young in an empty river. Press “Listen”: each generation is a note, higher when there are more salmon. The M key mutes it.',
      },
    },
    {
      values: { gamma: 10 },
      replays: true,
      seconds: 6,
      say: {
        pt: 'Com 10, **alterna**: rio cheio, rio fraco.',
        en: 'With 10, it **alternates**: a full river, a lean one.',
      },
      holds: example(),
      note: {
        pt: 'Uma geração grande atropela-se e deixa poucos; esses têm espaço e deixam muitos. Ouvem-se duas notas.',
        en: 'A large generation crowds itself and leaves few; those have room and leave many. You hear two notes.',
      },
    },
    {
      values: { gamma: 20 },
      replays: true,
      seconds: 6,
      say: {
        pt: 'Com 20, não se vê padrão que dure. É o **caos**, e a regra não tem acaso nenhum.',
        en: 'With 20, no pattern lasts. This is **chaos**, and there is no chance in the rule.',
      },
      holds: example(),
      note: {
        pt: 'Desafia a turma a trautear a nota seguinte. Depois arrasta um nadinha o ponto inicial: as últimas gerações mudam por completo.',
        en: 'Dare the class to hum the next note. Then drag the first dot a hair: the last generations change completely.',
      },
    },
  ],
};

const doublings: Script = {
  minutes: 1.5,
  needs: ['salmon'],
  titleHolds: ALWAYS,
  ranges: { gamma: BROODS },
  ahead: <FindDiagram />,
  steps: [
    {
      figure: <GrowingDiagram />,
      controls,
      values: { ...RIVER, gamma: 5 },
      say: {
        pt: 'Para cada $\\gamma$, marcamos os valores que o rio visita **a longo prazo**.',
        en: 'For each $\\gamma$, mark the values that the river visits **in the long run**.',
      },
      holds: ALWAYS,
      note: {
        pt: 'Chama-se diagrama de bifurcação. O eixo horizontal não é o tempo: cada $\\gamma$ é um rio diferente. Carrega em «Ouvir» antes de avançar: por agora, uma só nota.',
        en: 'This is a bifurcation diagram. The horizontal axis is not time: each $\\gamma$ is a different river. Press “Listen” before going on: one note, for now.',
      },
    },
    {
      values: { gamma: 10 },
      seconds: 5,
      say: {
        pt: 'Em $\\gamma=e^2\\approx7{,}4$, um valor dá lugar a **dois**.',
        en: 'At $\\gamma=e^2\\approx7.4$, one value splits into **two**.',
      },
      holds: ANY_BROOD,
      note: {
        pt: 'Pede que levantem a mão quando ouvirem duas notas.',
        en: 'Ask them to raise a hand when they hear two notes.',
      },
    },
    {
      values: { gamma: 13.5 },
      seconds: 4,
      say: {
        pt: 'Depois **quatro**, oito, dezasseis… cada vez mais depressa.',
        en: 'Then **four**, eight, sixteen… sooner each time.',
      },
      holds: ANY_BROOD,
      note: {
        pt: 'Agora são quatro notas, desde 12,5. As oito começam em 14,2: escreve 14,5 na caixa para as ouvir.',
        en: 'There are now four notes, since 12.5. Eight begin at 14.2: type 14.5 in the box to hear them.',
      },
    },
    {
      values: { gamma: 25 },
      seconds: 10,
      say: {
        pt: 'Perto de 14,8 começa o **caos**, com algumas janelas de ordem.',
        en: 'Near 14.8 **chaos** begins, with some windows of order.',
      },
      holds: ANY_BROOD,
      note: {
        pt: 'Volta a 23, na faixa clara: no meio do caos, ouve-se uma valsa de três notas. O som acaba quando saíres do diapositivo.',
        en: 'Go back to 23, in the pale strip: in the midst of chaos, a waltz of three notes. The sound ends when you leave the slide.',
      },
    },
  ],
};

export const chaos = { salmon, doublings };
