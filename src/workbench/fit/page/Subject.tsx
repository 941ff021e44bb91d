import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../../../ui/Button';
import { useRoom } from '../../../ui/room';
import { useWords } from '../../../ui/useWords';
import { useFitting } from './context';

/**
 * Says what was fitted, with the way back from a span of time.
 * It goes in the curve's panel where that is always on show.
 */
export function Subject(): ReactNode {
  const { prepared, span, onSpan } = useFitting();
  const { t } = useWords();
  const line = useRef<HTMLDivElement>(null);
  // On a phone the fit appears above the data. Whoever is still typing them keeps their place.
  useEffect(() => {
    if (useRoom.getState() !== 'narrow') return;
    const typing = document.querySelector(
      'textarea:focus, input[type=text]:focus, input:not([type]):focus',
    );
    (typing ?? line.current)?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div ref={line} className="fit-subject" tabIndex={-1}>
      <p>{t(prepared.sentence)}</p>
      {span && (
        <Button
          label={{ pt: 'Ajustar a todos os dados', en: 'Fit all the data' }}
          onClick={() => {
            line.current!.focus();
            onSpan(undefined);
          }}
        />
      )}
    </div>
  );
}
