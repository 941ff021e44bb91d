import { maternityOf } from '../../../engine/cohorts/harvest';
import { massOf } from '../../../engine/cohorts/kernel';
import { both, digits, en, pt } from '../../../language/tags';
import { specAt } from '../../../models/age/declare';
import harvestLinear from '../../../models/age/harvestLinear';
import type { Step } from '../../lesson';

const hake: Step = {
  id: 'hake',
  title: { pt: 'Pescada miúda', en: 'Small hake' },
  draw(pick) {
    const [T, k, a] = [4, pick([12, 14, 9]), pick([0.5, 0.7])];
    const [n, delta] = [pick([3, 2]), pick([0.4, 0.6])];
    const fished = { profile: 'box', T, k, a, harvest: 'window', c: T - n, n, delta };
    const answer = massOf(maternityOf(specAt(harvestLinear, fished)));
    return {
      say: [
        {
          pt: pt`Uma pescada desova dos ${T} aos ${k} anos. Sem pesca, uma recém-nascida pode esperar ${a} crias em cada um desses anos. Uma rede apanha-as à taxa $\\delta = ${delta}$ durante $n = ${n}$ anos, antes da primeira desova: escapa a fração $e^{-\\delta n}$.`,
          en: en`A hake breeds from age ${T} to age ${k}. With no fishing, a newborn can expect ${a} young in each of those years. A net takes them at the rate $\\delta = ${delta}$ for $n = ${n}$ years, before they first breed: the fraction $e^{-\\delta n}$ escapes.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Quanto vale $R_0$ com esta pesca? Dá duas casas decimais.',
          en: 'What is $R_0$ with this fishing? Give two decimal places.',
        },
        label: '$R_0 =$',
        answer,
        tolerance: 0.015,
        slips: [
          {
            value: a * (k - T),
            why: { pt: 'Esse é o valor sem pesca.', en: 'That is the value with no fishing.' },
          },
        ],
        explanation: [
          both`$$${a} \\times (${k} - ${T}) \\times e^{-${delta * n}} \\approx ${digits(answer, 3)}$$`,
          answer > 1
            ? {
                pt: 'É mais do que 1: a população aguenta.',
                en: 'That is above 1: the population copes.',
              }
            : {
                pt: 'É menos do que 1: a população desaparece.',
                en: 'That is below 1: the population dies out.',
              },
        ],
      },
    };
  },
};

const flies: Step = {
  id: 'flies',
  title: { pt: 'Moscas numa gaiola', en: 'Flies in a cage' },
  draw(pick) {
    const [age, day] = [pick([18, 15, 20, 24]), pick([50, 70, 110])];
    const answer = day + 2 * age;
    return {
      say: [
        {
          pt: pt`Numa gaiola de moscas a comida é sempre a mesma. Quando há larvas a mais, morrem quase todas, e a população tem ciclos. As mães põem os ovos, em média, aos ${age} dias de vida. No dia ${day} houve um pico de ovos.`,
          en: en`A cage of flies always gets the same food. When there are too many larvae nearly all die, and the population cycles. Mothers lay their eggs at ${age} days old on average. On day ${day} there was a peak of eggs.`,
        },
      ],
      question: {
        kind: 'number',
        prompt: {
          pt: 'Por volta de que dia esperas o pico seguinte?',
          en: 'At about which day do you expect the next peak?',
        },
        label: { pt: 'dia', en: 'day' },
        answer,
        tolerance: age / 3,
        slips: [
          {
            value: day + age,
            why: {
              pt: 'Nesse dia faltam as mães que morreram em larvas: é um vale.',
              en: 'By that day the mothers who died as larvae are missed: it is a trough.',
            },
          },
        ],
        explanation: [
          {
            pt: pt`Uma geração depois vem a escassez, e só à segunda volta a fartura: $${day} + 2 \\times ${age} = ${answer}$.`,
            en: en`One generation later comes the bust, and only with the second does the boom return: $${day} + 2 \\times ${age} = ${answer}$.`,
          },
        ],
      },
    };
  },
};

/** Whether there are cycles without fishing, and with it. */
const FATES = [
  { cycles: [true, false], label: { pt: 'Só sem pesca', en: 'Only without fishing' } },
  { cycles: [false, true], label: { pt: 'Só com pesca', en: 'Only with fishing' } },
  { cycles: [true, true], label: { pt: 'Com pesca e sem ela', en: 'With and without it' } },
  { cycles: [false, false], label: { pt: 'Em nenhum dos casos', en: 'In neither case' } },
];

const sardines: Step = {
  id: 'sardines',
  title: { pt: 'Um relatório sobre a sardinha', en: 'A report on sardines' },
  draw(pick) {
    const [brake, limit] = pick([
      [4.8, 6.1],
      [5.2, 4.4],
      [4.5, 5.3],
      [5.6, 4.7],
    ]);
    const [weaker, lower] = pick([
      [3.9, 3.1],
      [2.8, 3.6],
      [3.5, 2.6],
      [3.2, 4.1],
    ]);
    const right = FATES.find(
      ({ cycles }) => cycles[0] === brake > limit && cycles[1] === weaker > lower,
    )!;
    const signs = [brake > limit, weaker > lower].map((isAbove) => (isAbove ? '>' : '<'));
    const why = {
      pt: pt`Há ciclos quando a força do travão passa o limiar. Sem pesca, $${brake} ${signs[0]} ${limit}$; com pesca, $${weaker} ${signs[1]} ${lower}$.`,
      en: en`There are cycles when the strength of the brake is above the threshold. Without fishing, $${brake} ${signs[0]} ${limit}$; with it, $${weaker} ${signs[1]} ${lower}$.`,
    };
    return {
      say: [
        {
          pt: pt`Num modelo da sardinha, sem pesca, a força do travão é ${brake} e o limiar é ${limit}. Com uma nova rede, a força passa a ${weaker} e o limiar a ${lower}.`,
          en: en`In a model of sardines with no fishing, the strength of the brake is ${brake} and the threshold is ${limit}. With a new net, the strength becomes ${weaker} and the threshold ${lower}.`,
        },
      ],
      question: {
        kind: 'choice',
        prompt: {
          pt: 'Quando é que um pequeno desvio do equilíbrio cresce até dar ciclos?',
          en: 'When does a small departure from the equilibrium grow into cycles?',
        },
        right: right.label,
        wrong: FATES.filter((fate) => fate !== right).map(({ label }) => ({
          label,
          why: {
            pt: 'Compara a força com o limiar, primeiro sem pesca e depois com ela.',
            en: 'Compare the strength with the threshold, first without fishing and then with it.',
          },
        })),
        explanation: [why],
      },
    };
  },
};

export const closing: readonly Step[] = [hake, flies, sardines];
