import type { ReactNode } from 'react';
import type { SketchQuestion } from '../../lessons/lesson';
import { pointOf, type Sketch } from '../../lessons/sketch/sketch';
import { Line, SketchPlot } from '../../lessons/sketch/SketchPlot';

interface SketchesProps {
  question: SketchQuestion;
  sketches: readonly Sketch[];
}

/** A class's sketches under the true curve. The more there are the fainter each, so that crowds show. */
export function Sketches({ question, sketches }: SketchesProps): ReactNode {
  return (
    <div className="class-sketches">
      <SketchPlot question={question} showsTruth>
        <g data-sketches strokeOpacity={Math.min(0.8, 2 / Math.sqrt(sketches.length))}>
          {sketches.map((sketch, i) => (
            <Line
              key={i}
              points={sketch.map((height, place) => pointOf(question, [place, height]))}
              tone="series-1"
              width={1.5}
            />
          ))}
        </g>
      </SketchPlot>
    </div>
  );
}
