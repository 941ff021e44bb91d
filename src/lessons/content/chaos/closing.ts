import { fate } from '../../../engine/maps/one/fate';
import { iterate } from '../../../engine/maps/one/map';
import { en, listed, pt } from '../../../language/tags';
import logistic from '../../../models/growth/logistic';
import type { Step } from '../../lesson';
import { mapOf } from '../maps';
import { riverAt } from '../salmon/river';
import { periodAt } from './longRun';

const blowflies: Step = {
  id: 'blowflies',
  title: { pt: 'As moscas do laboratório', en: 'The flies in the laboratory' },
  draw(pick) {
    const [gamma, first] = [pick([13, 13.5, 12, 23, 22.6]), pick([400, 401, 402])];
    const map = riverAt(gamma);
    const counts = Array.from({ length: 10 }, (_, n) =>
      Math.round(100 * iterate(map, 1, first + n)),
    );
    const answer = periodAt(gamma)!;
    return {
      say: [
        {
          pt: pt`Um modelo de uma gaiola de moscas dá, em gerações seguidas: ${listed(counts)}.`,
          en: en`A model of a cage of flies gives, in successive generations: ${listed(counts)}.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: { pt: 'Qual é o período do ciclo?', en: 'What is the period of the cycle?' },
        answer,
        tolerance: 0,
        explanation: [
          {
            pt: pt`O bloco ${listed(counts.slice(0, answer))} repete-se, e nenhum mais curto o faz: o período é ${answer}.`,
            en: en`The block ${listed(counts.slice(0, answer))} repeats, and no shorter one does: the period is ${answer}.`,
          },
        ],
      },
    };
  },
};

const LONG_RUNS = [
  {
    period: 1,
    label: { pt: 'Fica sempre no mesmo valor', en: 'It stays at one value' },
    seen: { pt: 'um só ramo cheio', en: 'just one solid branch' },
  },
  {
    period: 2,
    label: { pt: 'Alterna entre dois valores', en: 'It alternates two values' },
    seen: { pt: 'dois ramos cheios', en: 'two solid branches' },
  },
  {
    period: 4,
    label: { pt: 'Percorre quatro valores', en: 'It visits four values' },
    seen: { pt: 'quatro ramos cheios', en: 'four solid branches' },
  },
  {
    period: 0,
    label: { pt: 'Varia sem se repetir', en: 'It varies without repeating' },
    seen: { pt: 'uma mancha', en: 'a smudge' },
  },
];

const aphids: Step = {
  id: 'aphids',
  title: { pt: 'Os pulgões da estufa', en: 'The aphids in the greenhouse' },
  draw(pick) {
    const r = pick([3.5, 3.2, 2.8, 3.9, 3.3, 2.9, 3.7, 3.1, 3.95, 3.4]);
    const outcome = fate(mapOf(logistic, { r }), 0.3);
    const period =
      outcome.kind === 'cycle' ? outcome.cycle.period : +(outcome.kind === 'equilibrium');
    const { label, seen } = LONG_RUNS.find((run) => run.period === period)!;
    const reading = {
      pt: pt`A vertical em $r = ${r}$ corta ${seen}.`,
      en: en`The vertical line at $r = ${r}$ crosses ${seen}.`,
    };
    return {
      say: [
        {
          pt: 'Uns pulgões seguem outra regra, com fertilidade $r$.',
          en: 'Some aphids follow another rule, with fertility $r$.',
        },
      ],
      scene: {
        model: 'logistic-map',
        adapt: { hasPlainDiagram: true },
        values: { r, x0: 0.3, starts: [] },
        ranges: { r: [2.6, 4] },
        panels: ['bifurcation'],
      },
      question: {
        kind: 'choice',
        prompt: {
          pt: pt`Com $r = ${r}$, o que faz a população a longo prazo?`,
          en: en`With $r = ${r}$, what does the population do in the long run?`,
        },
        right: label,
        wrong: LONG_RUNS.filter((run) => run.period !== period).map((run) => ({
          label: run.label,
          why: {
            pt: pt`Para isso, a vertical teria de cortar ${run.seen}.`,
            en: en`For that, the vertical line would have to cross ${run.seen}.`,
          },
        })),
        explanation: [reading],
      },
    };
  },
};

const weather: Step = {
  id: 'weather',
  title: { pt: 'A previsão do tempo', en: 'The weather forecast' },
  draw(pick) {
    const [days, horizon, doublings] = [pick([2, 3]), pick([7, 9, 11]), pick([3, 2, 4])];
    const times = 2 ** doublings;
    const answer = horizon + days * doublings;
    return {
      say: [
        {
          pt: pt`Num modelo do tempo, os erros duplicam a cada ${days} dias, e a previsão serve durante ${horizon} dias. Um satélite novo torna o erro inicial ${times} vezes menor.`,
          en: en`In a model of the weather, errors double every ${days} days, and the forecast is of use for ${horizon} days. A new satellite makes the starting error ${times} times smaller.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Durante quantos dias passa a servir a previsão?',
          en: 'For how many days is the forecast now of use?',
        },
        unit: { pt: 'dias', en: 'days' },
        answer,
        tolerance: 0.1,
        slips: [
          {
            value: times * horizon,
            why: {
              pt: 'O erro multiplica-se, por isso só se ganha o tempo que ele leva a recuperar.',
              en: 'The error multiplies, so all you gain is the time it takes to grow back.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Como $${times} = 2^${doublings}$, o erro recupera o tamanho antigo em ${doublings} duplicações: $${horizon} + ${doublings} \\times ${days} = ${answer}$ dias.`,
            en: en`As $${times} = 2^${doublings}$, the error is back to its old size after ${doublings} doublings: $${horizon} + ${doublings} \\times ${days} = ${answer}$ days.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [blowflies, aphids, weather];
