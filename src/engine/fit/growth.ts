import type { FitModel, FitParameter } from './problem';

export const size = (name: string): FitParameter => ({ name, positive: true, units: [1, 0] });
export const rate = (name: string): FitParameter => ({ name, positive: true, units: [0, -1] });

const signedRate: FitParameter = { name: 'r', units: [0, -1] };

const inTime = (formula: string, ...parameters: FitParameter[]): FitModel => ({
  kind: 'curve',
  variables: ['t'],
  formulas: [formula],
  parameters,
});

export const LINE = inTime('a*t + b', { name: 'a', units: [1, -1] }, { name: 'b', units: [1, 0] });

export const EXPONENTIAL: FitModel = {
  ...inTime('x0*exp(r*t)', signedRate, size('x0')),
  shape: { r: 'rate', x0: 'size' },
};

const offset: FitParameter = { name: 'a', units: [1, 0] };
const gain: FitParameter = { name: 'b', units: [1, 0] };

export const LOGARITHMIC: FitModel = {
  ...inTime('a + b*ln(t + c)', offset, gain, { name: 'c', positive: true, units: [0, 1] }),
  specialCases: [{ model: inTime('a + b*ln(t + 1)', offset, gain), gives: { c: '1' } }],
};

/** With a positive rate: it tends to K, from below or from above. */
export const LOGISTIC = inTime('K*x0/(x0 + (K - x0)*exp(-r*t))', rate('r'), size('K'), size('x0'));

/**
 * A rise to K or a fall from it, with u = ln(K/x0 − 1). Past the ends of u, x0 could no longer be
 * told from K, or from zero.
 */
const S_CURVE: FitModel = {
  ...inTime('K/(1 + exp(u - r*t))', signedRate, size('K'), {
    name: 'u',
    min: -27,
    max: 650,
    units: [0, 0],
  }),
  shape: { r: 'rate', K: 'size', u: 'rate*moment' },
  specialCases: [
    {
      model: EXPONENTIAL,
      gives: { u: '30 + last*(r + abs(r))/2', K: 'exp(ln(x0) + 30 + last*(r + abs(r))/2)' },
    },
  ],
};

/** Its forms leave out r < 0 with x0 > K, which explodes and has no ceiling. */
export const SIGNED_LOGISTIC: FitModel = {
  ...LOGISTIC,
  parameters: [signedRate, size('K'), size('x0')],
  specialCases: [{ model: EXPONENTIAL, gives: { K: 'exp(ln(x0) + 30 + last*(r + abs(r))/2)' } }],
  forms: [
    { model: S_CURVE, gives: { x0: 'K/(1 + exp(u))' } },
    { model: LOGISTIC, gives: {} },
  ],
};

/** Placed by m, the time of its fastest change: its start is often too small for any number. */
export const GOMPERTZ: FitModel = {
  ...inTime('K*exp(-exp(-r*(t - m)))', signedRate, size('K'), { name: 'm', units: [0, 1] }),
  shape: { r: 'rate', K: 'size', m: 'moment' },
  // It tends to the exponential so slowly that even the largest K only comes near.
  specialCases: [
    { model: EXPONENTIAL, gives: { r: 'r/190', K: 'x0*exp(190)', m: '190*ln(190)/r' } },
  ],
};
