import type { Numbers } from '../engine/formula/tree';
import type { Text } from '../language/text';
import type { Changes, Constraint, Field, NumberField, Settings, Varying } from './fields';
import type { Source } from './sources';

export interface Preset {
  /** Named for what it shows. */
  label: Text;
  /** Laid over the defaults. */
  values: Changes;
  /** The source's figure, where the parameters are the source's and not ours. */
  figure?: string;
}

/** Paragraphs may hold `$TeX$`, `$$displayed TeX$$` and `**bold**`. */
export interface Article {
  /** In place of the usual heading of the story. */
  storyTitle?: Text;
  /** In school language. */
  story: readonly Text[];
  /** Things to try, each with the settings to start from. */
  experiments: readonly { text: Text; values?: Changes }[];
  /** Derivation and theorems, folded. */
  mathematics: readonly Text[];
  /** Where in the source the model is, and where we depart from it. */
  sourceNotes: readonly Text[];
}

export interface Panels {
  /** Up to three, beside the controls. The third goes under the other two. */
  stage: readonly string[];
  /** Puts a stage of two one above the other; of three, the last two, beside a tall first one. */
  stacked?: boolean;
  /** Further down. */
  more: readonly string[];
  /** Further down still, in a section that starts folded. */
  folded?: readonly string[];
}

/** What every model declares, whatever kind of system it is. */
export interface Model {
  /** Chooses the analysis and the panels on offer: the name of a folder of `lab`. */
  kind: string;
  /** Everything in its address. */
  fields: readonly Field[];
  /** The fields that are parameters of the rule. Each has its own colour. */
  parameters: readonly NumberField[];
  constraints?: readonly Constraint[];
  presets: readonly Preset[];
  panels: Varying<Panels>;
  article: Article;
  source?: Source;
  /** A file of `ui/drawings/sketches`, shown beside the story. */
  drawing?: string;
}

/** The values of the rule's parameters, without the start, the horizon or the panels' state. */
export const parameterValues = ({ parameters }: Model, { numbers }: Settings): Numbers =>
  Object.fromEntries(parameters.map(({ name }) => [name, numbers[name]]));
