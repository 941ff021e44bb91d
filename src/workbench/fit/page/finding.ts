import { sum } from 'd3-array';
import { CANNOT_TELL_YET, type Finding } from '../../../lab/finding';
import { en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { writeError } from '../conclusion';
import { FAILURES } from '../verdicts';
import type { Fitting } from './context';

/** The verdict for sliders that give this sum of squares. */
export function findingOf(
  { prepared, result, conclusion, isByHand }: Fitting,
  sse: number,
): Finding {
  const { observed } = prepared.problem;
  function errorOf(total: number): Text {
    const count = sum(observed, (column) => sum(column, (value) => +!Number.isNaN(value)));
    return writeError(Math.sqrt(total / count || 0), prepared, observed.length > 1 ? undefined : 0);
  }
  const ofSliders = (reason: Text): Finding => ({
    headline: Number.isFinite(sse)
      ? { pt: pt`Erro típico: ${errorOf(sse)}.`, en: en`Typical error: ${errorOf(sse)}.` }
      : { pt: 'A curva não chega a todos os pontos.', en: 'The curve does not reach every point.' },
    reason,
  });
  if (isByHand) {
    return ofSliders({
      pt: pt`Mexe nos cursores para encolher os resíduos. Soma dos quadrados: ${sse}. Até onde a consegues baixar?`,
      en: en`Move the sliders to shrink the residuals. Sum of squares: ${sse}. How low can you get it?`,
    });
  }
  if (!result) {
    return {
      headline: CANNOT_TELL_YET,
      reason: {
        pt: 'O computador ainda não acabou de procurar.',
        en: 'The computer has not finished searching.',
      },
    };
  }
  if (result.status === 'failed') {
    const headline = { pt: 'Não há ajuste.', en: 'There is no fit.' };
    return { headline, reason: FAILURES[result.cause] };
  }
  if (sse > result.sse * 1.001) {
    const best = errorOf(result.sse);
    return ofSliders({
      pt: pt`O melhor ajuste do computador tem um erro típico de ${best}.`,
      en: en`The computer’s best fit has a typical error of ${best}.`,
    });
  }
  if (sse < result.sse * 0.999) {
    return ofSliders({
      pt: 'É melhor do que o ajuste do computador. Deixa-o continuar a partir daqui.',
      en: 'That beats the computer’s fit. Let it go on from here.',
    });
  }
  return conclusion!;
}
