import { classify, type SystemEquilibrium } from '../../../engine/maps/several/equilibria';
import { FATE_STEPS, LONGEST_PERIOD, type SystemFate } from '../../../engine/maps/several/fate';
import { createSystem, presentFrom } from '../../../engine/maps/several/system';
import {
  BREAKS_DOWN,
  CANNOT_TELL,
  everySteps,
  joined,
  type RunFinding,
  type Statement,
} from '../../../lab/finding';
import { digits, en, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { type Settings, withChanges } from '../../../models/fields';
import { shownOf, type SystemModel } from '../../../models/system';
import type { FateRequest } from './jobs';
import { describeStop, isNamed, symbolOf, type Told } from './names';
import { termStop } from './run';
import { atEquilibrium, besideOne, levelsOf, repels, SETTLES } from './settling';

type Fate<Kind> = Extract<SystemFate, { kind: Kind }>;

interface Repeller {
  point: SystemEquilibrium;
  why: Text;
}

/** The nearest equilibrium of all the groups that take part, if it pushes them away. */
function repellerOf({ model }: Told, { spec, start, known }: FateRequest): Repeller | undefined {
  const system = createSystem(spec);
  const present = presentFrom(system, start);
  const mayBeZero = (i: number): boolean => system.signed && !system.change.keepsSide[i];
  const candidates = known.filter((state) =>
    state.every((x, i) => mayBeZero(i) || (x !== 0) === present[i]),
  );
  const point = (system.signed ? candidates.slice(0, 1) : candidates)
    .map((state) => classify(system, state, present))
    .find(({ stability }) => stability === 'unstable');
  if (!point) return undefined;
  const where = tuple(shownOf(model).map((i) => point.state[i]));
  return { point, why: repels(point, candidates.length > 1 ? where : undefined) };
}

const WIDENING: Text = { pt: 'As oscilações crescem.', en: 'The swings keep growing.' };
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const swinging = (headline: Text): Statement => ({ headline, claim: { course: 'swings' } });

function aboutRatio(told: Told, variable: number, ratio: number): Text {
  const value = digits(ratio, Math.max(7, besideOne(ratio).digits));
  if (shownOf(told.model).length > 1) {
    const symbol = `$${symbolOf(told, variable)}$`;
    return {
      pt: pt`A longo prazo, cada passo multiplica ${symbol} por ${value}.`,
      en: en`In the long run, each step multiplies ${symbol} by ${value}.`,
    };
  }
  const isGolden = Math.abs(ratio - GOLDEN_RATIO) < 1e-12;
  return {
    pt: pt`A razão entre cada termo e o anterior tende para ${value}${isGolden ? ', o número de ouro' : ''}.`,
    en: en`The ratio of each term to the one before tends to ${value}${isGolden ? ', the golden ratio' : ''}.`,
  };
}

function unbounded(told: Told, { variable, trend, ratio, stop }: Fate<'unbounded'>): RunFinding {
  const symbol = `$${symbolOf(told, variable)}$`;
  const headline = {
    up: { pt: `${symbol} cresce sem limite.`, en: `${symbol} grows without limit.` },
    down: { pt: `${symbol} desce sem limite.`, en: `${symbol} falls without limit.` },
    wider: { pt: 'As oscilações crescem sem limite.', en: 'The swings grow without limit.' },
  }[trend];
  const reason =
    ratio && !isNamed(told)
      ? aboutRatio(told, variable, ratio)
      : stop
        ? describeStop(told, termStop(told.model, stop))
        : {
            pt: pt`A regra é linear, e ao fim de ${digits(FATE_STEPS, 9)} passos ainda nada a trava.`,
            en: en`The rule is linear, and after ${digits(FATE_STEPS, 9)} steps nothing has held it back.`,
          };
  return { claim: { course: 'grows' }, headline, reason };
}

function stopped(told: Told, fate: Fate<'stopped'>, centre?: Repeller): RunFinding {
  const { reason, step } = fate.stop;
  const stop = describeStop(told, termStop(told.model, fate.stop));
  if (fate.limit) {
    const where = levelsOf(told, fate.limit);
    const arrival = {
      pt: pt`Os termos aproximam-se de ${where}, até o computador já não os distinguir.`,
      en: en`The terms close in on ${where}, until the computer can no longer tell them apart.`,
    };
    return { claim: BREAKS_DOWN.claim, headline: SETTLES, reason: joined(arrival, stop) };
  }
  const [{ re, im } = { re: 1, im: 0 }] = centre?.point.eigenvalues ?? [];
  const hasSpiralled = !!im && step * Math.atan2(Math.abs(im), re) > 2 * Math.PI;
  if (reason === 'underflow') {
    return hasSpiralled && fate.hasRisingPeaks
      ? { ...swinging(WIDENING), reason: joined(centre?.why, stop) }
      : {
          claim: CANNOT_TELL.claim,
          headline: { pt: 'O computador não chega lá.', en: 'The computer cannot follow it.' },
          reason: stop,
        };
  }
  const stopsAtZero = reason === 'negative';
  if (hasSpiralled && (isNamed(told) || fate.hasRisingPeaks)) {
    return { ...BREAKS_DOWN, headline: WIDENING, reason: joined(centre?.why, stop), stopsAtZero };
  }
  const headline =
    stopsAtZero && !isNamed(told)
      ? { pt: 'A regra dá um valor negativo.', en: 'The rule gives a negative value.' }
      : BREAKS_DOWN.headline;
  return { ...BREAKS_DOWN, headline, reason: stop, stopsAtZero };
}

/** What the orbit does in the long run, and why. `request` is what `fate` answers. */
export function verdictOf(
  model: SystemModel,
  settings: Settings,
  request: FateRequest,
  fate: SystemFate,
): RunFinding {
  // The sliders may have moved on since the request.
  const told = { model, settings: withChanges(settings, request.spec.parameters) };
  if (fate.kind === 'equilibrium') return atEquilibrium(told, request, fate);
  if (fate.kind === 'unbounded') return unbounded(told, fate);
  const centre = repellerOf(told, request);
  const because = (statement: Statement, what: Text): RunFinding => ({
    ...statement,
    reason: joined(what, centre?.why),
  });
  switch (fate.kind) {
    case 'stopped':
      return stopped(told, fate, centre);
    case 'rounding': {
      const index = (model.origin ?? 0) + fate.step;
      return {
        claim: CANNOT_TELL.claim,
        headline: { pt: 'Os arredondamentos decidem.', en: 'Rounding takes over.' },
        reason: {
          pt: pt`A regra amplia os arredondamentos do computador: por volta do passo ${index}, já podem ser do tamanho dos termos. Não confies no que vem depois.`,
          en: en`The rule magnifies the computer’s rounding: by about step ${index} it may be as large as the terms. Do not trust what follows.`,
        },
      };
    }
    case 'cycle':
      return because(
        swinging({
          pt: pt`Repete-se de ${fate.states.length} em ${fate.states.length} passos.`,
          en: en`It repeats every ${fate.states.length} steps.`,
        }),
        { pt: 'Nunca estabiliza.', en: 'It never settles.' },
      );
    case 'loop':
      return because(
        swinging({ pt: 'Oscila para sempre.', en: 'It swings for ever.' }),
        // Four variables can turn at two rates at once, which fills a surface.
        model.groups.length < 4
          ? {
              pt: 'Acaba a dar voltas a uma curva fechada.',
              en: 'It ends up going round a closed curve.',
            }
          : {
              pt: pt`As oscilações mantêm o tamanho, sem um período de até ${LONGEST_PERIOD} passos.`,
              en: en`The swings keep their size, with no period of up to ${LONGEST_PERIOD} steps.`,
            },
      );
    case 'widening':
      return because(swinging(WIDENING), {
        pt: 'Cada volta é maior do que a anterior.',
        en: 'Each turn is wider than the last.',
      });
    case 'chaos': {
      const often = everySteps(digits(Math.LN2 / fate.exponent, 2));
      return because(swinging({ pt: 'Caos.', en: 'Chaos.' }), {
        pt: pt`Uma pequena diferença no início duplica, em média, ${often}.`,
        en: en`A small difference at the start doubles, on average, ${often}.`,
      });
    }
    case 'undecided':
      return because(CANNOT_TELL, {
        pt: pt`Ao fim de ${digits(FATE_STEPS, 9)} passos ainda está a mudar.`,
        en: en`After ${digits(FATE_STEPS, 9)} steps it is still changing.`,
      });
  }
}
