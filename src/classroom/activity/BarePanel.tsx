import type { ReactNode } from 'react';
import { TimeChart } from '../../lab/charts/TimeChart';
import { en, pt } from '../../language/tags';
import { topFor } from '../../plots/scale';
import { type Chart, nameOf, spanOf } from './charts';
import { Probe } from './Probe';

/** Its axes follow from the lines alone. */
function BareChart({ x, y, lines }: Chart): ReactNode {
  const [least, most] = spanOf(lines);
  const [{ ys }] = lines;
  const [first, last] = [ys[0] ?? 0, ys[ys.length - 1] ?? 0];
  return (
    <TimeChart
      time={{ from: x.domain[0], until: x.domain[1], label: x.label, integer: x.integer }}
      y={{ domain: [least < 0 ? -topFor(-least) : 0, topFor(most)], label: y.label }}
      lines={lines.map((line) => ({ ...line, label: nameOf(line) }))}
      description={{
        pt: pt`A evolução ao longo do tempo: começa em ${first} e acaba em ${last}.`,
        en: en`The course over time: it starts at ${first} and ends at ${last}.`,
      }}
    />
  );
}

/** The lines of a panel and nothing else of it: no level, mark, note, table or export. */
export function BarePanel({ panel }: { panel: string }): ReactNode {
  return (
    <Probe panels={[panel]}>
      {([{ charts, isBusy }]) => (
        <section className="panel" aria-busy={isBusy}>
          <div className="panel-row">
            <div className="panel-body">
              {charts.map((chart, i) => (
                <BareChart key={i} {...chart} />
              ))}
            </div>
          </div>
        </section>
      )}
    </Probe>
  );
}
