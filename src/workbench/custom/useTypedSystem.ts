import { useMemo, useState } from 'react';
import type { TypedSystem } from '../../engine/formula/typed/system';
import { useWords } from '../../ui/useWords';
import { FIRST_FORMULA } from './custom.words';
import { type ModelOptions, type ModelReading, readModel } from './readModel';

export interface TypedReading extends Omit<ModelReading, 'system'> {
  /** While the text has a mistake, the last one that could be read. */
  system: TypedSystem;
  /** Reads another text in the same way. */
  reread: (text: string) => ModelReading;
}

/** What a text means. */
export function useTypedSystem(text: string, options: ModelOptions): TypedReading {
  const key = JSON.stringify({ ...options, thousands: useWords().t({ pt: '.', en: ',' }) });
  const { system, ...rest } = useMemo(() => {
    const reread = (other: string): ModelReading => readModel(other, JSON.parse(key));
    return { ...reread(text), reread };
  }, [text, key]);
  const [good, setGood] = useState(() => system ?? readModel(FIRST_FORMULA).system!);
  // A change that means the same, such as a space, keeps the same object.
  const isNew = system && JSON.stringify(system) !== JSON.stringify(good);
  if (isNew) setGood(system);
  return { system: isNew ? system : good, ...rest };
}
