import { evenlySpaced } from '../numerics/grid';
import { gauss } from '../numerics/quadrature';
import { lotkaRate } from './lotka';
import { DAY, type Stage, steadyHazards } from './transport';

/** Egg, tadpole, juvenile and adult. `d1` and `d2` are in days, and all else in years. */
export interface LifeCycle {
  stages: '1' | '4';
  link: 'end' | 'rate';
  mort: 'const' | 'aged';
  shape: 'flat' | 'hump';
  d1: number;
  d2: number;
  d3: number;
  d4: number;
  mu1: number;
  mu2: number;
  mu3: number;
  mu4: number;
  b1: number;
  b2: number;
  b3: number;
  eggs: number;
  fem: number;
  season: number;
  T: number;
  c: number;
  k: number;
  n0: number;
  tmax: number;
}

/** Each stage's own unit of time, in years, and its mortality in the field. */
const STAGE_UNITS = [DAY, 30 * DAY, 1, 1];
const FIELD_MORTALITY = [0.99, 0.99, 0.6, 0.2];
/** The death rate is held level from this share of the stage on, or nobody would finish it. */
const HELD_FROM = 0.99;

/** The death rate at age x of a stage of length X, both in the stage's own unit. */
export const agedRate = (q: number, X: number, x: number): number => (q * Math.exp(-x)) / (X - x);

function agedHazards(q: number, unit: number, length: number): Stage['hazards'] {
  const X = length / unit;
  const held = HELD_FROM * X;
  const rate = (x: number): number => agedRate(q, X, x);
  return (ages) => {
    let [x, sum] = [0, 0];
    return ages.map((age) => {
      const goal = Math.min(age / unit, held);
      while (x < goal) {
        const next = Math.min(goal, x + Math.min(1 + x / 4, (X - x) / 4));
        sum += gauss(rate, x, next);
        x = next;
      }
      return sum + rate(held) * Math.max(0, age / unit - held);
    });
  };
}

/** The stages in order. Adults yield daughters' eggs, averaged over the seasons and with no crowding. */
export function stagesOf(cycle: LifeCycle): Stage[] {
  const { d4, fem, eggs, shape } = cycle;
  const lengths = [cycle.d1 * DAY, cycle.d2 * DAY, cycle.d3, d4];
  const rates = [cycle.mu1, cycle.mu2, cycle.mu3, cycle.mu4];
  const passages = [cycle.b1, cycle.b2, cycle.b3];
  const laying = (age: number): number =>
    fem * eggs * (shape === 'flat' ? 1 : (12 * age ** 2 * (d4 - age)) / d4 ** 3);
  const stages = lengths.map((length, i) => ({
    length,
    hazards:
      cycle.mort === 'const'
        ? steadyHazards(rates[i])
        : agedHazards(FIELD_MORTALITY[i], STAGE_UNITS[i], length),
    yields: i < 3 ? () => passages[i] : laying,
  }));
  return cycle.stages === '1' ? stages.slice(3) : stages;
}

// Shares of a stage: finer at the start, where a high rate puts all the weight.
const EDGES = [
  0,
  ...Array.from({ length: 20 }, (_, i) => 2 ** (i - 24)),
  ...evenlySpaced([1 / 16, 15 / 16], 15),
  0.975,
  HELD_FROM,
  1,
];
const GAUSS_4 = [
  [0.06943184420297371, 0.17392742256872692],
  [0.33000947820757187, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970262, 0.17392742256872692],
];
const MESH = EDGES.slice(1).flatMap((to, i) =>
  GAUSS_4.map(([at, weight]) => [EDGES[i] + at * (to - EDGES[i]), weight * (to - EDGES[i])]),
);

/** The integral over a stage of `weight` · survival · e^(−rate·age), as a function of the rate. */
export function discounting(stage: Stage, weight = stage.yields): (rate: number) => number {
  const ages = MESH.map(([share]) => share * stage.length);
  const hazards = stage.hazards(ages);
  const terms = ages.map((age, i) => MESH[i][1] * stage.length * weight(age));
  return (rate) =>
    terms.reduce(
      (sum, term, i) => sum + (term && term * Math.exp(-hazards[i] - rate * ages[i])),
      0,
    );
}

/** For each stage, what one entrant hands to the next, discounted at a rate. */
const linksOf = (cycle: LifeCycle): ((rate: number) => number)[] =>
  stagesOf(cycle).map((stage, i, { length }) => {
    if (cycle.link === 'rate' || i === length - 1) return discounting(stage);
    const [hazard] = stage.hazards([stage.length]);
    return (rate) => Math.exp(-hazard - rate * stage.length);
  });

export interface Demography {
  /** The factors of R₀, one for each stage. */
  links: number[];
  R0: number;
  /** Lotka's rate; undefined if the cycle is broken. */
  r?: number;
  /** The adults at the steady state, where crowding makes one. */
  steady?: number;
  /** G(r, 0), which is one at Lotka's rate. */
  discounted: (rate: number) => number;
}

const product = (factors: number[]): number => factors.reduce((all, factor) => all * factor, 1);

export const reproductiveNumber = (cycle: LifeCycle): number =>
  product(linksOf(cycle).map((link) => link(0)));

export function demographyOf(cycle: LifeCycle): Demography {
  const { c, k } = cycle;
  const all = linksOf(cycle);
  const links = all.map((link) => link(0));
  const R0 = product(links);
  const discounted = (rate: number): number => product(all.map((link) => link(rate)));
  const young = product(links.slice(0, -1));
  // G(0, S) falls with S as G(r, 0) does with r, so the same search finds its root.
  const crowded = (S: number): number => young * Math.exp(-k * S) * all.at(-1)!(c * S);
  const steady = R0 > 1 && c + k > 0 ? lotkaRate(crowded) : undefined;
  return { links, R0, r: lotkaRate(discounted), steady, discounted };
}

interface LifeTableRow {
  /** Which of the four stages, from 0. */
  stage: number;
  /** Since laying. */
  age: number;
  /** The share still alive. */
  alive: number;
}

/** Survivorship through the stages laid end to end, at the ages that `agesIn` picks within each. */
export function survivorship(
  cycle: LifeCycle,
  agesIn: (length: number) => number[],
): LifeTableRow[] {
  let [start, spent] = [0, 0];
  return stagesOf(cycle).flatMap((stage, i, { length }) => {
    const ages = [...agesIn(stage.length), stage.length];
    const hazards = stage.hazards(ages);
    const rows = ages.map((age, j) => ({
      stage: i + 4 - length,
      age: start + age,
      alive: Math.exp(-spent - hazards[j]),
    }));
    start += stage.length;
    spent += hazards.at(-1)!;
    return i === length - 1 ? rows : rows.slice(0, -1);
  });
}

/** The years that a new egg can expect to live. */
export function lifeExpectancy(cycle: LifeCycle): number {
  const starts = survivorship(cycle, () => [0]);
  const years = stagesOf(cycle).map((stage, i) => starts[i].alive * discounting(stage, () => 1)(0));
  return years.reduce((sum, part) => sum + part);
}
