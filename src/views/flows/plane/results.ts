import { distinctLandmarks } from '../../../engine/flows/branches';
import type { Continuum } from '../../../engine/flows/continuum';
import type { Cycle } from '../../../engine/flows/cycle';
import { nearestFirst, type Rests } from '../../../engine/flows/equilibria';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import type { Fate } from '../../../engine/flows/fate';
import { type Flow, type FlowSpec, observe } from '../../../engine/flows/flow';
import { nameToTex } from '../../../engine/formula/symbols';
import { STABILITY } from '../../../lab/charts/stability';
import type { Result } from '../../../lab/Results';
import { both, digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import {
  CONTINUUM,
  extentOfContinuum,
  isHarvest,
  isolated,
  kindOf,
  nameOf,
  noticeOf,
  symbolOf,
} from '../shared/names';
import type { Run } from '../shared/runs';
import { LANDMARKS, type Sweep } from '../shared/sweep';

const RECOVERY: Text = { pt: 'Tempo de recuperação', en: 'Recovery time' };

export const HELD_AT: Text = {
  pt: 'Instante em que é travado em zero',
  en: 'Time at which it is stopped at zero',
};

export const timeOfZero = (isSigned = false): Text =>
  isSigned
    ? { pt: 'Instante em que chega a zero', en: 'Time at which it reaches zero' }
    : { pt: 'Instante da extinção', en: 'Time of extinction' };

export const NO_SLOPE: Text = {
  pt: 'não há: a regra tem aí um bico ou um salto',
  en: 'none: the rule has a corner or a jump there',
};

const MOST_LISTED = 12;
/** So few equilibria of populations read best in order of size. */
const FEW = 4;

const symbolsOf = (model: FlowModel): string =>
  model.variables.map((_, i) => symbolOf(model, i)).join('; ');

export function runResults(
  model: FlowModel,
  spec: FlowSpec,
  run: Run,
  invariant: string | undefined,
): Result[] {
  const [symbols, time] = [symbolsOf(model), digits(run.end, 6)];
  const measure = invariant ? observe(spec, invariant) : () => NaN;
  const [first, last] = [run.values.map(([value]) => value), run.last].map(measure);
  const conserved: Result[] = [
    {
      label: { pt: 'Quantidade conservada, $M$', en: 'Conserved quantity, $M$' },
      value: first,
      digits: 7,
    },
    {
      label: { pt: 'Erro acumulado em $M$', en: 'Error built up in $M$' },
      value: Math.abs(last - first),
      digits: 2,
    },
  ];
  return [
    {
      label: {
        pt: pt`Estado em $t$ = ${time} (${symbols})`,
        en: en`State at $t$ = ${time} (${symbols})`,
      },
      value: run.last,
      note: noticeOf(model, [run]),
    },
    ...(Number.isFinite(last - first) ? conserved : []),
  ];
}

export function fateResults(model: FlowModel, spec: FlowSpec, fate: Fate | undefined): Result[] {
  if (fate?.kind === 'held')
    return [{ label: HELD_AT, value: fate.hold.time, note: symbolOf(model, fate.hold.variable) }];
  if (fate?.kind === 'chaos') {
    const label = { pt: 'Expoente de Lyapunov (estimativa)', en: 'Lyapunov exponent (estimate)' };
    return [{ label, value: fate.exponent, digits: 2 }];
  }
  if (fate?.kind !== 'equilibrium') return [];
  const symbols = symbolsOf(model);
  return [
    {
      label: { pt: `A longo prazo (${symbols})`, en: `In the long run (${symbols})` },
      value: fate.equilibrium.state,
    },
    ...(fate.extinctions ?? []).map(({ variable, time }) => ({
      label: timeOfZero(spec.rule.signed),
      value: time,
      note: nameOf(model, variable),
    })),
  ];
}

/** The rows of each equilibrium, those nearest the orbit first, and of what is not listed one by one. */
export function equilibriaResults(
  model: FlowModel,
  { flow, rests, hasMore }: Rests & { flow: Flow },
  { values }: Run,
  continua: readonly Continuum[],
  rowsOf: (rest: Equilibrium) => Result[],
): Result[] {
  const all = isolated(rests).filter(({ type }) => type !== 'collapse' || isHarvest(model));
  const ordered = flow.signed || all.length > FEW ? nearestFirst(flow, all, values) : all;
  const more = {
    label: { pt: '**Outros equilíbrios**', en: '**Other equilibria**' },
    note: { pt: 'há mais, mais longe da órbita', en: 'there are more, further from the orbit' },
  };
  return [
    ...continua.map((each) => ({
      label: both`**${CONTINUUM}**`,
      note: extentOfContinuum(model, each),
    })),
    ...ordered.slice(0, MOST_LISTED).flatMap(rowsOf),
    ...(hasMore || ordered.length > MOST_LISTED ? [more] : []),
  ];
}

export function restResults(model: FlowModel, spec: FlowSpec, rest: Equilibrium): Result[] {
  const { state, eigenvalues, type } = rest;
  const symbols = symbolsOf(model);
  if (type === 'collapse') {
    const label = { pt: `Depois do colapso (${symbols})`, en: `After a collapse (${symbols})` };
    return rest.stability === 'stable' ? [{ label, value: state }] : [];
  }
  const pairs = eigenvalues.filter(({ im }) => im > 0);
  return [
    {
      label: { pt: `**Equilíbrio** (${symbols})`, en: `**Equilibrium** (${symbols})` },
      value: state,
      note: kindOf(rest),
    },
    {
      label: { pt: 'Valores próprios reais', en: 'Real eigenvalues' },
      value: eigenvalues.filter(({ im }) => !im).map(({ re }) => re),
      note: rest.isCorner ? NO_SLOPE : undefined,
    },
    ...pairs.map(({ re, im }) => ({
      label: {
        pt: 'Valores próprios $u\\pm vi$ ($u$; $v$)',
        en: 'Eigenvalues $u\\pm vi$ ($u$; $v$)',
      },
      value: [re, im],
    })),
    {
      label: { pt: 'Traço; determinante', en: 'Trace; determinant' },
      value: eigenvalues.length === 2 ? [rest.trace, rest.determinant] : undefined,
    },
    { label: RECOVERY, value: rest.recoveryTime },
    {
      label: { pt: 'Captura nesse equilíbrio', en: 'Catch at that equilibrium' },
      value: (model.catchRate && observe(spec, model.catchRate)(state)) || undefined,
    },
  ];
}

export function cycleResults(model: FlowModel, cycle: Cycle): Result[] {
  const { period, ranges, means, exponent, stability } = cycle;
  const symbols = symbolsOf(model);
  return [
    {
      label: { pt: '**Período do ciclo**', en: '**Period of the cycle**' },
      value: period,
      note: STABILITY[stability].name,
    },
    ...ranges.map((range, i) => ({
      label: {
        pt: `Mínimo e máximo de ${symbolOf(model, i)}`,
        en: `Least and greatest ${symbolOf(model, i)}`,
      },
      value: range,
      note:
        range[0] || !range[1]
          ? undefined
          : { pt: '(ou pequeno demais para escrever)', en: '(or too small to write)' },
    })),
    {
      label: { pt: `Médias no ciclo (${symbols})`, en: `Averages over the cycle (${symbols})` },
      value: means,
    },
    { label: { pt: 'Expoente de Floquet', en: 'Floquet exponent' }, value: exponent },
    { label: RECOVERY, value: stability === 'stable' ? -1 / exponent : undefined },
  ];
}

export function sweepResults(name: string | undefined, sweep: Sweep): Result[] {
  if (!name) return [];
  const along = (what: Text): Text => both`$${nameToTex(name)}$: ${what}`;
  const peaks = sweep.landmarks.filter(({ kind }) => kind === 'peak');
  return [
    ...distinctLandmarks(sweep.landmarks).map(({ kind, parameter }) => ({
      label: along(LANDMARKS[kind]),
      value: parameter,
      digits: 6,
    })),
    {
      label: { pt: 'Captura máxima em equilíbrio', en: 'Largest catch at equilibrium' },
      value: peaks.length ? Math.max(...peaks.map((peak) => peak.catch)) : undefined,
      digits: 6,
    },
    ...sweep.bistable.map((range) => ({
      label: along({
        pt: 'dois destinos possíveis, de … a …',
        en: 'two possible outcomes, from … to …',
      }),
      value: range,
      digits: 6,
    })),
    {
      label: along({
        pt: 'limite de sobrevivência deste ponto de partida',
        en: 'survival limit for this start',
      }),
      value: sweep.cliffs,
      digits: 5,
    },
  ];
}
