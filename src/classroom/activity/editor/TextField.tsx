import { type ReactNode, useId, useState } from 'react';
import type { Text } from '../../../language/text';
import { Prose } from '../../../ui/Prose';
import { useTypesetter } from '../../../ui/typesetter';
import { useWords } from '../../../ui/useWords';
import { badFormulas, toProse } from '../prose';

/** How a text with mathematics will look. */
function Typeset({ text }: { text: string }): ReactNode {
  const { t } = useWords();
  const typeset = useTypesetter();
  if (!typeset) return null;
  const [bad] = badFormulas(text, typeset);
  return (
    <>
      <p className="field-typeset">
        <Prose text={toProse(text, typeset)} />
      </p>
      {bad && (
        <p className="alert">
          {t({
            pt: `${bad} fica como texto: tem um erro, é grande demais ou usa um comando que não é aceite.`,
            en: `${bad} stays as text: it has a mistake, is too large or uses a command that is not accepted.`,
          })}
        </p>
      )}
    </>
  );
}

interface TextFieldProps {
  label: Text;
  isLabelHidden?: boolean;
  value: string;
  longest: number;
  /** With none, it is one line. */
  rows?: number;
  /** Shown as typed, with no mathematics. */
  isPlain?: boolean;
  onChange: (value: string) => void;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, isLabelHidden, value, longest, rows, isPlain, onChange } = props;
  const { t } = useWords();
  const id = useId();
  // A text that is too long stays in the box, to be shortened.
  const [excess, setExcess] = useState<string>();
  const box = {
    id,
    className: 'typed',
    value: excess ?? value,
    placeholder: isLabelHidden ? t(label) : undefined,
    'aria-invalid': excess !== undefined,
    onChange({ target }: { target: { value: string } }): void {
      setExcess(target.value.length > longest ? target.value : undefined);
      onChange(target.value.slice(0, longest));
    },
  };
  return (
    <div className="field">
      <label htmlFor={id} className={isLabelHidden ? 'visually-hidden' : undefined}>
        {t(label)}
      </label>
      {rows ? <textarea rows={rows} {...box} /> : <input autoComplete="off" {...box} />}
      {excess !== undefined && (
        <p role="alert" className="alert">
          {t({
            pt: `Cabem ${longest} carateres e tem ${excess.length}. O resto fica de fora.`,
            en: `There is room for ${longest} characters and it has ${excess.length}. The rest is left out.`,
          })}
        </p>
      )}
      {!isPlain && /\$[^]*\$/.test(value) && <Typeset text={value} />}
    </div>
  );
}
