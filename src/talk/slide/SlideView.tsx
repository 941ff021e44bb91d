import { type CSSProperties, type ReactNode, useRef } from 'react';
import { Faults } from '../../lab/page/Layout';
import { initialSettings } from '../../models/fields';
import type { Model } from '../../models/model';
import { Boundary } from '../../ui/Boundary';
import { DisplayedTex } from '../../ui/Tex';
import { useSize } from '../../ui/useSize';
import { useWords } from '../../ui/useWords';
import { useModel } from '../../views/load';
import type { Position, Query } from '../deck/position';
import { sceneAt } from '../script/script';
import { SLIDES } from '../script/slides';
import { LapseLabel, WayBack } from './Lapse';
import { type Hands, Lines } from './Lines';
import { poseAt } from './scripted';
import './slide.css';
import { SlideLab } from './SlideLab';
import { wordingAt } from './wording';

/** The size of a slide's type at which plots have their ordinary strokes, in pixels. */
const PLAIN_STROKE_TYPE = 15;

interface SlideViewProps {
  position: Position;
  medium: 'live' | 'preview' | 'paper';
  onMove?: (moved: Query) => void;
  hands?: Hands;
}

function Contents({
  position,
  medium,
  onMove,
  hands,
  model,
}: SlideViewProps & { model?: Model }): ReactNode {
  const { index, step, moved } = position;
  const { t } = useWords();
  const slide = SLIDES[index];
  const { figure, controls, rule, banner } = sceneAt(slide, step);
  const settings = model ? poseAt(model, slide, step, moved).settings : initialSettings([]);
  const wording = wordingAt(model?.fields ?? [], slide, step, settings, medium === 'paper');
  const Title = medium === 'live' ? 'h1' : 'h2';
  return (
    <>
      {slide.subject && <p className="slide-subject">{t(slide.subject)}</p>}
      <Title className="slide-title" data-lapsed={!wording.titleApplies}>
        <LapseLabel applies={wording.titleApplies} />
        <span>{t(slide.title)}</span>
      </Title>
      {banner && <div className="slide-banner">{banner}</div>}
      <div className="slide-words">
        {rule}
        {slide.formula && (
          <div className="slide-formula" data-lapsed={!wording.formulaApplies}>
            <LapseLabel applies={wording.formulaApplies} />
            <DisplayedTex tex={slide.formula.tex} />
          </div>
        )}
        <Lines wording={wording} step={step} isLive={medium === 'live'} hands={hands} />
      </div>
      <div className="slide-figure">{figure}</div>
      {controls && <div className="slide-controls">{controls}</div>}
      {model && onMove && <WayBack wording={wording} onRestore={() => onMove({})} />}
    </>
  );
}

function WithModel({ id, ...props }: SlideViewProps & { id: string }): ReactNode {
  const loaded = useModel(id);
  const { index, step, moved } = props.position;
  if (!loaded) return <div aria-busy="true" />;
  return (
    <SlideLab loaded={loaded} script={SLIDES[index]} {...{ step, moved }} onMove={props.onMove}>
      <Contents {...props} model={loaded.model} />
      <div className="talk-faults">
        <Faults />
      </div>
    </SlideLab>
  );
}

function Sheet(props: SlideViewProps): ReactNode {
  const { id, model, isCover, isWide } = SLIDES[props.position.index];
  const sheet = useRef<HTMLDivElement>(null);
  const em = useSize(sheet)?.em ?? PLAIN_STROKE_TYPE;
  return (
    <div
      ref={sheet}
      className={isCover ? 'slide is-cover' : isWide ? 'slide is-wide' : 'slide'}
      data-slide={id}
      data-step={props.position.step + 1}
      style={{ '--stroke': em / PLAIN_STROKE_TYPE } as CSSProperties}
    >
      <Boundary retryOn={props.position}>
        {model ? <WithModel id={model} {...props} /> : <Contents {...props} />}
      </Boundary>
    </div>
  );
}

/** A slide that fills its parent, with everything on it in proportion. */
export function SlideView(props: SlideViewProps): ReactNode {
  return (
    <div className="slide-frame" data-medium={props.medium} inert={props.medium === 'preview'}>
      <Sheet key={props.position.index} {...props} />
    </div>
  );
}
