import { sum } from 'd3-array';
import { both, counted, en, listed, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Step } from '../../lesson';

const storks: Step = {
  id: 'storks',
  title: { pt: 'Ninhos de cegonha', en: 'Storks’ nests' },
  draw(pick) {
    const modelled = [1, 2, 4].map((times) => times * 12);
    const misses = [pick([2, -1, 1]), pick([-3, 4, -5]), pick([4, -6, 7])];
    const seen = modelled.map((value, i) => value + misses[i]);
    const answer = sum(misses, (miss) => miss ** 2);
    return {
      say: [
        {
          pt: pt`Em três anos seguidos contaram-se ${seen[0]}, ${seen[1]} e ${seen[2]} ninhos de cegonha. Para esses anos, um modelo dá ${modelled[0]}, ${modelled[1]} e ${modelled[2]}.`,
          en: en`In three years running, ${seen[0]}, ${seen[1]} and ${seen[2]} storks’ nests were counted. For those years, a model gives ${modelled[0]}, ${modelled[1]} and ${modelled[2]}.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quanto vale a soma que o método dos mínimos quadrados tenta baixar?',
          en: 'What is the value of the sum that the method of least squares tries to lower?',
        },
        answer,
        tolerance: 0,
        slips: [
          {
            value: sum(misses),
            why: {
              pt: 'Somaste os resíduos sem os elevar ao quadrado.',
              en: 'You added the residuals without squaring them.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Os resíduos são ${listed(misses)}. Somam-se os quadrados:`,
            en: en`The residuals are ${listed(misses)}. Add their squares:`,
          },
          both`$$${misses[0] ** 2} + ${misses[1] ** 2} + ${misses[2] ** 2} = ${answer}$$`,
        ],
      },
    };
  },
};

const yeast: Step = {
  id: 'yeast',
  title: { pt: 'Três frascos de leveduras', en: 'Three flasks of yeast' },
  draw(pick) {
    const sign = pick([1, -1]);
    const written = (misses: readonly number[]): Text => listed(misses.map((miss) => sign * miss));
    const arch = pick([
      [-4, -1, 2, 3, 4, 2, -1, -5],
      [-5, -2, 1, 4, 5, 3, -1, -5],
      [-3, -1, 1, 3, 3, 2, -1, -4],
    ]);
    const large = pick([
      [5, -6, -2, 7, -4, 3, 4, -7],
      [-6, 4, 7, -5, 2, -7, -1, 6],
    ]);
    return {
      say: [
        {
          pt: 'Ajustou-se uma curva às contagens de cada um de três frascos. Cada lista tem os resíduos de um frasco, pela ordem do tempo.',
          en: 'A curve was fitted to the counts from each of three flasks. Each list holds the residuals of one flask, in order of time.',
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Qual das listas mostra melhor que é preciso outro modelo?',
          en: 'Which list best shows that another model is needed?',
        },
        right: written(arch),
        wrong: [
          {
            label: written(large),
            why: {
              pt: 'São os maiores, mas saltam de um lado para o outro: parecem acaso.',
              en: 'They are the largest, but they jump from side to side: they look like chance.',
            },
          },
          {
            label: written([-1, 2, -2, -1, 3, -2, 2, -1]),
            why: {
              pt: 'São pequenos e não desenham nada.',
              en: 'They are small, and draw no shape.',
            },
          },
        ],
        explanation: [
          {
            pt: 'Estes resíduos desenham um arco: a curva falha para um lado no meio e para o outro nas pontas. É o padrão, e não o tamanho, que pede outro modelo.',
            en: 'These residuals draw an arch: the curve misses one way in the middle and the other way at the ends. It is the pattern, not the size, that calls for another model.',
          },
        ],
      },
    };
  },
};

const NAMES = ['A', 'B', 'C'];
const named = (place: number): Text => ({
  pt: pt`O modelo ${NAMES[place]}`,
  en: en`Model ${NAMES[place]}`,
});

const wolves: Step = {
  id: 'wolves',
  title: { pt: 'Três modelos para os lobos', en: 'Three models of the wolves' },
  draw(pick) {
    const [simple, sound, ornate] = pick([
      [1, 2, 0],
      [2, 0, 1],
      [0, 1, 2],
      [1, 0, 2],
      [0, 2, 1],
    ]);
    const models = [
      { place: simple, parameters: 1, fitted: pick([410, 350]), later: 900 },
      { place: sound, parameters: pick([2, 3]), fitted: pick([60, 45]), later: 70 },
      { place: ornate, parameters: 8, fitted: 0, later: pick([5200, 640]) },
    ].sort((a, b) => a.place - b.place);
    const lines = models.map(({ place, parameters, fitted, later }) => ({
      pt: pt`**${NAMES[place]}**, com ${counted(parameters, 'parâmetro', 'parâmetros')}: ${fitted} nas antigas, ${later} nas novas.`,
      en: en`**${NAMES[place]}**, with ${counted(parameters, 'parameter', 'parameters')}: ${fitted} on the old counts, ${later} on the new.`,
    }));
    return {
      say: [
        {
          pt: 'Ajustaram-se três modelos a oito contagens de lobos. Depois chegaram mais quatro contagens. As somas dos quadrados foram:',
          en: 'Three models were fitted to eight counts of wolves. Then four more counts came in. The sums of squares were:',
        },
        ...lines,
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Em qual confias mais para prever a próxima contagem?',
          en: 'Which do you trust most to forecast the next count?',
        },
        right: named(sound),
        wrong: [
          {
            label: named(simple),
            why: {
              pt: 'É o mais simples, mas falha muito em todas as contagens.',
              en: 'It is the simplest, but misses badly on all the counts.',
            },
          },
          {
            label: named(ornate),
            why: {
              pt: 'Decorou as oito contagens e falhou as novas.',
              en: 'It learnt the eight counts by heart and missed the new ones.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`O modelo ${NAMES[sound]} foi o melhor nas contagens que não tinha visto. Com oito parâmetros, acertar em oito pontos não prova nada.`,
            en: en`Model ${NAMES[sound]} did best on the counts that it had not seen. With eight parameters, hitting eight points proves nothing.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [storks, yeast, wolves];
