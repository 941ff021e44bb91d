import type { Continuum } from '../../../engine/flows/continuum';
import type { Equilibrium, EquilibriumType } from '../../../engine/flows/equilibrium';
import { type Extinction, type Failure, MOST_FLOW_STEPS } from '../../../engine/flows/march';
import { nameToTex, nameToText } from '../../../engine/formula/symbols';
import type { Interval } from '../../../engine/numerics/grid';
import { STABILITY } from '../../../lab/charts/stability';
import type { RunFinding } from '../../../lab/finding';
import { both, en, pt, tuple } from '../../../language/tags';
import { inEach, type Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import type { Axis } from '../../../plots/scale';
import { series, type Tone } from '../../../ui/tone';
import type { Run } from './runs';

/** The one colour of each variable: its series, its axis and its nullcline. */
export const variableTone = (variable: number): Tone => series(variable);

export const symbolOf = ({ variables }: FlowModel, variable: number): string =>
  `$${nameToTex(variables[variable].name)}$`;

/** "prey", or just the symbol where the variable has no other name. */
export function nameOf(model: FlowModel, variable: number): Text {
  const { name, label } = model.variables[variable];
  return inEach((language) =>
    label[language] === nameToText(name) ? symbolOf(model, variable) : label[language],
  );
}

export function variableAxis(model: FlowModel, variable: number, domain: Interval): Axis {
  const name = model.variables[variable].axis ?? nameOf(model, variable);
  const symbol = symbolOf(model, variable);
  return {
    domain,
    label: name.en === symbol ? symbol : both`${name}, ${symbol}`,
    tone: model.variables.length > 1 ? variableTone(variable) : undefined,
    link: `variable ${variable}`,
  };
}

export const TYPES: Record<EquilibriumType, Text> = {
  node: { pt: 'nó', en: 'node' },
  spiral: { pt: 'foco', en: 'spiral' },
  saddle: { pt: 'sela', en: 'saddle' },
  centre: { pt: 'centro', en: 'centre' },
  star: { pt: 'estrela', en: 'star' },
  'degenerate-node': { pt: 'nó degenerado', en: 'degenerate node' },
  degenerate: { pt: 'caso limite', en: 'borderline case' },
  collapse: { pt: 'colapso', en: 'collapse' },
};

/** "stable spiral", "saddle". */
export function kindOf({ type, stability, state, isCorner }: Equilibrium): Text {
  if (type === 'collapse') return TYPES[type];
  if (state.length === 1) return STABILITY[stability].name;
  if (isCorner) return STABILITY.undecided.name;
  if (type === 'saddle' || stability === 'undecided') return TYPES[type];
  const [noun, adjective] = [TYPES[type], STABILITY[stability].name];
  return { pt: pt`${noun} ${adjective}`, en: en`${adjective} ${noun}` };
}

/** Those that stand alone: a continuum is described as a whole. */
export const isolated = (rests: readonly Equilibrium[]): Equilibrium[] =>
  rests.filter(({ isOnContinuum }) => !isOnContinuum);

export const CONTINUUM: Text = { pt: 'Contínuo de equilíbrios', en: 'Continuum of equilibria' };

/** "every state with E = I = 0". */
export function extentOfContinuum(model: FlowModel, { absent, through }: Continuum): Text {
  if (through) {
    const place = tuple(through);
    return { pt: pt`passa por ${place}`, en: en`it passes through ${place}` };
  }
  if (!absent.length) return { pt: 'todos os estados', en: 'every state' };
  const zeros = `$${absent.map((i) => nameToTex(model.variables[i].name)).join(' = ')} = 0$`;
  return { pt: `todos os estados com ${zeros}`, en: `every state with ${zeros}` };
}

/** A saddle is half filled, for it attracts along one line. */
export function fillOf({ type, stability }: Equilibrium): 'solid' | 'hollow' | 'half' {
  const look =
    stability === 'stable'
      ? stability
      : type === 'centre'
        ? type
        : type === 'saddle'
          ? 'borderline'
          : stability;
  return STABILITY[look].fill;
}

export const FAILURES: Record<Failure, Text> = {
  explodes: {
    pt: 'os valores crescem para lá do que se consegue calcular',
    en: 'the values grow beyond what can be computed',
  },
  undefined: { pt: 'as fórmulas deixam de ter valor', en: 'the formulas stop having a value' },
  stiff: {
    pt: 'umas taxas são tão mais rápidas do que outras que o cálculo não avança (o sistema é rígido)',
    en: 'some rates are so much faster than others that the computation stalls (the system is stiff)',
  },
  slides: {
    pt: 'a órbita fica presa num salto da regra, que a empurra de volta dos dois lados',
    en: 'the orbit is caught on a jump of the rule, which pushes it back from both sides',
  },
  'too-long': {
    pt: pt`o cálculo atinge o limite de ${MOST_FLOW_STEPS} passos`,
    en: en`the computation reaches its limit of ${MOST_FLOW_STEPS} steps`,
  },
};

/** Only in a model of a harvest is the stop at zero part of the story. */
export const isHarvest = ({ catchRate }: FlowModel): boolean => !!catchRate;

/** The verdict on a run that the equations would take below zero. */
export function heldAtZero(symbol: string, time: number | undefined): RunFinding {
  const when =
    time === undefined
      ? { pt: 'Quando chega a zero', en: 'When it reaches zero' }
      : time
        ? { pt: pt`Em $t$ = ${time}`, en: en`At $t$ = ${time}` }
        : { pt: 'Logo no início', en: 'Right from the start' };
  return {
    claim: { course: 'unknown' },
    stopsAtZero: true,
    headline: {
      pt: `${symbol} passaria a negativo, e é travado em zero.`,
      en: `${symbol} would go negative, and is stopped at zero.`,
    },
    reason: {
      pt: pt`${when}, a regra leva ${symbol} abaixo de zero, mas aqui as variáveis são populações. Daí em diante, a curva já não é a solução da regra.`,
      en: en`${when}, the rule takes ${symbol} below zero, but here the variables are populations. From then on, the curve is no longer the rule’s solution.`,
    },
  };
}

function noticeOfHold(model: FlowModel, { variable, time }: Extinction): Text {
  const symbol = symbolOf(model, variable);
  return {
    pt: pt`Em $t$ = ${time}, ${symbol} é travado em zero.`,
    en: en`At $t$ = ${time}, ${symbol} is stopped at zero.`,
  };
}

/** Why a curve ends early, or drops to zero. */
export function noticeOf(model: FlowModel, runs: readonly Run[]): Text | undefined {
  for (const { stop, end } of runs) {
    if (stop === 'horizon' || stop === 'event') continue;
    return {
      pt: pt`A curva acaba em $t$ = ${end}: ${FAILURES[stop]}.`,
      en: en`The curve ends at $t$ = ${end}: ${FAILURES[stop]}.`,
    };
  }
  const [
    {
      hold,
      extinctions: [extinction],
    },
  ] = runs;
  if (hold && !isHarvest(model)) return noticeOfHold(model, hold);
  if (!extinction) return undefined;
  const [name, time] = [nameOf(model, extinction.variable), extinction.time];
  if (!isHarvest(model))
    return {
      pt: pt`Em $t$ = ${time}, ${name} chega a zero.`,
      en: en`At $t$ = ${time}, ${name} reaches zero.`,
    };
  return {
    pt: pt`Em $t$ = ${time} deixa de haver ${name}.`,
    en: en`No ${name} left at $t$ = ${time}.`,
  };
}
