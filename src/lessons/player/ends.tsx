import type { ReactNode } from 'react';
import { Drawing } from '../../ui/drawings/Drawing';
import { Paragraphs } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import type { Lesson } from '../lesson';
import { Points } from '../Points';
import { Score, type ScoreProps } from './Score';

interface EndProps {
  lesson: Lesson;
  drawing: string;
  children: ReactNode;
}

export function Opening({ lesson, drawing, children }: EndProps): ReactNode {
  const { t } = useWords();
  return (
    <div className="lesson-end">
      <Drawing name={drawing} />
      <div className="reading">
        <Paragraphs texts={[lesson.opening]} />
        {lesson.aims.length > 0 && <h3>{t({ pt: 'Vais aprender a', en: 'You will learn to' })}</h3>}
        <Points texts={lesson.aims} />
        {children}
        {lesson.credit && <p className="aside">{t(lesson.credit)}</p>}
      </div>
    </div>
  );
}

export function Summary(props: EndProps & ScoreProps & { handIn?: ReactNode }): ReactNode {
  const { drawing, children, handIn, ...score } = props;
  const { t } = useWords();
  const { summary, puzzle } = score.lesson;
  return (
    <div className="lesson-end">
      <Drawing name={drawing} />
      <div className="reading">
        <Points texts={summary} />
        {handIn}
        <Score {...score} />
        <h3>{t({ pt: 'E agora?', en: 'What next?' })}</h3>
        {puzzle && <Paragraphs texts={[puzzle]} />}
        {children}
      </div>
    </div>
  );
}
