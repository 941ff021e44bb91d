import {
  EXPONENTIAL,
  GOMPERTZ,
  LINE,
  LOGARITHMIC,
  rate,
  SIGNED_LOGISTIC,
  size,
} from '../../engine/fit/growth';
import type { FitParameter } from '../../engine/fit/problem';
import { inEach } from '../../language/text';
import { changeOf, SIR_PASSAGES } from '../../models/contagion/passages';
import type { Candidate } from './candidate';
import { MAP_CANDIDATES, POPULATION } from './mapCandidates';

const contact = (name: string): FitParameter => ({ name, positive: true, units: [-1, -1] });

const x0 = { pt: 'população inicial', en: 'starting population' };

const r = { pt: 'taxa de crescimento', en: 'growth rate' };
const K = { pt: 'capacidade do meio', en: 'carrying capacity' };

const line: Candidate = {
  id: 'line',
  name: { pt: 'Reta', en: 'Straight line' },
  method: 'trajectory',
  model: LINE,
  series: [POPULATION],
  meanings: { a: { pt: 'declive', en: 'slope' }, b: x0 },
  toFlow: ({ a, b }) => ({ rule: 'a', values: { a, x0: b, signed: 1 } }),
};

// The first row is at t = 0, which has no logarithm.
const logarithmic: Candidate = {
  id: 'logarithmic',
  name: { pt: 'Logarítmico', en: 'Logarithmic' },
  method: 'trajectory',
  model: LOGARITHMIC,
  series: [POPULATION],
  meanings: {
    a: { pt: 'valor quando t + c = 1', en: 'value when t + c = 1' },
    b: { pt: 'fator do logaritmo', en: 'factor of the logarithm' },
    c: { pt: 'avanço do relógio', en: 'head start of the clock' },
  },
  fixed: { c: 1 },
  toFlow: ({ a, b, c }, fitted) => ({
    rule: 'b/(t + c)',
    values: { b, c, x0: a + b * Math.log(fitted.c), signed: 1 },
  }),
};

const gompertz: Candidate = {
  id: 'gompertz',
  name: inEach(() => 'Gompertz'),
  method: 'trajectory',
  model: GOMPERTZ,
  series: [POPULATION],
  meanings: { r, K, m: { pt: 'instante mais rápido', en: 'time of fastest change' } },
  toFlow({ r, K, m }): ReturnType<NonNullable<Candidate['toFlow']>> {
    const start = K * Math.exp(-Math.exp(r * m));
    // A start that rounds to an equilibrium would never leave it, so the rule is then given in time.
    return start > 1e-30 * K && start < (1 - 1e-6) * K
      ? { rule: 'r*x*ln(K/x)', values: { r, K, x0: start } }
      : { rule: 'r*K*exp(r*(m - t) - exp(r*(m - t)))', values: { r, K, m, x0: start } };
  },
};

// Counts show only births minus deaths, so the fit has one rate where the lab has two.
const malthus: Candidate = {
  id: 'malthus',
  name: { pt: 'Exponencial (Malthus)', en: 'Exponential (Malthus)' },
  method: 'trajectory',
  model: EXPONENTIAL,
  series: [POPULATION],
  meanings: { r: { pt: 'natalidade menos mortalidade', en: 'birth rate minus death rate' }, x0 },
  toLab: ({ r, x0 }) => ({ b: Math.max(r, 0), d: Math.max(-r, 0), x0 }),
};

const logistic: Candidate = {
  id: 'logistic',
  name: { pt: 'Logístico (Verhulst)', en: 'Logistic (Verhulst)' },
  method: 'trajectory',
  model: SIGNED_LOGISTIC,
  series: [POPULATION],
  meanings: { r, K, x0 },
  // The lab's own page has no negative rate.
  toLab: (values) => (values.r > 0 ? values : undefined),
  toFlow: (values) => ({ rule: 'r*x*(1 - x/K)', values }),
};

const lotkaVolterra: Candidate = {
  id: 'lotka-volterra',
  name: inEach(() => 'Lotka–Volterra'),
  method: 'trajectory',
  model: {
    kind: 'flow',
    variables: ['x', 'y'],
    formulas: ['x*(a - b*y)', 'y*(c*x - d)'],
    parameters: [rate('a'), contact('b'), contact('c'), rate('d'), size('x0'), size('y0')],
  },
  series: [
    { pt: 'presas', en: 'prey' },
    { pt: 'predadores', en: 'predators' },
  ],
  meanings: {
    a: { pt: 'crescimento das presas', en: 'prey growth' },
    b: { pt: 'eficácia da caça', en: 'hunting efficiency' },
    c: { pt: 'crias de predador por presa', en: 'predator births per prey' },
    d: { pt: 'mortalidade dos predadores', en: 'predator death rate' },
    x0: { pt: 'presas no início', en: 'prey at the start' },
    y0: { pt: 'predadores no início', en: 'predators at the start' },
  },
  toLab: (values) => values,
};

// One outbreak is too short for births and deaths to matter.
const outbreak = {
  method: 'trajectory',
  series: [
    { pt: 'suscetíveis', en: 'susceptible' },
    { pt: 'infetados', en: 'infected' },
    { pt: 'recuperados', en: 'recovered' },
  ],
  meanings: {
    beta: { pt: 'taxa de contágio', en: 'rate of contagion' },
    gamma: { pt: 'taxa de recuperação', en: 'rate of recovery' },
    S0: { pt: 'suscetíveis no início', en: 'susceptible at the start' },
    I0: { pt: 'infetados no início', en: 'infected at the start' },
    Rec0: { pt: 'recuperados no início', en: 'recovered at the start' },
  },
  unobserved: { Rec0: 0 },
} satisfies Partial<Candidate>;

const compartments = ['S', 'I', 'Rec'];
const outbreakStart: FitParameter[] = [
  size('S0'),
  size('I0'),
  { name: 'Rec0', min: 0, units: [1, 0] },
];

const sir: Candidate = {
  ...outbreak,
  id: 'sir',
  name: { pt: 'SIR, passo a passo', en: 'SIR, step by step' },
  model: {
    kind: 'map',
    variables: compartments,
    formulas: ['S - beta*S*I', 'I + beta*S*I - gamma*I', 'Rec + gamma*I'],
    parameters: [contact('beta'), { ...rate('gamma'), max: 0.999 }, ...outbreakStart],
  },
  // The lab's model needs some births and deaths: these are too few to show in any horizon.
  toLab: (values) => ({
    ...values,
    Lambda: 1e-9 * (values.S0 + values.I0 + values.Rec0),
    mu: 1e-9,
  }),
};

const continuousSir: Candidate = {
  ...outbreak,
  id: 'sir-continuous',
  name: { pt: 'SIR, em tempo contínuo', en: 'SIR, in continuous time' },
  model: {
    kind: 'flow',
    variables: compartments,
    formulas: Object.values(changeOf(SIR_PASSAGES)),
    parameters: [contact('beta'), rate('gamma'), ...outbreakStart],
  },
  // The data say nothing of a hospital.
  toLab: (values) => ({ ...values, beds: 0 }),
};

export const CANDIDATES: readonly Candidate[] = [
  line,
  malthus,
  logarithmic,
  logistic,
  gompertz,
  ...MAP_CANDIDATES,
  lotkaVolterra,
  sir,
  continuousSir,
];

export const findCandidate = (id: string): Candidate | undefined =>
  CANDIDATES.find((candidate) => candidate.id === id);

/** The other models that explain the same observations, and so can be compared by AICc. */
export const rivalsOf = ({ id, method, series }: Candidate): Candidate[] =>
  CANDIDATES.filter(
    (other) => other.id !== id && other.method === method && other.series.length === series.length,
  );
