import type { ReactNode } from 'react';
import { valueOf } from '../../engine/formula/rule';
import { LinePlot } from '../../lab/charts/LinePlot';
import { useLab } from '../../lab/context';
import { en, pt } from '../../language/tags';
import { resolve } from '../../models/fields';
import { isSystem } from '../../models/views';
import { Label } from '../../plots/Label';
import { Curve } from '../../plots/marks';
import { topFor } from '../../plots/scale';
import { useWords } from '../../ui/useWords';
import { stepsAxis } from '../../views/maps/several/names';

const STEPS = 8;
const MEASURED = 4;

/** The total of an epidemic's groups, with a bar for what separates it from its limit. */
export function Gaps(): ReactNode {
  const lab = useLab(isSystem);
  const { n } = useWords();
  const { numbers } = lab.settings;
  const { solution, limit } = resolve(lab.model.closedForms.total!, lab.settings);
  const level = valueOf(limit, numbers);
  const P0 = numbers.S0 + numbers.I0 + numbers.Rec0;
  const totals = Array.from({ length: STEPS + 1 }, (_, step) =>
    valueOf(solution, { ...numbers, P0, n: step }),
  );
  return (
    <LinePlot
      x={{ domain: [0, STEPS], label: stepsAxis(lab).label, integer: true }}
      y={{ domain: [0, topFor(Math.max(level, P0))], label: lab.model.sizeAxis! }}
      lines={[{ ys: totals, tone: 'accent', dots: 7, label: '$P_n$' }]}
      levels={[{ y: level, label: n(level, 3) }]}
      behind={totals.map((total, step) => (
        <Curve key={step} xs={[step, step]} ys={[total, level]} tone="series-1" width={4} />
      ))}
      description={{
        pt: pt`O total começa em ${P0}, e a diferença para ${level} encolhe a cada passo.`,
        en: en`The total starts at ${P0}, and its gap to ${level} shrinks at each step.`,
      }}
    >
      {totals.slice(0, MEASURED).map((total, step) => (
        <Label
          key={step}
          x={step}
          y={(total + level) / 2}
          side="right"
          tone="series-1"
          text={n(Math.abs(total - level), 3)}
        />
      ))}
    </LinePlot>
  );
}
