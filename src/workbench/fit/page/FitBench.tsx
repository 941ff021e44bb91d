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
import { both } from '../../../language/tags';
import { initialSettings, numberField } from '../../../models/fields';
import type { Model } from '../../../models/model';
import { useRoom } from '../../../ui/room';
import type { Clock } from '../../data/clock';
import type { Table } from '../../data/table';
import { sliderRange } from '../../sliderRange';
import type { Candidate } from '../candidate';
import { rivalsOf } from '../candidates';
import type { Choice } from '../choice';
import { conclude } from '../conclusion';
import { article } from '../fit.words';
import type { jobs } from '../jobs';
import { withShortKey } from '../light';
import { knownTo } from '../precision';
import { prepare } from '../prepare';
import { unitOf } from '../units';
import FitWorker from '../worker?worker&inline';
import { type Fitting, FittingContext } from './context';
import './fits.css';
import { Subject } from './Subject';
import { fitView } from './view';

const useFitJob = createJobHook<typeof jobs>(() => new FitWorker());

/** More sliders than this would push the verdict off a small screen. */
const MOST_UNFOLDED = 4;

interface FitBenchProps extends Pick<
  Fitting,
  'candidate' | 'prepared' | 'names' | 'isByHand' | 'onSpan'
> {
  table: Table;
  choice: Choice;
  /** Asks for the computer's fit, with these parameters held. */
  onRefit: (fixed: Numbers) => void;
}

/** A lab whose fields are the candidate's parameters, starting at the fit or else at `guess`. */
function labFor(
  candidate: Candidate,
  clock: Clock,
  guess: Numbers,
  result: FitResult | undefined,
): { loaded: Loaded; store: LabStore } {
  const estimates = result && result.status !== 'failed' ? result.estimates : [];
  const parameters = candidate.model.parameters.map((parameter, i) => {
    const { name, positive, min, max } = parameter;
    const found = estimates.find((each) => each.name === name);
    const { value = guess[name], state, standardError } = found ?? {};
    const unit = unitOf(parameter, clock);
    const meaning = candidate.meanings[name];
    const known = state === 'fitted' ? knownTo(value, standardError).value : undefined;
    // An undetermined value can be absurdly large, and is no guide to the slider's range.
    const [from, to] = sliderRange(state === 'undetermined' ? guess[name] : value);
    return numberField(name, {
      meaning: unit ? both`${meaning} (${unit})` : meaning,
      estimate: state === 'undetermined' ? NaN : known,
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
  const room = useRoom();
  const [tried, setTried] = useState<{ start: Numbers; candidate: Candidate; table: Table }>();
  const start = tried?.candidate === candidate && tried.table === table ? tried.start : undefined;
  const problem = useMemo(() => withShortKey({ ...prepared.problem, start }), [prepared, start]);
  const { span } = choice;
  const whole = useMemo(() => {
    const all = span && prepare(table, candidate, { ...choice, span: undefined });
    return all && 'problem' in all ? all : prepared;
  }, [table, candidate, choice, span, prepared]);
  const job = useFitJob('fit', isByHand ? undefined : problem);
  // The last answer belongs to other data, or to another model.
  const result = job.ticket?.state.getState().status === 'done' ? job.result : undefined;

  const contest = useMemo(() => {
    if (!result) return undefined;
    const unseen = (rival: Candidate): [string, number][] =>
      Object.entries(rival.unobserved ?? {}).filter(([name]) =>
        rival.model.variables.some(
          (x, i) => name === `${x}0` && (choice.series[i] ?? null) === null,
        ),
      );
    const rivals = rivalsOf(candidate).map((rival) => ({
      id: rival.id,
      model: rival.model,
      fixed: { ...Object.fromEntries(unseen(rival)), ...rival.fixed },
    }));
    return { own: { id: candidate.id, problem, result }, rivals };
  }, [candidate, choice, problem, result]);
  const conclusion = useMemo(
    () =>
      result && result.status !== 'failed' ? conclude(candidate, prepared, result) : undefined,
    [candidate, prepared, result],
  );
  const comparison = useFitJob('compare', contest);

  const guess = useMemo(() => start ?? firstGuess(problem), [problem, start]);
  const { loaded, store } = useMemo(
    () => labFor(candidate, prepared.clock, guess, result),
    [candidate, prepared.clock, guess, result],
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
    <FittingContext value={{ ...given, whole, span, result, conclusion, job, comparison, refit }}>
      {room !== 'wide' && <Subject />}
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
