import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/Button';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import type { AnswerProps, SketchQuestion } from '../lesson';
import { Pad } from './Pad';
import { replyTo } from './reply';
import { isComplete, isSketch, markOf, type Marks, pointOf, pointsOf, sketchOf } from './sketch';
import { Line, SketchPlot } from './SketchPlot';

const YOURS = { pt: 'a tua', en: 'yours' };

export default function SketchBoard(props: AnswerProps<SketchQuestion>): ReactNode {
  const { question, isDone, answered, onRight } = props;
  const sketch = isSketch(answered) ? answered : undefined;
  const { t } = useWords();
  const start = (): Marks => new Map([markOf(question, question.truth.points[0])]);
  const [marks, setMarks] = useState(start);
  const [isEarly, setIsEarly] = useState(false);
  const compare = (): void => (isComplete(marks) ? onRight(sketchOf(marks)) : setIsEarly(true));
  const drawn = isDone ? sketch?.map((height, place) => [place, height] as const) : pointsOf(marks);
  return (
    <>
      <div className="scene-figure sketch-board">
        <SketchPlot question={question} showsTruth={isDone}>
          {drawn && (
            <Line
              points={drawn.map((mark) => pointOf(question, mark))}
              tone="series-1"
              isDashed={isDone}
              name={isDone ? YOURS : undefined}
            />
          )}
          {!isDone && (
            <Pad question={question} marks={marks} onChange={setMarks} onEnter={compare} />
          )}
        </SketchPlot>
      </div>
      {isDone && sketch && (
        <p className="scene-reading">
          <Prose text={replyTo(question, sketch)} />
        </p>
      )}
      {!isDone && (
        <div className="buttons sketch-tools">
          <Button isPrimary label={{ pt: 'Comparar', en: 'Compare' }} onClick={compare} />
          <Button label={{ pt: 'Apagar', en: 'Clear' }} onClick={() => setMarks(start)} />
          <span className={isEarly && !isComplete(marks) ? 'alert' : 'aside'} aria-live="polite">
            {t(
              isEarly && !isComplete(marks)
                ? {
                    pt: 'Leva a curva até à margem direita.',
                    en: 'Take the curve to the right edge.',
                  }
                : { pt: 'Desenha a partir do ponto.', en: 'Draw from the dot.' },
            )}
          </span>
        </div>
      )}
    </>
  );
}
