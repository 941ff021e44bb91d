import { largestYield } from '../../../engine/economics/logistic';
import { restsOf } from '../../../engine/flows/equilibria';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { createFlow, type Flow, observe } from '../../../engine/flows/flow';
import {
  type Destination,
  destinationOf,
  extinctionTime,
  rateAt,
} from '../../../engine/flows/phaseLine';
import { useDerived } from '../../../lab/context';
import { remember } from '../../../lab/remember';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import { STOCK, type StockModel, TONNES, YEARS } from '../../../models/fisheries/stock';
import { flowSpecOf, startsOf } from '../../../models/flow';
import { isStock } from '../../../models/views';
import { isHarvest, symbolOf } from '../shared/names';

export interface Harvest {
  /** The catch per unit of time at a stock. */
  caught: (x: number) => number;
  /** The maximum sustainable yield, and the stock that gives it. */
  most: number;
  mostAt: number;
}

export interface StockAnalysis {
  flow: Flow;
  rests: readonly Equilibrium[];
  start: number;
  /** The variable, typeset. */
  symbol: string;
  /** Whether the rule would take it below zero, with no harvest to make that a collapse. */
  isHeld: boolean;
  destination: Destination;
  /** When the population reaches zero, however far beyond the horizon. */
  findExtinction: () => number | undefined;
  harvest?: Harvest;
  /** A typed model's time has no unit. */
  isInYears: boolean;
  /** Of the variable, where it has one. */
  unit?: Text;
}

export function analyseStock(model: StockModel, settings: Settings): StockAnalysis {
  const spec = flowSpecOf(model, settings);
  const flow = createFlow(spec);
  const [[start]] = startsOf(model, settings);
  const rests = restsOf(flow, 'thorough', [start]);
  const destination = destinationOf(flow, rests, start);
  const isDoomed = destination.kind === 'rest' && destination.rest.state[0] === 0;
  const findExtinction = (): number | undefined =>
    isDoomed ? extinctionTime(flow, start) : undefined;
  const [isInYears, unit] = [
    model.time === YEARS,
    model.variables[0].axis === STOCK ? TONNES : undefined,
  ];
  const isStopped =
    (isDoomed || start === 0) && !flow.signed && rateAt(flow, 0) < 0 && rateAt(flow, 0) > -Infinity;
  const isHeld = isStopped && !isHarvest(model);
  const symbol = symbolOf(model, 0);
  const course = {
    flow,
    rests,
    start,
    symbol,
    isHeld,
    destination,
    findExtinction,
    isInYears,
    unit,
  };
  if (!model.catchRate) return course;
  const { r, K } = settings.numbers;
  const catchAt = observe(spec, model.catchRate);
  const harvest = {
    caught: (x: number) => catchAt([x]),
    most: largestYield({ r, K }),
    mostAt: K / 2,
  };
  return { ...course, harvest };
}

const analyse = remember(analyseStock);

export const useStock = (): StockAnalysis => useDerived(analyse, isStock);
