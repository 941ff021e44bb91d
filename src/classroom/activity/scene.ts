import type { Scene } from '../../lessons/lesson';
import { valuesOf } from '../../models/fields';
import type { Activity, Values } from './activity';
import { settingsAt, type Subject } from './model';

export function sceneOf(activity: Activity, subject: Subject, own: Values): Scene {
  const { settings } = settingsAt(subject, activity.values, own);
  const { model, panels, sliders } = activity;
  return { model, loaded: subject.loaded, values: valuesOf(settings), panels, controls: sliders };
}
