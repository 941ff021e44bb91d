import type { FlowRule } from '../../engine/flows/flow';
import type { Text } from '../../language/text';
import { choiceField, type NumberField, numberField, POSITIVE, type Settings } from '../fields';
import { defineFlow, type FlowDeclaration, type FlowModel, type FlowVariable } from '../flow';
import { CORREA_2002 } from '../sources';
import type { PanelsOf } from '../views';

// What the pages about one logistic stock have in common.

export const GROWTH = 'r*x*(1 - x/K)';

export const YEARS: Text = { pt: 'tempo (anos)', en: 'time (years)' };

export const growthRate = numberField('r', {
  meaning: { pt: 'taxa de crescimento', en: 'growth rate' },
  initial: 0.5,
  domain: POSITIVE,
  range: [0.05, 2],
});

export const capacity = numberField('K', {
  meaning: { pt: 'capacidade do meio', en: 'carrying capacity' },
  initial: 100,
  domain: POSITIVE,
  range: [10, 500],
});

export const STOCK: Text = { pt: 'população (mil t)', en: 'population (1000 t)' };

/** What follows an amount of `STOCK` in a sentence. */
export const TONNES: Text = { pt: 'mil\u00a0t', en: 'thousand\u00a0t' };

export function stockVariable(start: Partial<NumberField> = {}): FlowVariable {
  return {
    name: 'x',
    label: { pt: 'peixe', en: 'fish' },
    axis: STOCK,
    start: {
      meaning: { pt: 'população inicial', en: 'starting population' },
      initial: 100,
      range: [0, 150],
      rangeAt: ({ numbers }) => [0, 1.5 * numbers.K],
      ...start,
    },
    frame: ({ numbers }: Settings) => [0, 1.2 * numbers.K],
  };
}

export const shockField = numberField('shock', {
  meaning: { pt: 'fração que morre', en: 'fraction that dies' },
  symbol: '',
  place: 'panel',
  initial: 0.65,
  domain: { min: 0, below: 1 },
  range: [0, 0.95],
  step: 0.01,
});

const againstField = choiceField('against', {
  meaning: { pt: 'eixo da recuperação', en: 'axis of the recovery plot' },
  place: 'panel',
  initial: 'harvest',
  options: [
    { id: 'harvest', label: { pt: 'conforme a pesca', en: 'against fishing' } },
    { id: 'yield', label: { pt: 'conforme a captura', en: 'against the catch' } },
  ],
});

export interface StockModel extends FlowModel<'flows/line' | 'flows/habitats'> {
  /** The parameter that the catch is proportional to. A model that has one grows as `GROWTH`. */
  harvest?: string;
}

type FisheryDeclaration = Omit<FlowDeclaration, 'view' | 'rule' | 'panels'> & {
  catchRate: string;
  harvest: string;
  /** The panels further down. */
  more: readonly PanelsOf['flows/line'][];
};

export const fishedBy = (catchRate: string): FlowRule => ({
  change: { x: `${GROWTH} - ${catchRate}` },
});

/** A logistic stock, less a catch. */
export function defineFishery({ harvest, more, ...declaration }: FisheryDeclaration): StockModel {
  const model = defineFlow({
    view: 'flows/line',
    rule: fishedBy(declaration.catchRate),
    sweep: harvest,
    time: YEARS,
    panels: { stage: ['rates', 'series', 'yield'], more },
    source: CORREA_2002,
    drawing: 'fish',
    animals: { drawn: ['fish'], tonnes: 1000 },
    ...declaration,
    fields: [againstField, ...(declaration.fields ?? [])],
  });
  // The harvest is the slider that matters, so it comes first.
  const fields = [...model.fields].sort((a, b) => +(b.name === harvest) - +(a.name === harvest));
  return { ...model, fields, harvest };
}
