import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { integrate, sample } from '../../../engine/flows/integrate';
import { classify, type SystemEquilibrium } from '../../../engine/maps/several/equilibria';
import { lastStep, stateAt } from '../../../engine/maps/several/orbit';
import { boundsOf } from '../../../engine/numerics/grid';
import { PhaseFrame, Trail } from '../../../lab/charts/PhaseFrame';
import { STABILITY } from '../../../lab/charts/stability';
import { useLab, useMoment } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { Player } from '../../../lab/controls/Player';
import { Panel } from '../../../lab/panel/Panel';
import { useHidesOutcome } from '../../../lab/panel/Slot';
import { en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { planesOf, startName } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { Orbit } from '../../../plots/arrows';
import { useFrame } from '../../../plots/frame';
import { Dots, Marker } from '../../../plots/marks';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import { briefNoticeOf, clockOf, groupAxis, isNamed, spanOf, symbolOf, termOf } from './names';
import { tableOfRun } from './tables';

const MOST_DOTTED = 400;
/** The continuous orbit is integrated while a slider moves, so its work is bounded. */
const ACCURACY = { tolerance: 1e-7, mostSteps: 1500 };

/** Plays a run in about twelve seconds, and a short one slowly enough to follow each step. */
export function StepPlayer(): ReactNode {
  const end = lastStep(useAnalysis().orbit);
  return <Player end={end} speed={Math.max(2, end / 12)} />;
}

/** The two places of the state that are on the axes. */
function useAxes(): readonly number[] {
  const { model, settings } = useLab(isSystem);
  const planes = planesOf(model);
  return planes.get(settings.choices.plane) ?? [...planes.values()][0];
}

/** Whether a long run leaps about so much that lines between its steps would hide its shape. */
function isLeaping(list: Float64Array): boolean {
  const [low, high] = boundsOf(list);
  const travelled = list.reduce((sum, x, k) => sum + (k && Math.abs(x - list[k - 1])), 0);
  return list.length > 40 && travelled > 0.2 * (high - low) * list.length;
}

interface PlaneProps {
  description: Text;
  /** Of every group. */
  values: readonly ArrayLike<number>[];
  children: ReactNode;
}

function Plane({ description, values, children }: PlaneProps): ReactNode {
  const lab = useLab(isSystem);
  const { equilibria } = useAnalysis();
  const axes = useAxes();
  const isAgainstNext = !!lab.model.groups[axes[1]].ahead;
  const [across, up] = axes.map((i, k) => {
    const levels = equilibria.map(({ state }) => state[i]);
    const axis = groupAxis(lab, i, spanOf([values[i]], levels));
    const index = clockOf(lab) + (k ? '+1' : '');
    return isAgainstNext ? { ...axis, label: `$${termOf(lab, i, index)}$` } : axis;
  });
  const fields = axes.map((i) => startName(lab.model.groups[i]));
  const orbit = { xs: values[axes[0]], ys: values[axes[1]] };
  return <PhaseFrame x={across} y={up} {...{ fields, orbit, description, children }} />;
}

const GLYPHS = { solid: '●', hollow: '○', half: '◐' };

/** Above the plot, because an orbit winds tightly round the very points to be named. */
function Key({ stabilities }: { stabilities: SystemEquilibrium['stability'][] }): ReactNode {
  const { width, em } = useFrame();
  const { t } = useWords();
  // The name of the vertical axis has the left of this line.
  if (width < 19 * em) return null;
  const entries = stabilities.map(
    (key) => `${GLYPHS[STABILITY[key].fill]} ${t(STABILITY[key].name)}`,
  );
  return (
    <text x={width} y={-0.7 * em} textAnchor="end" fill="var(--muted)">
      {entries.join('\u2003')}
    </text>
  );
}

export function Phase(): ReactNode {
  const lab = useLab(isSystem);
  const { system, orbit, run, start, present, equilibria } = useAnalysis();
  const [across, up] = useAxes();
  // Only those that this orbit could meet, as it would find them.
  const reachable = equilibria
    .filter(({ state }) => state.every((x, i) => present[i] || !x))
    .map(({ state }) => classify(system, state, present))
    .sort((a, b) => b.radius - a.radius);
  // Part-way through a run, the key would give away where it is going.
  const isMidway = useStore(lab.store, ({ moment }) => moment !== undefined);
  const stabilities = isMidway ? [] : [...new Set(reachable.map(({ stability }) => stability))];
  const [hidesOutcome, steps] = [useHidesOutcome(), lastStep(orbit)];
  const told = run.shown.length > 1 ? run.shown : [across, up];
  const [from, to] = [start, stateAt(orbit)].map((state) => tuple(told.map((i) => state[i])));
  const isCloud = !isNamed(lab) && isLeaping(orbit.values[across]);
  return (
    <Panel
      table={() => tableOfRun(lab, run)}
      notice={briefNoticeOf(run.stop)}
      tools={
        <>
          {'plane' in lab.settings.choices && <Chooser name="plane" />}
          <StepPlayer />
        </>
      }
    >
      <Plane
        values={orbit.values}
        description={{
          pt: pt`Plano de fase: cada ponto é um passo. Começa em ${from} e acaba em ${to}.`,
          en: en`Phase plane: each point is one step. It starts at ${from} and ends at ${to}.`,
        }}
      >
        <Trail
          xs={orbit.values[across]}
          ys={orbit.values[up]}
          width={isCloud ? 0 : steps > MOST_DOTTED ? 1.3 : 1}
          dots={steps > MOST_DOTTED ? (isCloud ? 2 : undefined) : steps > 50 ? 3.2 : 5}
        />
        {reachable.map(({ state, stability }, k) =>
          hidesOutcome ? (
            <Dots key={k} xs={[state[across]]} ys={[state[up]]} tone="muted" width={5} />
          ) : (
            <Marker key={k} x={state[across]} y={state[up]} fill={STABILITY[stability].fill} />
          ),
        )}
        <Key stabilities={stabilities.reverse()} />
      </Plane>
    </Panel>
  );
}

/** The same changes, made continuously instead of a step at a time. */
export function Continuous(): ReactNode {
  const { model, settings } = useLab(isSystem);
  const { system, start, equilibria } = useAnalysis();
  const [across, up] = useAxes();
  const solution = integrate(system.change, start, settings.numbers.steps, ACCURACY);
  const { times, values } = sample(solution, Math.max(400, 3 * solution.knots.length));
  const moment = Math.floor(useMoment() ?? Infinity);
  const now = moment <= solution.end && solution.at(moment);
  const [end, last] = [solution.end, tuple(solution.last)];
  return (
    <Panel
      table={() => ({
        columns: ['t', ...model.groups.map(({ name }) => name)],
        headings: ['$t$', ...model.groups.map((_, i) => `$${symbolOf({ model, settings }, i)}$`)],
        digits: [10, ...model.groups.map(() => 5)],
        rows: times.map((time, k) => [time, ...values.map((list) => list[k])]),
      })}
      notice={
        solution.stop === 'horizon'
          ? undefined
          : {
              pt: pt`Só foi calculado até $t$ = ${end}.`,
              en: en`Computed only as far as $t$ = ${end}.`,
            }
      }
    >
      <Plane
        values={values}
        description={{
          pt: pt`O mesmo modelo em tempo contínuo, do mesmo ponto de partida. Acaba em ${last}.`,
          en: en`The same model in continuous time, from the same start. It ends at ${last}.`,
        }}
      >
        <Orbit xs={values[across]} ys={values[up]} arrows={[4]} width={1.8} />
        {equilibria.map(({ state }, k) => (
          <Dots key={k} xs={[state[across]]} ys={[state[up]]} tone="muted" width={5} />
        ))}
        {now && <Dots xs={[now[across]]} ys={[now[up]]} tone="ink" width={9} />}
      </Plane>
    </Panel>
  );
}
