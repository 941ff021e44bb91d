import { Fragment, type ReactNode } from 'react';
import { evenlySpaced } from '../../engine/numerics/grid';
import { useLab } from '../../lab/context';
import { both, inUnits } from '../../language/tags';
import { isMap } from '../../models/views';
import { Label } from '../../plots/Label';
import { Curve, Graph, Marker } from '../../plots/marks';
import { Plot } from '../../plots/Plot';
import { useAnalysis } from '../../views/maps/one/analysis';

const words = {
  parents: { pt: 'pais (milhares)', en: 'parents (thousands)' },
  young: { pt: 'filhos (milhares)', en: 'young (thousands)' },
  description: {
    pt: 'A curva da reprodução: o número de filhos em função do número de pais.',
    en: 'The breeding curve: the number of young against the number of parents.',
  },
};

/** The young against the parents, with no symbols. Once there is a step, each start is marked. */
export default function Brood(): ReactNode {
  const { model, settings } = useLab(isMap);
  const { f } = useAnalysis().map;
  const { x0, steps } = settings.numbers;
  const marked = steps ? [x0, ...settings.lists.starts] : [];
  const across = [0, model.frame!] as const;
  const top = 1.25 * Math.max(...evenlySpaced(across, 50).map((x) => f(x)));
  return (
    <Plot
      x={{ domain: across, label: words.parents }}
      y={{ domain: [0, top], label: words.young }}
      description={words.description}
    >
      <Graph f={f} tone="ink" width={2.2} />
      {marked.map((x, i) => (
        <Fragment key={i}>
          <Curve xs={[x, x]} ys={[0, f(x)]} width={1.4} dash="dotted" />
          <Marker x={x} y={f(x)} tone="accent" />
          <Label
            x={x}
            y={f(x)}
            side="above-right"
            tone="accent"
            text={both`${inUnits(x)} → ${inUnits(f(x))}`}
            isFree
          />
        </Fragment>
      ))}
    </Plot>
  );
}
