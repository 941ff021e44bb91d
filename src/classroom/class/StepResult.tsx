import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import { shownAnswer } from '../../lessons/answer/shown';
import { both } from '../../language/tags';
import type { Lesson, Question } from '../../lessons/lesson';
import { Paragraphs, Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { oneLine } from '../handin/handIn';
import { mistakesOf, predictionsOf, shapesOf, sketchesOf } from './answers';
import { Marks } from './Marks';
import type { Row } from './roll';
import { Shares } from './Shares';
import { Sketches } from './Sketches';
import type { Column } from './tally';

const words = {
  predictions: { pt: 'O que previram', en: 'What they predicted' },
  happens: { pt: 'o que acontece', en: 'what happens' },
  shapes: { pt: 'A curva que desenharam…', en: 'The curve that they drew…' },
  sameShape: { pt: 'como a verdadeira', en: 'like the true one' },
  mistakes: { pt: 'Primeiras respostas erradas', en: 'Wrong first answers' },
  examples: {
    pt: 'Primeiras respostas erradas, com um exemplo de cada erro',
    en: 'Wrong first answers, with one example of each mistake',
  },
  varies: {
    pt: 'Esta é uma das versões da pergunta: os alunos tiveram versões diferentes.',
    en: 'This is one version of the question: students had different ones.',
  },
} satisfies Record<string, Text>;

const MOST_MISTAKES = 4;

const anchorOf = ({ id }: Column): string => `class-step-${id}`;

export function showStep(column: Column): void {
  const heading = document.getElementById(anchorOf(column))!;
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}

function rightAnswer(question: Question): Text | undefined {
  if (question.kind === 'choice') return question.right;
  if (question.kind !== 'number') return undefined;
  return both`${shownAnswer(question).box} ${question.unit ?? ''}`;
}

interface Answering {
  column: Column;
  roll: readonly Row[];
}

function Written({ column, roll }: Answering): ReactNode {
  const { t } = useWords();
  return (
    <ul className="class-written">
      {column.cells.map(
        ({ attempt }, i) =>
          typeof attempt?.first === 'string' && (
            <li key={roll[i].key}>
              <q dir="auto">{oneLine(attempt.first)}</q>{' '}
              <bdi className="aside">{t(roll[i].label)}</bdi>
            </li>
          ),
      )}
    </ul>
  );
}

function Answers({ column, roll }: Answering): ReactNode {
  const question = column.questionAt(0);
  const of = column.cells.filter(({ attempt }) => attempt?.first !== undefined).length;
  if (!of) return null;
  switch (question.kind) {
    case 'predict':
      return (
        <Shares
          title={words.predictions}
          right={words.happens}
          shares={predictionsOf(column)}
          of={of}
        />
      );
    case 'sketch':
      return (
        <>
          <Sketches question={question} sketches={sketchesOf(column)} />
          <Shares title={words.shapes} right={words.sameShape} shares={shapesOf(column)} of={of} />
        </>
      );
    case 'words':
      return <Written column={column} roll={roll} />;
    default: {
      const title = column.varies ? words.examples : words.mistakes;
      return <Shares title={title} shares={mistakesOf(column)} of={of} most={MOST_MISTAKES} />;
    }
  }
}

interface StepResultProps extends Answering {
  notes: Lesson['teacher']['misconceptions'];
}

/** A question and the lesson's notes on it, beside what the class answered. */
export function StepResult({ column, roll, notes }: StepResultProps): ReactNode {
  const { t } = useWords();
  const question = column.questionAt(0);
  const right = rightAnswer(question);
  return (
    <article className="class-step" data-step={column.id}>
      <h4 id={anchorOf(column)} tabIndex={-1}>
        {t(column.number)}. {t(column.title)}
      </h4>
      <div>
        <div className="aside">
          <Paragraphs texts={column.say} />
        </div>
        <Paragraphs texts={[question.prompt]} />
        {right && (
          <p className="aside">
            {t({ pt: 'Resposta: ', en: 'Answer: ' })}
            <Prose text={right} />
          </p>
        )}
        {column.varies && <p className="aside">{t(words.varies)}</p>}
        {notes.map(({ belief, reply }) => (
          <p key={belief.en} className="class-note">
            <strong>{t({ pt: 'Ideia errada comum: ', en: 'Common misconception: ' })}</strong>
            <q>
              <Prose text={belief} />
            </q>{' '}
            <Prose text={reply} />
          </p>
        ))}
      </div>
      <div>
        <Marks cells={column.cells} isCounted />
        <Answers column={column} roll={roll} />
      </div>
    </article>
  );
}
