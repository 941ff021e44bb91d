import { type CSSProperties, memo, type ReactNode, useId, useState } from 'react';
import { nameToTex, nameToText } from '../../engine/formula/symbols';
import { readNumber } from '../../language/readNumber';
import type { Text } from '../../language/text';
import { writeExactly } from '../../language/writeNumber';
import type { NumberField } from '../../models/fields';
import { Slider } from '../../ui/Slider';
import { inTone, Tex } from '../../ui/Tex';
import type { Tone } from '../../ui/tone';
import { TypedField } from '../../ui/TypedField';
import { useWords } from '../../ui/useWords';
import { trackOf } from './track';

interface NumberControlProps {
  field: NumberField;
  meaning: Text;
  value: number;
  tone?: Tone;
  /** The `Marks` of its slider. */
  marks?: ReactNode;
  /** Takes the value, or says why not. It gets NaN for text that is no number. */
  onAttempt: (value: number, written?: string) => Text | undefined;
}

/** The field grows only for a value with more characters than this. */
const USUAL_LENGTH = 7;

/** A typed value is shown whole; one that was computed is cut to six digits. */
const shorten = (value: number): number =>
  +value.toPrecision(12) === value ? value : +value.toPrecision(6);

/** Symbol, meaning, typed field and slider for one number. */
export const NumberControl = memo(function NumberControl(props: NumberControlProps): ReactNode {
  const { field, meaning, value, tone, marks, onAttempt } = props;
  const { t, n, language } = useWords();
  const messageId = useId();
  /** A message lasts for as long as the value it was given at. */
  const [message, setMessage] = useState<{ text: Text; isFault: boolean; at: number }>();
  if (message && message.at !== value) setMessage(undefined);
  const stated = value === field.initial ? (field.estimate ?? value) : value;
  const isUnknown = Number.isNaN(stated);
  const shown = isUnknown ? '?' : writeExactly(shorten(stated), language);
  const symbol = field.symbol ?? field.name;
  const label = symbol ? `${nameToText(symbol)}, ${t(meaning)}` : t(meaning);

  function attempt(wanted: number, written?: string): boolean {
    const fault = onAttempt(wanted, written);
    setMessage(fault && { text: fault, isFault: true, at: value });
    return !fault;
  }

  function commit(typed: string): boolean {
    const reading = readNumber(typed, language);
    if (!attempt(reading?.value ?? NaN, typed.trim())) return false;
    if (reading?.ambiguous) {
      const read = n(reading.value, 12);
      const text = {
        pt: `«${typed}» foi lido como ${read}.`,
        en: `“${typed}” was read as ${read}.`,
      };
      setMessage({ text, isFault: false, at: reading.value });
    }
    return true;
  }

  return (
    <div className="control" data-name={field.name} data-unknown={isUnknown || undefined}>
      <div className="control-head">
        {symbol && <Tex tex={inTone(nameToTex(symbol), tone)} />}
        <span className="control-meaning">{t(meaning)}</span>
        <span
          className="control-value"
          style={{ '--characters': Math.max(USUAL_LENGTH, shown.length) } as CSSProperties}
        >
          <TypedField
            shown={shown}
            label={label}
            onCommit={commit}
            onCancel={() => setMessage(undefined)}
            isInvalid={message?.isFault}
            describedBy={message && messageId}
          />
        </span>
      </div>
      <Slider
        {...trackOf(field)}
        stretch={field.stretch}
        isWhole={field.domain.integer}
        value={isUnknown ? (field.range[0] + field.range[1]) / 2 : value}
        valueText={isUnknown ? t({ pt: 'indeterminado', en: 'undetermined' }) : undefined}
        label={label}
        tone={tone}
        onChange={attempt}
      >
        {marks}
      </Slider>
      {message && (
        <p
          id={messageId}
          role={message.isFault ? 'alert' : 'status'}
          className={message.isFault ? 'alert' : 'aside'}
        >
          {t(message.text)}
        </p>
      )}
    </div>
  );
});
