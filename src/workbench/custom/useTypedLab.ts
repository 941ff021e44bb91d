import { useEffect, useMemo, useState } from 'react';
import type { TypedSystem } from '../../engine/formula/typed/system';
import type { Interval } from '../../engine/numerics/grid';
import type { Loaded } from '../../lab/context';
import { readQuery } from '../../lab/query';
import { createLabStore, type LabStore } from '../../lab/store';
import { rewriteAddress } from '../../ui/address';
import { typedLine, typedPlane } from '../../views/driven/typedFlows';
import driven from '../../views/driven/view';
import map from '../../views/maps/one/view';
import system from '../../views/maps/several/view';
import { type Draft, readDraft, RESERVED, withStartAsX0, writeDraft } from './draft';
import { type FormulaProblem, readModel } from './readModel';
import { typedModel } from './typedModel';
import { useTypedSystem } from './useTypedSystem';

// All are at hand, so that the plots never vanish while a formula is being typed.
const VIEWS = {
  'maps/one': map,
  'maps/several': system,
  'flows/line': typedLine,
  'flows/plane': typedPlane,
  driven,
};

/** Its sliders go with the formula that stands in for one that arrives with a mistake. */
const FIRST_DRAFT = readDraft(new URLSearchParams());

interface TypedLab {
  typed: Pick<Draft, 'text' | 'kind'>;
  /** The last text that could be read. */
  read: TypedSystem;
  problem?: FormulaProblem;
  isSigned: boolean;
  loaded: Loaded;
  store: LabStore;
  /** The address as it stands; with `all`, the defaults too. */
  queryOf: (all?: boolean) => Record<string, string>;
  retype: (text: string, kind: Draft['kind']) => void;
  setRange: (name: string, range: Interval) => void;
  setSigned: (isSigned: boolean) => void;
}

/** A lab that is built again whenever its formula changes, and that keeps the address up to date. */
export function useTypedLab(opened: Draft): TypedLab {
  const [typed, setTyped] = useState({ text: opened.text, kind: opened.kind });
  const [ranges, setRanges] = useState(opened.ranges);
  const [isSigned, setIsSigned] = useState(opened.isSigned);
  const options = { kind: typed.kind, known: [...opened.values.keys()], reserved: RESERVED };
  const { system: read, problem } = useTypedSystem(typed.text, options);

  /** The last value and range of every slider there has been, so that retyping a letter loses nothing. */
  const [past, setPast] = useState({
    values: new Map([...(problem ? FIRST_DRAFT.values : []), ...opened.values]),
    ranges: new Map([...(problem ? FIRST_DRAFT.ranges : []), ...opened.ranges]),
    query: opened.query,
    isFresh: true,
  });
  const { loaded, store } = useMemo(() => {
    const { values, query, isFresh } = past;
    const model = typedModel(read, {
      values,
      ranges: new Map([...past.ranges, ...ranges]),
      isSigned,
    });
    const { settings, faults } = readQuery(model, withStartAsX0(query, read));
    const shown = isFresh ? [...opened.faults, ...(problem ? [] : faults)] : [];
    return {
      loaded: { id: 'custom', model, view: VIEWS[model.view] },
      store: createLabStore(model, settings, shown),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a mistake leaves the last good model in place
  }, [read, ranges, isSigned, opened]);

  const queryOf = (all?: boolean): Record<string, string> =>
    writeDraft({ ...typed, isSigned }, loaded.model, store.getState().settings, all);
  useEffect(() => {
    const write = (): void => rewriteAddress(queryOf());
    if (!past.isFresh) write();
    return store.subscribe(({ paced }, before) => paced.rest !== before.paced.rest && write());
  });

  /** Notes where everything stands, before the model is built again. */
  function keep(next?: TypedSystem): void {
    const now = readDraft(new URLSearchParams(queryOf()));
    const values = new Map([...past.values, ...now.values]);
    const kept = new Map([...past.ranges, ...now.ranges]);
    // A value written in the text wins when it is changed there.
    for (const [name, value] of Object.entries(next?.values ?? {})) {
      if (value === read.values[name]) continue;
      // A map of one variable calls its start x0, whatever the letter.
      const isStart = next!.variables.length === 1 && name === `${next!.variables[0]}0`;
      for (const each of isStart ? [name, 'x0'] : [name]) {
        for (const memory of [values, kept]) memory.delete(each);
      }
    }
    const isSameShape =
      !next || (next.kind === read.kind && next.variables.length === read.variables.length);
    const views = [...now.query].filter(([name]) =>
      // A run that was kept belongs to its formula.
      name.startsWith('kept.')
        ? !next
        : name.startsWith('scale.') || (isSameShape && RESERVED.includes(name) && name !== 'zoom'),
    );
    setPast({ values, ranges: kept, query: new URLSearchParams(views), isFresh: false });
  }

  return {
    typed,
    read,
    problem,
    isSigned,
    loaded,
    store,
    queryOf,
    retype(text, kind) {
      keep(readModel(text, { ...options, kind }).system);
      setTyped({ text, kind });
    },
    setRange(name, range) {
      keep();
      setRanges(new Map(ranges).set(name, range));
    },
    setSigned(isOn) {
      keep();
      setIsSigned(isOn);
    },
  };
}
