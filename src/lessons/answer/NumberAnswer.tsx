import { type ReactNode, useContext, useId, useRef, useState } from 'react';
import { Button } from '../../ui/Button';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { judgeNumber } from '../judge';
import type { AnswerProps, NumberQuestion } from '../lesson';
import { SaidContext } from '../player/SceneLab';
import { Keys } from './Keys';
import { readAnswer } from './readAnswer';
import { shownAnswer } from './shown';
import { impliedScale } from './units';

const INVITATION = {
  pt: 'A caixa também faz contas, como 3×2^5 ou ln(7).',
  en: 'The box is a calculator too: try 3×2^5 or ln(7).',
};

function Line({
  question,
  children,
}: {
  question: NumberQuestion;
  children: ReactNode;
}): ReactNode {
  const { label, unit } = question;
  return (
    <span className="number-line">
      {label && <Prose text={label} />}
      {children}
      {unit && <Prose text={unit} />}
    </span>
  );
}

function Ended({ question, answered }: AnswerProps<NumberQuestion>): ReactNode {
  const { t } = useWords();
  const { box, note } = shownAnswer(question, typeof answered === 'number' ? answered : undefined);
  return (
    <div className="number-answer">
      <Line question={question}>
        <data value={String(question.answer)}>{t(box)}</data>
      </Line>
      {note && <p className="number-value">{t(note)}</p>}
    </div>
  );
}

function Open({ question, onRight, onWrong }: AnswerProps<NumberQuestion>): ReactNode {
  const { t, n, language } = useWords();
  const [typed, setTyped] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const valueId = useId();
  const { unit, prompt } = question;
  const said = [...useContext(SaidContext), prompt].map(({ en }) => en).join(' ');
  const entry = readAnswer(typed, { language, unit, scale: impliedScale(said) });

  function check(): void {
    if ('fault' in entry) return onWrong(entry.fault);
    const { value, why } = judgeNumber(question, entry.values);
    if (why) onWrong(why, value);
    else onRight(value);
  }

  const values = 'fault' in entry ? [] : entry.likely.map((value) => n(value, 6));
  return (
    <div className="number-answer" data-open>
      <Line question={question}>
        <input
          ref={field}
          type="text"
          className="typed"
          inputMode="decimal"
          enterKeyHint="go"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-label={t({ pt: 'A tua resposta', en: 'Your answer' })}
          aria-describedby={`step-prompt ${valueId}`}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            // Or the same press would work the button that takes the focus next.
            event.preventDefault();
            check();
          }}
        />
      </Line>
      <Button isPrimary label={{ pt: 'Verificar', en: 'Check' }} onClick={check} />
      <p id={valueId} className="number-value" aria-live="polite">
        {!typed.trim() && t(INVITATION)}
        {values.length > 0 && (
          <b>
            = {values.join(t({ pt: ' ou ', en: ' or ' }))} {unit && <Prose text={unit} />}
          </b>
        )}
      </p>
      <Keys field={field} onChange={setTyped} />
    </div>
  );
}

export default function NumberAnswer(props: AnswerProps<NumberQuestion>): ReactNode {
  return props.isDone ? <Ended {...props} /> : <Open {...props} />;
}
