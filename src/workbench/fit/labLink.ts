import type { Numbers } from '../../engine/formula/tree';
import { LONGEST_TIME } from '../../models/flow';
import { hrefTo } from '../../ui/address';
import { writeEquations } from '../custom/writeEquations';
import type { Candidate } from './candidate';
import type { Prepared } from './prepare';
import { labValues } from './results';

const asQuery = (values: Numbers): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));

/** The model's own page with these values; failing that, its equations in the workbench. */
export function labLink(candidate: Candidate, prepared: Prepared, values: Numbers): string {
  const { kind, variables, formulas, parameters } = candidate.model;
  const { inputs } = prepared.problem;
  const last = inputs[0].at(-1) || 1;
  // The lab's horizon has a limit, so a longer history opens in a larger unit of time.
  const isContinuous = candidate.method === 'trajectory' && kind !== 'map';
  const canScale = isContinuous && parameters.every(({ units }) => units);
  const unit = canScale ? 10 ** Math.max(0, Math.ceil(Math.log10(last / LONGEST_TIME))) : 1;
  const scaled = Object.fromEntries(
    parameters.map(({ name, units = [0, 0] }) => [name, values[name] * unit ** -units[1]]),
  );
  const tmax = Math.min(LONGEST_TIME, last / unit);

  const own = labValues(candidate, prepared, scaled);
  // The pages of maps and flows would add starts of their own, on another scale.
  const alone = kind === 'map' ? undefined : { starts: '' };
  if (own) {
    const query = asQuery({ ...own, ...(isContinuous && { tmax }) });
    return hrefTo(`/models/${candidate.id}`, { ...query, ...alone });
  }
  const flow = candidate.toFlow?.(scaled, values);
  if (flow)
    return hrefTo('/custom', { f: `dx/dt = ${flow.rule}`, ...asQuery({ ...flow.values, tmax }) });
  const rest =
    candidate.method === 'pairs'
      ? Object.fromEntries(variables.map((variable, i) => [`${variable}0`, inputs[i][0] ?? 0]))
      : isContinuous
        ? { tmax }
        : { steps: last };
  return hrefTo('/custom', {
    f: writeEquations(kind === 'flow' ? 'flow' : 'map', variables, formulas),
    ...asQuery({ ...scaled, ...rest }),
  });
}
