import { createMap, type Map1D } from '../../engine/maps/one/map';
import { orbit } from '../../engine/maps/one/orbit';
import { type Changes, initialSettings } from '../../models/fields';
import { type MapModel, specOf } from '../../models/map';
import type { Point } from '../../plots/frame';
import type { Own } from '../lesson';

/** A model's map, with these values laid over its defaults. */
export const mapOf = (model: MapModel, values: Changes): Map1D =>
  createMap(specOf(model, initialSettings(model.fields, values)));

/** A run as a curve over time, counted in individuals where a unit holds `heads` of them. */
export const runOf = (map: Map1D, start: number, steps: number, heads = 1): Point[] =>
  [...orbit(map, start, steps).values].map((x, n) => [n, heads * x]);

export const loadBrood: Own = () => import('./Brood');
