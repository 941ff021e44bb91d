import type { ReactNode } from 'react';
import { useWords } from '../../ui/useWords';
import { ALL_MARKS, type Cell, countOf, MARKS } from './tally';

/** The marks that some cells have, each with its meaning. */
export function Marks(props: { cells: readonly Cell[]; isCounted?: boolean }): ReactNode {
  const { t } = useWords();
  return (
    <ul className="class-marks">
      {ALL_MARKS.map((mark) => {
        const count = countOf(props.cells, mark);
        return (
          count > 0 && (
            <li key={mark}>
              <i data-mark={mark} />
              {t(MARKS[mark])}
              {props.isCounted && <strong>{count}</strong>}
            </li>
          )
        );
      })}
    </ul>
  );
}
