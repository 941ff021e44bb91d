import type { ReactNode } from 'react';
import type { Numbers } from '../../engine/formula/tree';
import type { Interval } from '../../engine/numerics/grid';
import { inEach, type Text } from '../../language/text';
import type { Changes, Settings } from '../../models/fields';
import type { MapModel } from '../../models/map';
import type { SystemModel } from '../../models/system';
import { type Words, wordsIn } from '../../ui/useWords';
import type { SlideId } from '../outline';
import type { Scope } from './scope';

/** Put to the class at one step, and answered at the next. */
export interface Question {
  text: Text;
  options: readonly (Text | string)[];
  /** The index of the right option. */
  answer: number;
  holds?: Scope;
}

/** What is on show. Each part stays from the step that sets it until a later one replaces it. */
interface Scene {
  figure: ReactNode;
  /** Under the figure. */
  controls?: ReactNode;
  /** Above the words: a drawing, or equations that come from the model. */
  rule?: ReactNode;
  /** Across the whole slide, under the title. */
  banner?: ReactNode;
  /** How far into the model's time the figure is drawn; `Infinity`, the default, is all of it. */
  moment?: number;
}

/** One press of the clicker. */
export interface Step extends Partial<Scene> {
  /** A line added to the slide. A function follows the values for as long as `holds` allows. */
  say?: Text | string | ((settings: Settings) => Text);
  holds?: Scope;
  ask?: Question;
  /** Laid over those of the earlier steps. The sliders glide there, and undo any moves by hand. */
  values?: Changes;
  /** Runs the model's time from the beginning. */
  replays?: boolean;
  /** How long its motion takes, where the usual pace is too quick to follow. */
  seconds?: number;
  /** What the speaker might say and do. */
  note: Text;
}

export interface Script {
  minutes: number;
  /** The slides whose ideas or numbers its words and notes take as known. */
  needs?: readonly SlideId[];
  /** Over the title, in place of the usual name of its model. */
  subject?: Text;
  titleHolds?: Scope;
  /** A formula of our own writing, above the words. */
  formula?: { tex: string; holds?: Scope };
  /** A cover has its title among the words, and larger. */
  isCover?: boolean;
  /** The figure takes the whole width, with a line under each half. */
  isWide?: boolean;
  /** Laid over a model's declaration, so that its axes fit the curves and speak of the story. */
  adapt?: Partial<Pick<MapModel, 'frame' | 'axes' | 'animals'> & Pick<SystemModel, 'sizeAxis'>>;
  /** Shorter tracks for some sliders. */
  ranges?: Readonly<Record<string, Interval>>;
  /** Laid over the last step's values in the handout, where those would miss the slide's point. */
  onPaper?: Numbers;
  /** Starts a worker's job when the talk opens, because printing cannot wait for one. */
  ahead?: ReactNode;
  steps: readonly [Step & Scene, ...Step[]];
}

/** A computed line, with its numbers written as each language has them. */
export const worded = (say: (words: Words) => string): Text =>
  inEach((language) => say(wordsIn(language)));

export function sceneAt({ steps }: Script, step: number): Scene {
  return Object.assign({}, ...steps.slice(0, step + 1));
}

export function valuesAt({ steps }: Script, step: number): Changes {
  return Object.assign({}, ...steps.slice(0, step + 1).map(({ values }) => values));
}
