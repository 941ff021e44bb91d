import { type ReactNode, useMemo, useState } from 'react';
import { type Fate, fate as fateOf } from '../../../engine/maps/one/fate';
import type { Interval } from '../../../engine/numerics/grid';
import { findNumberField, setPicked } from '../../../lab/axes';
import { DIAGRAM_CURSOR, ParameterPlot } from '../../../lab/charts/ParameterPlot';
import { lookOf } from '../../../lab/charts/stability';
import { useLab } from '../../../lab/context';
import { Chooser } from '../../../lab/controls/Control';
import { useIsExporting } from '../../../lab/panel/exporting';
import { Panel } from '../../../lab/panel/Panel';
import { digits, en, pt } from '../../../language/tags';
import { isInDomain } from '../../../models/fields';
import { isMap } from '../../../models/views';
import { isWithin, type Point } from '../../../plots/frame';
import { Dots } from '../../../plots/marks';
import { Resolution } from '../../../plots/Resolution';
import { widthOf } from '../../../plots/RichText';
import { largestOf, ticksOf } from '../../../plots/scale';
import { centreOf, confine, isNarrowest, magnify, type View } from '../../../plots/zoom';
import { Zoomer } from '../../../plots/Zoomer';
import { Button } from '../../../ui/Button';
import { IconButton } from '../../../ui/Icon';
import { useWords } from '../../../ui/useWords';
import { useAnalysis } from './analysis';
import { Blanks, Density, Exponents, LOWEST_EXPONENT } from './Diagram';
import { tableOfLongRuns } from './tables';
import { UnstableName } from './UnstableName';
import { familyOf, linesOf, useMapJob } from './useMapJob';

const STEPS = 500;

const OF_POPULATIONS = {
  levels: { pt: 'população a longo prazo', en: 'population in the long run' },
  subject: { pt: 'a população', en: 'the population' },
  plural: { pt: 'populações', en: 'populations' },
};
const OF_VALUES = {
  levels: { pt: 'valores a longo prazo', en: 'values in the long run' },
  subject: { pt: 'a sucessão', en: 'the sequence' },
  plural: { pt: 'sucessões', en: 'sequences' },
};

/** A closer look needs longer runs: more to settle, and more to fill a thin slice. */
const stepsFor = (magnification: number): number =>
  Math.round(STEPS * Math.min(40, Math.max(1, magnification)));

const attractorOf = (fate: Fate): number[] =>
  fate.kind === 'cycle' ? fate.cycle.points : fate.kind === 'equilibrium' ? [fate.point.x] : [];

export function Bifurcation(): ReactNode {
  const lab = useLab(isMap);
  const { model, settings, change } = lab;
  const words = useWords();
  const { t } = words;
  const analysis = useAnalysis();
  const [cells, setCells] = useState<[columns: number, rows: number]>();
  const [wholeLevels, setWholeLevels] = useState<Interval>();
  const isPlain = model.hasPlainDiagram;
  const name = settings.choices.sweep;
  const value = settings.numbers[name];
  const { zoom } = settings.lists;
  const zoomed: View | undefined = zoom.length
    ? [
        [zoom[0], zoom[1]],
        [zoom[2], zoom[3]],
      ]
    : undefined;

  const { range: starts } = findNumberField(lab, 'x0');
  const usual: Interval = [Math.min(0, starts[0]), starts[1]];
  const whole = familyOf(lab, name);
  const family = { ...whole, range: zoomed?.[0] ?? whole.range };
  const span = ([from, to]: readonly number[]): number => to - from;
  const job = useMapJob(
    'sweep',
    cells && {
      ...family,
      start: settings.numbers.x0,
      levels: zoomed?.[1],
      columns: cells[0],
      rows: cells[1],
      transient: stepsFor(Math.sqrt(span(whole.range) / span(family.range))),
      recorded: stepsFor(zoomed ? span(wholeLevels ?? usual) / span(zoomed[1]) : 1),
    },
  );
  const equilibria = useMapJob('branches', family);
  // The picture has a cell for each pixel, so the table is computed by itself.
  const longRuns = useMapJob(
    'longRuns',
    useIsExporting() ? { ...family, start: settings.numbers.x0 } : undefined,
  );
  const { domain } = findNumberField(lab, name);
  const sweep = job.result;
  const isWhole = !job.answered?.levels;
  const found = isWhole ? sweep?.levels : wholeLevels;
  if (found && found.join() !== wholeLevels?.join()) setWholeLevels(found);

  const [bottom, top] = found ?? usual;
  const view: View = zoomed ?? [whole.range, [bottom, top]];
  const least = analysis.map.isSigned ? Math.min(bottom, view[1][0]) : 0;
  const limits: View = [whole.range, [least, Math.max(top, view[1][1])]];
  function zoomTo(wanted?: View): void {
    const next = wanted?.map((interval, i) => confine(interval, limits[i]));
    const coversAll = next?.every((interval, i) => span(interval) > 0.999 * span(limits[i]));
    change({ zoom: next && !coversAll ? next.flat() : [] });
  }
  const attractor = attractorOf(
    lab.isRough
      ? fateOf(analysis.map, settings.numbers.x0, analysis.equilibria, { glance: true })
      : analysis.fate,
  );
  const latest = analysis.orbit.values.at(-1)!;
  const focus: Point = [
    isWithin(value, view[0]) ? value : centreOf(view)[0],
    [...attractor, latest].find((level) => isWithin(level, view[1])) ?? centreOf(view)[1],
  ];
  const pick = ([picked]: Point): void => setPicked(lab, { [name]: picked });

  // The dots follow one start, and so miss an equilibrium that attracts only others.
  const branches = useMemo(() => linesOf(equilibria.result), [equilibria.result]);
  const wording = analysis.map.isSigned ? OF_VALUES : OF_POPULATIONS;
  const along = { domain: view[0], live: true };
  const levels = {
    domain: view[1],
    label: t(wording.levels),
    link: 'population',
    live: !!zoomed,
  };
  const margins = {
    left: Math.max(
      2.4,
      ...ticksOf(levels, 6, words.language).map(({ label }) => widthOf(label) + 0.9),
    ),
  };
  const highest = Math.max(1, Math.ceil(largestOf(sweep?.exponents ?? [])));
  const [from, to] = view[0].map((end) => digits(end, 6));
  return (
    <Panel
      table={() =>
        tableOfLongRuns(
          name,
          longRuns.result!.filter(({ value }) => isInDomain(value, domain)),
        )
      }
      jobs={[job, equilibria, longRuns]}
      tools={
        <>
          {zoomed && <Button label={{ pt: 'Ver tudo', en: 'Show all' }} onClick={() => zoomTo()} />}
          {model.parameters.length > 1 && <Chooser name="sweep" also={{ zoom: [] }} />}
          <span className="player">
            <IconButton
              icon="plus"
              label={{ pt: 'Ampliar (ou arrasta um retângulo)', en: 'Zoom in (or drag a box)' }}
              disabled={view.some(isNarrowest)}
              onClick={() => zoomTo(magnify(view, 2, focus))}
            />
            <IconButton
              icon="minus"
              label={{ pt: 'Reduzir', en: 'Zoom out' }}
              disabled={!zoomed}
              onClick={() => zoomTo(magnify(view, 0.5, centreOf(view)))}
            />
          </span>
        </>
      }
    >
      <ParameterPlot
        name={name}
        grow={1.9}
        x={isPlain ? along : { ...along, label: '', ticks: [] }}
        y={levels}
        lines={branches.map(({ stable, xs, ys }) => ({ xs, ys, ...lookOf(stable).pen }))}
        follow={undefined}
        margins={margins}
        description={{
          pt: pt`Diagrama de bifurcação: os valores que ${wording.subject} visita a longo prazo, com o parâmetro de ${from} a ${to}.`,
          en: en`Bifurcation diagram: the values that ${wording.subject} visits in the long run, for the parameter from ${from} to ${to}.`,
        }}
      >
        <Resolution onChange={setCells} />
        {sweep && <Density sweep={sweep} />}
        {sweep && isWhole && <Blanks sweep={sweep} />}
        {sweep && <UnstableName sweep={sweep} branches={branches} />}
        <Dots xs={attractor.map(() => value)} ys={attractor} width={attractor.length > 8 ? 4 : 7} />
        {!isPlain && (
          <Zoomer
            onZoom={zoomTo}
            onPick={pick}
            probe={([x, y]) => ({ [name]: x, population: y })}
          />
        )}
      </ParameterPlot>
      {!isPlain && (
        <ParameterPlot
          name={name}
          x={along}
          cursor={DIAGRAM_CURSOR}
          y={{ domain: [LOWEST_EXPONENT, highest], label: '', integer: true }}
          margins={margins}
          follow={(x) =>
            sweep?.exponents[Math.floor(((x - sweep.range[0]) / span(sweep.range)) * sweep.columns)]
          }
          description={{
            pt: pt`Expoente de Lyapunov ao longo do mesmo parâmetro. Onde é positivo, ${wording.plural} vizinhas afastam-se.`,
            en: en`Lyapunov exponent along the same parameter. Where it is positive, neighbouring ${wording.plural} drift apart.`,
          }}
        >
          {sweep && <Exponents sweep={sweep} isWhole={isWhole} />}
        </ParameterPlot>
      )}
    </Panel>
  );
}
