import type { Language, Text } from '../language/text';
import { hrefTo } from '../ui/address';
import type { LabInUse } from './context';
import { writeQuery } from './query';

/** The address of a model's page with every value written out, so that it outlives the defaults. */
export const linkTo = (
  { id, model, settings }: Pick<LabInUse, 'id' | 'model' | 'settings'>,
  lang: Language,
): string => hrefTo(`/models/${id}`, { ...writeQuery(model, settings, true), lang });

/** Where a teacher makes an activity of a page, given its model and its address with every value. */
export const activityLink = (model: string, query: Readonly<Record<string, string>>): string =>
  hrefTo('/activity/new', { model, page: new URLSearchParams(query).toString() });

export const MAKE_ACTIVITY: Text = { pt: 'Criar uma atividade', en: 'Make an activity' };
