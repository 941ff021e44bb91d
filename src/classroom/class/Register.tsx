import { type ReactNode, useState } from 'react';
import type { Text } from '../../language/text';
import { useWords } from '../../ui/useWords';
import { Marks } from './Marks';
import { notesOn, type Row } from './roll';
import { StudentDialog } from './StudentDialog';
import { type Column, MARKS, totalsOf } from './tally';

const TOTALS: readonly Text[] = [
  { pt: 'Feitos', en: 'Done' },
  { pt: 'Sem ajuda', en: 'Alone' },
  { pt: 'Com ajuda', en: 'With help' },
];

interface RegisterProps {
  roll: readonly Row[];
  /** None where the questions are not at hand. */
  columns: readonly Column[];
}

/** A row a student and a mark a question. */
export function Register({ roll, columns }: RegisterProps): ReactNode {
  const { t } = useWords();
  const [opened, setOpened] = useState<string>();
  const at = roll.findIndex(({ key }) => key === opened);
  const hasMarks = columns.length > 0;
  return (
    <>
      {hasMarks && <Marks cells={columns.flatMap(({ cells }) => cells)} />}
      <div
        className="class-register"
        role="group"
        tabIndex={0}
        aria-label={t({ pt: 'Os alunos', en: 'The students' })}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">{t({ pt: 'Nome', en: 'Name' })}</th>
              {columns.map(({ id, number, title }) => (
                <th key={id} scope="col" title={t(title)}>
                  {t(number)}
                  <span className="visually-hidden">. {t(title)}</span>
                </th>
              ))}
              {hasMarks &&
                TOTALS.map((label) => (
                  <th key={label.en} scope="col">
                    {t(label)}
                  </th>
                ))}
            </tr>
          </thead>
          <tbody>
            {roll.map((row, i) => {
              const { done, alone, helped } = totalsOf(columns, i);
              const notes = notesOn(row).map(t).join('; ');
              return (
                <tr key={row.key}>
                  <th scope="row">
                    <button type="button" className="class-link" onClick={() => setOpened(row.key)}>
                      <bdi>{t(row.label)}</bdi>
                    </button>
                    {notes && <div className="aside">{notes}</div>}
                  </th>
                  {columns.map(({ id, cells }) => (
                    <td key={id}>
                      <i role="img" data-mark={cells[i].mark} title={t(MARKS[cells[i].mark])} />
                    </td>
                  ))}
                  {hasMarks &&
                    [`${done}/${columns.length}`, alone, helped].map((total, j) => (
                      <td key={j}>{total}</td>
                    ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {at >= 0 && (
        <StudentDialog
          row={roll[at]}
          at={at}
          columns={columns}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
