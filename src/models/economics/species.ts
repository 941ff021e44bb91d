import type { Fishery } from '../../engine/economics/fishery';
import type { Text } from '../../language/text';
import { STOCK, TONNES } from '../fisheries/stock';

// Clark's figures for r, K and the break-even stock c/(pq), as Corrêa (2002) gives them. Only that
// ratio matters to the best stock, so p and q are ours.

/** In thousands of tonnes; it breaks even at 17.5. */
export const HALIBUT = { r: 0.71, K: 80.5, q: 0.01, p: 2, c: 0.35 } satisfies Fishery;

/** In thousands of whales; it breaks even at 40. */
export const FIN_WHALE = { r: 0.08, K: 400, q: 0.01, p: 2, c: 0.8 } satisfies Fishery;

type Measure = Record<'axis' | 'unit' | 'price', Text>;

const IN_TONNES: Measure = {
  axis: STOCK,
  unit: TONNES,
  price: { pt: 'preço do peixe (€/kg)', en: 'price of fish (€/kg)' },
};

const IN_WHALES: Measure = {
  axis: { pt: 'baleias (milhares)', en: 'whales (thousands)' },
  unit: { pt: 'mil baleias', en: 'thousand whales' },
  price: { pt: 'preço de uma baleia (mil €)', en: 'price of a whale (€1000)' },
};

/** The fin whale is counted; any other population is weighed. */
export const measureOf = ({ r, K }: Fishery): Measure =>
  r === FIN_WHALE.r && K === FIN_WHALE.K ? IN_WHALES : IN_TONNES;
