import { type Response, responseOf } from '../../../engine/maps/one/response';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { type Changes, initialSettings } from '../../../models/fields';
import hydra from '../../../models/harvest/hydra';
import { specOf } from '../../../models/map';
import type { Point } from '../../../plots/frame';
import type { Scene, SketchQuestion } from '../../lesson';
import { loadBrood, mapOf } from '../maps';

/** How the lake's equilibrium answers fishing. It is counted after breeding, by default. */
export const responseAt = (values: Changes = {}): Response =>
  responseOf(specOf(hydra, initialSettings(hydra.fields, values)));

/** The fish after breeding, from so many parents. */
export const breed = (parents: number): number => mapOf(hydra, { gamma: 0 }).f(parents);

const AXES = {
  population: { pt: 'peixes (milhares)', en: 'fish (thousands)' },
  equilibrium: { pt: 'peixes no equilíbrio (milhares)', en: 'fish at equilibrium (thousands)' },
  time: { pt: 'anos', en: 'years' },
};

export const lake = (values: Changes): Scene => ({
  model: 'hydra',
  adapt: { axes: AXES },
  values: { tangent: '0', ...values },
});

/** The breeding curve, with these numbers of parents marked on it. */
export const brood = ([x0, ...starts]: readonly number[], values: Changes = {}): Scene => ({
  ...lake({ gamma: 0, x0: x0 ?? 1, starts, steps: x0 ? 1 : 0, ...values }),
  adapt: { axes: AXES, frame: 4 },
  panels: [loadBrood],
});

export const SKETCH_AXES: Pick<SketchQuestion, 'across' | 'up'> = {
  across: {
    label: { pt: 'peixes capturados por ano (%)', en: 'fish caught each year (%)' },
    range: [0, 100],
  },
  up: { label: { pt: 'peixes contados', en: 'fish counted' }, range: [0, 2500] },
};

/** The fish counted, against the percentage caught. */
export const curveOf = ({ equilibrium }: Response): Point[] =>
  evenlySpaced([0, 100], 201).map((percent) => [percent, 1000 * equilibrium(percent / 100)]);

export const SPRING = { pt: 'na primavera', en: 'in spring' };
