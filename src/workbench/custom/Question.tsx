import { type ReactNode, useId } from 'react';
import { parse } from '../../engine/formula/parse';
import { toTex } from '../../engine/formula/print';
import type { Doubt } from '../../engine/formula/typed/remarks';
import type { TypedSystem } from '../../engine/formula/typed/system';
import { texWords } from '../../lab/Equations';
import { DisplayedTex } from '../../ui/Tex';
import { useWords, type Words } from '../../ui/useWords';
import { Quote } from './Quote';
import { QUESTIONS, READINGS } from './remarks.words';
import { symbolOf, typedLines } from './typedLines';
import type { TypedReading } from './useTypedSystem';

/** TeX for each equation and each value of a system. */
function rowsOf(system: TypedSystem, words: Words): string[] {
  const { lines, symbols } = typedLines(system);
  const number = (value: number): string => words.tex(value, 12);
  const name = (each: string): string =>
    Object.hasOwn(symbols, each) ? symbols[each] : symbolOf(system, each);
  const names = [...Object.keys(symbols), ...system.parameters];
  return [
    ...lines.map(
      ({ left, formula }) =>
        `${left}=${toTex(parse(formula, names), { ...texWords(words), name, number })}`,
    ),
    ...Object.entries(system.values).map(([each, value]) => `${name(each)}=${number(value)}`),
  ];
}

interface QuestionProps {
  text: string;
  doubt: Doubt;
  /** How many more come after this one. */
  others: number;
  reread: TypedReading['reread'];
  onChoose: (text: string) => void;
}

/** The readings of one doubtful place, typeset. A click rewrites the text to mean just that one. */
export function Question({ text, doubt, others, reread, onChoose }: QuestionProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const id = useId();
  const rows = doubt.readings.map((reading) => {
    const { system } = reread(reading.text);
    return system ? rowsOf(system, words) : [];
  });
  const shownOf = (own: string[]): string | undefined =>
    own.find((row) => rows.some((other) => other.length && !other.includes(row))) ?? own.at(0);
  return (
    <div className="question doubt" data-open="true" role="group" aria-labelledby={id}>
      <p id={id} aria-live="polite">
        <strong>{t(QUESTIONS[doubt.kind])}</strong> <Quote text={text} span={doubt} />
        {others > 0 && <span className="aside"> (+{others})</span>}
      </p>
      {doubt.readings.map((reading, i) => {
        const tex = shownOf(rows[i]);
        const meanwhile = i === 0 && { pt: 'em uso até escolheres', en: 'in use until you choose' };
        const labels = [READINGS[reading.id], meanwhile].flatMap((label) =>
          label ? t(label) : [],
        );
        return (
          <button key={i} type="button" className="button" onClick={() => onChoose(reading.text)}>
            {tex ? <DisplayedTex tex={tex} /> : <code translate="no">{reading.text}</code>}
            {/* Not every screen reader takes a formula alone as a button's name. */}
            {tex && <span className="visually-hidden">{reading.text}</span>}
            {labels.length > 0 && <small>{labels.join(' · ')}</small>}
          </button>
        );
      })}
    </div>
  );
}
