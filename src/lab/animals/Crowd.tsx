import { type ReactNode, useContext, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useDragging } from '../../ui/gesture';
import { useTheme } from '../../ui/preferences';
import { usePrefersStillness } from '../../ui/useMedia';
import { createPainter, type Painter, type Setting } from './painter';
import { StillContext } from './still';

interface CrowdProps extends Setting {
  /** The drawings of each kind. */
  counts: readonly number[];
  /** Whether each kind's one drawing stands for less than the unit. */
  scarce: readonly boolean[];
  description?: string;
}

/** The drawings, on a canvas that is painted only when somebody is born or dies. */
export function Crowd({ counts, scarce, description, ...setting }: CrowdProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(undefined);
  const { theme } = useTheme();
  // A fade would repaint the canvas at every frame of a drag.
  const [prefersStillness, isDragging] = [usePrefersStillness(), useDragging()];
  const isStill = useContext(StillContext) || prefersStillness || isDragging;
  const ratio = devicePixelRatio;
  const look = [theme, ratio, setting.drawn, setting.tones].join();
  const tally = [counts, scarce].join();

  const start = useEffectEvent(() => {
    // They arrive one by one the first time, but not after a change of size or theme.
    const entrance = painter.current ? 'at once' : 'one by one';
    painter.current = createPainter(canvas.current!, setting, ratio);
    painter.current.show(counts, scarce, isStill ? 'at once' : entrance);
    return painter.current.stop;
  });
  const update = useEffectEvent(() =>
    painter.current!.show(counts, scarce, isStill ? 'at once' : 'together'),
  );
  useLayoutEffect(() => start(), [setting.ground, look]);
  useLayoutEffect(() => update(), [tally]);

  return <canvas ref={canvas} role="img" aria-label={description} data-drawings={counts.join()} />;
}
