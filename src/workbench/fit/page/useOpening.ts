import { useEffect, useEffectEvent, useState } from 'react';
import type { Text } from '../../../language/text';
import { readInWorker } from '../../data/reader';
import type { DataSource } from '../../data/source';
import { firstReadings } from './useReading';

interface Opening {
  /** The file being read. */
  file?: File;
  /** The share of it that has been read, if that is known. */
  done?: number;
  /** Starts on a file, or with none only stops. The last one is dropped. */
  open: (file: File | undefined) => void;
}

/** Reads one file at a time, and hands over its data or the reason why they cannot be used. */
export function useOpening(
  onOpened: (source: DataSource, name: string) => void,
  onRefused: (message: Text, name: string) => void,
): Opening {
  const [{ file, done }, setState] = useState<Omit<Opening, 'open'>>({});
  const accept = useEffectEvent(onOpened);
  const refuse = useEffectEvent(onRefused);
  useEffect(() => {
    if (!file) return undefined;
    const wanted = new AbortController();
    readInWorker(
      { file },
      wanted.signal,
      ({ source, reading }) => {
        setState({});
        // A file that cannot be used must not take the place of data that can.
        if (reading.refusal && !reading.questions.length) {
          return refuse(reading.refusal.message, file.name);
        }
        firstReadings.set(source!, reading);
        accept(source!, file.name);
      },
      (share) => setState((now) => (now.file === file ? { file, done: share } : now)),
    );
    return () => wanted.abort();
  }, [file]);
  return { file, done, open: (chosen) => setState({ file: chosen }) };
}
