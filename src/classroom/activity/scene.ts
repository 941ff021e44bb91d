import { rangeHolding } from '../../lab/axes';
import type { Loaded } from '../../lab/context';
import type { Scene } from '../../lessons/lesson';
import { type Field, resolve, type Settings, valuesOf } from '../../models/fields';
import type { Model } from '../../models/model';
import type { Activity, Shown, Values } from './activity';
import { lacking, Misfit, settingsAt, type Subject } from './model';
import { barePanel } from './mystery';

/** These write their equations through `Equations`, which leaves a mystery as its symbol. */
const DISCREET_VIEWS = /^(maps\/|driven|flows\/(line|plane|predators)|fisheries\/gordon)/;

/** What can be shown without telling the mystery value, if there is one. */
export function canShow({ model, view }: Loaded, mystery: string, part: Shown): boolean {
  if (mystery) return part === 'formula' && DISCREET_VIEWS.test(model.view);
  if (part === 'animals') return !!view.useCensus && !!model.animals;
  return part !== 'thresholds' || !!view.useMarks;
}

export function panelsOf({ panels }: Model, settings: Settings): string[] {
  const { stage, more, folded = [] } = resolve(panels, settings);
  return [...stage, ...more, ...folded];
}

/** The fields that have a control and an effect. */
export const slidersOf = ({ fields }: Model, settings: Settings, mystery = ''): Field[] =>
  fields.filter(
    (field) =>
      field.place !== 'panel' &&
      field.name !== mystery &&
      !(mystery && field.type === 'list') &&
      (field.applies?.(settings) ?? true),
  );

const bareId = (panel: string): string => `bare-${panel}`;

/** What a question shows, given its own values. Throws a `Misfit`. */
export function sceneOf(activity: Activity, subject: Subject, own: Values): Scene {
  const { mystery } = activity;
  const { loaded } = subject;
  const { model, view } = loaded;
  const { settings, faults } = settingsAt(subject, activity.values, own);
  if (faults.length) throw new Misfit(faults[0]);
  const unknown = [
    ...activity.panels.filter((panel) => !Object.hasOwn(view.panels, panel)),
    ...activity.sliders.filter((name) => !model.fields.some((field) => field.name === name)),
    ...(!mystery || model.parameters.some(({ name }) => name === mystery) ? [] : [mystery]),
  ];
  if (unknown.length) throw lacking(unknown[0]);

  const panels = activity.panels.filter((panel) => panelsOf(model, settings).includes(panel));
  const sliders = slidersOf(model, settings, mystery).filter(({ name }) =>
    activity.sliders.includes(name),
  );
  const scene: Scene = {
    model: activity.model,
    loaded,
    values: valuesOf(settings),
    scales: settings.scales,
    panels,
    controls: sliders.map(({ name }) => name),
    show: activity.show
      .filter((part) => canShow(loaded, mystery, part))
      .map((part) => (part === 'formula' ? 'rule' : part)),
  };
  if (!mystery) return scene;

  // A panel's labels, levels and notes may tell the value, and so may a range such as "up to 1.5 K".
  const bare = Object.fromEntries(panels.map((panel) => [bareId(panel), barePanel(view, panel)]));
  const fields = model.fields.map((field) =>
    field.type === 'number' && field.rangeAt
      ? { ...field, rangeAt: undefined, range: rangeHolding(field, settings.numbers[field.name]) }
      : field,
  );
  return {
    ...scene,
    panels: panels.map(bareId),
    loaded: {
      ...loaded,
      model: { ...model, fields, mystery },
      view: { ...view, panels: { ...view.panels, ...bare } },
    },
  };
}
