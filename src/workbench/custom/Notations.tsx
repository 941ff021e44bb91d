import type { ReactNode } from 'react';
import { useWords } from '../../ui/useWords';
import { FUNCTION_NAMES, NOTATIONS } from './notations.words';

export function Notations(): ReactNode {
  const { t } = useWords();
  return (
    <dl className="notations">
      {NOTATIONS.map(({ label, examples }) => (
        <div key={label.en}>
          <dt>{t(label)}</dt>
          <dd translate="no">
            {examples.map((example, i) => (
              <code key={i}>{t(example)}</code>
            ))}
          </dd>
        </div>
      ))}
      <div>
        <dt>{t({ pt: 'Funções', en: 'Functions' })}</dt>
        <dd translate="no">{t(FUNCTION_NAMES).replaceAll(' ', ', ')}</dd>
      </div>
    </dl>
  );
}
