import {
  equilibriaNear,
  equilibriumAt,
  type SystemEquilibrium,
} from '../../../engine/maps/several/equilibria';
import { orbit, type SystemOrbit } from '../../../engine/maps/several/orbit';
import {
  createSystem,
  presentFrom,
  type System,
  type SystemSpec,
} from '../../../engine/maps/several/system';
import { useDerived } from '../../../lab/context';
import { remember } from '../../../lab/remember';
import { stepsTaken } from '../../../models/model';
import {
  reproductionOf,
  startOf,
  statedEquilibria,
  type SystemModel,
  systemSpecOf,
} from '../../../models/system';
import { isSystem } from '../../../models/views';
import { type Run, runOf } from './run';

/** All that is quick to find out about a system at its current settings. */
export interface SystemAnalysis {
  spec: SystemSpec;
  system: System;
  start: number[];
  present: boolean[];
  orbit: SystemOrbit;
  run: Run;
  equilibria: SystemEquilibrium[];
  /** ℛ₀, if the model has one. */
  reproduction?: number;
}

export const analyse = remember((model: SystemModel, settings): SystemAnalysis => {
  const spec = systemSpecOf(model, settings);
  const system = createSystem(spec);
  const start = startOf(model, settings);
  const steps = stepsTaken(model, settings);
  const path = orbit(system, start, steps);
  return {
    spec,
    system,
    start,
    present: presentFrom(system, start),
    orbit: path,
    run: runOf(model, path, steps),
    // The search takes milliseconds, which a slider can do without where there are formulas.
    equilibria:
      statedEquilibria(model, settings)?.map((state) => equilibriumAt(system.change, state)) ??
      equilibriaNear(system, path),
    reproduction: reproductionOf(model, settings),
  };
});

export const useAnalysis = (): SystemAnalysis => useDerived(analyse, isSystem);
