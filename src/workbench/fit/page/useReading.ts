import { useEffect, useMemo, useState } from 'react';
import { isSmall } from '../../data/packing';
import type { Answers } from '../../data/questions';
import { readInWorker } from '../../data/reader';
import type { DataSource } from '../../data/source';
import { readTable, type TableReading } from '../../data/table';

/** A reading, and the answers that it was made under. */
interface Known {
  reading: TableReading;
  answers: Answers;
}

/** The readings that came with files as they were opened, before any answer. */
export const firstReadings = new WeakMap<DataSource, TableReading>();

const NO_ANSWERS: Answers = {};

/** Answers to questions that it never asked, such as which population, leave a reading as it is. */
const holds = (known: Known | undefined, answers: Answers): boolean =>
  !!known && known.reading.questions.every(({ id }) => known.answers[id] === answers[id]);

/**
 * The table that the data make under these answers. Large data are read in a worker, and
 * meanwhile `reading` is that of the same data under the answers before, if there is one.
 */
export function useReading(
  source: DataSource | undefined,
  answers = NO_ANSWERS,
): { reading?: TableReading; isReading: boolean } {
  const prompt = useMemo(
    () => (source && isSmall(source) ? readTable(source, answers) : undefined),
    [source, answers],
  );

  const [last, setLast] = useState<Known & { source: DataSource }>();
  // Data that were replaced or erased must not stay in memory.
  if (last && last.source !== source) setLast(undefined);
  const first = source && firstReadings.get(source);
  const known = last?.source === source ? last : first && { reading: first, answers: NO_ANSWERS };
  const isReading = !!source && !prompt && !holds(known, answers);
  useEffect(() => {
    if (!source || !isReading) return undefined;
    const wanted = new AbortController();
    readInWorker({ source, answers }, wanted.signal, ({ reading }) => {
      firstReadings.delete(source);
      setLast({ source, answers, reading });
    });
    return () => wanted.abort();
  }, [source, answers, isReading]);

  return { reading: prompt ?? known?.reading, isReading };
}
