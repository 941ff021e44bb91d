import type { ReactNode } from 'react';
import { SlideView } from '../slide/SlideView';
import { useHandBars } from './HandBars';
import './ink.css';
import { InkLayer } from './InkLayer';
import { move, useTalk } from './talk';
import { useDrawing } from './useDrawing';

/** The slide in use, with the class's votes and the speaker's ink. */
export function LiveSlide(): ReactNode {
  const position = useTalk((talk) => talk.position);
  const tool = useTalk((talk) => talk.tool);
  const hands = useHandBars(position.index);
  return (
    <div className="live-slide" data-tool={tool} {...useDrawing(tool)}>
      <SlideView position={position} medium="live" onMove={move} hands={hands} />
      <InkLayer />
    </div>
  );
}
