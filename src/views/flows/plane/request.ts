import { resolve, type Settings } from '../../../models/fields';
import { type FlowModel, flowSpecOf, startsOf } from '../../../models/flow';
import type { OutlookRequest } from '../shared/jobs';
import { isHarvest } from '../shared/names';

export const outlookRequestOf = (model: FlowModel, settings: Settings): OutlookRequest => ({
  spec: flowSpecOf(model, settings),
  start: startsOf(model, settings)[0],
  orbitsClose: !!resolve(model.closedForms, settings).invariant,
  isHarvest: isHarvest(model),
});
