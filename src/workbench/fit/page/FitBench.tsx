import { type ReactNode, useMemo, useState } from 'react';
import type { FitResult } from '../../../engine/fit/fit';
import { firstGuess } from '../../../engine/fit/starts';
import type { Numbers } from '../../../engine/formula/tree';
import type { Loaded } from '../../../lab/context';
import { Follow } from '../../../lab/Follow';
import { createJobHook } from '../../../lab/jobs/useJob';
import { LabProvider } from '../../../lab/LabProvider';
import { Layout } from '../../../lab/page/Layout';
import { OwnModelContext } from '../../../lab/panel/exporting';
import { createLabStore, type LabStore } from '../../../lab/store';
import { initialSettings, numberField } from '../../../models/fields';
import type { Model } from '../../../models/model';
import type { Table } from '../../data/table';
import { sliderRange } from '../../sliderRange';
import type { Candidate } from '../candidate';
import { rivalsOf } from '../candidates';
import type { Choice } from '../choice';
import { article } from '../fit.words';
import type { jobs } from '../jobs';
import { prepare, type Prepared } from '../prepare';
import FitWorker from '../worker?worker&inline';
import { type Fitting, FittingContext } from './context';
import { fitView } from './view';

const useFitJob = createJobHook<typeof jobs>(() => new FitWorker());

/** More sliders than this would push the verdict off a small screen. */
const MOST_UNFOLDED = 4;

interface FitBenchProps extends Pick<Fitting, 'candidate' | 'prepared' | 'names' | 'isByHand'> {
  table: Table;
  choice: Choice;
  /** Fits only this stretch of time, or all of it. */
  onSpan: (span: Choice['span']) => void;
  /** Asks for the computer's fit, with these parameters held. */
  onRefit: (fixed: Numbers) => void;
}

/** A lab whose fields are the candidate's parameters, starting at the fit or else at `guess`. */
function labFor(
  candidate: Candidate,
  guess: Numbers,
  result: FitResult | undefined,
): { loaded: Loaded; store: LabStore } {
  const estimates = result && result.status !== 'failed' ? result.estimates : [];
  const parameters = candidate.model.parameters.map(({ name, positive, min, max }, i) => {
    const { value = guess[name], state } = estimates.find((each) => each.name === name) ?? {};
    // An undetermined value can be absurdly large, and is no guide to the slider's range.
    const [from, to] = sliderRange(state === 'undetermined' ? guess[name] : value);
    return numberField(name, {
      meaning: candidate.meanings[name],
      place: i < MOST_UNFOLDED ? 'main' : 'folded',
      initial: value,
      domain: { min, max, above: positive ? 0 : undefined },
      range: [Math.max(from, min ?? from), Math.min(to, max ?? to)],
    });
  });
  const panels = {
    stage: ['curve', 'residuals', 'estimates'],
    stacked: true,
    more: ['comparison'],
  } as const;
  const model: Model<'fit'> = {
    view: 'fit',
    fields: parameters,
    parameters,
    presets: [],
    panels,
    article,
  };
  return {
    loaded: { id: candidate.id, model, view: fitView },
    store: createLabStore(model, initialSettings(parameters)),
  };
}

/** Runs the fit and the comparison, and shows them in the lab's own layout. */
export function FitBench({ table, choice, onRefit, ...given }: FitBenchProps): ReactNode {
  const { candidate, prepared, isByHand } = given;
  const [tried, setTried] = useState<{ start: Numbers; candidate: Candidate; table: Table }>();
  const start = tried?.candidate === candidate && tried.table === table ? tried.start : undefined;
  const problem = useMemo(() => ({ ...prepared.problem, start }), [prepared, start]);
  const job = useFitJob('fit', isByHand ? undefined : problem);
  // The last answer belongs to other data, or to another model.
  const result = job.ticket?.state.getState().status === 'done' ? job.result : undefined;

  const contest = useMemo(() => {
    if (!result) return undefined;
    const rivals = rivalsOf(candidate).flatMap((rival) => {
      const its = prepare(table, rival, { ...choice, fixed: undefined });
      return its.obstacle ? [] : { id: rival.id, problem: (its as Prepared).problem };
    });
    return { own: { id: candidate.id, problem, result }, rivals };
  }, [table, candidate, choice, problem, result]);
  const comparison = useFitJob('compare', contest);

  const guess = useMemo(() => start ?? firstGuess(problem), [problem, start]);
  const { loaded, store } = useMemo(
    () => labFor(candidate, guess, result),
    [candidate, guess, result],
  );

  function refit(held: readonly string[] = Object.keys(problem.fixed ?? {})): void {
    const { numbers } = store.getState().settings;
    setTried({ start: numbers, candidate, table });
    onRefit(Object.fromEntries(held.map((name) => [name, numbers[name]])));
  }

  const own = {
    name: candidate.name,
    values: {
      fit_variables: problem.model.variables.join(' '),
      fit_formulas: problem.model.formulas.join('; '),
      fit_kind: problem.model.kind,
      fit_scale: problem.scale,
      fit_origin: prepared.origin,
      fit_held: Object.keys(problem.fixed ?? {}).join(' '),
    },
  };

  return (
    <FittingContext value={{ ...given, result, job, comparison, refit }}>
      <LabProvider loaded={loaded} store={store}>
        <Follow pace="rest">
          <OwnModelContext value={own}>
            <Layout />
          </OwnModelContext>
        </Follow>
      </LabProvider>
    </FittingContext>
  );
}
