import { YEARS } from '../fisheries/stock';
import { defineFlow, type FlowDeclaration, type FlowModel } from '../flow';

export interface HabitatModel extends FlowModel<'flows/habitats'> {
  /** What its one variable counts, which chooses the words of its verdict. */
  counts: 'birds' | 'patches' | 'species';
  harvest?: never;
}

type HabitatDeclaration = Omit<FlowDeclaration<'flows/habitats'>, 'view'> &
  Pick<HabitatModel, 'counts'>;

export const defineHabitat = ({ counts, ...declaration }: HabitatDeclaration): HabitatModel => ({
  ...defineFlow({ view: 'flows/habitats', time: YEARS, ...declaration }),
  counts,
});
