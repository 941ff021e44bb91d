import { type ReactNode, useId, useRef, useState } from 'react';
import type { TypedSystem } from '../../engine/formula/typed/system';
import { Segments } from '../../ui/choices';
import { useWords } from '../../ui/useWords';
import { Question } from './Question';
import { Place, Quote } from './Quote';
import { NOTES } from './remarks.words';
import type { TypedReading } from './useTypedSystem';

interface EditorProps {
  text: string;
  reading: TypedReading;
  /** `kind` is given when it is what was changed. */
  onChange: (text: string, kind?: TypedSystem['kind']) => void;
  /** Goes under the text. */
  children?: ReactNode;
}

const MOST_ROWS = 6;
const ROW_LENGTH = 34;
const MOST_NOTES = 4;

const KINDS = [
  { id: 'map', label: { pt: 'por passos', en: 'in steps' } },
  { id: 'flow', label: { pt: 'tempo contínuo', en: 'continuous time' } },
];

const rowsFor = (text: string): number =>
  text
    .split('\n')
    .reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / ROW_LENGTH)), 0);

export function FormulaEditor({ text, reading, onChange, children }: EditorProps): ReactNode {
  const { t } = useWords();
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const { system, problem, doubts, notes, reread } = reading;
  // On a phone it then goes above the sliders, and stays there so as not to jump under a finger.
  const [arrivesAsking] = useState(!!problem || doubts.length > 0);
  // The button that was pressed goes away, and the keyboard must not be left nowhere.
  function rewrite(rewritten: string): void {
    onChange(rewritten);
    if (document.activeElement?.matches(':focus-visible')) box.current?.focus();
  }
  return (
    <div className="editor" data-asking={arrivesAsking}>
      <label htmlFor={id}>{t({ pt: 'A tua regra', en: 'Your rule' })}</label>
      {!system.isKindStated && (
        <Segments
          label={{ pt: 'Tipo de modelo', en: 'Kind of model' }}
          value={system.kind}
          options={KINDS}
          onChange={(chosen) => onChange(text, chosen as TypedSystem['kind'])}
        />
      )}
      <textarea
        id={id}
        ref={box}
        className="typed"
        rows={Math.min(MOST_ROWS, rowsFor(text))}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        aria-invalid={!!problem}
        aria-describedby={problem && `${id}-problem`}
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
      {problem && (
        <p id={`${id}-problem`} role="alert" className="alert">
          {problem.fault !== 'empty' && problem.fault !== 'not-fitted' && (
            <Place text={text} span={problem} />
          )}
          <span>{t(problem.message)}</span>{' '}
          {problem.mended && (
            <button type="button" className="button" onClick={() => rewrite(problem.mended!)}>
              {t(
                problem.fault === 'start-in-rule' || problem.fault === 'reserved-name'
                  ? { pt: 'Mudar o nome', en: 'Rename it' }
                  : { pt: 'É um produto', en: 'It is a product' },
              )}
            </button>
          )}
        </p>
      )}
      {doubts.length > 0 && (
        <Question
          text={text}
          doubt={doubts[0]}
          others={doubts.length - 1}
          reread={reread}
          onChoose={rewrite}
        />
      )}
      <div className="notes aside" aria-live="polite">
        {notes.slice(0, MOST_NOTES).map((note, i) => (
          <p key={i}>
            <Quote text={text} span={note} /> {t(NOTES[note.kind])}
            {i === MOST_NOTES - 1 &&
              notes.length > MOST_NOTES &&
              ` (+${notes.length - MOST_NOTES})`}
          </p>
        ))}
      </div>
      {children}
    </div>
  );
}
