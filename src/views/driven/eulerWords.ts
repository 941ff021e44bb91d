import type { Comparison, EulerRequest } from '../../engine/driven/comparison';
import { stepsWithin } from '../../engine/flows/euler';
import { joined } from '../../lab/finding';
import { digits, en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { type Named, stopSentence, symbolOf } from './names';

const SMALLER: Text = {
  pt: 'A solução não faz isso: experimenta um passo mais pequeno.',
  en: 'The solution does not do that: try a smaller step.',
};

/** Why the steps end before the horizon. */
function endingOf(
  model: Named,
  { problem, h, mostSteps }: EulerRequest,
  found: Comparison,
): Text | undefined {
  const { stop, states, solution } = found;
  const [step, wanted] = [
    digits(states.length, 9),
    stepsWithin(problem.until - problem.rule.origin, h),
  ];
  if (stop?.reason === 'negative') {
    const variable = stop.next.findIndex((x) => x < 0);
    const [name, value] = [symbolOf(model, variable), stop.next[variable]];
    const ends = {
      pt: pt`O passo ${step} daria ${name} = ${value}, uma população negativa: o método acaba aí.`,
      en: en`Step ${step} would give ${name} = ${value}, a negative population: the method ends there.`,
    };
    return joined(ends, !solution.stop && !solution.held && SMALLER);
  }
  if (stop) {
    const ends =
      stop.reason === 'explodes'
        ? {
            pt: pt`No passo ${step}, os valores de Euler passam o que se consegue calcular.`,
            en: en`At step ${step} Euler’s values pass what can be computed.`,
          }
        : {
            pt: pt`Não se pode dar o passo ${step}: nesse ponto o declive não tem valor.`,
            en: en`Step ${step} cannot be taken: the slope has no value at that point.`,
          };
    return joined(ends, !solution.stop && SMALLER);
  }
  if (!wanted)
    return {
      pt: 'O passo é maior do que todo o gráfico.',
      en: 'The step is longer than the whole plot.',
    };
  if (wanted <= mostSteps) return undefined;
  return {
    pt: pt`Só se dão os primeiros ${digits(mostSteps, 9)} passos, que é o limite.`,
    en: en`Only the first ${digits(mostSteps, 9)} steps are taken, which is the limit.`,
  };
}

/** The first step that takes a variable to a side of zero where its solution never goes. */
function wrongSideOf(model: Named, { states, solution }: Comparison): Text | undefined {
  if (solution.stop) return undefined;
  const isWrong = (x: number, i: number): boolean => {
    const [low, high] = solution.bounds[i];
    return low >= 0 && x < -1e-9 * high;
  };
  const step = states.findIndex((state) => state.some(isWrong));
  if (step < 0) return undefined;
  const name = symbolOf(model, states[step].findIndex(isWrong));
  return {
    pt: pt`No passo ${digits(step, 9)}, Euler dá a ${name} um valor negativo, que a solução não tem.`,
    en: en`At step ${digits(step, 9)} Euler gives ${name} a negative value, which the solution does not have.`,
  };
}

/** All that a reader must know before trusting the steps. */
export function eulerNotice(
  model: Named,
  request: EulerRequest,
  found: Comparison,
  isOffPlot = false,
): Text | undefined {
  const { solution, states, truths, stop } = found;
  const notice = joined(
    wrongSideOf(model, found),
    isOffPlot && !stop && { pt: 'Os passos saem do gráfico.', en: 'The steps leave the plot.' },
    endingOf(model, request, found),
    solution.stop &&
      joined(
        { pt: 'A solução não chega ao fim.', en: 'The solution ends early.' },
        stopSentence(model, solution.stop),
      ),
    states.length > truths.length && {
      pt: 'Daí em diante, os passos de Euler não têm com que se comparar.',
      en: 'From there on, Euler’s steps have nothing to be compared with.',
    },
  );
  return notice.en ? notice : undefined;
}
