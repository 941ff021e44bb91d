import { largestYield } from '../../../engine/economics/logistic';
import { type Changes, initialSettings } from '../../../models/fields';
import effort from '../../../models/fisheries/effort';
import type { StockModel } from '../../../models/fisheries/stock';
import { analyseStock, type StockAnalysis } from '../../../views/flows/line/analysis';
import type { Own } from '../../lesson';

export const figure =
  (name: keyof typeof import('./figures')): Own =>
  async () => ({ default: (await import('./figures'))[name] });

export const SEA = { r: 0.5, K: 100 };
export const MOST = largestYield(SEA);

export const stockOf = (model: StockModel, values: Changes): StockAnalysis =>
  analyseStock(model, initialSettings(model.fields, values));

/** Where the stock ends up. */
export function endOf(model: StockModel, values: Changes): number {
  const { destination, start } = stockOf(model, values);
  return destination.kind === 'rest' ? destination.rest.state[0] : start;
}

export const lastingCatch = (E: number): number => E * endOf(effort, { E });
