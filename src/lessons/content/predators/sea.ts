import type { Cycle } from '../../../engine/flows/cycle';
import { equilibria } from '../../../engine/flows/equilibria';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { createFlow, type Flow } from '../../../engine/flows/flow';
import { portrait, ROUGH } from '../../../engine/flows/portrait';
import { type Changes, initialSettings } from '../../../models/fields';
import { type FlowModel, flowSpecOf } from '../../../models/flow';
import type { Own } from '../../lesson';

export const figure =
  (name: keyof typeof import('./figures')): Own =>
  async () => ({ default: (await import('./figures'))[name] });

/** A model's flow, with these values laid over its defaults. */
export const flowOf = (model: FlowModel, values: Changes = {}): Flow =>
  createFlow(flowSpecOf(model, initialSettings(model.fields, values)));

/** The equilibrium with both species, if there is one. */
export const coexistence = (model: FlowModel, values?: Changes): Equilibrium | undefined =>
  equilibria(flowOf(model, values)).find(({ state }) => !state.includes(0));

export const cycleOf = (model: FlowModel, values?: Changes): Cycle =>
  portrait(flowOf(model, values), ROUGH).cycles[0];
