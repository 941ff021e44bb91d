import { type ReactNode, useEffect, useState } from 'react';
import { en, pt } from '../../language/tags';
import { IconButton } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import { minutesOf } from './route';
import { useTalk } from './talk';

/** Kept with the window, so that reloading it does not lose the time. */
const KEY = 'hidra.timer.1';

/** In milliseconds since 1970. */
interface Watch {
  started: number;
  paused?: number;
}

function readWatch(): Watch {
  try {
    const { started, paused } = JSON.parse(sessionStorage.getItem(KEY)!);
    if (Number.isFinite(started) && Number.isFinite(paused ?? 0)) return { started, paused };
  } catch {
    // Nothing was stored, or storage is blocked.
  }
  return { started: Date.now() };
}

function storeWatch(watch: Watch): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(watch));
  } catch {
    // With storage blocked, the time lasts until the window is reloaded.
  }
}

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

/** The time so far, against the time by which this slide should end. */
export function Timer(): ReactNode {
  const { t } = useWords();
  const index = useTalk(({ position }) => position.index);
  const route = useTalk((talk) => talk.route);
  const [watch, setWatch] = useState(readWatch);
  const [now, setNow] = useState(Date.now);
  useEffect(() => storeWatch(watch), [watch]);
  useEffect(() => {
    const ticking = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(ticking);
  }, []);

  const { started, paused } = watch;
  const seconds = Math.max(0, (paused ?? now) - started) / 1000;
  const [due, whole] = [minutesOf(SLIDES, route, index), minutesOf(SLIDES, route)];
  const late = Math.floor(seconds / 60 - due);
  return (
    <div className="talk-timer">
      <span role="timer">{clock(seconds)}</span>
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? { pt: 'Continuar', en: 'Resume' } : { pt: 'Pausa', en: 'Pause' }}
        onClick={() =>
          setWatch(
            paused ? { started: started + Date.now() - paused } : { started, paused: Date.now() },
          )
        }
      />
      <IconButton
        icon="reset"
        label={{ pt: 'Pôr a zero', en: 'Back to zero' }}
        onClick={() => setWatch({ started: Date.now() })}
      />
      <p>
        <span>
          {t({
            pt: pt`Plano: ${due} min no fim deste diapositivo, ${whole} min ao todo.`,
            en: en`Plan: ${due} min by the end of this slide, ${whole} min in all.`,
          })}
        </span>{' '}
        {late > 0 && (
          <strong>{t({ pt: `${late} min de atraso.`, en: `${late} min late.` })}</strong>
        )}
      </p>
    </div>
  );
}
