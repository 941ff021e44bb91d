import type { ReactNode } from 'react';
import { PhaseFrame, Trail } from '../../lab/charts/PhaseFrame';
import { useLab } from '../../lab/context';
import { Chooser } from '../../lab/controls/Control';
import { Panel } from '../../lab/panel/Panel';
import { en, pt, tuple } from '../../language/tags';
import { isDriven } from '../../models/driven';
import { series } from '../../ui/tone';
import { useRun } from './analysis';
import { domainFor, extentOf } from './axes';
import { namesOf, shownOf, symbolOf } from './names';
import { tableOfRun } from './Series';

const MOST_DOTTED = 400;

/** The orbit in the plane of two variables. It has no field of arrows, which would change with time. */
export function Phase(): ReactNode {
  const { model, settings } = useLab(isDriven);
  const { run, job } = useRun();
  const [names, shown] = [namesOf(model), shownOf(model)];
  const hasChoice = names.length > 2;
  const axes = hasChoice
    ? ['across', 'up'].map((axis) => names.indexOf(settings.choices[axis]))
    : [0, 1];
  const [x, y] = axes.map((i) => ({
    domain: domainFor(extentOf(run, i)),
    label: symbolOf(model, i),
    tone: shown.length > 1 && shown.includes(i) ? series(shown.indexOf(i)) : undefined,
  }));
  const length = Math.min(...axes.map((i) => run.values[i].length));
  const [xs, ys] = axes.map((i) => Array.from(run.values[i]).slice(0, length));
  const [from, to] = [0, xs.length - 1].map((k) => tuple([xs[k], ys[k]]));
  return (
    <Panel
      table={() =>
        tableOfRun(
          model,
          run,
          names.map((_, i) => i),
        )
      }
      jobs={[job]}
      tools={hasChoice && ['across', 'up'].map((name) => <Chooser key={name} name={name} />)}
      caption={{
        pt: 'A regra muda com o tempo, por isso a órbita pode cruzar-se.',
        en: 'The rule changes with time, so the orbit may cross itself.',
      }}
    >
      <PhaseFrame
        {...{ x, y }}
        fields={axes.map((i) => model.startFields[i])}
        orbit={{ xs, ys }}
        description={{
          pt: pt`Plano de fase. A órbita começa em ${from} e acaba em ${to}.`,
          en: en`Phase plane. The orbit starts at ${from} and ends at ${to}.`,
        }}
      >
        <Trail
          {...{ xs, ys }}
          times={run.times?.map((time) => time - model.equation.origin)}
          width={run.times ? 1.6 : 1}
          dots={run.times || xs.length > MOST_DOTTED ? undefined : 4.5}
        />
      </PhaseFrame>
    </Panel>
  );
}
