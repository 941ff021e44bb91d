import { both, digits, en, pt } from '../../../language/tags';
import type { Step } from '../../lesson';
import { riskOf } from './island';

const lynxes: Step = {
  id: 'lynxes',
  title: { pt: 'Linces na serra', en: 'Lynxes in the hills' },
  draw(pick) {
    const [lambda, mu] = pick([
      [0.6, 0.42],
      [0.6, 0.45],
      [0.75, 0.6],
      [0.5, 0.3],
    ]);
    const n0 = pick([4, 5, 3]);
    const answer = riskOf({ lambda, mu, n0 });
    return {
      say: [
        {
          pt: pt`Soltam-se ${n0} fêmeas de lince numa serra com espaço de sobra. Por cada fêmea há, em média, ${lambda} nascimentos de fêmeas e ${mu} mortes por ano.`,
          en: en`In hills with room to spare, ${n0} female lynxes are released. For each female there are on average ${lambda} female births and ${mu} deaths a year.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Qual é a probabilidade de a população se extinguir, mais tarde ou mais cedo? Dá duas casas decimais.',
          en: 'What is the chance that the population dies out, sooner or later? Give two decimal places.',
        },
        answer,
        tolerance: 0.006,
        slips: [
          {
            value: mu / lambda,
            why: {
              pt: 'Esse é o risco de uma só família.',
              en: 'That is the risk for a single family.',
            },
          },
          {
            value: (mu / (lambda + mu)) ** n0,
            why: {
              pt: 'Esse é só o risco de morrerem todas antes de nascer alguma.',
              en: 'That is only the risk that all die before any is born.',
            },
          },
        ],
        explanation: [
          both`$$\\left(\\frac{\\mu}{\\lambda}\\right)^{n_0} = \\left(\\frac{${mu}}{${lambda}}\\right)^{${n0}} \\approx ${digits(answer, 2)}$$`,
        ],
      },
    };
  },
};

const seeds: Step = {
  id: 'seeds',
  title: { pt: 'Uma planta rara', en: 'A rare plant' },
  draw(pick) {
    const [few, risk, times] = [pick([5, 7, 10]), pick([0.4, 0.2, 0.3]), pick([2, 3])];
    const answer = 100 * risk ** times;
    return {
      say: [
        {
          pt: pt`Com ${few} plantas, uma nova população tem um risco de extinção de ${100 * risk}%. A família de cada planta vinga ou acaba sem depender das outras.`,
          en: en`With ${few} plants, a new population has a risk of extinction of ${100 * risk}%. Each plant’s family lasts or ends whatever the others do.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: pt`Qual é o risco, em percentagem, começando com ${few * times} plantas?`,
          en: en`What is the risk, as a percentage, starting with ${few * times} plants?`,
        },
        unit: '%',
        answer,
        tolerance: 0.05,
        slips: [
          {
            value: (100 * risk) / times,
            why: {
              pt: 'O risco não se divide: os riscos dos grupos multiplicam-se.',
              en: 'The risk is not divided: the risks of the groups multiply.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`São ${times} grupos de ${few}, e têm de acabar todos: $${risk}^{${times}} = ${answer / 100}$, ou ${answer}%.`,
            en: en`There are ${times} groups of ${few}, and all of them must end: $${risk}^{${times}} = ${answer / 100}$, or ${answer}%.`,
          },
        ],
      },
    };
  },
};

const surnames: Step = {
  id: 'surnames',
  title: { pt: 'Apelidos de uma aldeia', en: 'The surnames of a village' },
  draw(pick) {
    const [names, mean, lost] = [pick([200, 120]), pick([6, 9, 12]), pick([0.75, 0.8, 0.7])];
    const left = Math.round(names * (1 - lost));
    const answer = (names * mean) / left;
    return {
      say: [
        {
          pt: pt`Há três séculos, uma aldeia tinha ${names} apelidos. Hoje, esses apelidos têm em média ${mean} pessoas cada um, contando os ${100 * lost}% que desapareceram.`,
          en: en`Three centuries ago a village had ${names} surnames. Today those surnames have on average ${mean} people each, counting the ${100 * lost}% that have died out.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quantas pessoas tem, em média, um apelido que ainda existe?',
          en: 'How many people does a surname that still exists have, on average?',
        },
        unit: { pt: 'pessoas', en: 'people' },
        answer,
        tolerance: 0.5,
        slips: [
          {
            value: mean / lost,
            why: {
              pt: 'Repartiste as pessoas pelos apelidos que desapareceram.',
              en: 'You shared the people among the surnames that died out.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Há ${names * mean} pessoas para ${left} apelidos: ${answer} em cada um. A média de todos não descreve nem os que acabaram nem os que ficaram.`,
            en: en`There are ${names * mean} people to ${left} surnames: ${answer} each. The mean of them all describes neither those that ended nor those that are left.`,
          },
        ],
      },
    };
  },
};

export const closing: readonly Step[] = [lynxes, seeds, surnames];
