import type { ReactNode } from 'react';
import { waveOf } from '../../../engine/flows/outbreak';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { DIAGRAM_CURSOR, ParameterPlot } from '../../../lab/charts/ParameterPlot';
import { useLab } from '../../../lab/context';
import { symbolHeading } from '../../../lab/panel/headings';
import { Panel } from '../../../lab/panel/Panel';
import { digits, en, pt } from '../../../language/tags';
import { isOutbreak } from '../../../models/views';
import { Label } from '../../../plots/Label';
import { Area, Band } from '../../../plots/marks';
import { topFor } from '../../../plots/scale';
import { variableTone } from '../shared/names';
import { analyse, HERD, herdShare } from './analysis';

const SHARES = evenlySpaced([0, 1], 201).map((v) => +v.toFixed(3));
const IN_ALL = { pt: 'ao todo', en: 'in all' };
const BEFORE = { pt: 'até ao pico', en: 'up to the peak' };

/** How many are infected, against the fraction vaccinated. The gap between its lines is the overshoot. */
export function FinalSize(): ReactNode {
  const { model, settings } = useLab(isOutbreak);
  const { numbers } = settings;
  const waves = SHARES.map((v) => waveOf(numbers, (1 - v) * numbers.S0, numbers.I0));
  const [all, before] = [waves.map(({ caught }) => caught), waves.map((wave) => wave.beforePeak)];
  const now = analyse(model, settings).wave.caught;
  const [herd, top, tone] = [herdShare(settings), topFor(numbers.S0 || 1), variableTone(1)];
  return (
    <Panel
      table={() => ({
        columns: ['v', 'infected', 'before_peak'],
        headings: [symbolHeading('v'), IN_ALL, BEFORE],
        digits: 12,
        rows: SHARES.map((v, k) => [v, all[k], before[k]]),
      })}
      caption={{
        pt: 'A cor, os contagiados depois do pico.',
        en: 'In colour, those infected after the peak.',
      }}
    >
      <ParameterPlot
        name="v"
        cursor={DIAGRAM_CURSOR}
        grip={now}
        y={{ domain: [0, top], label: { pt: 'contagiados', en: 'newly infected' } }}
        lines={[
          { xs: SHARES, ys: all, tone, width: 2.4 },
          { xs: SHARES, ys: before, tone: 'muted', width: 1.2 },
        ]}
        behind={
          <>
            <Band x={[herd, 1]} tone="muted" opacity={0.1} />
            <Area xs={SHARES} ys={all} base={before} tone={tone} />
          </>
        }
        description={{
          pt: pt`Os contagiados para cada fração vacinada: agora, ${digits(now, 3)}. Não há surto a partir de ${digits(herd, 3)}.`,
          en: en`The newly infected for each fraction vaccinated: now ${digits(now, 3)}. There is no outbreak from ${digits(herd, 3)} on.`,
        }}
      >
        <Label x={1} y={top} side="below-left" tone="muted" text={HERD} />
        {before[0] > 0 && (
          <>
            <Label x={SHARES[30]} y={all[30]} side="above-right" tone={tone} text={IN_ALL} />
            <Label x={0.02} y={0} side="above-right" tone="muted" text={BEFORE} />
          </>
        )}
      </ParameterPlot>
    </Panel>
  );
}
