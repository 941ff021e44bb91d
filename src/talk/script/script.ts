import type { ReactNode } from 'react';
import type { Numbers } from '../../engine/formula/tree';
import type { Text } from '../../language/text';
import type { Changes } from '../../models/fields';
import type { MapModel } from '../../models/map';
import type { SystemModel } from '../../models/system';

/** Put to the class at one step, and answered at the next. */
export interface Question {
  text: Text;
  options: readonly (Text | string)[];
  /** The index of the right option. */
  answer: number;
}

/** What is on show. Each part stays from the step that sets it until a later one replaces it. */
interface Scene {
  figure: ReactNode;
  /** Under the figure. */
  controls?: ReactNode;
  /** Above the words. */
  rule?: ReactNode;
  /** Across the whole slide, under the title. */
  banner?: ReactNode;
  /** How far into the model's time the figure is drawn; `Infinity`, the default, is all of it. */
  moment?: number;
}

/** One press of the clicker. */
export interface Step extends Partial<Scene> {
  /** A line added to the slide. */
  say?: Text | string;
  ask?: Question;
  /** Laid over those of the earlier steps. The sliders glide there, and undo any moves by hand. */
  values?: Changes;
  /** Runs the model's time from the beginning. */
  replays?: boolean;
  /** What the speaker might say and do. */
  note: Text;
}

export interface Script {
  minutes: number;
  /** A cover has its title among the words, and larger. */
  isCover?: boolean;
  /** Laid over a model's declaration, so that its axes fit the curves and speak of the story. */
  adapt?: Partial<Pick<MapModel, 'frame' | 'axes'> & Pick<SystemModel, 'sizeAxis'>>;
  /** Laid over the last step's values in the handout, where those would miss the slide's point. */
  onPaper?: Numbers;
  /** Starts a worker's job when the talk opens, because printing cannot wait for one. */
  ahead?: ReactNode;
  steps: readonly [Step & Scene, ...Step[]];
}

export function sceneAt({ steps }: Script, step: number): Scene {
  return Object.assign({}, ...steps.slice(0, step + 1));
}

export function valuesAt({ steps }: Script, step: number): Changes {
  return Object.assign({}, ...steps.slice(0, step + 1).map(({ values }) => values));
}
