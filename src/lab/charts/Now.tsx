import { type ReactNode, useContext } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { nameToTex } from '../../engine/formula/symbols';
import { useFrame } from '../../plots/frame';
import { Label } from '../../plots/Label';
import { Dots } from '../../plots/marks';
import { plainText } from '../../plots/RichText';
import { useWords } from '../../ui/useWords';
import { useLab, useMoment } from '../context';
import { SlotContext } from '../panel/Slot';
import { valueAlong } from './along';
import type { Line } from './LinePlot';

/** Whether to write out the player's moment: on a model's page, while it is paused. */
export function useIsPaused(): boolean {
  const isOnPage = useContext(SlotContext)?.chrome === 'page';
  return useStore(useLab().store, (now) => isOnPage && now.moment !== undefined && !now.isPlaying);
}

/** The time at which the player stands, and the value of each line then. */
export function Now({
  lines,
  isInSteps,
}: {
  lines: readonly Line[];
  isInSteps: boolean;
}): ReactNode {
  const { y, above } = useFrame();
  const { t, n } = useWords();
  const [moment, isPaused] = [useMoment(), useIsPaused()];
  const { origin = 0, clock = isInSteps ? 'n' : 't' } = useLab().model;
  if (!isPaused) return null;
  const time = origin + (isInSteps ? Math.floor(moment!) : moment!);
  const values = lines.flatMap((line) => {
    const value = line.isPlayed ? valueAlong(line, time) : undefined;
    return value === undefined ? [] : { ...line, value };
  });
  if (!values.length) return null;
  const when = `$${nameToTex(clock)}$ = ${n(time)}`;
  const said = values.map(({ label, value }) => `${label ? `${t(label)}: ` : ''}${n(value)}`);
  return (
    <>
      {values.map(({ value, tone = 'accent' }, i) => (
        <g key={i}>
          <Dots xs={[time]} ys={[value]} tone={tone} width={9} />
          <Label x={time} y={value} side="right" tone={tone} text={n(value)} isPassing />
        </g>
      ))}
      <Label x={time} y={y.domain[0]} side="above-right" tone="ink" text={when} isPassing />
      {createPortal(
        <span className="visually-hidden" aria-live="polite">
          {plainText([when, ...said].join('; '))}
        </span>,
        above,
      )}
    </>
  );
}
