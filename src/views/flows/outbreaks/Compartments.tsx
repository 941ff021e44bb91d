import { type ReactNode, useRef } from 'react';
import { observe } from '../../../engine/flows/flow';
import { toTex } from '../../../engine/formula/print';
import { expand } from '../../../engine/formula/rule';
import { layOutDiagram } from '../../../lab/charts/diagramLayout';
import { Arrow, Tank } from '../../../lab/charts/diagramParts';
import { toneOf, useLab, useMoment } from '../../../lab/context';
import { Player } from '../../../lab/controls/Player';
import { DIGITS } from '../../../lab/panel/digits';
import { Panel } from '../../../lab/panel/Panel';
import { flowSpecOf } from '../../../models/flow';
import { isOutbreak } from '../../../models/views';
import { useHover } from '../../../plots/Readout';
import { plainText } from '../../../plots/RichText';
import { largestOf } from '../../../plots/scale';
import { useSize } from '../../../ui/useSize';
import { useWords } from '../../../ui/useWords';
import { useRuns } from '../shared/analysis';
import { variableTone } from '../shared/names';
import { type Run, valueAt } from '../shared/runs';
import { analyse } from './analysis';

/** How long the animation of a whole run lasts, in seconds. */
const PLAYING_TIME = 15;

interface Traffic {
  tex: string;
  at: (state: ArrayLike<number>) => number;
  /** At each point of the run. */
  values: number[];
}

function Diagram({ run, traffic }: { run: Run; traffic: readonly Traffic[] }): ReactNode {
  const { model, settings } = useLab(isOutbreak);
  const { t, n } = useWords();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [moment, hovered] = [useMoment(), useHover((reading) => reading.time)];
  // At rest it shows the most contagion, for by the horizon there may be none.
  const [{ values: contagion }] = traffic;
  const busiest = run.times[contagion.indexOf(largestOf(contagion))] ?? 0;
  const time = Math.max(0, Math.min(moment ?? hovered ?? busiest, run.end));
  const state = model.variables.map((_, i) => valueAt(run, i, time) ?? run.last[i]);
  const total = analyse(model, settings).total || 1;
  const thickest = largestOf(...traffic.map(({ values }) => values)) || 1;
  const equals = (value: number, largest: number): string =>
    value && value < 1e-3 * largest ? '≈ 0' : `= ${n(value, 2)}`;
  const placeOf = (group: string): number =>
    model.variables.findIndex(({ name }) => name === group);
  const arrows = model.passages.map(({ from, to, rate, label }, k) => ({
    from: placeOf(from),
    to: placeOf(to),
    lines: [t(label), `$${traffic[k].tex}$ ${equals(traffic[k].at(state), thickest)}`],
    tone: toneOf(model, rate.split('*')[0]) ?? 'muted',
    share: Math.min(1, traffic[k].at(state) / thickest),
  }));
  const tanks = model.variables.map(({ name, label }, i) => ({
    lines: [...t(label).split(' '), `$${name}$ ${equals(state[i], total)}`],
    tone: variableTone(i),
    share: Math.min(1, state[i] / total),
  }));
  const layout = size && layOutDiagram(tanks.length, arrows, size);
  const when = `t = ${n(time, 3)}`;
  const description = [when, ...[...tanks, ...arrows].map(({ lines }) => lines.join(' '))];
  return (
    <div ref={frame} className="plot">
      {size && layout && (
        <svg
          width={size.width}
          height={size.height}
          fontSize={layout.em}
          role="img"
          aria-label={plainText(description.join('; '))}
        >
          <text x={size.width - 2} y={layout.em} textAnchor="end" fill="var(--muted)">
            {when}
          </text>
          {arrows.map((arrow, k) => (
            <Arrow key={k} {...arrow} route={layout.routes[k]} em={layout.em} room={size.width} />
          ))}
          {tanks.map((tank, i) => (
            <Tank key={i} {...tank} box={layout.boxes[i]} em={layout.em} />
          ))}
        </svg>
      )}
    </div>
  );
}

/** The groups as tanks, and the people that pass between them in a unit of time. */
export function Compartments(): ReactNode {
  const { model, settings } = useLab(isOutbreak);
  const { main, job } = useRuns();
  const spec = flowSpecOf(model, settings);
  const names = Object.keys({ ...spec.rule.change, ...spec.parameters });
  const states = main.times.map((_, k) => main.values.map((values) => values[k]));
  const traffic = model.passages.map(({ rate }): Traffic => {
    const at = observe(spec, rate);
    return {
      at,
      tex: toTex(expand(rate, names)).replaceAll('\\,', ''),
      values: states.map((state) => at(state)),
    };
  });
  const { tmax } = settings.numbers;
  return (
    <Panel
      table={() => ({
        columns: ['t', ...model.passages.map(({ rate }) => rate)],
        headings: ['$t$', ...traffic.map(({ tex }) => `$${tex}$`)],
        digits: [12, ...traffic.map(() => DIGITS.orbit)],
        rows: main.times.map((time, k) => [time, ...traffic.map(({ values }) => values[k])]),
      })}
      jobs={[job]}
      tools={<Player end={tmax} speed={tmax / PLAYING_TIME} stride={tmax / 100} />}
    >
      <Diagram run={main} traffic={traffic} />
    </Panel>
  );
}
