import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { orbit } from '../../engine/maps/one/orbit';
import type { Sweep } from '../../engine/maps/one/sweep';
import type { Interval } from '../../engine/numerics/grid';
import { findNumberField, rangeHolding } from '../../lab/axes';
import { DIAGRAM_CURSOR, ParameterPlot } from '../../lab/charts/ParameterPlot';
import { useLab } from '../../lab/context';
import type { Job } from '../../lab/jobs/useJob';
import { playOn } from '../../lab/sound/play';
import { pitchOf } from '../../lab/sound/tune';
import { en, pt } from '../../language/tags';
import { isMap } from '../../models/views';
import { useFrame } from '../../plots/frame';
import { Dots } from '../../plots/marks';
import { largestOf } from '../../plots/scale';
import { Icon } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import { useAnalysis } from '../../views/maps/one/analysis';
import { Density } from '../../views/maps/one/Diagram';
import { familyOf, useMapJob } from '../../views/maps/one/useMapJob';
import './figures.css';

/** The young per adult that the detour goes through, and a level above all that they give. */
export const BROODS: Interval = [0, 25];
const TOP = 10;
/** Steps left out, then steps kept. The short cycles all divide the second. */
const [SETTLING, KEPT] = [500, 960];
const DOTTED = 48;

/** The terms once the start is forgotten. */
function useLongRun(): Float64Array {
  const { map } = useAnalysis();
  const { x0 } = useLab().settings.numbers;
  return useMemo(() => orbit(map, x0, SETTLING + KEPT).values.subarray(SETTLING + 1), [map, x0]);
}

/** Its size is fixed, so that the picture made ahead serves the slide and the handout. */
function useSweep(): Job<Sweep> {
  const lab = useLab(isMap);
  const { gamma, x0 } = lab.settings.numbers;
  return useMapJob('sweep', {
    ...familyOf(lab, 'gamma'),
    range: rangeHolding({ ...findNumberField(lab, 'gamma'), range: BROODS }, gamma),
    start: x0,
    columns: 700,
    rows: 320,
    transient: SETTLING,
    recorded: KEPT,
  });
}

/** Asks for the diagram, and shows nothing. */
export function FindDiagram(): ReactNode {
  return <span aria-busy={useSweep().isBusy} />;
}

function Curtain({ from }: { from: number }): ReactNode {
  const { x, width, height } = useFrame();
  const left = Math.min(width, x(from));
  return <rect x={left} y={-1} width={width - left + 1} height={height} fill="var(--paper)" />;
}

/** The bifurcation diagram, as far as the slider has come. */
export function GrowingDiagram(): ReactNode {
  const { gamma } = useLab().settings.numbers;
  const { result, isBusy } = useSweep();
  const visited = useLongRun().slice(0, DOTTED);
  return (
    <div className="growing" aria-busy={isBusy}>
      <ParameterPlot
        name="gamma"
        cursor={DIAGRAM_CURSOR}
        y={{
          domain: [0, Math.max(TOP, result?.levels[1] ?? 0)],
          label: {
            pt: 'salmões a longo prazo (un. relativas)',
            en: 'salmon in the long run (relative units)',
          },
        }}
        behind={<Curtain from={gamma} />}
        description={{
          pt: pt`Diagrama de bifurcação, desenhado até ${gamma} crias por adulto.`,
          en: en`Bifurcation diagram, drawn as far as ${gamma} young per adult.`,
        }}
      >
        {result && <Density sweep={result} />}
        <Dots xs={visited.map(() => gamma)} ys={visited} tone="accent" width={7} />
      </ParameterPlot>
    </div>
  );
}

/** A note for each generation, following the slider. It sounds from a press until the next, M or the slide's end. */
export function Hearing(): ReactNode {
  const { t } = useWords();
  const [isOn, setIsOn] = useState(false);
  const run = useLongRun();
  const pitchAt = useEffectEvent((note: number) => {
    const size = run[note % run.length];
    return size > 1e-9 ? pitchOf(size / Math.max(TOP, largestOf(run))) : NaN;
  });
  useEffect(() => {
    if (!isOn) return undefined;
    const stop = playOn((note) => pitchAt(note));
    const mute = ({ key }: KeyboardEvent): void => void (/^m$/i.test(key) && setIsOn(false));
    addEventListener('keydown', mute);
    return () => {
      removeEventListener('keydown', mute);
      stop();
    };
  }, [isOn]);
  return (
    <button
      type="button"
      className={isOn ? 'button primary hearing' : 'button hearing'}
      onClick={() => setIsOn(!isOn)}
    >
      <Icon name="sound" />
      <span>
        {t(isOn ? { pt: 'Silenciar (M)', en: 'Mute (M)' } : { pt: 'Ouvir', en: 'Listen' })}
      </span>
    </button>
  );
}
