import type { ReactNode } from 'react';
import { stockAt } from '../../../engine/economics/plan';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { LinePlot } from '../../../lab/charts/LinePlot';
import { en, inUnits, pt } from '../../../language/tags';
import { measureOf } from '../../../models/economics/species';
import { YEARS } from '../../../models/fisheries/stock';
import { useAnalysis } from '../../../views/fisheries/optimal-harvest/analysis';

/** The whales under the owner's plan, without the levels and the fleet of the model's page. */
export default function Herd(): ReactNode {
  const { problem, plan, until } = useAnalysis();
  const xs = evenlySpaced([0, until], 241);
  const ys = xs.map((time) => stockAt(problem, plan, time));
  const [first, last] = [ys[0], ys.at(-1)!].map((whales) => inUnits(whales, 3));
  return (
    <LinePlot
      x={{ domain: [0, until], label: YEARS }}
      y={{ domain: [0, problem.K], label: measureOf(problem).axis }}
      lines={[{ xs, ys, width: 2.5 }]}
      description={{
        pt: pt`Em ${until} anos, as baleias passam de ${first} para ${last}.`,
        en: en`In ${until} years, the whales go from ${first} to ${last}.`,
      }}
    />
  );
}
