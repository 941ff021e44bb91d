import { predict } from '../../engine/fit/predict';
import { en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { asSureAs, doubtOf, type Fitted, type Interpreter, type Meaning } from './meaning';
import { amount, around, duration, perTime } from './units';

/** A rate is stated only if it is this sure, which also settles its sign. */
const SURE_RATE = 0.4;
/** A level is stated as fact only if it is this sure, and the curve comes this near it within the data. */
const SURE_LEVEL = 0.15;
const NEAR = 0.15;
/** Below this share of its ceiling, a logistic curve is nearly exponential. */
const SMALL = 0.2;

const FALLING = { pt: 'A população está a diminuir.', en: 'The population is falling.' };

/** The curve at the first row and at the last. */
export function endsOf({ prepared: { problem }, fit }: Fitted): number[] {
  const [times] = problem.inputs;
  return predict(problem.model, fit.values, [[times[0], times.at(-1)!]])[0];
}

export const ofLine: Interpreter = ({ prepared, fit }) => {
  const { a } = fit.values;
  if (doubtOf(fit, 'a') > SURE_RATE) return undefined;
  const [change, per] = [
    amount(asSureAs(Math.abs(a), fit, 'a'), prepared),
    perTime(prepared.clock),
  ];
  return {
    headline: {
      pt: pt`${a > 0 ? 'Aumenta' : 'Diminui'} cerca de ${change} ${per}.`,
      en: en`It ${a > 0 ? 'rises' : 'falls'} by about ${change} ${per}.`,
    },
  };
};

/** "doubles every 25 years". */
function pace({ prepared, fit }: Fitted): (Pick<Meaning, 'results'> & Text) | undefined {
  const { r } = fit.values;
  if (doubtOf(fit, 'r') > SURE_RATE || !r) return undefined;
  const value = Math.LN2 / Math.abs(r);
  const time = duration(asSureAs(value, fit, 'r'), prepared.clock);
  return r > 0
    ? {
        pt: pt`duplica em cerca de ${time}`,
        en: en`doubles in about ${time}`,
        results: [{ label: { pt: 'Tempo de duplicação', en: 'Doubling time' }, value }],
      }
    : {
        pt: pt`cai para metade em cerca de ${time}`,
        en: en`halves in about ${time}`,
        results: [{ label: { pt: 'Tempo para cair para metade', en: 'Halving time' }, value }],
      };
}

export const ofExponential: Interpreter = (fitted) => {
  const it = pace(fitted);
  return (
    it && {
      headline: { pt: `A população ${it.pt}.`, en: `The population ${it.en}.` },
      results: it.results,
    }
  );
};

export const ofLogarithm: Interpreter = ({ prepared, fit }) => {
  const { b } = fit.values;
  if (doubtOf(fit, 'b') > SURE_RATE) return undefined;
  const change = amount(asSureAs(Math.abs(b) * Math.LN2, fit, 'b'), prepared);
  return {
    headline: {
      pt: `${b > 0 ? 'Aumenta' : 'Diminui'} cada vez mais devagar.`,
      en: `It ${b > 0 ? 'rises' : 'falls'} ever more slowly.`,
    },
    details: [
      {
        pt: pt`Muda cerca de ${change} sempre que $t+c$ duplica.`,
        en: en`It changes by about ${change} each time $t+c$ doubles.`,
      },
    ],
  };
};

/** A curve with a level K, which it tends to (r > 0) or leaves (r < 0). */
function ofLevel(fitted: Fitted, fastest: number, isLogistic: boolean): Meaning | undefined {
  const { prepared, fit } = fitted;
  const { r, K } = fit.values;
  const [start, end] = endsOf(fitted);
  if (r < 0 && start > K) return undefined;
  const [nearest, farthest] = (r > 0 ? [end, start] : [start, end]).map((x) => x / K);
  const level = amount(asSureAs(K, fit, 'K'), prepared);
  const it = isLogistic && farthest < SMALL ? pace(fitted) : undefined;
  const whenSmall = !!it && {
    pt: `Quando é pequena, a população ${it.pt}.`,
    en: `When small, the population ${it.en}.`,
  };
  const doubt = doubtOf(fit, 'K');

  if (Math.abs(nearest - 1) <= NEAR && doubt <= SURE_LEVEL) {
    const isSeen = fastest > 0 && fastest < prepared.problem.inputs[0].at(-1)!;
    const when = isSeen && around(fastest, prepared);
    return {
      headline:
        r > 0
          ? { pt: pt`Estabiliza em cerca de ${level}.`, en: en`It levels off at about ${level}.` }
          : {
              pt: pt`Cai de um patamar de cerca de ${level}.`,
              en: en`It falls from a level of about ${level}.`,
            },
      details: [
        whenSmall ||
          (when && { pt: pt`Muda mais depressa ${when}.`, en: en`It changes fastest ${when}.` }),
      ],
      results: [
        ...(it?.results ?? []),
        {
          label: { pt: 'Instante da mudança mais rápida', en: 'Time of fastest change' },
          value: isSeen ? prepared.origin + fastest : undefined,
        },
      ],
    };
  }

  const guess = doubt > 0 &&
    doubt <= 0.5 && {
      pt: pt`O patamar do modelo, ${level}, é só uma projeção.`,
      en: en`The model’s level, ${level}, is only a projection.`,
    };
  const whole = it && nearest < SMALL && ofExponential(fitted);
  if (whole) {
    const none = { pt: 'Os dados não mostram nenhum teto.', en: 'The data show no ceiling.' };
    return { ...whole, details: [r > 0 && none] };
  }
  const growing = {
    pt: 'Ainda cresce, sem teto à vista.',
    en: 'Still growing, with no ceiling in sight.',
  };
  return {
    headline: end > start ? growing : FALLING,
    details: [guess || whenSmall],
    results: it?.results,
  };
}

export const ofLogistic: Interpreter = (fitted) => {
  const { r, K, x0 } = fitted.fit.values;
  return ofLevel(fitted, Math.log((K - x0) / x0) / r, true);
};

export const ofGompertz: Interpreter = (fitted) => ofLevel(fitted, fitted.fit.values.m, false);
