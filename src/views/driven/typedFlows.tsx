import type { ReactNode } from 'react';
import type { View } from '../../lab/view';
import line from '../flows/line/view';
import { StockSeries } from '../flows/line/Series';
import plane from '../flows/plane/view';
import { eulerPanels } from './Euler';
import { SlopeField, WITH_SLOPES } from './SlopeField';

// The views of flows as a typed one has them. The catalogue's pages load none of this.

const SeriesOnSlopes = (): ReactNode => (
  <StockSeries>
    <SlopeField />
  </StockSeries>
);

export const typedLine: View = {
  ...line,
  panels: { ...line.panels, series: { title: WITH_SLOPES, View: SeriesOnSlopes }, ...eulerPanels },
};

export const typedPlane: View = { ...plane, panels: { ...plane.panels, ...eulerPanels } };
