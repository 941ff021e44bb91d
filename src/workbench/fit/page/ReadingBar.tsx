import type { ReactNode } from 'react';
import { Button } from '../../../ui/Button';
import { useWords } from '../../../ui/useWords';
import './reading.css';

interface ReadingBarProps {
  /** From 0 to 1, if it is known. */
  done?: number;
  onStop?: () => void;
}

/** Shows that data are being read. It lies over what is there, so that nothing moves. */
export function ReadingBar({ done, onStop }: ReadingBarProps): ReactNode {
  const { t } = useWords();
  return (
    <div className="progress reading-bar">
      <label>
        {t({ pt: 'A ler os dados', en: 'Reading the data' })}
        <progress value={done !== undefined && done < 1 ? done : undefined} />
      </label>
      {onStop && <Button label={{ pt: 'Parar', en: 'Stop' }} onClick={onStop} />}
    </div>
  );
}
