import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from '../../ui/Icon';
import { useFrames } from '../../ui/useFrames';
import type { Line } from '../charts/LinePlot';
import { useLab } from '../context';
import { play, type Playing } from './play';
import { type Tune, tuneOf } from './tune';

interface ListenProps {
  lines: () => readonly Line[];
  until: number;
  isLog?: boolean;
}

/** Plays a run as tones, only when pressed. A run that can be animated is drawn as it is heard. */
export function Listen({ lines, until, isLog }: ListenProps): ReactNode {
  const { model, store } = useLab();
  const [heard, setHeard] = useState<Playing & Tune & { isDrawn: boolean }>();
  useEffect(() => {
    if (!heard) return undefined;
    const stopWatching = store.subscribe(({ settings, isPlaying }, before) => {
      if (settings !== before.settings || isPlaying) setHeard(undefined);
    });
    // A hidden tab gets no frames, but its timers run.
    const timer = setTimeout(() => setHeard(undefined), 1000 * heard.seconds + 200);
    return () => {
      stopWatching();
      clearTimeout(timer);
      heard.stop();
      if (heard.isDrawn && !store.getState().isPlaying) store.setState({ moment: undefined });
    };
  }, [heard, store]);
  useFrames(!!heard?.isDrawn, () => {
    const { from, to, share, hasNotes } = heard!;
    const moment = hasNotes ? Math.floor(share() * (to + 1)) : from + share() * (to - from);
    store.setState({ moment: Math.min(to, moment) - (hasNotes ? 0 : (model.origin ?? 0)) });
  });

  function begin(): void {
    const tune = tuneOf(lines(), until, isLog);
    store.setState({ isPlaying: false });
    setHeard({ ...tune, ...play(tune), isDrawn: !!lines()[0].isPlayed });
  }
  return (
    <IconButton
      icon="sound"
      label={{ pt: 'Ouvir a curva', en: 'Hear the curve' }}
      aria-pressed={!!heard}
      onClick={() => (heard ? setHeard(undefined) : begin())}
    />
  );
}
