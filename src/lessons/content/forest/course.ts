import { createFlow } from '../../../engine/flows/flow';
import { integrate, type Solution } from '../../../engine/flows/integrate';
import { type Changes, initialSettings } from '../../../models/fields';
import { type FlowModel, flowSpecOf, startsOf } from '../../../models/flow';

/** A model's run from its start to its horizon. */
export function courseOf(model: FlowModel, values: Changes): Solution {
  const settings = initialSettings(model.fields, values);
  const flow = createFlow(flowSpecOf(model, settings));
  return integrate(flow, startsOf(model, settings)[0], settings.numbers.tmax);
}
