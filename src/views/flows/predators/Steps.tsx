import type { ReactNode } from 'react';
import { eulerOrbit, stepsWithin } from '../../../engine/flows/euler';
import { useLab, useMoment } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { digits, en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { MOST_STEPS } from '../../../models/fields';
import { startsOf } from '../../../models/flow';
import { isFlow } from '../../../models/views';
import { Orbit } from '../../../plots/arrows';
import { Legend } from '../../../plots/Legend';
import { Curve, Dots, Marker } from '../../../plots/marks';
import { Plot } from '../../../plots/Plot';
import { largestOf, topFor } from '../../../plots/scale';
import { series } from '../../../ui/tone';
import { useFlow, useRuns } from '../shared/analysis';
import { variableAxis } from '../shared/names';

const MOST_DOTTED = 400;
const TONE = series(3);

/** The same rates applied in jumps of length `h`, over the orbit that they should give. */
export function Steps(): ReactNode {
  const { model, settings } = useLab(isFlow);
  const moment = useMoment();
  const { flow, rests } = useFlow();
  const { main, box, job } = useRuns();
  const { h, tmax } = settings.numbers;
  const wanted = stepsWithin(tmax, h);
  const count = Math.min(wanted, MOST_STEPS);
  const states = eulerOrbit(flow, startsOf(model, settings)[0], h, count);
  const drawn = moment === undefined ? states : states.slice(0, Math.floor(moment / h) + 1);
  const [xs, ys] = [0, 1].map((i) => drawn.map((state) => state[i]));
  const [across, up] = box.map(([from, to], i) => {
    const largest = largestOf(states.map((state) => state[i]));
    return variableAxis(model, i, [from, largest > to ? topFor(largest) : to]);
  });
  let notice: Text | undefined;
  if (states.length <= count) {
    notice = {
      pt: pt`O salto ${states.length} tiraria mais animais do que há: a espiral acaba aí.`,
      en: en`Jump ${states.length} would take more animals than there are: the spiral ends there.`,
    };
  } else if (count < wanted) {
    notice = {
      pt: pt`Só se mostram os primeiros ${digits(MOST_STEPS, 9)} saltos.`,
      en: en`Only the first ${digits(MOST_STEPS, 9)} jumps are shown.`,
    };
  }
  const last = tuple(states[states.length - 1]);
  return (
    <Panel
      jobs={[job]}
      notice={notice}
      table={() => ({
        columns: ['n', 't', 'x', 'y'],
        headings: ['$n$', '$t$', '$x$', '$y$'],
        rows: states.map((state, k) => [k, k * h, ...state]),
      })}
    >
      <Plot
        x={across}
        y={up}
        description={{
          pt: pt`O modelo discreto afasta-se em espiral da órbita fechada e acaba em ${last}.`,
          en: en`The discrete model spirals away from the closed orbit and ends at ${last}.`,
        }}
      >
        <Curve xs={main.values[0]} ys={main.values[1]} width={1.6} />
        <Orbit xs={xs} ys={ys} tone={TONE} width={1.2} />
        {count <= MOST_DOTTED && <Dots xs={xs} ys={ys} tone={TONE} width={3.6} />}
        {rests.map(
          ({ state: [x, y], type }, k) =>
            type === 'centre' && <Marker key={k} x={x} y={y} fill="hollow" />,
        )}
      </Plot>
      <Legend
        items={[
          { label: { pt: 'em tempo contínuo', en: 'in continuous time' }, shape: 'line' },
          {
            label: { pt: 'aos saltos de $h$', en: 'in jumps of $h$' },
            tone: TONE,
            shape: 'joined',
          },
        ]}
      />
    </Panel>
  );
}
