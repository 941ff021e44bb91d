import type { ReactNode, RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Text } from '../../language/text';
import { useWords } from '../../ui/useWords';

const KEYS: readonly [face: string, name: Text, writes?: string][] = [
  ['+', { pt: 'Mais', en: 'Plus' }],
  ['−', { pt: 'Menos', en: 'Minus' }],
  ['×', { pt: 'Vezes', en: 'Times' }],
  ['/', { pt: 'A dividir por', en: 'Divided by' }],
  ['^', { pt: 'Elevado a', en: 'To the power of' }],
  ['(', { pt: 'Abrir parêntese', en: 'Open bracket' }],
  [')', { pt: 'Fechar parêntese', en: 'Close bracket' }],
  ['e^', { pt: 'e^, exponencial', en: 'e^, exponential' }, 'e^('],
  ['ln', { pt: 'ln, logaritmo natural', en: 'ln, natural logarithm' }, 'ln('],
];

interface KeysProps {
  field: RefObject<HTMLInputElement | null>;
  onChange: (typed: string) => void;
}

/** What a phone's number pad lacks. Each key writes at the caret. */
export function Keys({ field, onChange }: KeysProps): ReactNode {
  const { t } = useWords();
  function write(text: string): void {
    const input = field.current!;
    const head = input.value.slice(0, input.selectionStart!) + text;
    flushSync(() => onChange(head + input.value.slice(input.selectionEnd!)));
    input.focus();
    input.setSelectionRange(head.length, head.length);
  }
  return (
    <div className="number-keys">
      {KEYS.map(([face, name, writes = face]) => (
        <button
          key={face}
          type="button"
          translate="no"
          aria-label={t(name)}
          // The field keeps the focus, and the phone its keyboard.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => write(writes)}
        >
          {face}
        </button>
      ))}
    </div>
  );
}
