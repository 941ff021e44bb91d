import type { Loaded } from '../../lab/context';
import { readQuery } from '../../lab/query';
import type { Text } from '../../language/text';
import { findEntry } from '../../models/catalogue';
import type { Settings } from '../../models/fields';
import { loadModel } from '../../views/load';
import type { Activity, Values } from './activity';

export const CUSTOM = 'custom';

/** An activity asks for something that its model does not have. */
export class Misfit extends Error {
  readonly why: Text;

  constructor(why: Text) {
    super(why.en);
    this.why = why;
  }
}

export const lacking = (name: string): Misfit =>
  new Misfit({
    pt: `A atividade usa «${name.slice(0, 40)}», que esta versão da Hidra não tem.`,
    en: `The activity uses “${name.slice(0, 40)}”, which this version of Hidra does not have.`,
  });

/** The model of an activity. */
export interface Subject {
  loaded: Loaded;
  /** The part of an address that the model itself reads. */
  queryOf: (values: Values) => URLSearchParams;
}

/** Rejects with a `Misfit` if there is no such model. */
export async function loadSubject(activity: Pick<Activity, 'model' | 'values'>): Promise<Subject> {
  if (activity.model === CUSTOM) return (await import('./typed')).typedSubject(activity.values);
  if (!findEntry(activity.model)) throw lacking(activity.model);
  const loaded = await loadModel(activity.model);
  return { loaded, queryOf: (values) => new URLSearchParams(values) };
}

/** The settings under some values, each lot laid over the one before, and what is wrong with them. */
export const settingsAt = (
  { loaded, queryOf }: Subject,
  ...lots: Values[]
): { settings: Settings; faults: Text[] } =>
  readQuery(loaded.model, queryOf(Object.fromEntries(lots.flatMap(Object.entries))));

/** For `catch`: a `Misfit` is an outcome, and anything else a failure. */
export function asMisfit(error: unknown): Misfit {
  if (error instanceof Misfit) return error;
  throw error;
}
