import type { FitParameter, Relative } from '../../engine/fit/problem';
import { initialSettings, type NumberField, resolve } from '../../models/fields';
import bevertonHolt from '../../models/growth/bevertonHolt';
import { growth } from '../../models/growth/chapter';
import generalizedBevertonHolt from '../../models/growth/generalizedBevertonHolt';
import hassell from '../../models/growth/hassell';
import linear from '../../models/growth/linear';
import logisticMap from '../../models/growth/logistic';
import maynardSmithSlatkin from '../../models/growth/maynardSmithSlatkin';
import modifiedRicker from '../../models/growth/modifiedRicker';
import ricker from '../../models/growth/ricker';
import type { MapModel } from '../../models/map';
import type { Candidate } from './candidate';

export const POPULATION = { pt: 'população', en: 'population' };

/** How near a fit may come to an upper end that the domain leaves out. */
const SHORT_OF = 1e-9;

function parameterOf({ name, domain }: NumberField, population = 0): FitParameter {
  const { above, min, below, max = below && below - SHORT_OF } = domain;
  return { name, positive: above === 0, min, max, units: [population, 0] };
}

/** `powers`: the power of population in the units of each parameter that has any. */
function fromLab(id: string, lab: MapModel, powers: Record<string, number> = {}): Candidate {
  const settings = initialSettings(lab.fields);
  return {
    id,
    name: growth.entries.find((entry) => entry.id === id)!.name,
    method: 'pairs',
    model: {
      kind: 'curve',
      variables: ['x'],
      formulas: [resolve(lab.rule, settings).next],
      parameters: lab.parameters.map((field) => parameterOf(field, powers[field.name])),
    },
    series: [POPULATION],
    meanings: Object.fromEntries(
      lab.parameters.map(({ name, meaning }) => [name, resolve(meaning, settings)]),
    ),
    toLab: (values) => values,
  };
}

/** The lab counts these populations in relative units; real counts need the size `s` of one. */
function withScale(candidate: Candidate, formula: string): Candidate {
  const { model, meanings } = candidate;
  const scale: FitParameter = { name: 's', positive: true, units: [1, 0] };
  return {
    ...candidate,
    model: { ...model, formulas: [formula], parameters: [...model.parameters, scale] },
    meanings: { ...meanings, s: { pt: 'escala da população', en: 'scale of the population' } },
    toLab: ({ s, x0, ...rest }) => ({ ...rest, x0: x0 / s }),
  };
}

const containing = (candidate: Candidate, ...specialCases: Relative[]): Candidate => ({
  ...candidate,
  model: { ...candidate.model, specialCases },
});

const saturating = fromLab('beverton-holt', bevertonHolt, { c: -1 });
const humped = withScale(fromLab('ricker', ricker), 'x*(q + gamma*exp(-x/s))');

const asBevertonHolt = (gives: Relative['gives']): Relative => ({ model: saturating.model, gives });
const asRicker = (gives: Relative['gives']): Relative => ({
  model: {
    ...humped.model,
    formulas: ['gamma*x*exp(-x/s)'],
    parameters: humped.model.parameters.filter(({ name }) => name !== 'q'),
  },
  gives,
});

export const MAP_CANDIDATES: readonly Candidate[] = [
  fromLab('linear', linear, { b: 1 }),
  saturating,
  withScale(fromLab('logistic-map', logisticMap), 'r*x*(1 - x/s)'),
  { ...containing(humped, asRicker({ q: '0' })), fixed: { q: 0 } },
  containing(
    fromLab('generalized-beverton-holt', generalizedBevertonHolt, { a: 1, b: -1 }),
    asBevertonHolt({ a: 'k/c', b: 'c', d: '1' }),
  ),
  containing(
    fromLab('modified-ricker', modifiedRicker, { c: -1 }),
    asRicker({ a: 'gamma', b: '1e-10', c: '1/s' }),
    asBevertonHolt({ a: 'k', b: '1e8', c: 'c/1e8' }),
  ),
  containing(
    fromLab('maynard-smith-slatkin', maynardSmithSlatkin, { c: -2 }),
    asBevertonHolt({ p: '1' }),
  ),
  containing(
    fromLab('hassell', hassell, { b: -1 }),
    asBevertonHolt({ a: 'k', b: 'c', p: '1' }),
    asRicker({ a: 'gamma', b: '1/(1e8*s)', p: '1e8' }),
  ),
];
