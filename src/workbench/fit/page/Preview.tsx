import { type ReactNode, useState } from 'react';
import type { Text } from '../../../language/text';
import { Button } from '../../../ui/Button';
import { Select } from '../../../ui/choices';
import { useWords } from '../../../ui/useWords';
import type { Column } from '../../data/columns';
import { isMissing } from '../../data/numbers';
import type { Table } from '../../data/table';
import type { Candidate } from '../candidate';
import type { Choice, Roles } from '../choice';
import { LONGEST_NAME, shortName } from './names';

const ROWS_SHOWN = 100;
const COLUMNS_SHOWN = 12;

function roleOf({ time, stock, series }: Roles, column: number): string {
  if (series.includes(column)) return `${series.indexOf(column)}`;
  return stock === column ? 'stock' : time === column ? 'time' : '';
}

/** Gives a column a role, taking that role from any other column. */
function assign({ time, stock, series }: Roles, column: number, role: string): Roles {
  const holder = (held: number | null, name: string): number | null =>
    name === role ? column : held === column ? null : held;
  return {
    time: holder(time, 'time'),
    stock: holder(stock, 'stock'),
    series: series.map((held, i) => holder(held, `${i}`)),
  };
}

function rolesFor({ method, series }: Candidate, { stock }: Roles): { id: string; label: Text }[] {
  const takesStock = method === 'pairs' && series.length === 1;
  return [
    { id: '', label: { pt: 'não usar', en: 'not used' } },
    { id: 'time', label: { pt: 'tempo', en: 'time' } },
    ...(takesStock ? [{ id: 'stock', label: { pt: 'progenitores', en: 'parents' } }] : []),
    ...series.map((label, i) => ({
      id: `${i}`,
      label: takesStock && stock !== null ? { pt: 'descendentes', en: 'offspring' } : label,
    })),
  ];
}

interface PreviewProps {
  table: Table;
  candidate: Candidate;
  roles: Roles;
  choice: Choice;
  excluded: readonly number[];
  onRoles: (roles: Roles) => void;
  onExclude: (lines: number[]) => void;
}

interface PagerProps {
  noun: Text;
  from: number;
  size: number;
  total: number;
  onMove: (from: number) => void;
}

function Pager({ noun, from, size, total, onMove }: PagerProps): ReactNode {
  const { t, n } = useWords();
  if (total <= size) return null;
  const range = `${n(from + 1, 9)}–${n(Math.min(from + size, total), 9)}`;
  const last = size * Math.floor((total - 1) / size);
  return (
    <div className="buttons paging" role="group" aria-label={t(noun)}>
      <span className="aside">{`${t(noun)} ${range} ${t({ pt: 'de', en: 'of' })} ${n(total, 9)}`}</span>
      <Button
        label={{ pt: 'Anteriores', en: 'Previous' }}
        onClick={() => onMove(from ? from - size : last)}
      />
      <Button
        label={{ pt: 'Seguintes', en: 'Next' }}
        onClick={() => onMove(from < last ? from + size : 0)}
      />
    </div>
  );
}

/** A window on the table as it was understood, with a role for each column and a tick for each row in use. */
export function Preview({
  table: { columns, lines, isSideways },
  candidate,
  roles,
  choice: { rows, replicates = [] },
  excluded,
  onRoles,
  onExclude,
}: PreviewProps): ReactNode {
  const words = useWords();
  const { t, n } = words;
  const [moved, setMoved] = useState({ row: 0, column: 0 });
  const total = (rows ?? lines).length;
  const filled = [...columns.keys()].filter(
    (i) => columns[i].type !== 'text' || columns[i].cells.slice(0, ROWS_SHOWN).some(Boolean),
  );
  const top = moved.row < total ? moved.row : 0;
  const left = moved.column < filled.length ? moved.column : 0;
  const shownRows = Array.from(
    { length: Math.min(ROWS_SHOWN, total - top) },
    (_, k) => rows?.[top + k] ?? top + k,
  );
  const inWindow = filled.slice(left, left + COLUMNS_SHOWN);
  // The columns in use stay in view, wherever the window is.
  const shown = [...filled.filter((i) => roleOf(roles, i) && !inWindow.includes(i)), ...inWindow];
  const noun = isSideways ? { pt: 'coluna', en: 'column' } : { pt: 'linha', en: 'line' };

  function understood({ type, cells, values }: Column, row: number): string {
    const written = String(cells[row]).slice(0, LONGEST_NAME);
    if (type === 'text') return written;
    if (Number.isNaN(values[row])) return isMissing(written) ? '–' : written;
    const value = n(values[row], type === 'time' ? 6 : 12);
    return type === 'time' || /[^\d\s.,−-]/.test(written.replace(/e[+-]?\d+$/i, ''))
      ? `${written} → ${value}`
      : value;
  }
  const isUnread = ({ type, cells, values }: Column, row: number): boolean =>
    type !== 'text' && Number.isNaN(values[row]) && !isMissing(cells[row]);
  return (
    <div
      className="data-table preview"
      role="group"
      tabIndex={0}
      aria-label={t({ pt: 'Os dados, como foram lidos', en: 'The data, as they were read' })}
    >
      <Pager
        noun={{ pt: 'Colunas', en: 'Columns' }}
        from={left}
        size={COLUMNS_SHOWN}
        total={filled.length}
        onMove={(column) => setMoved({ ...moved, column })}
      />
      <table>
        <thead>
          <tr>
            <th scope="col">{t(noun)}</th>
            {shown.map((i) => {
              const column = columns[i];
              const name = shortName(column, i, words);
              return (
                <th key={i} scope="col">
                  <span>{name}</span>{' '}
                  {column.type !== 'text' && (
                    <Select
                      label={{ pt: `Papel de ${name}`, en: `Role of ${name}` }}
                      value={
                        replicates.includes(i) && roles.series[0] !== null ? '0' : roleOf(roles, i)
                      }
                      options={rolesFor(candidate, roles)}
                      onChange={(role) => onRoles(assign(roles, i, role))}
                    />
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {shownRows
            .map((row) => [lines[row], row])
            .map(([line, row]) => (
              <tr key={line}>
                <td>
                  <label className="toggle">
                    {line}
                    <input
                      type="checkbox"
                      aria-label={t({
                        pt: `Usar a ${noun.pt} ${line}`,
                        en: `Use ${noun.en} ${line}`,
                      })}
                      checked={!excluded.includes(line)}
                      onChange={({ target }) =>
                        onExclude(
                          target.checked
                            ? excluded.filter((other) => other !== line)
                            : [...excluded, line],
                        )
                      }
                    />
                  </label>
                </td>
                {shown.map((i) => (
                  <td key={i} data-unread={isUnread(columns[i], row) || undefined}>
                    {understood(columns[i], row)}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      <Pager
        noun={{ pt: 'Linhas', en: 'Rows' }}
        from={top}
        size={ROWS_SHOWN}
        total={total}
        onMove={(row) => setMoved({ ...moved, row })}
      />
    </div>
  );
}
