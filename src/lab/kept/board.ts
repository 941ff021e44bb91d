import { createContext } from 'react';
import { createStore, type StoreApi } from 'zustand';
import type { Axis } from '../../plots/scale';
import type { Table } from '../../ui/table';
import type { Line } from '../charts/LinePlot';
import type { Job } from '../jobs/useJob';

/** What a panel would show for a kept run. */
export interface Showing {
  /** By the name of each chart's axes. */
  lines?: Readonly<Record<string, readonly Line[]>>;
  /** Of the charts against time, by the same names. */
  axes?: Readonly<Record<string, { x: Axis; y: Axis }>>;
  table?: () => Table;
  jobs?: readonly Job[];
}

/** A chart's offer to its panel. `lines` are those of its present run. */
export interface Offer {
  /** Left out by a chart that is not against time. */
  time?: { isLog: boolean; until: number; lines: () => readonly Line[] };
}

/** Where a panel meets its charts, and its unseen copies for the kept runs. */
export type Board = StoreApi<{ offers: readonly Offer[]; kept: Readonly<Record<number, Showing>> }>;

export const createBoard = (): Board => createStore(() => ({ offers: [] as Offer[], kept: {} }));

export const BoardContext = createContext(createBoard());

/** Present in an unseen copy of a panel, where a chart posts its lines and draws nothing. */
export const PostContext = createContext<((showing: Showing) => void) | undefined>(undefined);
