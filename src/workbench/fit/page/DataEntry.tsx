import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Text } from '../../../language/text';
import { Button } from '../../../ui/Button';
import { Segments } from '../../../ui/choices';
import { useWords } from '../../../ui/useWords';
import { type Cell, DATA_LIMITS, sourceOfCells } from '../../data/source';
import type { Table } from '../../data/table';
import { type Dataset, datasetOf } from '../saved';
import { CellGrid, GRID_LIMITS } from './CellGrid';
import { ReadingBar } from './ReadingBar';
import { useOpening } from './useOpening';

/** A longer text would make the box slow; the preview still shows it. */
const LONGEST_SHOWN = 30_000;

const WAYS = [
  { id: 'paste', label: { pt: 'Colar', en: 'Paste' } },
  { id: 'type', label: { pt: 'Escrever', en: 'Type' } },
];

interface DataEntryProps {
  dataset?: Dataset;
  table?: Table;
  /** Whether the data in view are the student's, and so can be erased. */
  isOwn: boolean;
  /** Whether the table is still being worked out from the data. */
  isReading: boolean;
  onChange: (dataset: Dataset | undefined) => void;
}

/** The cells to edit: those typed before, or else the table as read, up to one row too many. */
function cellsOf(dataset: Dataset | undefined, table: Table | undefined): Cell[][] | undefined {
  const sheets =
    dataset && 'sheets' in dataset.source && !dataset.fileName ? dataset.source.sheets : undefined;
  if (sheets) return sheets[0].rows.map(({ cells }) => cells);
  if (!table) return undefined;
  const { lines } = table;
  const columns = table.columns.filter(({ parts }) => !parts);
  return [
    columns.map(({ name }) => name),
    ...lines.slice(0, GRID_LIMITS.rows + 1).map((_, row) => columns.map(({ cells }) => cells[row])),
  ];
}

/** Hands over a file dropped anywhere on the page, which the browser would otherwise open in its place. */
function useDrop(onFile: (file: File) => void): void {
  const receive = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') onFile(event.dataTransfer.files[0]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, (event) => receive(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** The three ways to give data: pasting, typing and a file. */
export function DataEntry({
  dataset,
  table,
  isOwn,
  isReading,
  onChange,
}: DataEntryProps): ReactNode {
  const { t } = useWords();
  const picker = useRef<HTMLInputElement>(null);
  const [way, setWay] = useState('paste');
  const [refused, setRefused] = useState<{ name: string; message: Text; over?: Dataset }>();

  const { file, done, open } = useOpening(
    (source, name) => onChange(datasetOf(source, name)),
    (message, name) => setRefused({ name, message, over: dataset }),
  );
  useDrop(open);

  /** A file still being read must not land on top of what came after it. */
  function change(next: Dataset | undefined): void {
    open(undefined);
    onChange(next);
  }

  function paste(text: string): void {
    setWay('paste');
    change(text ? datasetOf({ text }) : undefined);
  }
  const text =
    dataset && 'text' in dataset.source && dataset.source.text.length <= LONGEST_SHOWN
      ? dataset.source.text
      : '';
  const cells =
    way === 'type'
      ? (cellsOf(dataset, table) ?? [
          [t({ pt: 'tempo', en: 'time' }), t({ pt: 'população', en: 'population' })],
        ])
      : [];
  const fitsGrid =
    cells.length <= GRID_LIMITS.rows + 1 && cells.every((row) => row.length <= GRID_LIMITS.columns);
  return (
    <div className="data-entry" aria-busy={!!file || isReading}>
      <div className="buttons">
        <Segments
          label={{ pt: 'Como introduzir os dados', en: 'How to enter the data' }}
          value={way}
          options={WAYS}
          onChange={setWay}
        />
        <Button label={{ pt: 'Ficheiro…', en: 'File…' }} onClick={() => picker.current!.click()} />
        <input
          ref={picker}
          hidden
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          onChange={({ target }) => {
            if (target.files?.[0]) open(target.files[0]);
            target.value = '';
          }}
        />
        {dataset && isOwn && (
          <Button label={{ pt: 'Apagar', en: 'Erase' }} onClick={() => change(undefined)} />
        )}
      </div>
      {way === 'paste' && (
        <textarea
          className="typed"
          spellCheck={false}
          wrap="off"
          aria-label={t({ pt: 'Dados colados', en: 'Pasted data' })}
          placeholder={t({
            pt: `Cola aqui células de uma folha de cálculo.\nOu larga um ficheiro CSV, TSV ou xlsx\n(até ${DATA_LIMITS.megabytes} MB).\nOs dados não saem deste aparelho.`,
            en: `Paste cells from a spreadsheet here.\nOr drop a CSV, TSV or xlsx file\n(up to ${DATA_LIMITS.megabytes} MB).\nThe data never leave this device.`,
          })}
          value={text}
          onChange={({ target }) => paste(target.value)}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData('text');
            if (pasted.length <= LONGEST_SHOWN) return;
            // The browser would lay all of it out before the box could be emptied.
            event.preventDefault();
            const { value, selectionStart, selectionEnd } = event.currentTarget;
            paste(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
          }}
        />
      )}
      {way === 'type' && fitsGrid && (
        <CellGrid
          cells={cells}
          onPaste={paste}
          onChange={(typed) =>
            change({
              ...datasetOf(sourceOfCells(typed)),
              answers: dataset?.fileName ? {} : (dataset?.answers ?? {}),
            })
          }
        />
      )}
      {way === 'type' && !fitsGrid && (
        <p>
          {t({
            pt: `Aqui só se editam tabelas até ${GRID_LIMITS.rows} linhas e ${GRID_LIMITS.columns} colunas. Edita esta numa folha de cálculo.`,
            en: `Only tables of up to ${GRID_LIMITS.rows} rows and ${GRID_LIMITS.columns} columns can be edited here. Edit this one in a spreadsheet.`,
          })}
        </p>
      )}
      {(file || isReading) && <ReadingBar done={done} onStop={file && (() => open(undefined))} />}
      {refused && refused.over === dataset && !file && (
        <p role="alert" className="alert">{`${refused.name}: ${t(refused.message)}`}</p>
      )}
    </div>
  );
}
