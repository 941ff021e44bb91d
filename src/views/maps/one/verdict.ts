import type { Cycle } from '../../../engine/maps/one/cycles';
import type { Fate } from '../../../engine/maps/one/fate';
import { continuumAt, type FixedPoint, isIdentity } from '../../../engine/maps/one/fixedPoints';
import type { Stop } from '../../../engine/maps/one/orbit';
import type { Interval } from '../../../engine/numerics/grid';
import {
  BREAKS_DOWN,
  CANNOT_TELL,
  everySteps,
  joined,
  type RunFinding,
  type Statement,
} from '../../../lab/finding';
import { digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import type { MapModel } from '../../../models/map';
import { analyse, type MapAnalysis } from './analysis';
import { describeContinuum, describeCorner, describeStop, isUnit, writeSlope } from './words';

/** What the words need to know of a model. */
type Teller = Pick<MapModel, 'origin' | 'isTyped'>;

const UNBOUNDED: Statement = {
  headline: { pt: 'Cresce sem limite.', en: 'It grows without limit.' },
  claim: { course: 'grows' },
};

const STOPS: Record<Stop['reason'], Statement> = {
  negative: {
    headline: { pt: 'A população esgota-se.', en: 'The population runs out.' },
    claim: { course: 'breaks' },
  },
  overflow: UNBOUNDED,
  undefined: BREAKS_DOWN,
};

function atZero({ slope, stability }: FixedPoint, start: number): RunFinding {
  const s = writeSlope(slope);
  if (start === 0) {
    return {
      claim: { course: 'absent' },
      headline: { pt: 'Não há ninguém.', en: 'Nobody is there.' },
      reason: {
        pt: 'Uma população que começa em zero fica em zero.',
        en: 'A population that starts at zero stays at zero.',
      },
    };
  }
  if (stability !== 'stable') {
    return {
      claim: { course: 'extinct' },
      headline: { pt: 'A população cai a pique.', en: 'The population crashes.' },
      reason: {
        pt: 'Um passo leva-a a zero, ou tão perto que o computador não vê a diferença. Se sobrasse alguém, voltava a crescer.',
        en: 'One step takes it to zero, or so near that the computer cannot tell. If any were left, it would grow again.',
      },
    };
  }
  const reason = isUnit(slope)
    ? {
        pt: 'Está mesmo no limiar: no melhor dos casos, cada indivíduo deixa um só. O declínio é muito lento.',
        en: 'It is right at the threshold: at best, each individual leaves just one. The decline is very slow.',
      }
    : {
        pt: pt`Quando são poucos, cada indivíduo deixa em média ${s}: não chega para o substituir.`,
        en: en`When they are few, each individual leaves ${s} on average: too few to replace it.`,
      };
  return {
    claim: { course: 'extinct' },
    headline: { pt: 'A população extingue-se.', en: 'The population dies out.' },
    reason,
  };
}

function inContinuum(x: number, continuum: Interval): RunFinding {
  const values = describeContinuum(continuum);
  return {
    claim: { course: 'settles', levels: [x] },
    headline: { pt: pt`Estabiliza em ${x}.`, en: en`It settles at ${x}.` },
    reason: {
      pt: pt`Há um contínuo de equilíbrios: ${values} fica onde está.`,
      en: en`There is a continuum of equilibria: ${values} stays where it is.`,
    },
  };
}

const towardsHole = (x: number): RunFinding => ({
  claim: { course: 'settles', levels: [x] },
  headline: { pt: pt`Tende para ${x}.`, en: en`It tends to ${x}.` },
  reason: {
    pt: pt`Os termos aproximam-se cada vez mais de ${x}, mas aí a regra não dá nenhum número.`,
    en: en`The terms get ever closer to ${x}, but there the rule gives no number.`,
  },
});

function atEquilibrium({ x, slope, sides, stability }: FixedPoint): RunFinding {
  const s = writeSlope(slope);
  const corner = sides && describeCorner(sides);
  const shape = corner ?? { pt: pt`declive ${s}`, en: en`slope ${s}` };
  if (stability === 'unstable' || stability === 'neutral') {
    return {
      claim: { course: 'perched' },
      headline: { pt: pt`Fica em ${x}, por um fio.`, en: en`It stays at ${x}, precariously.` },
      reason: {
        pt: pt`Calhou mesmo num equilíbrio que não atrai (${shape}). Depois de um desvio, não voltava.`,
        en: en`It landed right on an equilibrium that does not attract (${shape}). Once nudged, it would not return.`,
      },
    };
  }
  const settles: Statement = {
    claim: { course: 'settles', levels: [x] },
    headline: { pt: pt`Estabiliza em ${x}.`, en: en`It settles at ${x}.` },
  };
  if (corner) {
    const side = stability !== 'stable' && {
      pt: 'Só atrai por um dos lados.',
      en: 'It attracts from one side only.',
    };
    const reason = {
      pt: pt`O equilíbrio não tem um declive único: ${corner}.`,
      en: en`The equilibrium has no single slope: ${corner}.`,
    };
    return { ...settles, reason: joined(reason, side) };
  }
  if (slope === 0) {
    return {
      ...settles,
      reason: {
        pt: 'O declive no equilíbrio é 0: perto dele, cada desvio desaparece muito depressa.',
        en: 'The slope at the equilibrium is 0: close to it, each gap vanishes very quickly.',
      },
    };
  }
  if (isUnit(slope)) {
    const side =
      stability === 'stable'
        ? ''
        : { pt: ', e só por um dos lados', en: ', and from one side only' };
    return {
      ...settles,
      reason: {
        pt: pt`O declive no equilíbrio é exatamente ${s}, o caso limite: aproxima-se muito devagar${side}.`,
        en: en`The slope at the equilibrium is exactly ${s}, the borderline: it closes in very slowly${side}.`,
      },
    };
  }
  const way =
    slope < 0
      ? {
          pt: 'entre −1 e 0: cada desvio troca de lado e encolhe',
          en: 'between −1 and 0: each gap changes side and shrinks',
        }
      : {
          pt: 'entre 0 e 1: cada desvio encolhe, sem oscilar',
          en: 'between 0 and 1: each gap shrinks, with no swinging',
        };
  return {
    ...settles,
    reason: {
      pt: pt`O declive no equilíbrio é ${s}, ${way}.`,
      en: en`The slope at the equilibrium is ${s}, ${way}.`,
    },
  };
}

function inChaos(exponent: number, lead: Text): RunFinding {
  const often = everySteps(digits(Math.LN2 / exponent, 2));
  return {
    claim: { course: 'swings' },
    headline: { pt: 'Caos.', en: 'Chaos.' },
    reason: {
      pt: pt`${lead} uma pequena diferença no início duplica, em média, ${often}.`,
      en: en`${lead} a small difference at the start doubles, on average, ${often}.`,
    },
  };
}

/** A longer cycle that repels cannot be told from the chaos around it. */
const LONGEST_SEEN = 12;

function inCycle(
  { period, points, multiplier }: Cycle,
  { map, equilibria }: MapAnalysis,
): RunFinding {
  if (period > LONGEST_SEEN && Math.abs(multiplier) > 2 ** (period / 4)) {
    return inChaos(Math.log(Math.abs(multiplier)) / period, {
      pt: pt`Com este valor inicial exato repete-se a cada ${period} passos, mas`,
      en: en`From this exact start it repeats every ${period} steps, but`,
    });
  }
  const things = map.isSigned ? { pt: 'valores', en: 'values' } : { pt: 'tamanhos', en: 'sizes' };
  const [low, high] = [Math.min(...points), Math.max(...points)];
  const inside = equilibria.find(({ x, slope }) => x > low && x < high && slope < -1);
  const why =
    Math.abs(multiplier) > 1.001
      ? {
          pt: ' Este ciclo é instável: o menor desvio desfazia-o.',
          en: ' This cycle is unstable: the least nudge would break it.',
        }
      : inside && {
          pt: pt` O equilíbrio repele, porque o declive (${writeSlope(inside.slope)}) passou de −1.`,
          en: en` The equilibrium repels, because its slope (${writeSlope(inside.slope)}) is past −1.`,
        };
  return {
    claim: { course: 'swings', figures: { low, high } },
    headline:
      period === 2
        ? { pt: pt`Dois ${things} alternam.`, en: en`Two ${things} alternate.` }
        : {
            pt: pt`Repete um ciclo de ${period} ${things}.`,
            en: en`It repeats a cycle of ${period} ${things}.`,
          },
    reason: {
      pt: pt`Oscila entre ${low} e ${high}.${why?.pt ?? ''}`,
      en: en`It swings between ${low} and ${high}.${why?.en ?? ''}`,
    },
  };
}

function runningOff(
  { way }: Fate & { kind: 'unbounded' },
  { map, orbit }: MapAnalysis,
): RunFinding {
  if (way === 'both') {
    return {
      claim: {},
      headline: {
        pt: 'Oscila cada vez mais, sem limite.',
        en: 'It swings ever wider, without limit.',
      },
      reason: {
        pt: 'Os termos sobem e descem, e os saltos não param de crescer.',
        en: 'The terms go up and down, and the jumps keep growing.',
      },
    };
  }
  const isSteady = orbit.values.every(
    (x, i, all) => !i || (way ? x <= all[i - 1] : x >= all[i - 1]),
  );
  const each =
    isSteady || !map.isSigned
      ? { pt: 'Cada passo', en: 'Each step' }
      : { pt: 'A partir de certa altura, cada passo', en: 'From some point on, each step' };
  const more = way ? { pt: 'menos', en: 'less' } : { pt: 'mais', en: 'more' };
  return {
    ...(way
      ? { claim: {}, headline: { pt: 'Decresce sem limite.', en: 'It falls without limit.' } }
      : UNBOUNDED),
    reason: {
      pt: pt`${each} dá ${more} do que o anterior, e não há nenhum equilíbrio pela frente.`,
      en: en`${each} gives ${more} than the last, and no equilibrium lies ahead.`,
    },
  };
}

function stoppedBy(stop: Stop, model: Teller): RunFinding {
  const reason = describeStop(stop, model);
  if (stop.isUnderflow) {
    const headline = { pt: 'Cai para quase zero.', en: 'It drops to almost zero.' };
    const later = { pt: 'Dali voltava a crescer.', en: 'From there it would grow again.' };
    return { claim: { course: 'unknown' }, headline, reason: joined(reason, later) };
  }
  return { ...STOPS[stop.reason], reason };
}

function ownFinding(analysis: MapAnalysis, model: Teller): RunFinding {
  const { map, fate, orbit, continua } = analysis;
  const [start] = orbit.values;
  if (continua.length && isIdentity(map)) {
    const any = map.isSigned ? { pt: 'valor', en: 'value' } : { pt: 'tamanho', en: 'size' };
    return {
      claim: { course: start ? 'settles' : 'absent', levels: [start] },
      headline: { pt: 'Nada muda.', en: 'Nothing changes.' },
      reason: {
        pt: pt`A regra devolve o que recebe: qualquer ${any} é um equilíbrio.`,
        en: en`The rule gives back what it gets: every ${any} is an equilibrium.`,
      },
    };
  }
  switch (fate.kind) {
    case 'equilibrium': {
      const { point } = fate;
      const continuum = continuumAt(continua, point.x);
      if (point.isHole) return towardsHole(point.x);
      if (continuum) return inContinuum(point.x, continuum);
      return point.x === 0 && !map.isSigned ? atZero(point, start) : atEquilibrium(point);
    }
    case 'cycle':
      return inCycle(fate.cycle, analysis);
    case 'chaos':
      // A fraction has only so many values to go through.
      return inChaos(
        fate.exponent.value,
        fate.isExact
          ? { pt: 'Não estabiliza, e', en: 'It does not settle, and' }
          : { pt: 'Nunca se repete, e', en: 'It never repeats, and' },
      );
    case 'unbounded':
      return runningOff(fate, analysis);
    case 'stopped':
      return stoppedBy(fate.stop, model);
    case 'undecided':
      return {
        ...CANNOT_TELL,
        reason: {
          pt: 'Ao fim de milhares de passos, não se vê nem um ciclo nem caos. É o que acontece muito perto de um limiar.',
          en: 'After thousands of steps it shows neither a cycle nor chaos, as happens very near a threshold.',
        },
      };
  }
}

function warningOf({ map, tippingPoint: level }: MapAnalysis): Text | undefined {
  if (!level) return undefined;
  return map.isSigned
    ? {
        pt: pt`Quando começa entre 0 e ${level}, tende para 0.`,
        en: en`From a start between 0 and ${level}, it tends to 0.`,
      }
    : {
        pt: pt`Abaixo de ${level}, o ponto sem retorno, a população extingue-se.`,
        en: en`Below ${level}, the tipping point, the population dies out.`,
      };
}

const NEVER_NEGATIVE: Text = {
  pt: 'Uma população não pode ser negativa.',
  en: 'A population cannot be negative.',
};

/** What the orbit does in the long run, and why. */
export function findingOf(analysis: MapAnalysis, model: Teller = {}): RunFinding {
  const finding = ownFinding(analysis, model);
  const { fate, orbit } = analysis;
  const stopsAtZero = (fate.kind === 'stopped' ? fate : orbit).stop?.reason === 'negative';
  const why = stopsAtZero && !!model.isTyped && NEVER_NEGATIVE;
  return { ...finding, stopsAtZero, reason: joined(finding.reason, why, warningOf(analysis)) };
}

export const verdictOf = (model: MapModel, settings: Settings): RunFinding =>
  findingOf(analyse(model, settings), model);
