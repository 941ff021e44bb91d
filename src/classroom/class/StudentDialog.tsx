import type { ReactNode } from 'react';
import { listed } from '../../language/tags';
import { Button } from '../../ui/Button';
import { closeDialog, Dialog } from '../../ui/Dialog';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { answerText } from './answers';
import { writeTime } from './csv';
import type { Row } from './roll';
import { type Column, MARKS } from './tally';
import { useClass } from './useClass';

function Step({ column, at }: { column: Column; at: number }): ReactNode {
  const { t } = useWords();
  const { mark, attempt } = column.cells[at];
  const answers = [attempt?.first, attempt?.last].flatMap(
    (answer) => (attempt && answerText(column.questionAt(attempt.seed), answer)) ?? [],
  );
  const tries = attempt?.tries ?? 0;
  const how = [
    MARKS[mark],
    ...(tries > 1 ? [{ pt: `${tries} tentativas`, en: `${tries} tries` }] : []),
    ...(attempt?.hinted ? [{ pt: 'viu a pista', en: 'saw the hint' }] : []),
  ];
  return (
    <li>
      <i data-mark={mark} /> {t(column.number)}. {t(column.title)}{' '}
      <span className="aside">{t(listed(how, ' · '))}</span>
      {answers.length > 0 && (
        <div>
          <Prose text={listed(answers, tries > 2 ? ' → … → ' : ' → ')} />
        </div>
      )}
    </li>
  );
}

interface StudentProps {
  row: Row;
  /** The student's place on the roll. */
  at: number;
  columns: readonly Column[];
  onClose: () => void;
}

/** One student's answers. */
export function StudentDialog({ row, at, columns, onClose }: StudentProps): ReactNode {
  const { t } = useWords();
  const { remove } = useClass();
  const time = writeTime(row.work.time);
  return (
    <Dialog title={t(row.label)} onClose={onClose}>
      {time && (
        <p className="aside">
          {t({
            pt: `Última resposta: ${time}, pelo relógio do aparelho do aluno.`,
            en: `Last answer: ${time}, by the clock of the student’s device.`,
          })}
        </p>
      )}
      <ul className="class-student">
        {columns.map((column) => (
          <Step key={column.id} column={column} at={at} />
        ))}
      </ul>
      <div className="buttons">
        <Button
          label={{ pt: 'Tirar da lista', en: 'Take off the list' }}
          onClick={(event) => {
            closeDialog(event);
            onClose();
            remove(row.handIns);
          }}
        />
      </div>
    </Dialog>
  );
}
