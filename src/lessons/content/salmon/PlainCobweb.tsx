import type { ReactNode } from 'react';
import { setPicked } from '../../../lab/axes';
import { useLab } from '../../../lab/context';
import { isMap } from '../../../models/views';
import { cobwebCorners } from '../../../plots/cobwebCorners';
import { Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { Web } from '../../../plots/Web';
import { useAnalysis } from '../../../views/maps/one/analysis';
import { Graphs } from '../../../views/maps/one/Cobweb';

const words = {
  now: { pt: 'esta geração (milhares), $x_n$', en: 'this generation (thousands), $x_n$' },
  next: { pt: 'a seguinte, $x_{n+1}$', en: 'the next, $x_{n+1}$' },
  description: {
    pt: 'A curva da regra e a diagonal. A curva começa acima da diagonal, faz uma bossa e passa para baixo dela.',
    en: 'The curve of the rule and the diagonal. The curve starts above the diagonal, makes a hump and passes below it.',
  },
};

/** A cobweb with no equilibria marked, since the student has yet to find them. */
export default function PlainCobweb(): ReactNode {
  const lab = useLab(isMap);
  const { values } = useAnalysis().orbit;
  const domain = [0, lab.model.frame!] as const;
  return (
    <Plot
      x={{ domain, label: words.now }}
      y={{ domain, label: words.next }}
      isSquare
      onPick={([x0]) => setPicked(lab, { x0 })}
      description={words.description}
    >
      <Web {...cobwebCorners(values, values.length - 1)} />
      <Graphs />
      {values.length > 1 && <Marker x={values[0]} y={0} tone="accent" />}
    </Plot>
  );
}
