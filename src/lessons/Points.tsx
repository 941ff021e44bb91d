import type { ReactNode } from 'react';
import type { Text } from '../language/text';
import { Prose } from '../ui/Prose';

export function Points({ texts }: { texts: readonly Text[] }): ReactNode {
  if (!texts.length) return null;
  return (
    <ul className="points">
      {texts.map((text, i) => (
        <li key={i}>
          <Prose text={text} />
        </li>
      ))}
    </ul>
  );
}
