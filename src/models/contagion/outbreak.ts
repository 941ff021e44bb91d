import type { Text } from '../../language/text';
import { defineFlow, type FlowDeclaration, type FlowModel, type FlowVariable } from '../flow';
import { changeOf, type Passage } from './passages';

export interface OutbreakModel extends FlowModel<'flows/outbreaks'> {
  passages: readonly Passage[];
}

export const rates = {
  beta: { pt: 'taxa de contágio', en: 'rate of contagion' },
  gamma: { pt: 'taxa de recuperação', en: 'rate of recovery' },
} satisfies Record<string, Text>;

const GROUPS = {
  S: { pt: 'suscetíveis', en: 'susceptible' },
  E: { pt: 'em incubação', en: 'incubating' },
  I: { pt: 'infetados', en: 'infected' },
  R: { pt: 'imunes', en: 'immune' },
} satisfies Record<string, Text>;

/** A group of a town of about `total` people. R starts at `Rec0`, for ℛ₀ is something else. */
export function group(name: keyof typeof GROUPS, initial: number, total: number): FlowVariable {
  const label = GROUPS[name];
  return {
    name,
    label,
    start: {
      name: name === 'R' ? 'Rec0' : `${name}0`,
      meaning: { pt: `${label.pt} no início`, en: `${label.en} at the start` },
      initial,
      range: [0, name === 'S' || name === 'R' ? total : total / 10],
      place: 'folded',
    },
    frame: [0, total],
  };
}

type Declaration = Omit<FlowDeclaration<'flows/outbreaks'>, 'view' | 'rule' | 'closedForms'> &
  Pick<OutbreakModel, 'passages'>;

/** An epidemic in a closed population. Its equilibria form continua, so it lists none. */
export const defineOutbreak = (declaration: Declaration): OutbreakModel => ({
  ...defineFlow({
    view: 'flows/outbreaks',
    rule: { change: changeOf(declaration.passages) },
    closedForms: {},
    drawing: 'compartments',
    up: 'I',
    ...declaration,
  }),
  passages: declaration.passages,
});
