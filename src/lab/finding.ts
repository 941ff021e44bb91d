import type { Singularity } from '../engine/formula/singularity';
import { agreeing, en, type Part, pt } from '../language/tags';
import { inEach, type Text } from '../language/text';

export interface Finding {
  /** What is happening, in a few words. */
  headline: Text;
  /** Why, in a sentence or two. */
  reason: Text;
  /** A job is still at work on it. */
  isBusy?: boolean;
  /** The run is not what the formula alone would give: a population stops at zero. */
  stopsAtZero?: boolean;
}

/**
 * What becomes of a population. One that is `absent` was never there; one that is `perched` sits
 * on an equilibrium that repels; one that `lasts` is still there, whatever else it does; and a run
 * `breaks` where its rule gives no population.
 */
export type Course =
  'absent' | 'extinct' | 'settles' | 'perched' | 'swings' | 'grows' | 'lasts' | 'breaks';

/** What a verdict's words assert of the run, in a form that a test can hold against the run. */
export interface Claim {
  /** Of the whole, or of each population in turn. Left out if the words name none. */
  course?: Course | readonly Course[] | 'unknown';
  /** Where each population ends, if the words say. */
  levels?: readonly number[];
  /** The other numbers in the words, by name. */
  figures?: Readonly<Record<string, number>>;
}

/** A model's verdict. Its claim is set where its words are chosen. */
export interface RunFinding extends Finding {
  claim: Claim;
}

/** A headline with what it claims. */
export type Statement = Omit<RunFinding, 'reason'>;

export const CANNOT_TELL_YET: Text = { pt: 'Ainda não dá para saber.', en: 'Cannot tell yet.' };

export const CANNOT_TELL: Statement = { headline: CANNOT_TELL_YET, claim: { course: 'unknown' } };

export const BREAKS_DOWN: Statement = {
  headline: { pt: 'A regra deixa de valer.', en: 'The rule breaks down.' },
  claim: { course: 'breaks' },
};

/** What a rule does at each singularity: "the rule …". */
export const SINGULARITIES: Record<Singularity, Text> = {
  division: { pt: 'divide por zero', en: 'divides by zero' },
  logarithm: { pt: 'pede o logaritmo de zero', en: 'takes the logarithm of zero' },
  constant: {
    pt: 'tem uma conta impossível, como 1/0',
    en: 'has a part with no value, such as 1/0',
  },
};

/** "every step", or "every 2.5 steps". */
export const everySteps = (steps: Part): Text => ({
  pt: pt`a cada ${agreeing(steps, 'passo', pt`${steps} passos`)}`,
  en: en`every ${agreeing(steps, 'step', en`${steps} steps`)}`,
});

export const NOR: Text = { pt: ' nem ', en: ' or ' };

/** Sentences one after another, leaving out those that do not apply. */
export const joined = (...parts: (Text | false | undefined)[]): Text =>
  inEach((language) => parts.flatMap((part) => (part ? part[language] : [])).join(' '));
