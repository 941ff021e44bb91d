import type { Text } from '../../language/text';
import type { Answers } from '../data/questions';
import type { DataSource } from '../data/source';
import type { Roles, Span } from './choice';
import { fromVersion1 } from './migrate';

/** A student's data, with all that they have said about them. */
export interface Dataset {
  source: DataSource;
  fileName?: string;
  answers: Answers;
  /** The columns chosen, for each shape of model: `pairs 1`, `trajectory 2`… */
  columns: Record<string, Roles>;
  /** Lines taken out. */
  excluded: number[];
  /** The stretch of time to fit. */
  span?: Span;
}

export const datasetOf = (source: DataSource, fileName?: string): Dataset => ({
  source,
  fileName,
  answers: {},
  columns: {},
  excluded: [],
});

// IndexedDB, because a file of the largest size allowed does not fit in localStorage.
const DATABASE = 'hidra.fit';
const STORE = 'data';
const KEY = 'current';
const VERSION = 2;

const STORAGE_FAULTS = {
  blocked: {
    pt: 'Este navegador não deixa guardar os dados. Podes trabalhar, mas perdem-se se recarregares a página.',
    en: 'This browser will not store the data. You can work, but they will be lost if you reload the page.',
  },
  unreadable: {
    pt: 'Os dados guardados estão danificados ou são de uma versão mais recente. Ficam como estão até pores outros.',
    en: 'The stored data are damaged or come from a newer version. They stay as they are until you put in others.',
  },
} satisfies Record<string, Text>;

let database: Promise<IDBDatabase> | undefined;

async function transact(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest,
): Promise<unknown> {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  // Committed at once, a read of a large value can complete before its result is there.
  if (mode === 'readwrite') transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** A stored record of any version so far, as the present one; undefined if it is none. */
export function restore(stored: unknown): Dataset | undefined {
  const { version, ...dataset } = Object(stored);
  const { source, answers, columns, excluded } = dataset;
  const hasSource =
    typeof (source?.text ?? source?.packed) === 'string' || Array.isArray(source?.sheets);
  if (!hasSource || !answers || !columns || !Array.isArray(excluded)) return undefined;
  return version === VERSION ? dataset : version === 1 ? fromVersion1(dataset) : undefined;
}

export async function loadDataset(): Promise<{ dataset?: Dataset; fault?: Text }> {
  try {
    const stored = await transact('readonly', (store) => store.get(KEY));
    if (stored === undefined) return {};
    const dataset = restore(stored);
    return dataset ? { dataset } : { fault: STORAGE_FAULTS.unreadable };
  } catch {
    return { fault: STORAGE_FAULTS.blocked };
  }
}

/** Stores the data, or erases them. Gives the reason if it could not. */
export const saveDataset = (dataset: Dataset | undefined): Promise<Text | undefined> =>
  transact('readwrite', (store) =>
    dataset ? store.put({ ...dataset, version: VERSION }, KEY) : store.delete(KEY),
  ).then(
    () => undefined,
    () => STORAGE_FAULTS.blocked,
  );
