import type { Comparison } from '../../engine/fit/compare';
import type { Fit, FitFailure } from '../../engine/fit/fit';
import { MOST_MAP_STEPS } from '../../engine/fit/predict';
import type { Estimate } from '../../engine/fit/uncertainty';
import { nameToText } from '../../engine/formula/symbols';
import { CONVENTIONS } from '../../language/conventions';
import { inEach, type Text } from '../../language/text';

export const FAILURES: Record<FitFailure, Text> = {
  'too-few-points': {
    pt: 'Há poucos dados: são precisas mais observações do que parâmetros a ajustar.',
    en: 'There are too few data: it takes more observations than there are parameters to fit.',
  },
  'not-positive': {
    pt: 'Só os números positivos têm logaritmo. Ajusta aos valores.',
    en: 'Only positive numbers have a logarithm. Fit on the values.',
  },
  'not-steps': {
    pt: `Este modelo anda por passos: os tempos têm de diferir por números inteiros, até ${MOST_MAP_STEPS} passos.`,
    en: `This model goes in steps: the times must differ by whole numbers, up to ${MOST_MAP_STEPS} steps.`,
  },
  'no-value': {
    pt: 'O ajuste falhou: com os parâmetros tentados, o modelo não dá um valor utilizável em todas as observações. Aproxima-o à mão e tenta outra vez.',
    en: 'The fit failed: with the parameters tried, the model does not give a usable value at every observation. Get it close by hand and try again.',
  },
  'no-convergence': {
    pt: 'O ajuste falhou: a procura não parou num mínimo. Aproxima-o à mão, ou fixa um parâmetro, e tenta outra vez.',
    en: 'The fit failed: the search did not settle on a minimum. Get it close by hand, or hold a parameter fixed, and try again.',
  },
};

export const STATES: Record<Estimate['state'], Text> = {
  fitted: { pt: 'ajustado', en: 'fitted' },
  fixed: { pt: 'fixo', en: 'fixed' },
  'at-limit': { pt: 'no limite permitido', en: 'at its allowed limit' },
  undetermined: { pt: 'indeterminado', en: 'undetermined' },
};

export const listOf = (names: Text[]): Text =>
  inEach((language) =>
    new Intl.ListFormat(CONVENTIONS[language].locale).format(names.map((name) => name[language])),
  );

/** What is amiss with the parameters of a fit, if anything. */
export function describeFit(result: Fit): Text | undefined {
  const those = (state: Estimate['state']): Text =>
    listOf(
      result.estimates.flatMap((each) =>
        each.state === state ? inEach(() => nameToText(each.name)) : [],
      ),
    );
  const [lost, stopped] = [those('undetermined'), those('at-limit')];
  if (lost.en) {
    return {
      pt: `Estes dados não chegam para determinar ${lost.pt}.`,
      en: `These data are not enough to determine ${lost.en}.`,
    };
  }
  if (stopped.en) {
    return {
      pt: `O ajuste tem ${stopped.pt} no limite do permitido: talvez outro modelo sirva melhor.`,
      en: `The fit has ${stopped.en} at the limit of what is allowed: another model may suit better.`,
    };
  }
  return undefined;
}

export function describeComparison(
  { ranking, best }: Comparison,
  nameOf: (id: string) => Text,
): Text {
  if (ranking.length < 2) {
    return {
      pt: 'Para comparar, são precisos dois modelos ajustados às mesmas observações, e dados suficientes.',
      en: 'A comparison needs two models fitted to the same observations, and enough data.',
    };
  }
  const { pt, en } = listOf(best.map(nameOf));
  if (best.length > 1) {
    return {
      pt: `Estes dados não permitem escolher entre ${pt}.`,
      en: `These data cannot tell ${en} apart.`,
    };
  }
  return {
    pt: `Dos modelos comparados, os dados favorecem este: ${pt}. Isso não prova que esteja certo.`,
    en: `Of the models compared, the data favour this one: ${en}. That does not prove it right.`,
  };
}
