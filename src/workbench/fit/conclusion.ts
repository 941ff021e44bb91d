import { greatest, mean } from 'd3-array';
import type { Fit } from '../../engine/fit/fit';
import { assess } from '../../engine/fit/predict';
import { freeParameters } from '../../engine/fit/problem';
import { type Quality, qualityOf } from '../../engine/fit/quality';
import { type Finding, joined } from '../../lab/finding';
import type { Result } from '../../lab/Results';
import { both, en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Candidate } from './candidate';
import {
  endsOf,
  ofExponential,
  ofGompertz,
  ofLine,
  ofLogarithm,
  ofLogistic,
} from './curveMeanings';
import type { Fitted, Interpreter } from './meaning';
import { ofCycle, ofEquilibrium, ofOutbreak } from './orbitMeanings';
import { roughly } from './precision';
import type { Prepared } from './prepare';
import { amount } from './units';
import { describeFit, listOf } from './verdicts';

const INTERPRETERS: Record<string, Interpreter | undefined> = {
  line: ofLine,
  malthus: ofExponential,
  logarithmic: ofLogarithm,
  logistic: ofLogistic,
  gompertz: ofGompertz,
  sir: ofOutbreak,
  'sir-continuous': ofOutbreak,
};

/** A fit is poor if it leaves this share of the variation: less, where what it leaves is no accident. */
const POOR = { scattered: 0.5, patterned: 0.08 };

/** The series that makes a fit poor. A pattern in a small one may come only from its small weight. */
function poorest(qualities: Quality[], withPattern: number): Quality | undefined {
  const main = greatest(qualities, ({ typicalError }) => typicalError);
  const poor = qualities.filter(
    (each) => each.unexplained > (each.hasPattern && each === main ? withPattern : POOR.scattered),
  );
  return greatest(poor, ({ unexplained }) => unexplained);
}

/** On logarithms an error is a share of the count. */
export function writeError(error: number, prepared: Prepared, series?: number): Text {
  if (prepared.problem.scale === 'values') {
    return series === undefined
      ? both`${roughly(error)}`
      : amount(roughly(error), prepared, series);
  }
  if (error > Math.LN2) {
    const factor = roughly(Math.exp(error));
    return { pt: pt`um fator de ${factor}`, en: en`a factor of ${factor}` };
  }
  return both`${roughly(100 * Math.expm1(error))}%`;
}

function typicalErrors(qualities: Quality[], prepared: Prepared): Text {
  if (qualities.every(({ unexplained }) => !unexplained))
    return { pt: 'A curva passa por todos os pontos.', en: 'The curve goes through every point.' };
  const errors = listOf(
    qualities.map((each) => writeError(each.typicalError, prepared, each.series)),
  );
  return { pt: `Erro típico: ${errors.pt}.`, en: `Typical error: ${errors.en}.` };
}

/** The curve's whole rise or fall is within what the scatter alone would give. */
function isLevel(fitted: Fitted, spare: number): boolean {
  const [start, end] = endsOf(fitted);
  return Math.abs(end - start) <= (7 * fitted.error) / Math.sqrt(spare) + 1e-9 * Math.abs(start);
}

const PATTERN = {
  pt: 'Os resíduos formam um padrão.',
  en: 'The residuals form a pattern.',
};
const FEW = {
  pt: 'Com tão poucos pontos, muitos modelos serviriam.',
  en: 'With so few points, many models would do.',
};

export interface Conclusion extends Finding {
  results: Result[];
}

/** What a fit says about the population, and no more than it shows. */
export function conclude(candidate: Candidate, prepared: Prepared, fit: Fit): Conclusion {
  const { problem } = prepared;
  const qualities = qualityOf(problem, assess(problem, fit.values).residuals);
  const errors = typicalErrors(qualities, prepared);
  const hasPattern = qualities.some((each) => each.hasPattern);
  const spare = fit.count - freeParameters(problem).length;
  const [{ typicalError, series }] = qualities;
  const error = typicalError * (problem.scale === 'logs' ? mean(problem.observed[series])! : 1);
  const fitted = { prepared, fit, error };
  const results = [
    {
      label:
        problem.scale === 'logs'
          ? { pt: 'Erro típico, nos logaritmos', en: 'Typical error, on logarithms' }
          : { pt: 'Erro típico', en: 'Typical error' },
      value: qualities.map((each) => each.typicalError),
    },
  ];

  const isCurve = candidate.method === 'trajectory' && problem.model.kind === 'curve';
  const [{ unexplained }] = qualities;
  if (isCurve && !hasPattern && (unexplained > 0.5 || !unexplained) && isLevel(fitted, spare)) {
    const headline = {
      pt: 'Não se vê subida nem descida clara.',
      en: 'There is no clear rise or fall.',
    };
    return { headline, reason: joined(errors, describeFit(fit)), results };
  }

  const interpret =
    INTERPRETERS[candidate.id] ?? (candidate.method === 'pairs' ? ofEquilibrium : ofCycle);
  const meaning = interpret(fitted);
  // Cycles of uneven height leave a pattern, and still show their period.
  const worst = poorest(
    qualities,
    interpret === ofCycle && meaning ? POOR.scattered : POOR.patterned,
  );
  if (worst) {
    const share = Math.round(100 * (1 - worst.unexplained));
    const part =
      share < 5
        ? { pt: 'Não explica quase nada', en: 'It explains almost none' }
        : { pt: `Só explica ${share}%`, en: `It explains only ${share}%` };
    const isOneOf = qualities.length > 1;
    const little = {
      pt: `${part.pt} da variação${isOneOf ? ' de uma das populações' : ''}.`,
      en: `${part.en} of the variation${isOneOf ? ' in one population' : ''}.`,
    };
    const advice =
      candidate.method === 'trajectory'
        ? {
            pt: 'Tenta outro modelo, ou só uma parte do tempo.',
            en: 'Try another model, or only part of the time.',
          }
        : undefined;
    return {
      headline: {
        pt: 'O modelo descreve mal estes dados.',
        en: 'The model fits these data poorly.',
      },
      reason: joined(errors, worst.unexplained > POOR.scattered ? little : PATTERN, advice),
      results,
    };
  }

  const warning = describeFit(fit) ?? (spare < 3 ? FEW : hasPattern && PATTERN);
  const best = { pt: 'É o melhor ajuste encontrado.', en: 'This is the best fit found.' };
  if (!meaning) return { headline: errors, reason: warning || best, results };
  return {
    headline: meaning.headline,
    reason: joined(...(meaning.details ?? []), errors, warning),
    results: [...(meaning.results ?? []), ...results],
  };
}
