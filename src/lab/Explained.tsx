import type { ReactNode } from 'react';
import type { Text } from '../language/text';
import { Prose } from '../ui/Prose';

/** A rule, with a line that names the symbols which have no control. */
export function Explained({ note, children }: { note: Text; children: ReactNode }): ReactNode {
  return (
    <div>
      {children}
      <div className="aside">
        <Prose text={note} />
      </div>
    </div>
  );
}
