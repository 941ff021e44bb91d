import { branches } from '../../../engine/flows/branches';
import { finish } from '../../../engine/numerics/task';
import { digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { initialSettings } from '../../../models/fields';
import sigmoid from '../../../models/fisheries/sigmoid';
import { flowSpecOf } from '../../../models/flow';
import type { Scene, Step } from '../../lesson';
import { endOf, figure, SEA, stockOf } from './sea';
import { tonnes } from './tonnes';

const FLEET = { ...SEA, N: 10 };
/** How far past a threshold still counts as finding it. */
const MARGIN = 0.7;

const [back, crash] = finish(
  branches(flowSpecOf(sigmoid, initialSettings(sigmoid.fields, FLEET)), 'B', [0, 30]),
)
  .landmarks.filter(({ kind }) => kind === 'fold')
  .map(({ parameter }) => parameter);

const fleet = (B: number, x0: number): Scene => ({
  model: 'harvest-sigmoid',
  values: { ...FLEET, B, x0 },
  ranges: { B: [5, 16] },
  panels: [figure('Journey')],
  controls: ['B'],
});

const RULE: Text = {
  pt: pt`Com pouco peixe, os barcos nem saem; com muito, enchem os porões. A captura tem um teto, $B$, que cresce com a frota: é $Bx^2/(${FLEET.N ** 2} + x^2)$.`,
  en: en`With few fish the boats stay in; with many, they fill their holds. The catch has a ceiling, $B$, which grows with the fleet: it is $Bx^2/(${FLEET.N ** 2} + x^2)$.`,
};

const TOO_MANY = 13.5;
const crashed = endOf(sigmoid, { ...FLEET, B: TOO_MANY, x0: SEA.K });

export const ceiling: Step = {
  id: 'ceiling',
  title: { pt: 'Porões cheios', en: 'Full holds' },
  change: {
    pt: 'O mesmo mar, agora sem quota.',
    en: 'The same sea, now with no quota.',
  },
  say: [RULE],
  scene: fleet(8, SEA.K),
  paper: false,
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Encontra o menor $B$ que faz a população desabar.',
      en: 'Find the smallest $B$ that makes the population crash.',
    },
    miss({ numbers: { B } }) {
      if (B <= crash) return { pt: 'O mar ainda aguenta.', en: 'The sea still bears it.' };
      if (B <= crash + MARGIN) return undefined;
      return {
        pt: 'Desaba, mas bastava uma frota menor.',
        en: 'It crashes, but a smaller fleet would do it.',
      };
    },
    solution: { B: TOO_MANY },
    hint: {
      pt: 'Sobe $B$ devagar, e segue o ponto «fim».',
      en: 'Raise $B$ slowly, and watch the point marked “end”.',
    },
    explanation: [
      {
        pt: pt`A partir de $B \\approx ${digits(crash, 3)}$, a captura passa por cima do alto da parábola. A população cai para cerca de ${tonnes(crashed, 1)}. Só não se extingue porque, com tão pouco peixe, os barcos quase não saem.`,
        en: en`From $B \\approx ${digits(crash, 3)}$ on, the catch passes above the top of the parabola. The population falls to about ${tonnes(crashed, 1)}. It escapes extinction only because, with so few fish, the boats hardly go out.`,
      },
    ],
  },
};

const HYSTERESIS: Text = {
  pt: pt`Caiu em $B \\approx ${digits(crash, 3)}$, mas só volta abaixo de $${digits(back, 3)}$. Entre os dois, a mesma frota pode ter um mar rico ou um mar pobre, conforme o passado. Chama-se [[hysteresis|histerese]]: evitar um colapso custa menos do que desfazê-lo.`,
  en: en`It crashed at $B \\approx ${digits(crash, 3)}$, but returns only below $${digits(back, 3)}$. In between, the same fleet can have a rich sea or a poor one, depending on the past. This is [[hysteresis|hysteresis]]: a collapse costs less to avoid than to undo.`,
};

const BETWEEN = 10;
const [, poor, edge, rich] = stockOf(sigmoid, { ...FLEET, B: BETWEEN }).rests.map(
  ({ state }) => state[0],
);
const near = (x: number): Text => ({
  pt: pt`Perto de ${tonnes(x, 2)}`,
  en: en`Near ${tonnes(x, 2)}`,
});

export const comeback: Step = {
  id: 'comeback',
  title: { pt: 'Trazer o peixe de volta', en: 'Bringing the fish back' },
  say: [
    {
      pt: pt`A frota chegou a $B = ${TOO_MANY}$ e a população desabou. Restam ${tonnes(crashed, 2)}, e é daí que partes agora.`,
      en: en`The fleet reached $B = ${TOO_MANY}$ and the population crashed. There are ${tonnes(crashed, 2)} left, and that is where you now start.`,
    },
  ],
  scene: {
    ...fleet(TOO_MANY, crashed),
    after: {
      panels: ['hysteresis'],
      controls: [],
      reading: () => ({
        pt: 'A frota cresce muito devagar, e depois volta a diminuir.',
        en: 'The fleet grows very slowly, and then shrinks again.',
      }),
    },
  },
  paper: {
    say: [RULE],
    scene: { ...fleet(BETWEEN, crashed), panels: [figure('Crossing')], controls: [] },
    question: {
      kind: 'choice',
      prompt: {
        pt: pt`Uma frota grande demais deixou só ${tonnes(crashed, 2)}. Reduz-se para $B = ${BETWEEN}$, como na figura. Onde vai parar a população?`,
        en: en`Too large a fleet has left only ${tonnes(crashed, 2)}. It is cut to $B = ${BETWEEN}$, as in the figure. Where does the population end up?`,
      },
      right: near(poor),
      wrong: [edge, rich].map((x) => ({
        label: near(x),
        why: {
          pt: 'Para lá chegar, teria de passar por onde se pesca mais do que cresce.',
          en: 'To get there, it would have to pass where more is caught than grows.',
        },
      })),
      explanation: [
        {
          pt: 'Sobe só até ao primeiro cruzamento: logo a seguir pesca-se mais do que cresce.',
          en: 'It rises only to the first crossing: just beyond it, more is caught than grows.',
        },
        HYSTERESIS,
      ],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Reduz a frota só o necessário para o peixe voltar.',
      en: 'Cut the fleet just enough for the fish to come back.',
    },
    miss({ numbers: { B } }) {
      if (B >= back) {
        return {
          pt: 'A população continua presa lá em baixo.',
          en: 'The population is still trapped down there.',
        };
      }
      if (B >= back - MARGIN) return undefined;
      return {
        pt: 'O peixe volta, mas não era preciso cortar tanto.',
        en: 'The fish come back, but you need not cut so much.',
      };
    },
    solution: { B: back - 0.2 },
    hint: {
      pt: 'Baixa $B$ até a captura deixar de tocar na parábola do lado esquerdo.',
      en: 'Lower $B$ until the catch no longer touches the parabola on the left.',
    },
    explanation: [HYSTERESIS],
  },
};
