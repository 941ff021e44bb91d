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
import { isAfresh, type Memory, memoryOf, remembering, retyped } from './memory';
import { Notations } from './Notations';
import { readModel } from './readModel';
import { typedModel } from './typedModel';
import { TypedRule } from './TypedRule';
import { type TypedReading, useTypedSystem } from './useTypedSystem';

// All are at hand, so that the plots never vanish while a formula is being typed.
export const VIEWS = {
  'maps/one': map,
  'maps/several': system,
  'flows/line': typedLine,
  'flows/plane': typedPlane,
  driven,
};

/** Its sliders go with the formula that stands in for one that arrives with a mistake. */
const FIRST_DRAFT = readDraft(new URLSearchParams());

interface TypedLab {
  text: string;
  reading: TypedReading;
  isSigned: boolean;
  loaded: Loaded;
  store: LabStore;
  /** The address as it stands; with `all`, the defaults too. */
  queryOf: (all?: boolean) => Record<string, string>;
  retype: (text: string, kind?: TypedSystem['kind']) => void;
  setRange: (name: string, range: Interval) => void;
  setSigned: (isSigned: boolean) => void;
}

/** A lab that is built again whenever its formula changes, and that keeps the address up to date. */
export function useTypedLab(opened: Draft): TypedLab {
  const [typed, setTyped] = useState({
    text: opened.text,
    kind: opened.kind,
    known: [...opened.values.keys()],
  });
  const [sign, setSign] = useState({ isSigned: opened.isSigned, isChosen: false });
  const [rangesSet, setRangesSet] = useState(0);
  const { text, kind, known } = typed;
  const { isSigned } = sign;
  const reading = useTypedSystem(text, { kind, known, reserved: RESERVED });
  const { system: read, problem } = reading;

  const [memory, setMemory] = useState(() =>
    memoryOf({
      ...opened,
      values: new Map([...(problem ? FIRST_DRAFT.values : []), ...opened.values]),
      ranges: new Map([...(problem ? FIRST_DRAFT.ranges : []), ...opened.ranges]),
    }),
  );
  const { loaded, store } = useMemo(() => {
    const { values, ranges, query, isFromLink } = memory;
    const model = typedModel(read, { values, ranges, isSigned }, isFromLink);
    const { settings, faults } = readQuery(model, withStartAsX0(query, read));
    const shown = isFromLink ? [...opened.faults, ...(problem ? [] : faults)] : [];
    return {
      loaded: {
        id: 'custom',
        model,
        view: { ...VIEWS[model.view], Rule: TypedRule, Guide: Notations },
      },
      store: createLabStore(model, settings, shown),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a mistake leaves the last good model in place
  }, [read, rangesSet, isSigned, opened]);

  // In steps is the default, and is written only where it settles a doubt.
  const writtenKind =
    kind === 'flow' || reading.doubts.some((doubt) => doubt.kind === 'kind') ? kind : undefined;
  const queryOf = (all?: boolean): Record<string, string> =>
    writeDraft({ text, kind: writtenKind, isSigned }, loaded.model, store.getState().settings, all);
  useEffect(() => {
    const write = (): void => rewriteAddress(queryOf());
    if (!memory.isFromLink) write();
    return store.subscribe(({ paced }, before) => paced.rest !== before.paced.rest && write());
  });

  const remembered = (all?: true): Memory =>
    remembering(memory, loaded.model, store.getState().settings, all);

  return {
    text,
    reading,
    isSigned,
    loaded,
    store,
    queryOf,
    retype(newText, chosen) {
      const isNew = isAfresh(text, newText);
      // The names of a link, and its kind, belong to its formula.
      const next = {
        text: newText,
        kind: chosen ?? (isNew && kind === 'map' ? undefined : kind),
        known: isNew ? [] : known,
      };
      const { system } = readModel(newText, { ...next, reserved: RESERVED });
      setMemory(retyped(remembered(), read, system, isNew));
      setTyped(next);
      if (isNew && !sign.isChosen) setSign({ isSigned: true, isChosen: false });
    },
    setRange(name, range) {
      const now = remembered(true);
      setMemory({
        ...now,
        ranges: new Map(now.ranges).set(name, range),
        touched: new Set(now.touched).add(name),
      });
      setRangesSet(rangesSet + 1);
    },
    setSigned(isOn) {
      setMemory(remembered(true));
      setSign({ isSigned: isOn, isChosen: true });
    },
  };
}
