import type { ReactNode } from 'react';
import { useTitle } from '../ui/useTitle';
import { useWords } from '../ui/useWords';
import { Bar } from './deck/Bar';
import './deck/deck.css';
import { Handout, WhilePrinting } from './deck/Handout';
import { useKeys } from './deck/keys';
import { LiveSlide } from './deck/LiveSlide';
import { Overlays } from './deck/Overlays';
import { useInStep } from './deck/partner';
import { Preload } from './deck/Preload';
import { Presenter } from './deck/Presenter';
import { PAPERS, toggleBlack, useAddressedTalk, useTalk } from './deck/talk';
import { useSwipes } from './deck/useSwipes';
import { SLIDES } from './script/slides';

function Deck(): ReactNode {
  const { t } = useWords();
  const { position, mode, isBlack, fault } = useTalk();
  const swipes = useSwipes();
  useTitle(t(SLIDES[position.index].title));
  useKeys();
  useInStep();
  return (
    <div className="talk">
      <div className="talk-stage" {...swipes}>
        {mode === 'presenter' ? <Presenter /> : <LiveSlide />}
        {fault && (
          <div className="talk-faults">
            <p role="alert" className="alert">
              {t(fault)}
            </p>
          </div>
        )}
      </div>
      <Bar />
      <Overlays />
      {isBlack && mode === 'slides' && <div className="talk-black" onClick={toggleBlack} />}
    </div>
  );
}

export default function Talk(): ReactNode {
  const hasBegun = useAddressedTalk();
  const paper = useTalk(({ mode }) => PAPERS.find((each) => each === mode));
  if (!hasBegun) return null;
  if (paper) return <Handout paper={paper} />;
  return (
    <>
      <Deck />
      <Preload />
      <WhilePrinting />
    </>
  );
}
