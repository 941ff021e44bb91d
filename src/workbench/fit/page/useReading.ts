import { sum } from 'd3-array';
import { useEffect, useMemo, useState } from 'react';
import type { Answers } from '../../data/questions';
import { readInWorker } from '../../data/reader';
import type { DataSource } from '../../data/source';
import { readTable, type TableReading } from '../../data/table';

/** Up to so many cells are read in less time than a worker takes to start. */
const FEW_CELLS = 5000;
const LETTERS_A_CELL = 6;

interface Known {
  source: DataSource;
  key: string;
  reading: TableReading;
}

/** The readings that came with files as they were opened, before any answer. */
export const firstReadings = new WeakMap<DataSource, TableReading>();

const cellsIn = (source: DataSource): number =>
  'text' in source
    ? source.text.length / LETTERS_A_CELL
    : sum(source.sheets, ({ rows }) => sum(rows, ({ cells }) => cells.length));

/**
 * The table that the data make under these answers. Large data are read in a worker, and
 * meanwhile `reading` is that of the same data under the answers before, if there is one.
 */
export function useReading(
  source: DataSource | undefined,
  answers: Answers | undefined,
): { reading?: TableReading; isReading: boolean } {
  const key = JSON.stringify(answers ?? {});
  const prompt = useMemo(() => {
    if (!source) return undefined;
    const first = key === '{}' ? firstReadings.get(source) : undefined;
    return first ?? (cellsIn(source) <= FEW_CELLS ? readTable(source, JSON.parse(key)) : undefined);
  }, [source, key]);

  const [known, setKnown] = useState<Known>();
  const last = known?.source === source ? known : undefined;
  const isReading = !!source && !prompt && last?.key !== key;
  useEffect(() => {
    if (!source || !isReading) return undefined;
    const wanted = new AbortController();
    readInWorker({ source, answers: JSON.parse(key) }, wanted.signal, ({ reading }) =>
      setKnown({ source, key, reading }),
    );
    return () => wanted.abort();
  }, [source, key, isReading]);

  return { reading: prompt ?? last?.reading ?? (source && firstReadings.get(source)), isReading };
}
