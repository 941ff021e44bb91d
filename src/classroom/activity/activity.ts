import type { Interval } from '../../engine/numerics/grid';
import type { Text } from '../../language/text';

/** Values by name, written as in a page's address. */
export type Values = Readonly<Record<string, string>>;

export const PARTS = ['formula', 'verdict', 'thresholds', 'animals'] as const;

/** What may be shown besides the plots and the sliders. */
export type Shown = (typeof PARTS)[number];

interface Asked {
  text: string;
  hint: string;
  /** Shown once the question is answered. */
  explanation: string;
  /** What differs, in this question, from the activity's values. */
  values: Values;
}

/** `right` is the index of the option that is right, or that comes true; −1 in a draft. */
export interface OptionsPrompt extends Asked {
  kind: 'predict' | 'choice';
  options: readonly string[];
  right: number;
}

/** The `result` of a number whose answer is the mystery value. */
export const MYSTERY = 'mystery';

export interface NumberPrompt extends Asked {
  kind: 'number';
  /** Which of the model's results it is, so that the editor can compute it again. */
  result: string;
  answer?: number;
  /** In per cents of the answer. */
  margin: number;
}

/** A line of a plot against time. */
export interface Curve {
  across: { label: Text; range: Interval };
  up: { label: Text; range: Interval };
  /** Evenly spaced from one end of `across` to the other, in thousandths of `up`. */
  heights: readonly number[];
}

export interface SketchPrompt extends Asked {
  kind: 'sketch';
  /** Which of the model's lines it is, so that the editor can compute it again. */
  line: string;
  curve?: Curve;
}

export interface WordsPrompt extends Asked {
  kind: 'words';
}

export type Prompt = OptionsPrompt | NumberPrompt | SketchPrompt | WordsPrompt;

/** A teacher's activity. Every string in it is a stranger's text: see `toProse`. */
export interface Activity {
  title: string;
  intro: string;
  /** An id of the catalogue, or `custom`. */
  model: string;
  /** The address of the model's page, with every value. */
  values: Values;
  panels: readonly string[];
  sliders: readonly string[];
  show: readonly Shown[];
  /** The parameter whose value is kept from the student; empty for none. */
  mystery: string;
  prompts: readonly Prompt[];
}

/** Counts, and lengths in characters. */
export const LIMITS = {
  prompts: 10,
  options: 5,
  panels: 2,
  sliders: 6,
  heights: 201,
  values: 200,
  title: 80,
  intro: 1000,
  text: 500,
  option: 150,
  name: 200,
  value: 4000,
  /** The whole activity as JSON, in bytes, and as the text in its link. */
  json: 150_000,
  code: 30_000,
} as const;

/** The id of a prompt's step, in addresses and in a student's work. */
export const stepId = (index: number): string => `q${index + 1}`;
