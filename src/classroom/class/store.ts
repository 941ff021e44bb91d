import { createStore, type StoreApi } from 'zustand';
import type { Activity } from '../activity/activity';
import { fingerprintOf, readActivity, writeActivity } from '../activity/format';
import { type HandIn, pack, unpack } from '../handin/handIn';
import { type Item, MOST_HAND_INS } from './intake';
import { lessonsIn } from './roll';

export const CLASS_KEY = 'hidra.class';
const VERSION = 1;
/** In characters. It leaves room for the lessons' progress and for drafts. */
const LARGEST_STORED = 1_500_000;
const MOST_ACTIVITIES = 50;

interface Held {
  /** All different, though several may be one student's. */
  handIns: readonly HandIn[];
  activities: readonly Activity[];
  /** The id of the lesson in view. */
  shown?: string;
  hidesNames: boolean;
}

export interface Report {
  items: readonly Item[];
  added: number;
  /** Hand-ins that were here already, letter for letter. */
  repeated: number;
  /** Hand-ins for which there was no room. */
  refused: number;
}

export interface ClassState extends Held {
  /** The device could not keep the latest change, which lasts until the page is closed. */
  isUnsaved: boolean;
  add: (items: readonly Item[]) => Report;
  change: (changes: Partial<Pick<Held, 'shown' | 'hidesNames'>>) => void;
  /** Takes out some hand-ins. */
  remove: (gone: readonly HandIn[]) => void;
  erase: () => void;
  /** Takes in what another tab has written. */
  refresh: () => void;
}

type Device = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const EMPTY: Held = { handIns: [], activities: [], shown: undefined, hidesNames: false };

/** Gives undefined for what this release cannot read, which is then not written over. */
function readHeld(device: () => Device): Held | undefined {
  try {
    const text = device().getItem(CLASS_KEY);
    if (text === null) return EMPTY;
    const { version, handIns, activities, shown, hidesNames } = JSON.parse(text);
    if (version !== VERSION) return undefined;
    return {
      handIns: (handIns as unknown[]).flatMap((packed) => unpack(packed) ?? []),
      activities: (activities as string[])
        .map((code) => readActivity(code))
        .filter((activity) => typeof activity !== 'string'),
      shown: typeof shown === 'string' ? shown : undefined,
      hidesNames: hidesNames === true,
    };
  } catch {
    return undefined;
  }
}

function writeHeld(device: () => Device, held: Held): boolean {
  const text = JSON.stringify({
    version: VERSION,
    handIns: held.handIns.map(pack),
    activities: held.activities.map(writeActivity),
    shown: held.shown,
    hidesNames: held.hidesNames,
  });
  try {
    if (text.length <= LARGEST_STORED) device().setItem(CLASS_KEY, text);
    return text.length <= LARGEST_STORED;
  } catch {
    return false;
  }
}

const uniqueBy = <T>(all: readonly T[], keyOf: (each: T) => string): T[] => [
  ...new Map(all.map((each) => [keyOf(each), each])).values(),
];

/** `device` is a function because merely asking for a blocked storage throws. */
export function createClassStore(device: () => Device): StoreApi<ClassState> {
  const stored = readHeld(device);
  let mayWrite = !!stored;
  return createStore<ClassState>((set, get) => {
    const save = (changes: Partial<Held>): void =>
      set({ ...changes, isUnsaved: !mayWrite || !writeHeld(device, { ...get(), ...changes }) });

    function add(items: readonly Item[]): Report {
      const before = get();
      const incoming = items.flatMap((item) => ('handIn' in item ? [item.handIn] : []));
      const given = items.flatMap((item) => ('activity' in item ? [item.activity] : []));
      const all = uniqueBy([...before.handIns, ...incoming], (each) => JSON.stringify(pack(each)));
      const handIns = all.slice(0, MOST_HAND_INS);
      const activities = uniqueBy([...before.activities, ...given], fingerprintOf);
      // One stray file does not take the teacher away from the lesson in view.
      const [most] = lessonsIn(incoming);
      const shown = most && (most.count > 1 || !before.shown) ? most.id : before.shown;
      if (incoming.length || given.length) {
        save({ handIns, activities: activities.slice(-MOST_ACTIVITIES), shown });
      }
      return {
        items,
        added: handIns.length - before.handIns.length,
        repeated: before.handIns.length + incoming.length - all.length,
        refused: all.length - handIns.length,
      };
    }

    function erase(): void {
      set({ ...EMPTY, isUnsaved: false });
      try {
        device().removeItem(CLASS_KEY);
        mayWrite = true;
      } catch {
        // A blocked storage holds nothing.
      }
    }

    return {
      ...(stored ?? EMPTY),
      isUnsaved: false,
      add,
      change: save,
      remove: (gone) => save({ handIns: get().handIns.filter((each) => !gone.includes(each)) }),
      erase,
      refresh() {
        const held = readHeld(device);
        mayWrite = !!held;
        if (held && (held === EMPTY || !get().isUnsaved)) set({ ...held, isUnsaved: false });
      },
    };
  });
}
