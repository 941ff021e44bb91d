import type { SystemBranch } from '../../../engine/maps/several/branches';
import { equilibriumAt } from '../../../engine/maps/several/equilibria';
import { createSystem } from '../../../engine/maps/several/system';
import { DIGITS, pointsOf } from '../../../lab/panel/digits';
import { HEADINGS, symbolHeading, yesOrNo } from '../../../lab/panel/headings';
import { shownOf, systemSpecOf } from '../../../models/system';
import type { Table } from '../../../ui/table';
import { clockOf, symbolOf, termOf, type Told } from './names';
import type { Run } from './run';

export function tableOfRun(told: Told, { shown, values }: Run): Table {
  const { groups, origin = 0 } = told.model;
  const names = shown.map((i) => groups[i].name);
  return {
    columns: ['n', ...names],
    headings: [clockOf(told), ...shown.map((i) => termOf(told, i))].map((tex) => `$${tex}$`),
    rows: Array.from(values[0], (_, step) => [origin + step, ...values.map((list) => list[step])]),
  };
}

/** A spectral radius this near 1 is on the threshold. */
const BORDERLINE = 1e-7;

export function tableOfBranches(
  told: Told,
  name: string,
  branches: readonly SystemBranch[],
): Table {
  const { model, settings } = told;
  const spec = systemSpecOf(model, settings);
  const shown = shownOf(model);
  function isStableAt([value, ...state]: number[]): boolean | undefined {
    const { change } = createSystem({ ...spec, parameters: { ...spec.parameters, [name]: value } });
    const { radius } = equilibriumAt(change, state);
    return Math.abs(radius - 1) > BORDERLINE ? radius < 1 : undefined;
  }
  return {
    columns: [name, ...shown.map((i) => model.groups[i].name), 'stable'],
    headings: [symbolHeading(name), ...shown.map((i) => `$${symbolOf(told, i)}$`), HEADINGS.stable],
    digits: DIGITS.branch,
    // A branch ends where its stability changes, so each end is judged by itself.
    rows: branches.flatMap((branch) =>
      pointsOf(branch).map((point, k, { length }) => [
        point[0],
        ...shown.map((i) => point[i + 1]),
        yesOrNo(k > 0 && k < length - 1 && !branch.isCentre ? branch.isStable : isStableAt(point)),
      ]),
    ),
  };
}
