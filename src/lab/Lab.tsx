import { type ReactNode, useMemo, useState } from 'react';
import { findEntry } from '../models/catalogue';
import { type Changes, initialSettings } from '../models/fields';
import { useDragging } from '../ui/gesture';
import { useLoaded } from '../ui/useLoaded';
import { LabScope, type Loaded } from './context';
import { useSettings } from './following';
import { loadKind } from './kind';
import './lab.css';
import { createLabStore, type LabStore } from './store';

export async function loadModel(id: string): Promise<Loaded> {
  const { default: model } = await findEntry(id)!.load();
  return { id, model, kind: await loadKind(model) };
}

/** A model of the catalogue, once it has arrived. */
export const useModel = (id: string): Loaded | undefined =>
  useLoaded(`model ${id}`, () => loadModel(id));

interface ProviderProps {
  loaded: Loaded;
  store: LabStore;
  /** Its children stand still during a drag, except sliders and whatever is `Live` or `Trailing`. */
  standsStill?: boolean;
  children: ReactNode;
}

/** Gives its children a model whose store the caller keeps. */
export function LabProvider({ loaded, store, standsStill, children }: ProviderProps): ReactNode {
  const settings = useSettings(store, useDragging() && standsStill);
  const lab = useMemo(
    () => ({ ...loaded, store, settings, change: store.getState().change }),
    [loaded, store, settings],
  );
  return <LabScope value={lab}>{children}</LabScope>;
}

interface LabProps {
  id: string;
  /** Where to start, laid over the defaults. To start again, change the `key`. */
  values?: Changes;
  children: ReactNode;
}

function Started({
  loaded,
  values,
  children,
}: Omit<LabProps, 'id'> & { loaded: Loaded }): ReactNode {
  const [store] = useState(() =>
    createLabStore(loaded.model, initialSettings(loaded.model.fields, values)),
  );
  return (
    <LabProvider loaded={loaded} store={store}>
      {children}
    </LabProvider>
  );
}

/** A model in use outside its own page. Arrange `Figure`s and `Control`s inside it. */
export function Lab({ id, ...rest }: LabProps): ReactNode {
  const loaded = useModel(id);
  return loaded ? <Started key={id} loaded={loaded} {...rest} /> : <div aria-busy="true" />;
}
