import { type ReactNode, useMemo } from 'react';
import { withinYear } from '../../engine/flows/withinYear';
import { useLab, useMoment } from '../../lab/context';
import { isMap } from '../../models/views';
import { ratesOf } from '../../models/yearStory';
import { Label } from '../../plots/Label';
import { Curve, Marker } from '../../plots/marks';
import { Plot } from '../../plots/Plot';
import { largestOf, topFor } from '../../plots/scale';
import { series } from '../../ui/tone';
import { useAnalysis } from '../../views/maps/one/analysis';

const MOST_YEARS = 8;
const LETTERED = 4;

/** The deaths and the spawning of several years, joined at the terms of the sequence. */
export function Years(): ReactNode {
  const { model, settings } = useLab(isMap);
  const { values } = useAnalysis().orbit;
  const counts = useMemo(() => Array.from(values.subarray(0, MOST_YEARS + 1)), [values]);
  const years = useMemo(() => {
    const story = model.stories!.find(({ id }) => id === settings.choices.year)!;
    const rates = ratesOf(story, settings);
    return counts.slice(0, -1).map((count) => rates && withinYear(story, rates, count));
  }, [model, settings, counts]);
  const now = useMoment() ?? Infinity;
  return (
    <Plot
      x={{ domain: [0, years.length || 1], label: model.axes.time, integer: true }}
      y={{ domain: [0, topFor(largestOf(counts))], label: model.axes.population }}
      description={{
        pt: 'Em cada ano a população desce, e na desova salta para a contagem seguinte.',
        en: 'Each year the population falls, and at spawning it jumps to the next count.',
      }}
    >
      {years.map((year, n) => {
        if (!year || n >= now) return null;
        const times = Array.from(year.times, (time) => n + time).filter((time) => time <= now);
        const sizes = year.curves[0].slice(0, times.length);
        return (
          <g key={n}>
            <Curve xs={times} ys={sizes} tone={series(0)} width={2.4} />
            {n + 1 <= now && (
              <Curve
                xs={[n + 1, n + 1]}
                ys={[sizes.at(-1)!, year.census]}
                tone="ink"
                dash="dotted"
              />
            )}
            {!n && <Label x={0.5} y={sizes.at(-1)!} side="below" tone={series(0)} text="$N(t)$" />}
          </g>
        );
      })}
      {counts.slice(0, Math.floor(now) + 1).map((count, n) => (
        <g key={n}>
          <Marker x={n} y={count} />
          {n < LETTERED && (
            <Label x={n} y={count} side="above-right" tone="ink" text={`$x_${n}$`} />
          )}
        </g>
      ))}
    </Plot>
  );
}
