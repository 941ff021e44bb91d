import { fate } from '../../../engine/flows/fate';
import { portrait, ROUGH } from '../../../engine/flows/portrait';
import { both, digits, en, pt, tuple } from '../../../language/tags';
import { initialSettings } from '../../../models/fields';
import effort from '../../../models/predators/holling2Effort';
import quota from '../../../models/predators/holling2Quota';
import type { Step } from '../../lesson';
import { coexistence, figure, flowOf } from './sea';

const TARGET = 0.23;

/** The steady catch: 0 with no predators, and undefined while the populations cycle. */
function catchAt(E: number): number | undefined {
  const rest = coexistence(effort, { E });
  if (!rest) return 0;
  return rest.stability === 'stable' ? E * rest.state[1] : undefined;
}

const { a, d } = initialSettings(effort.fields).numbers;
/** What a predator gains in a sea full of prey, less its deaths. */
const ruinous = a / (1 + a) - d;

export const calm: Step = {
  id: 'calm',
  title: { pt: 'Pescar para acalmar', en: 'Fishing for calm' },
  change: {
    pt: 'De volta ao mar do ciclo limite, sem adubo.',
    en: 'Back to the sea with the limit cycle, with no fertiliser.',
  },
  say: [
    {
      pt: 'Tens uma frota que só pesca o predador. Com esforço $E$, apanha $Ey$ por unidade de tempo: muito quando há muitos, pouco quando há poucos.',
      en: 'You have a fleet that fishes only the predator. With effort $E$ it takes $Ey$ per unit of time: a lot when they are many, little when they are few.',
    },
  ],
  scene: {
    model: 'holling2-effort',
    values: { E: 0, tmax: 150 },
    panels: ['series'],
    controls: ['E'],
    reading({ numbers: { E } }) {
      const caught = catchAt(E);
      if (caught === undefined) return { pt: 'Ainda há um ciclo.', en: 'There is still a cycle.' };
      return {
        pt: pt`Captura a longo prazo: ${digits(caught, 3)}`,
        en: en`Catch in the long run: ${digits(caught, 3)}`,
      };
    },
    after: { panels: ['branches'] },
  },
  paper: {
    scene: undefined,
    change: undefined,
    say: [
      {
        pt: pt`Uma frota pesca só o predador, com esforço $E$. As presas nunca passam de $x = 1$, e $$y^{\\prime} = y\\left(\\frac{${a}\\,x}{1 + ${a}\\,x} - ${d} - E\\right)$$`,
        en: en`A fleet fishes only the predator, with effort $E$. The prey never pass $x = 1$, and $$y^{\\prime} = y\\left(\\frac{${a}\\,x}{1 + ${a}\\,x} - ${d} - E\\right)$$`,
      },
    ],
    question: {
      kind: 'number',
      prompt: {
        pt: 'Acima de que esforço é que o predador diminui, mesmo com o mar cheio de presas? Dá duas casas decimais.',
        en: 'Above what effort does the predator decline, even with the sea full of prey? Give two decimal places.',
      },
      label: '$E =$',
      answer: ruinous,
      tolerance: 0.01,
      explanation: [
        both`$$E = \\frac{${a}}{${1 + a}} - ${d} \\approx ${digits(ruinous, 3)}$$`,
        {
          pt: 'Com mais esforço, o predador extingue-se. Com um pouco menos, as duas espécies estabilizam.',
          en: 'With more effort the predator dies out. With a little less, both species settle.',
        },
      ],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: pt`Acaba com o ciclo e consegue uma captura constante de pelo menos ${TARGET}.`,
      en: en`Stop the cycle and get a steady catch of at least ${TARGET}.`,
    },
    miss({ numbers: { E } }) {
      const caught = catchAt(E);
      if (caught === undefined)
        return {
          pt: 'As populações ainda oscilam. Pesca mais.',
          en: 'The populations still swing. Fish harder.',
        };
      if (caught >= TARGET) return undefined;
      return catchAt(E + 0.001)! > caught
        ? {
            pt: 'O mar acalmou, mas ainda dá para pescar mais.',
            en: 'The sea is calm, but it can give more.',
          }
        : {
            pt: 'Sobram poucos predadores: com menos esforço apanhas mais.',
            en: 'Too few predators are left: less effort will catch more.',
          };
    },
    solution: { E: 0.32 },
    hint: {
      pt: 'Sobe $E$ devagar e para quando a captura começar a descer.',
      en: 'Raise $E$ slowly, and stop when the catch begins to fall.',
    },
    explanation: [
      {
        pt: 'Os predadores já não chegam a ser tantos que arrasem as presas. O [[bifurcation-diagram|diagrama]] resume todos os esforços: à esquerda, o ciclo encolhe até desaparecer, no ponto «Hopf»; ao meio, há equilíbrio; à direita, o predador extingue-se.',
        en: 'The predators never become numerous enough to ravage the prey. The [[bifurcation-diagram|diagram]] sums up every effort: on the left the cycle shrinks to nothing, at the point marked “Hopf”; in the middle there is an equilibrium; on the right the predator dies out.',
      },
    ],
  },
};

const U = 0.12;
const SAFE = [0.6, 0.6];

const TOO_MANY = {
  pt: 'Tantos predadores esgotam as presas, passam fome, e a quota leva os últimos.',
  en: 'So many predators use up the prey and starve, and the quota takes the last of them.',
};
const TOO_FEW = {
  pt: 'Daqui, os predadores não crescem a tempo de aguentar a quota.',
  en: 'From here, the predators do not grow in time to bear the quota.',
};
const BASIN = {
  pt: 'Os pontos de partida que acabam no ciclo formam a sua [[basin-of-attraction|bacia de atração]]. Fora dela, até ter predadores a mais é fatal: a queda seguinte é tão funda que a quota leva o resto. O esforço abranda quando o peixe falta; a quota não.',
  en: 'The starts that end on the cycle make up its [[basin-of-attraction|basin of attraction]]. Outside it, even too many predators is fatal: the next crash is so deep that the quota takes the rest. Effort eases off when fish are scarce; a quota does not.',
};

export const rescue: Step = {
  id: 'rescue',
  title: { pt: 'Salva o predador', en: 'Save the predator' },
  change: {
    pt: pt`A frota passa a pescar por quota: tira sempre ${U}, haja muitos predadores ou poucos.`,
    en: en`The fleet now fishes to a quota: it always takes ${U}, whether predators are many or few.`,
  },
  say: [
    {
      pt: 'É cerca de metade do que pescavas, mas daqui o predador extingue-se.',
      en: 'That is about half your catch, yet from here the predator dies out.',
    },
  ],
  scene: {
    model: 'holling2-quota',
    values: { U, y0: 1.2 },
    panels: [figure('Plane')],
    controls: ['x0', 'y0'],
    after: { panels: [figure('PlaneWithBasin')] },
  },
  paper: {
    say: [
      {
        pt: 'A figura mostra onde acaba cada ponto de partida. No colapso, o predador extingue-se.',
        en: 'The figure shows where each start ends. In a collapse, the predator dies out.',
      },
    ],
    scene: { model: 'holling2-quota', values: { U, y0: 1.2 }, panels: [figure('PlaneWithBasin')] },
    question: {
      kind: 'choice',
      prompt: {
        pt: 'De que ponto de partida sobrevivem as duas espécies?',
        en: 'From which start do both species survive?',
      },
      right: tuple(SAFE),
      wrong: [
        { label: tuple([0.6, 1.3]), why: TOO_MANY },
        { label: tuple([0.6, 0.1]), why: TOO_FEW },
        { label: tuple([0.9, 1.1]), why: TOO_MANY },
      ],
      explanation: [BASIN],
    },
  },
  question: {
    kind: 'goal',
    prompt: {
      pt: 'Escolhe um ponto de partida que salve as duas espécies.',
      en: 'Choose a start that saves both species.',
    },
    miss({ numbers: { x0, y0 } }) {
      const flow = flowOf(quota, { U });
      if (fate(flow, [x0, y0], portrait(flow, ROUGH)).kind === 'cycle') return undefined;
      return y0 > 0.7 ? TOO_MANY : TOO_FEW;
    },
    solution: { x0: SAFE[0], y0: SAFE[1] },
    hint: {
      pt: 'Experimenta começar com menos predadores.',
      en: 'Try starting with fewer predators.',
    },
    explanation: [BASIN],
  },
};
