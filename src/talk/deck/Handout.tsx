import { memo, type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { printPage } from '../../ui/framing';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import { SlideView } from '../slide/SlideView';
import './handout.css';
import { Options } from './Options';
import { PrintedNotes } from './PrintedNotes';
import { hrefIn, type Paper, PAPERS, useTalk } from './talk';

const FINISHED = SLIDES.map(({ steps, onPaper = {} }, index) => ({
  index,
  step: steps.length - 1,
  moved: Object.fromEntries(Object.entries(onPaper).map(([name, value]) => [name, `${value}`])),
}));

const NAMES: Record<Paper, Text> = {
  handout: { pt: 'Versão para imprimir', en: 'Handout to print' },
  compact: { pt: 'Quatro por página', en: 'Four to a page' },
  notes: { pt: 'Notas para imprimir', en: 'Notes to print' },
};

function Page({ index, number }: { index: number; number: number }): ReactNode {
  return (
    <section className="handout-page">
      <div className="handout-slide">
        <SlideView position={FINISHED[index]} medium="paper" />
      </div>
      <div className="handout-foot">
        <p>{SLIDES[index].steps.map(({ ask }, i) => ask && <Options key={i} question={ask} />)}</p>
        <p>{`Hidra · ${number}`}</p>
      </div>
    </section>
  );
}

/** The route's slides at their last steps, at their size on paper: plots are measured before printing. */
const Pages = memo(function Pages({ perSheet }: { perSheet: 1 | 4 }): ReactNode {
  const route = useTalk((talk) => talk.route);
  const pages = route.map((index, i) => <Page key={index} index={index} number={i + 1} />);
  return (
    <div className="handout" data-compact={perSheet > 1}>
      <style>{'@page { size: A4 landscape; margin: 10mm; }'}</style>
      {Array.from({ length: Math.ceil(pages.length / perSheet) }, (_, sheet) => (
        <div key={`${perSheet} ${sheet}`} className="handout-sheet">
          {pages.slice(sheet * perSheet, (sheet + 1) * perSheet)}
        </div>
      ))}
    </div>
  );
});

export function PaperLinks(): ReactNode {
  const { t, language } = useWords();
  const talk = useTalk();
  return PAPERS.map((paper) => (
    <a
      key={paper}
      className="button"
      href={hrefIn(paper, language, talk)}
      aria-current={paper === talk.mode ? 'page' : undefined}
    >
      {t(NAMES[paper])}
    </a>
  ));
}

export function Handout({ paper }: { paper: Paper }): ReactNode {
  const { t, language } = useWords();
  const talk = useTalk();
  return (
    <>
      <div className="buttons handout-tools">
        <h1>{t({ pt: 'A palestra em papel', en: 'The talk on paper' })}</h1>
        <PaperLinks />
        <Button isPrimary label={{ pt: 'Imprimir', en: 'Print' }} onClick={printPage} />
        <a className="button" href={hrefIn('slides', language, talk)}>
          {t({ pt: 'Voltar à palestra', en: 'Back to the talk' })}
        </a>
        {talk.fault && (
          <p role="alert" className="alert">
            {t(talk.fault)}
          </p>
        )}
      </div>
      {paper === 'notes' ? <PrintedNotes /> : <Pages perSheet={paper === 'compact' ? 4 : 1} />}
    </>
  );
}

/** Puts the handout in the place of the deck for as long as the browser is printing. */
export function WhilePrinting(): ReactNode {
  const [isPrinting, setIsPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setIsPrinting(true)), { signal });
    addEventListener('afterprint', () => setIsPrinting(false), { signal });
    return () => listening.abort();
  }, []);
  return isPrinting && <Pages perSheet={1} />;
}
