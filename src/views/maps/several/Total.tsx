import type { ReactNode } from 'react';
import { compileUnary } from '../../../engine/formula/compile';
import { expand, valueOf } from '../../../engine/formula/rule';
import { stateAt } from '../../../engine/maps/several/orbit';
import { TimeChart } from '../../../lab/charts/TimeChart';
import { useLab } from '../../../lab/context';
import { typeset } from '../../../lab/Equations';
import { Panel } from '../../../lab/panel/Panel';
import { en, pt } from '../../../language/tags';
import { resolve } from '../../../models/fields';
import { isSystem } from '../../../models/views';
import { largestOf, topFor } from '../../../plots/scale';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import { noticeOf, stepsAxis, symbolOf } from './names';
import { lineOf } from './Series';

/** The sum of the groups, beside the closed form from the other starts in the field `totals`. */
export function Total(): ReactNode {
  const lab = useLab(isSystem);
  const words = useWords();
  const { t, n } = words;
  const { model, settings } = lab;
  const { spec, orbit } = useAnalysis();
  const { solution, limit } = resolve(model.closedForms.total!, settings);
  const level = valueOf(limit, settings.numbers);
  const sums = orbit.values[0].map((_, step) => stateAt(orbit, step).reduce((sum, x) => sum + x));
  const tree = expand(solution, ['n', 'P0', ...Object.keys(spec.parameters)]);
  const others = settings.lists.totals.map((P0) => {
    const totalAt = compileUnary(tree, 'n', { ...spec.parameters, P0 });
    return new Float64Array(settings.numbers.steps + 1).map((_, step) => totalAt(step));
  });
  const curves = [sums, ...others];

  const sum = model.groups.map((_, i) => symbolOf(lab, i)).join('+');
  const formula = typeset(solution, { n: 'n', P0: 'P_0' }, lab, words);
  return (
    <Panel
      table={() => ({
        columns: ['n', ...curves.map((_, k) => (k ? `total_${k + 1}` : 'total'))],
        headings: ['$n$', ...curves.map((list) => `total ($P_0$ = ${n(list[0])})`)],
        rows: Array.from(curves.at(-1)!, (_, step) => [step, ...curves.map((list) => list[step])]),
      })}
      notice={noticeOf(lab, orbit.stop)}
      caption={`$P_n=${formula}$`}
    >
      <TimeChart
        time={stepsAxis(lab)}
        y={{
          domain: [0, topFor(largestOf([level], ...curves))],
          label: `${model.sizeAxis ? t(model.sizeAxis) : 'total'}, $P = ${sum}$`,
        }}
        lines={curves.map((ys, k) => lineOf(ys, k ? { tone: 'muted', opacity: 0.6 } : {}))}
        run={[lineOf(sums, {})]}
        levels={[{ y: level, label: n(level, 3) }]}
        description={{
          pt: pt`O total dos grupos, a partir de vários valores iniciais: tende sempre para ${level}.`,
          en: en`The total of the groups from several starting values: it always tends to ${level}.`,
        }}
      />
    </Panel>
  );
}
