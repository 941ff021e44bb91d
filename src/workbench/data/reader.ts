import type { Answers } from './questions';
import { DataError, type DataSource } from './source';
import type { TableReading } from './table';
import ReadingWorker from './worker?worker&inline';

export type Order = { file: Blob } | { source: DataSource; answers: Answers };

export interface Report {
  /** The share of a workbook that has been read. */
  done?: number;
  source?: DataSource;
  /** This, or `failed`, ends the work. */
  reading?: TableReading;
  failed?: true;
}

interface Outcome {
  /** What a file holds, if it could be opened. */
  source?: DataSource;
  reading: TableReading;
}

/**
 * Reads off the main thread. Each order has a worker to itself, whose end stops the work at once
 * and frees its memory. After `signal` aborts, nothing is called.
 */
export function readInWorker(
  order: Order,
  signal: AbortSignal,
  onEnd: (outcome: Outcome) => void,
  onProgress?: (done: number) => void,
): void {
  if (signal.aborted) return;
  const worker = new ReadingWorker();
  let source: DataSource | undefined;
  function end(reading?: TableReading): void {
    worker.terminate();
    if (signal.aborted) return;
    const refusal = new DataError('unreadable').refusal;
    onEnd(reading ? { source, reading } : { reading: { refusal, questions: [] } });
  }
  signal.addEventListener('abort', () => end());
  worker.onerror = worker.onmessageerror = () => end();
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    source ??= data.source;
    if (data.reading || data.failed) end(data.reading);
    else if (data.done !== undefined && !signal.aborted) onProgress?.(data.done);
  };
  worker.postMessage(order);
}
