import { createContext, useContext } from 'react';
import type { FitResult } from '../../../engine/fit/fit';
import { type Assessment, assess } from '../../../engine/fit/predict';
import type { Comparison } from '../../../engine/fit/compare';
import { useLab } from '../../../lab/context';
import type { Job } from '../../../lab/jobs/useJob';
import { remember } from '../../../lab/remember';
import type { Candidate } from '../candidate';
import type { Span } from '../choice';
import type { Conclusion } from '../conclusion';
import type { Prepared } from '../prepare';

/** What the panels of a fit know besides the sliders. */
export interface Fitting {
  candidate: Candidate;
  prepared: Prepared;
  /** The same without the span of time. */
  whole: Prepared;
  span?: Span;
  /** Fits only this stretch of time, or all of it. */
  onSpan: (span: Span | undefined) => void;
  /** The student's own headings: plain text, never prose. */
  names: { across: string; series: readonly string[] };
  /** The computer's answer, once it is there and has been asked for. */
  result?: FitResult;
  conclusion?: Conclusion;
  job: Job;
  comparison: Job<Comparison>;
  isByHand: boolean;
  /** Fits again from the sliders, holding the named parameters where they are. */
  refit: (held?: readonly string[]) => void;
}

export const FittingContext = createContext<Fitting | undefined>(undefined);

export const useFitting = (): Fitting => useContext(FittingContext)!;

const assessed = remember(({ problem }: Prepared, { numbers }) => assess(problem, numbers));

/** How well the sliders' values fit. */
export const useAssessment = (): Assessment => assessed(useFitting().prepared, useLab().settings);
