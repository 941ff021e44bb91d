import { createContext, useContext, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Settings } from '../models/fields';
import type { Model } from '../models/model';
import { tint, type Tone } from '../ui/tone';
import { type LabState, type LabStore, type Pace } from './store';
import type { View } from './view';

/** A model with the code that shows it. */
export interface Loaded<M extends Model = Model> {
  id: string;
  model: M;
  view: View;
}

export interface LabInUse<M extends Model = Model> extends Loaded<M>, Pick<LabState, 'change'> {
  store: LabStore;
  /** At the pace of the nearest `Follow`. */
  settings: Settings;
  /** A drag has moved them. What is drawn for them may be coarse: it is redone when the drag ends. */
  isRough: boolean;
}

export const LabContext = createContext<Omit<LabInUse, 'settings' | 'isRough'> | null>(null);

export const PaceContext = createContext<Pace>('frame');

/** The model around this component. To read what only some models declare, give their test. */
export function useLab(): LabInUse;
export function useLab<M extends Model>(isExpected: (model: Model) => model is M): LabInUse<M>;
export function useLab(isExpected?: (model: Model) => boolean): LabInUse {
  const lab = useContext(LabContext);
  if (!lab) throw new Error('This component must be inside a lab');
  if (isExpected?.(lab.model) === false) throw new Error(`This component cannot show ${lab.id}`);
  const pace = useContext(PaceContext);
  const settings = useStore(lab.store, ({ paced }) => paced[pace]);
  const isRough = useStore(lab.store, ({ paced }) => paced[pace] !== paced.rest);
  return useMemo(() => ({ ...lab, settings, isRough }), [lab, settings, isRough]);
}

/** What follows from the model and its settings. `isExpected` is as for `useLab`. */
export function useDerived<M extends Model, Result>(
  derive: (model: M, settings: Settings) => Result,
  isExpected: (model: Model) => model is M,
): Result {
  const { model, settings } = useLab(isExpected);
  return derive(model, settings);
}

const momentOf = ({ moment }: LabState): number | undefined => moment;

/** How far the animation has come from the model's origin, or undefined if the whole run is shown. */
export const useMoment = (): number | undefined => useStore(useLab().store, momentOf);

/** The one colour of a parameter, in the formula, its control and the plots. */
export function toneOf({ parameters }: Model, name: string): Tone | undefined {
  const index = parameters.findIndex((parameter) => parameter.name === name);
  return index < 0 ? undefined : tint(index);
}
