import type { Numbers } from '../engine/formula/tree';
import type { Text } from '../language/text';
import type { Changes, Constraint, Field, NumberField, Settings, Varying } from './fields';
import type { Source } from './sources';
import type { PanelsOf, ViewId } from './views';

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

export interface Panels<Id extends string = string> {
  /** Up to three, beside the controls. The third goes under the other two. */
  stage: readonly Id[];
  /** Puts a stage of two one above the other; of three, the last two, beside a tall first one. */
  stacked?: boolean;
  /** Further down. */
  more: readonly Id[];
  /** Further down still, in a section that starts folded. */
  folded?: readonly Id[];
}

/** The drawings of `ui/drawings/creatures`. */
export type Species =
  | 'beetle'
  | 'bird'
  | 'exposedPerson'
  | 'fish'
  | 'fox'
  | 'frog'
  | 'person'
  | 'rabbit'
  | 'recoveredPerson'
  | 'salmon'
  | 'shark'
  | 'sickPerson'
  | 'sickRabbit'
  | 'wasp';

/** How a model's populations are drawn as individuals. */
export interface Animals {
  /** One for each variable, in the order of the rule. */
  drawn: readonly Species[];
  /** The individuals, or else the tonnes, in one unit of a variable. With neither, it is relative. */
  heads?: number;
  tonnes?: number;
  /** What its time counts; by default, years. */
  clock?: 'year' | 'generation' | 'step' | 'time';
}

/** What every model declares, whatever kind of system it is. */
export interface Model<V extends ViewId = ViewId> {
  /** The folder of `views` that shows it. */
  view: V;
  /** Everything in its address. */
  fields: readonly Field[];
  /** The fields that are parameters of the rule. Each has its own colour. */
  parameters: readonly NumberField[];
  constraints?: readonly Constraint[];
  presets: readonly Preset[];
  panels: Varying<Panels<PanelsOf[V]>>;
  article: Article;
  source?: Source;
  /** A file of `ui/drawings/sketches`, shown beside the story. */
  drawing?: string;
  animals?: Varying<Animals | undefined>;
  /** The index of the first term, or the time of the start; by default 0. */
  origin?: number;
  /** The letter that counts time; by default n in steps, and otherwise t. */
  clock?: string;
  /** A parameter whose value a student is to find, and which is therefore never filled in. */
  mystery?: string;
}

/** How many steps a run takes: `steps` is the index of its last term. */
export const stepsTaken = ({ origin = 0 }: Pick<Model, 'origin'>, { numbers }: Settings): number =>
  numbers.steps - origin;

/** The values of the rule's parameters, without the start, the horizon or the panels' state. */
export const parameterValues = ({ parameters }: Model, { numbers }: Settings): Numbers =>
  Object.fromEntries(parameters.map(({ name }) => [name, numbers[name]]));
