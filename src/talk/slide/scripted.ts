import type { Loaded } from '../../lab/context';
import { readQuery } from '../../lab/query';
import type { Text } from '../../language/text';
import type { Field } from '../../models/fields';
import type { Model } from '../../models/model';
import type { Query } from '../deck/position';
import { sceneAt, type Script, valuesAt } from '../script/script';
import type { Pose } from './glide';

/** A model as a slide shows it, with no marks on the sliders to give the answers away. */
export const staged = ({ id, model, view }: Loaded, { adapt, ranges }: Script): Loaded => ({
  id,
  model: {
    ...model,
    ...adapt,
    fields: model.fields.map((field) =>
      ranges?.[field.name] ? { ...field, range: ranges[field.name] } : field,
    ),
  },
  view: { ...view, useMarks: undefined },
});

/** The model with the script's values as its defaults, so that an address holds only the moves. */
export function scriptedModel(model: Model, script: Script, step: number): Model {
  const values = valuesAt(script, step);
  const fields = model.fields.map(
    (field) => ({ ...field, initial: values[field.name] ?? field.initial }) as Field,
  );
  return { ...model, fields };
}

/** The state of a slide's model at a step, and what was wrong with the moves. */
export function poseAt(
  model: Model,
  script: Script,
  step: number,
  moved: Query,
): Pose & { faults: Text[] } {
  const { moment } = sceneAt(script, step);
  return {
    ...readQuery(scriptedModel(model, script, step), new URLSearchParams(moved)),
    moment: moment === Infinity ? undefined : moment,
  };
}
