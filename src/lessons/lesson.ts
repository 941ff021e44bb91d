import type { ComponentType } from 'react';
import type { Numbers } from '../engine/formula/tree';
import type { Interval } from '../engine/numerics/grid';
import type { Loaded } from '../lab/context';
import type { Text } from '../language/text';
import type { Changes, Settings } from '../models/fields';
import type { Point } from '../plots/frame';
import type { Sketch } from './sketch/sketch';

/** A component of the lesson's own. It is loaded on demand, so that a lesson stays plain data. */
export type Own<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

/** What is in view of a scene. */
export interface View {
  /** One or two figures, one above the other: panels of the model's kind, or the lesson's own. */
  panels?: readonly (string | Own)[];
  /** The fields that the student can change. Dragging on a panel changes no others. */
  controls?: readonly string[];
  /** The model's equations, its animals, its verdict, the panels' tools and handles, the sliders' marks. */
  show?: readonly ('rule' | 'animals' | 'verdict' | 'tools' | 'handles' | 'thresholds')[];
  /** A line under the figure that follows the controls. Keep it to a millisecond or two. */
  reading?: (settings: Settings) => Text;
}

export interface Scene extends View {
  /** An id of the catalogue. A scene made only of the lesson's own figures needs none. */
  model?: string;
  /** The model itself, where it is not simply the catalogue's. */
  loaded?: Loaded;
  /** Laid over the model's defaults. */
  values?: Changes;
  scales?: Settings['scales'];
  /** Laid over the model's declaration: a map's `frame` and `axes`, for example. */
  adapt?: object;
  /** Narrower, evenly spaced sliders, which a thumb can set finely. Diagrams along them narrow too. */
  ranges?: Readonly<Record<string, Interval>>;
  /** Out of sight until the question is answered. */
  isHidden?: boolean;
  /** What changes once it is answered. `playTo` animates the run up to that moment. */
  after?: View & { values?: Changes; playTo?: number };
}

interface Asked {
  prompt: Text;
  /** Every step has one, and no closing question does. */
  hint?: Text;
  /** The worked answer and what to make of it, shown however the question ends. */
  explanation: readonly Text[];
}

/** Any prediction is accepted; the scene then shows what happens. The options are shuffled. */
export interface Prediction extends Asked {
  kind: 'predict';
  options: readonly Text[];
  /** The index of the option that comes true. */
  outcome: number;
  /** The options have a natural order, such as less, the same, more, and are shown in it. */
  isOrdered?: boolean;
}

/** The options are shuffled. */
export interface Choice extends Asked {
  kind: 'choice';
  right: Text;
  wrong: readonly { label: Text; why: Text }[];
}

export interface NumberQuestion extends Asked {
  kind: 'number';
  /** Computed by the engine. */
  answer: number;
  /** The largest difference accepted. */
  tolerance: number;
  /** Prose before and after the field, such as `$x_1 =$` and `years`. */
  label?: Text | string;
  unit?: Text | string;
  /** Likely wrong answers, each with its own reply. */
  slips?: readonly { value: number; why: Text }[];
}

/** Something to achieve with the scene's controls. */
export interface Goal extends Asked {
  kind: 'goal';
  /** Why these settings fall short, or undefined if they meet the goal. Runs on "Check". */
  miss: (settings: Settings) => Text | undefined;
  /** Values of the controls that meet it. They need not fall on the sliders' steps. */
  solution: Changes;
}

/** The student draws the cobweb of the scene's map, corner by corner, from its `x0`. */
export interface CobwebQuestion extends Asked {
  kind: 'cobweb';
  steps: number;
  /** Where both axes end. */
  top: number;
}

/** What a curve does, from left to right. */
export type Shape =
  'flat' | 'rises' | 'speeds-up' | 'levels-off' | 's-curve' | 'falls' | 'hump' | 'dip' | 'waves';

interface NamedCurve {
  name: Text;
  /** In order, from one end of the horizontal axis to the other. */
  points: readonly Point[];
}

/**
 * The student draws the curve that they expect, and the true one is then drawn over it, with a
 * reply about its shape. Any sketch is accepted. It is its own figure, so its step needs no scene.
 */
export interface SketchQuestion extends Asked {
  kind: 'sketch';
  across: { label: Text; range: Interval };
  /** Leave room for the likely wrong sketches, so that the frame gives nothing away. */
  up: { label: Text; range: Interval };
  /** Computed by the engine. Its first point is shown, to start from. */
  truth: NamedCurve;
  /** In view from the start, such as the prey when the predators are to be drawn. */
  given?: NamedCurve;
  /** What to say of a sketch of another shape, after the player has named both shapes. */
  replies?: Partial<Record<Shape, Text>>;
}

/** A few written words. Any are accepted, and only a teacher can judge them. */
export interface WordsQuestion extends Asked {
  kind: 'words';
}

/**
 * What a student answered: a number, words, the values of a goal's controls, a sketch, or the index
 * of an option in the question's own order, whatever the order shown. A choice's `right` is 0 and its
 * `wrong[i]` is i + 1.
 */
export type Answered = number | string | Changes | Sketch;

export interface AnswerProps<Q extends Question = OwnQuestion> {
  question: Q;
  /** Answered, or given up: show the solved state. */
  isDone: boolean;
  /**
   * The answer that ended the step, if one did and it was recorded. It is a wrong one where a
   * closing question was missed. It may come from a file, so check its type and range.
   */
  answered?: Answered;
  /** Right, or a prediction or sketch made. A cobweb or a game has no answer to report. */
  onRight: (answered?: Answered) => void;
  /**
   * Says what is wrong, and counts a try; with no argument, takes the last such message away.
   * A number or a goal that comes with no answer could not be read, and counts no try.
   */
  onWrong: (why?: Text, answered?: Answered) => void;
}

/** Presses the button with this name, or sets the slider or field of the control with this name. */
export type Move = { press: Text | string } | { set: string; to: number };

/** A game or a puzzle that judges itself. */
interface OwnQuestion extends Asked {
  kind: 'own';
  load: Own<AnswerProps>;
  /** Numbers for the component to use. */
  given?: Numbers;
  /** Moves that end in `onWrong`, and moves that end in `onRight` both at first and after those. */
  lose: readonly Move[];
  win: readonly Move[];
}

export type Question =
  | Prediction
  | Choice
  | NumberQuestion
  | Goal
  | CobwebQuestion
  | SketchQuestion
  | WordsQuestion
  | OwnQuestion;

export interface Content {
  /** What the student needs to know first: a short paragraph or two. */
  say: readonly Text[];
  /** Announces what is not as in the step before: "Another river: γ goes from 9 to 5." */
  change?: Text;
  scene?: Scene;
  question: Question;
  /**
   * Laid over the rest on a worksheet, where nothing moves and every exercise is in sight at once.
   * `false` leaves the step out.
   */
  paper?: Partial<Omit<Content, 'paper'>> | false;
}

/** One of the options: the first the first time, and a seeded draw for each "Another one". */
export type Pick = <T>(options: readonly T[]) => T;

export type Step = {
  /** In addresses and in stored progress, so never renamed. */
  id: string;
  title: Text;
} & (Content | { draw: (pick: Pick) => Content });

interface TeacherNotes {
  prerequisites: readonly Text[];
  /** What students tend to think, what to answer, and the step that deals with it. */
  misconceptions: readonly { belief: Text; reply: Text; step: string }[];
  /** A question for the class afterwards. */
  discussion: Text;
}

export interface Lesson {
  /** A sentence or two that make one want to begin. */
  opening: Text;
  /** Each completes "You will learn to…". */
  aims: readonly Text[];
  steps: readonly Step[];
  /** Three numbers or choices to answer unaided, each drawn afresh, in a situation not yet met. */
  closing?: readonly Step[];
  summary: readonly Text[];
  /** The puzzle of the next lesson, in a sentence or two. */
  puzzle?: Text;
  /** Where its real data come from. */
  credit?: Text;
  /** A page to go on to, offered at the end, after the next lesson. */
  onward?: { label: Text; href: string };
  teacher: TeacherNotes;
}

/** What is known of a lesson without loading it. */
export interface LessonEntry {
  /** Its address is `#/lessons/<id>`. */
  id: string;
  title: Text;
  minutes: number;
  /** How many steps it has. */
  steps: number;
  /** A teacher's own, which has no number and no closing questions. */
  isActivity?: boolean;
  /** The models it uses. Their pages link to it. */
  models: readonly string[];
  /** A file of `ui/drawings/sketches`. */
  drawing: string;
  load: () => Promise<{ default: Lesson }>;
}
