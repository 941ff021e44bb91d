import { createContext, type ReactNode, useContext } from 'react';
import { createPortal } from 'react-dom';
import { Prose } from '../ui/Prose';
import type { Finding } from './finding';

/** Where the headline is repeated for the eye, when the verdict itself may be off the screen. */
export const HeadlineSpot = createContext<HTMLElement | null>(null);

export function Verdict({ headline, reason, isBusy }: Finding & { isBusy?: boolean }): ReactNode {
  const spot = useContext(HeadlineSpot);
  return (
    <p className="verdict" role="status" aria-busy={isBusy}>
      <strong>
        <Prose text={headline} />
      </strong>{' '}
      <span>
        <Prose text={reason} />
      </span>
      {spot && createPortal(<Prose text={headline} />, spot)}
    </p>
  );
}
