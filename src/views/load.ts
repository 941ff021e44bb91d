import type { Loaded } from '../lab/context';
import type { ViewFor } from '../lab/view';
import { findEntry } from '../models/catalogue';
import type { ViewedModel } from '../models/views';
import { loadAhead, useLoaded } from '../ui/useLoaded';

const VIEWS: { [V in ViewedModel['view']]: () => Promise<{ default: ViewFor<V> }> } = {
  'maps/one': () => import('./maps/one/view'),
  'maps/several': () => import('./maps/several/view'),
  'maps/hydra': () => import('./maps/hydra/view'),
  'flows/plane': () => import('./flows/plane/view'),
  'flows/line': () => import('./flows/line/view'),
  'flows/habitats': () => import('./flows/habitats/view'),
  'flows/predators': () => import('./flows/predators/view'),
  'flows/linear-2d': () => import('./flows/linear-2d/view'),
  'flows/rivals': () => import('./flows/rivals/view'),
  'flows/outbreaks': () => import('./flows/outbreaks/view'),
  'fisheries/stock-ledger': () => import('./fisheries/stock-ledger/view'),
  'fisheries/fishery-game': () => import('./fisheries/fishery-game/view'),
  'fisheries/gordon-schaefer': () => import('./fisheries/gordon-schaefer/view'),
  'fisheries/optimal-harvest': () => import('./fisheries/optimal-harvest/view'),
  'ages/leslie': () => import('./ages/leslie/view'),
  'ages/life-cycle': () => import('./ages/life-cycle/view'),
  'ages/age-harvest-linear': () => import('./ages/age-harvest-linear/view'),
  'ages/age-harvest-recruitment': () => import('./ages/age-harvest-recruitment/view'),
  'ages/host-parasite': () => import('./ages/host-parasite/view'),
  'ages/frog-as-printed': () => import('./ages/frog-as-printed/view'),
  'chance/birth-death': () => import('./chance/birth-death/view'),
  'chance/penna': () => import('./chance/penna/view'),
  'chance/penna-field': () => import('./chance/penna-field/view'),
};

export async function loadModel(id: string): Promise<Loaded> {
  const { default: model } = await findEntry(id)!.load();
  return { id, model, view: (await VIEWS[model.view]()).default };
}

export const loadModelAhead = (id: string): Promise<void> =>
  loadAhead(`model ${id}`, () => loadModel(id));

/** A model of the catalogue, once it has arrived. */
export const useModel = (id: string): Loaded | undefined =>
  useLoaded(`model ${id}`, () => loadModel(id));
