import type { Stock } from '../engine/cohorts/harvest';
import type { HostParasite } from '../engine/cohorts/hostParasite';
import type { Leslie } from '../engine/cohorts/leslie';
import type { LifeCycle } from '../engine/cohorts/lifeCycle';
import type { OpenCycle } from '../engine/cohorts/openCycle';
import type { CrowdedStock } from '../engine/cohorts/recruitment';
import type { AgeModel } from './age/declare';
import type { ChanceModel } from './chance/birthAndDeath';
import type { OutbreakModel } from './contagion/outbreak';
import type { StockModel } from './fisheries/stock';
import type { FlowModel } from './flow';
import type { HarvestModel } from './harvest/harvest';
import type { MapModel } from './map';
import type { Model } from './model';
import type { HabitatModel } from './neighbours/habitat';
import type { PredatorModel } from './predators/predatorModel';
import type { SystemModel } from './system';

// The join between models and the folders of `views`. Both sides are checked against it.

type MapPanel =
  'cobweb' | 'series' | 'bifurcation' | 'year' | 'plane' | 'terms' | 'doublings' | 'equilibria';
type FlowPanel = 'phase' | 'series' | 'branches' | 'yield' | 'trace-det';
/** Only the workbench's view of a flow has these. */
export type TypedFlowPanel = 'euler' | 'euler-table';

/** The panels that each view offers. */
export interface PanelsOf {
  'maps/one': MapPanel;
  'maps/several':
    | 'series'
    | 'phase'
    | 'continuous'
    | 'compartments'
    | 'gauge'
    | 'threshold'
    | 'total'
    | 'sweep'
    | 'terms';
  'maps/hydra': MapPanel | 'counts' | 'ponds' | 'sawtooth' | 'yield' | 'timing';
  'flows/line':
    | 'rates'
    | 'series'
    | 'branches'
    | 'yield'
    | 'shock'
    | 'hysteresis'
    | 'cusp'
    | 'yearly'
    | TypedFlowPanel;
  'flows/habitats': 'rates' | 'series' | 'branches' | 'per-bird' | 'patches' | 'arrivals';
  'flows/plane': FlowPanel | TypedFlowPanel;
  'flows/predators': FlowPanel | 'steps' | 'intake' | 'risk' | 'balance';
  'flows/linear-2d': FlowPanel;
  'flows/rivals': FlowPanel | 'outcomes';
  'flows/outbreaks': 'series' | 'phase' | 'curve' | 'compartments' | 'final-size';
  'fisheries/stock-ledger': 'shoal' | 'biomass' | 'accounts';
  'fisheries/fishery-game': 'sea';
  'fisheries/gordon-schaefer': 'money' | 'cut' | 'regimes' | 'series';
  'fisheries/optimal-harvest': 'plan' | 'species' | 'discount' | 'shares';
  'ages/leslie': 'pyramid' | 'totals' | 'backwards' | 'eigenvalues' | 'canonical' | 'table';
  'ages/life-cycle': 'ring' | 'totals' | 'table' | 'surface' | 'lotka';
  'ages/age-harvest-linear': 'band' | 'births' | 'surface' | 'shape' | 'lotka';
  'ages/age-harvest-recruitment': 'band' | 'births' | 'boundary' | 'catch' | 'surface' | 'loop';
  'ages/host-parasite': 'totals' | 'phase' | 'surface';
  'ages/frog-as-printed': 'ring' | 'adults' | 'chain' | 'rates' | 'surface';
  'chance/birth-death': 'paths' | 'histogram' | 'extinction';
  'chance/penna':
    | 'mutations'
    | 'map'
    | 'genomes'
    | 'population'
    | 'survival'
    | `aphid-${'populations' | 'survival' | 'longevity' | 'data'}`;
  'chance/penna-field': 'year' | 'aphids' | 'rain' | 'months';
  /** For a typed rule that uses time. */
  driven: 'series' | 'phase' | 'terms' | TypedFlowPanel;
  /** The workbench's own, for a model being fitted to data. */
  fit: 'curve' | 'residuals' | 'estimates' | 'comparison';
}

export type ViewId = keyof PanelsOf;

/** A model, with all that its view needs of it. */
export type ViewedModel =
  | MapModel<'maps/one'>
  | SystemModel
  | HarvestModel
  | StockModel
  | HabitatModel
  | FlowModel<'flows/plane'>
  | PredatorModel
  | FlowModel<'flows/linear-2d'>
  | FlowModel<'flows/rivals'>
  | OutbreakModel
  | Model<'fisheries/stock-ledger'>
  | Model<'fisheries/fishery-game'>
  | FlowModel<'fisheries/gordon-schaefer'>
  | Model<'fisheries/optimal-harvest'>
  | AgeModel<Leslie, 'ages/leslie'>
  | AgeModel<LifeCycle, 'ages/life-cycle'>
  | AgeModel<Stock, 'ages/age-harvest-linear'>
  | AgeModel<CrowdedStock, 'ages/age-harvest-recruitment'>
  | AgeModel<HostParasite, 'ages/host-parasite'>
  | AgeModel<OpenCycle, 'ages/frog-as-printed'>
  | ChanceModel
  | Model<'chance/penna'>
  | Model<'chance/penna-field'>;

/** A test for the models of some views, which tells the type checker what else they declare. */
const shownBy =
  <V extends ViewId>(...views: V[]) =>
  (model: Model): model is Extract<ViewedModel, { view: V }> =>
    views.some((view) => view === model.view);

export const isMap = shownBy('maps/one', 'maps/hydra');
export const isSystem = shownBy('maps/several');
export const isHarvest = shownBy('maps/hydra');
export const isFlow = shownBy(
  'flows/line',
  'flows/habitats',
  'flows/plane',
  'flows/predators',
  'flows/linear-2d',
  'flows/rivals',
  'flows/outbreaks',
  'fisheries/gordon-schaefer',
);
export const isStock = shownBy('flows/line', 'flows/habitats');
export const isHabitat = shownBy('flows/habitats');
export const isOutbreak = shownBy('flows/outbreaks');
export const isPredation = shownBy('flows/predators');
export const isChance = shownBy('chance/birth-death');
export const isLifeCycle = shownBy('ages/life-cycle');
export const isAgeHarvest = shownBy('ages/age-harvest-linear', 'ages/age-harvest-recruitment');
export const isRecruitment = shownBy('ages/age-harvest-recruitment');
export const isHostParasite = shownBy('ages/host-parasite');
export const isOpenCycle = shownBy('ages/frog-as-printed');
