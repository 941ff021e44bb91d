import { type ReactNode, useMemo } from 'react';
import { counted } from '../../language/tags';
import type { Text } from '../../language/text';
import { Icon } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import { contentOf } from '../draw';
import type { Lesson } from '../lesson';
import type { Work } from '../progress/format';
import { type Standing, standingOf } from '../progress/standing';
import { isEnded } from '../progress/work';
import { type Stop, stopsOf } from './places';

const ROWS: readonly [Standing, Text][] = [
  ['alone', { pt: 'Resolvidos à primeira, sem ajuda', en: 'Solved alone, at the first try' }],
  [
    'helped',
    { pt: 'Resolvidos com ajuda ou mais tentativas', en: 'Solved with help or more tries' },
  ],
  [
    'solved',
    { pt: 'Resolvidos, sem registo das tentativas', en: 'Solved, with no record of the tries' },
  ],
  ['made', { pt: 'Previsões e esboços feitos', en: 'Predictions and sketches made' }],
  ['shown', { pt: 'Viste a resposta', en: 'You asked for the answer' }],
  ['undone', { pt: 'Por fazer', en: 'Not done' }],
];

const NEW: Text = { pt: 'Novos desde que fizeste a lição', en: 'New since you did the lesson' };

const WORTH_REDOING: readonly Standing[] = ['helped', 'shown', 'undone'];

function closingHeadline(closing: readonly Stop[], work: Work): Text {
  const { length } = closing;
  const left = closing.filter(({ attempt }) => !isEnded(attempt)).length;
  const right = closing.filter(({ attempt }) => attempt?.outcome === 'solved').length;
  if (left === length) {
    return work.endedEarlier
      ? {
          pt: 'Perguntas finais: novas desde que fizeste a lição',
          en: 'Closing questions: new since you did the lesson',
        }
      : { pt: 'Perguntas finais: por responder', en: 'Closing questions: not answered yet' };
  }
  return {
    pt: `Perguntas finais: acertaste ${right} de ${length}${left ? `, com ${left} por responder` : ''}`,
    en: `Closing questions: ${right} of ${length} right${left ? `, with ${left} not answered` : ''}`,
  };
}

function closingNote({ attempt }: Stop): Text {
  if (attempt!.outcome === 'shown') return { pt: 'não sabias', en: 'you did not know' };
  return attempt!.outcome === 'solved'
    ? { pt: 'certa', en: 'right' }
    : { pt: 'errada', en: 'wrong' };
}

export interface ScoreProps {
  lesson: Lesson;
  work: Work;
  onRedo: (step: string) => void;
}

/** How the steps and the closing questions went, and the way back to those worth another go. */
export function Score({ lesson, work, onRedo }: ScoreProps): ReactNode {
  const { t } = useWords();
  const stops = stopsOf(lesson, work);
  const closing = stops.filter(({ part }) => part === 'closing');
  // Drawing a step can run its model.
  const kinds = useMemo(
    () => lesson.steps.map((step) => contentOf(step, 0).question.kind),
    [lesson],
  );
  const steps = kinds.map((kind, i) => ({
    ...stops[i],
    standing: standingOf(stops[i].attempt, kind),
  }));
  const toRedo = steps.filter(
    ({ standing, attempt }) => WORTH_REDOING.includes(standing) && !attempt?.redone,
  );
  return (
    <div className="lesson-score">
      <h3>{t({ pt: 'Como correram os passos', en: 'How the steps went' })}</h3>
      <dl>
        {ROWS.map(([standing, label]) => {
          const count = steps.filter((step) => step.standing === standing).length;
          return (
            (count > 0 || (standing === 'alone' && !work.endedEarlier)) && (
              <div key={standing} data-standing={standing}>
                <dt>{t(standing === 'undone' && work.endedEarlier ? NEW : label)}</dt>
                <dd>{count}</dd>
              </div>
            )
          );
        })}
      </dl>
      {work.restarts > 0 && (
        <p className="aside">
          {t({
            pt: `Recomeçaste esta lição ${counted(work.restarts, 'vez', 'vezes').pt}, por isso podias já conhecer as respostas.`,
            en: `You restarted this lesson ${counted(work.restarts, 'time', 'times').en}, so you may have known the answers already.`,
          })}
        </p>
      )}
      {toRedo.length > 0 && (
        <div className="buttons" role="group" aria-labelledby="to-redo">
          <span id="to-redo">{t({ pt: 'Vale a pena ir a:', en: 'Worth a go:' })}</span>
          {toRedo.map(({ id, number, title }) => (
            <button key={id} type="button" className="button" onClick={() => onRedo(id)}>
              {number}. {t(title)}
            </button>
          ))}
        </div>
      )}
      {closing.length > 0 && (
        <>
          <h3>{t(closingHeadline(closing, work))}</h3>
          <div className="buttons">
            {closing.map((stop) => (
              <button
                key={stop.id}
                type="button"
                className="button"
                onClick={() => onRedo(stop.id)}
              >
                {isEnded(stop.attempt) && (
                  <Icon name={stop.attempt!.outcome === 'solved' ? 'check' : 'close'} />
                )}
                <span>
                  {t(stop.title)}{' '}
                  {isEnded(stop.attempt) && <span className="aside">({t(closingNote(stop))})</span>}
                </span>
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
