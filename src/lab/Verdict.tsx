import { createContext, Fragment, type ReactNode, useContext } from 'react';
import { createPortal } from 'react-dom';
import { Prose } from '../ui/Prose';
import { useLab } from './context';

/** Where the headline is repeated for the eye, when the verdict itself may be off the screen. */
export const HeadlineSpot = createContext<HTMLElement | null>(null);

/** What a page offers when a verdict says that a population was stopped at zero. */
export const BelowZeroOffer = createContext<ReactNode>(null);

function Sentence(): ReactNode {
  const { headline, reason, isBusy, stopsAtZero } = useLab().view.useVerdict();
  const offer = useContext(BelowZeroOffer);
  const spot = useContext(HeadlineSpot);
  return (
    <p className="verdict" role="status" aria-busy={isBusy}>
      <strong>
        <Prose text={headline} />
      </strong>{' '}
      <span>
        <Prose text={reason} />
      </span>
      {stopsAtZero && offer}
      {spot && createPortal(<Prose text={headline} />, spot)}
    </p>
  );
}

export function Verdict(): ReactNode {
  const { model, view } = useLab();
  const { AroundVerdict = Fragment } = view;
  return (
    <AroundVerdict>
      <Sentence key={model.view} />
    </AroundVerdict>
  );
}
