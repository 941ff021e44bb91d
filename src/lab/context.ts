import {
  type Context,
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useState,
} from 'react';
import { useStore } from 'zustand';
import type { Settings } from '../models/fields';
import type { Model } from '../models/model';
import { tint, type Tone } from '../ui/tone';
import type { Kind } from './kind';
import type { LabState, LabStore } from './store';

/** A model with the code that shows it. */
export interface Loaded<M extends Model = Model> {
  id: string;
  model: M;
  kind: Kind;
}

export interface LabInUse<M extends Model = Model> extends Loaded<M>, Pick<LabState, 'change'> {
  settings: Settings;
  store: LabStore;
}

const createScope = (): Context<LabInUse | undefined> =>
  createContext<LabInUse | undefined>(undefined);

/** The context that holds the nearest lab. */
const ScopeContext = createContext(createScope());

/**
 * Gives its children a lab. Each scope has a context of its own: when a context changes, React
 * renders all its readers, even those below a nearer provider that is holding still.
 */
export function LabScope({ value, children }: { value: LabInUse; children: ReactNode }): ReactNode {
  const [scope] = useState(createScope);
  return createElement(ScopeContext, { value: scope }, createElement(scope, { value }, children));
}

/** The model around this component. `M` is the type of model that its kind is written for. */
export const useLab = <M extends Model = Model>(): LabInUse<M> =>
  useContext(useContext(ScopeContext)) as LabInUse<M>;

const momentOf = ({ moment }: LabState): number | undefined => moment;

/** How far the animation has come, or undefined if the whole run is shown. */
export const useMoment = (): number | undefined => useStore(useLab().store, momentOf);

/** The one colour of a parameter, in the formula, its control and the plots. */
export function toneOf({ parameters }: Model, name: string): Tone | undefined {
  const index = parameters.findIndex((parameter) => parameter.name === name);
  return index < 0 ? undefined : tint(index);
}
