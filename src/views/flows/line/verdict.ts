import type { Equilibrium } from '../../../engine/flows/equilibrium';
import { type Direction, rateAt, slopeAt } from '../../../engine/flows/phaseLine';
import { evenlySpaced } from '../../../engine/numerics/grid';
import { type Claim, joined, type RunFinding, SINGULARITIES } from '../../../lab/finding';
import { both, counted, digits, en, percent, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { heldAtZero } from '../shared/names';
import type { StockAnalysis } from './analysis';

const PULLED_BACK: Text = {
  pt: 'Abaixo desse valor sobe, e acima dele desce.',
  en: 'Below that value it rises, and above it, it falls.',
};

const subjectOf = ({ flow }: StockAnalysis): Text =>
  flow.signed
    ? { pt: 'A variável', en: 'The variable' }
    : { pt: 'A população', en: 'The population' };

const amountOf = ({ unit }: StockAnalysis, x: number): Text =>
  unit ? both`${digits(x, 3)}\u00a0${unit}` : both`${digits(x, 3)}`;

function duration({ isInYears }: StockAnalysis, time: number): Text {
  const amount = digits(time, 3);
  if (!isInYears) return both`${amount}`;
  return {
    pt: pt`de ${counted(amount, 'ano', 'anos')}`,
    en: en`${counted(amount, 'year', 'years')}`,
  };
}

/** The time to double or halve, where the rate is proportional to the variable. */
function exponentialPace(analysis: StockAnalysis): Text | undefined {
  const { flow, start } = analysis;
  const slope = slopeAt(flow, 0);
  const isProportional = [start, ...evenlySpaced(flow.frame[0], 7)].every(
    (x) => Math.abs(rateAt(flow, x) - slope * x) <= 1e-12 * Math.abs(slope * x),
  );
  if (!isProportional) return undefined;
  const time = duration(analysis, Math.LN2 / Math.abs(slope));
  return slope > 0
    ? {
        pt: pt`O tempo de duplicação é sempre ${time}.`,
        en: en`The doubling time is always ${time}.`,
      }
    : {
        pt: pt`O tempo para cair a metade é sempre ${time}.`,
        en: en`The halving time is always ${time}.`,
      };
}

/** The nearest unstable state on either side, beyond which the orbit would go somewhere else. */
function threshold(
  { rests, flow, harvest, start }: StockAnalysis,
  rest: Equilibrium,
): Text | undefined {
  const place = rests.indexOf(rest);
  for (const side of place < 0 ? [] : [-1, 1]) {
    const [edge, beyond] = [rests[place + side], rests[place + 2 * side]];
    if (edge?.stability !== 'unstable' || (edge.state[0] === 0 && !flow.signed)) continue;
    // A variable that keeps its side has no use for what lies beyond zero.
    if (edge.state[0] <= 0 && flow.keepsSide[0] && start > 0 && !beyond) continue;
    const at = digits(edge.state[0], 3);
    const from =
      side < 0
        ? { pt: pt`Abaixo de ${at}`, en: en`Below ${at}` }
        : { pt: pt`Acima de ${at}`, en: en`Above ${at}` };
    if (!beyond) {
      return { pt: pt`${from}, nunca mais voltava.`, en: en`${from} it would never return.` };
    }
    const to = digits(beyond.state[0], 3);
    if (beyond.type === 'collapse' && !harvest) {
      return {
        pt: pt`${from}, descia até ser travada em zero.`,
        en: en`${from} it would fall until stopped at zero.`,
      };
    }
    if (beyond.state[0] === 0 && !flow.signed) {
      return { pt: pt`${from}, extinguia-se.`, en: en`${from} it would die out.` };
    }
    if (en`${to}` === en`${at}`)
      return { pt: pt`${from}, não passava daí.`, en: en`${from} it would get no further.` };
    return { pt: pt`${from}, ia parar a ${to}.`, en: en`${from} it would end up at ${to}.` };
  }
  return undefined;
}

function yieldAt(analysis: StockAnalysis, x: number): Text | undefined {
  const { harvest } = analysis;
  if (!harvest?.caught(x)) return undefined;
  const caught = harvest.caught(x);
  const amount = amountOf(analysis, caught);
  // The maximum itself may come out a rounding error short.
  const share = percent(+(caught / harvest.most).toPrecision(10), 3);
  const over =
    x < harvest.mostAt * (1 - 1e-9)
      ? { pt: '. É sobrepesca', en: '. This is overfishing' }
      : undefined;
  return {
    pt: pt`Aí pesca-se tanto quanto cresce: ${amount} por ano, ${share} do máximo${over?.pt ?? ''}.`,
    en: en`There the catch matches the growth: ${amount} a year, ${share} of the maximum${over?.en ?? ''}.`,
  };
}

function recovery(analysis: StockAnalysis, rest: Equilibrium): Text | undefined {
  const { recoveryTime, stability } = rest;
  if (recoveryTime) {
    const time = duration(analysis, recoveryTime);
    return { pt: pt`O tempo de recuperação é ${time}.`, en: en`The recovery time is ${time}.` };
  }
  if (stability === 'from-left' || stability === 'from-right') {
    const side = stability === 'from-left' ? { pt: 'cima', en: 'up' } : { pt: 'baixo', en: 'down' };
    return {
      pt: pt`Está no fio da navalha: depois de um empurrão para ${side}, já não volta.`,
      en: en`It is on a knife edge: after a push ${side}, it never returns.`,
    };
  }
  return stability === 'unstable'
    ? {
        pt: 'É um equilíbrio instável: o menor desvio cresce.',
        en: 'The equilibrium is unstable: the least departure grows.',
      }
    : undefined;
}

function atRest(analysis: StockAnalysis, rest: Equilibrium, verb: Text): RunFinding {
  const [subject, x] = [subjectOf(analysis), rest.state[0]];
  const amount = amountOf(analysis, x);
  const isPerched = rest.stability !== 'stable' && analysis.destination.kind === 'still';
  const claim: Claim = isPerched ? { course: 'perched' } : { course: ['settles'], levels: [x] };
  return {
    claim,
    headline: both`${subject} ${verb} ${amount}.`,
    reason: joined(
      yieldAt(analysis, x) ?? (rest.stability === 'stable' ? PULLED_BACK : undefined),
      recovery(analysis, rest),
      rest.stability === 'stable' ? threshold(analysis, rest) : undefined,
    ),
  };
}

function dyingOut(analysis: StockAnalysis, rest: Equilibrium): RunFinding {
  const { harvest } = analysis;
  const extinction = analysis.findExtinction();
  const cause = harvest
    ? {
        pt: 'Pesca-se mais do que a população cresce',
        en: 'More is caught than the population grows',
      }
    : { pt: 'As perdas passam os ganhos', en: 'Losses outrun gains' };
  const wayOut = threshold(analysis, rest);
  if (extinction !== undefined) {
    const time = duration(analysis, extinction);
    return {
      claim: { course: 'extinct', figures: { collapse: extinction } },
      headline: analysis.isInYears
        ? {
            pt: pt`Colapso: extinção ao fim ${time}.`,
            en: en`Collapse: extinct after ${time}.`,
          }
        : {
            pt: pt`Colapso: extinção em $t$ = ${time}.`,
            en: en`Collapse: extinct at $t$ = ${time}.`,
          },
      reason: joined(
        { pt: pt`${cause}, até não sobrar nada.`, en: en`${cause}, until nothing is left.` },
        wayOut,
      ),
    };
  }
  return {
    claim: { course: 'extinct' },
    headline: { pt: 'A população extingue-se aos poucos.', en: 'The population fades away.' },
    reason: joined(
      { pt: pt`${cause}, e ela tende para zero.`, en: en`${cause}, and it tends to zero.` },
      exponentialPace(analysis),
      wayOut,
    ),
  };
}

/** How a signed variable comes to zero. */
function toZero(analysis: StockAnalysis, settling: RunFinding): RunFinding {
  const [subject, time] = [subjectOf(analysis), analysis.findExtinction()];
  if (time === undefined) {
    const pace = exponentialPace(analysis);
    return pace ? { ...settling, reason: joined(PULLED_BACK, pace) } : settling;
  }
  const when = digits(time, 3);
  return {
    claim: { ...settling.claim, figures: { collapse: time } },
    headline: {
      pt: pt`${subject} chega a zero em $t$ = ${when}.`,
      en: en`${subject} reaches zero at $t$ = ${when}.`,
    },
    reason: {
      pt: 'Aí a derivada é zero, e ela fica lá.',
      en: 'The derivative is zero there, and it stays.',
    },
  };
}

function standingStill(analysis: StockAnalysis): RunFinding {
  const { flow, rests, start } = analysis;
  if (start === 0 && !flow.signed) {
    return {
      claim: { course: 'absent' },
      headline: { pt: 'Não há população.', en: 'There is no population.' },
      reason: {
        pt: 'O que começa em zero fica em zero.',
        en: 'What starts at zero stays at zero.',
      },
    };
  }
  const rest = rests.find(({ state: [x] }) => Math.abs(x - start) <= 1e-9 * Math.abs(x));
  if (rest) return atRest(analysis, rest, { pt: 'fica em', en: 'stays at' });
  return {
    claim: { course: ['settles'], levels: [start] },
    headline: { pt: 'Nada muda.', en: 'Nothing changes.' },
    reason: { pt: 'Os ganhos e as perdas anulam-se.', en: 'Gains and losses cancel exactly.' },
  };
}

function runningAway(analysis: StockAnalysis, direction: Direction): RunFinding {
  const subject = subjectOf(analysis);
  const [verb, sign] =
    direction > 0
      ? [
          { pt: 'cresce', en: 'grows' },
          { pt: 'positiva', en: 'positive' },
        ]
      : [
          { pt: 'desce', en: 'falls' },
          { pt: 'negativa', en: 'negative' },
        ];
  return {
    claim: { course: 'grows' },
    headline: {
      pt: pt`${subject} ${verb} sem limite.`,
      en: en`${subject} ${verb} without limit.`,
    },
    reason: joined(
      {
        pt: pt`A derivada é sempre ${sign}: não há nenhum equilíbrio pelo caminho.`,
        en: en`The derivative stays ${sign}: there is no equilibrium on the way.`,
      },
      exponentialPace(analysis),
    ),
  };
}

export function verdictOf(analysis: StockAnalysis): RunFinding {
  const { destination, flow, isHeld, symbol, start } = analysis;
  if (isHeld) return heldAtZero(symbol, start && analysis.findExtinction());
  switch (destination.kind) {
    case 'jump': {
      const [subject, at] = [subjectOf(analysis), digits(destination.at, 3)];
      return {
        claim: { course: ['settles'], levels: [destination.at] },
        headline: {
          pt: pt`${subject} fica presa em ${at}.`,
          en: en`${subject} gets stuck at ${at}.`,
        },
        reason: {
          pt: 'Aí a regra dá um salto: abaixo desse valor sobe, e acima dele desce. Não é um equilíbrio, porque a derivada nunca é zero.',
          en: 'The rule jumps there: below that value it rises, and above it, it falls. It is no equilibrium, for the derivative is never zero.',
        },
      };
    }
    case 'still':
      return standingStill(analysis);
    case 'unbounded':
      return runningAway(analysis, destination.direction);
    case 'barrier': {
      const at = digits(destination.at, 3);
      const singularity = flow.singularity([destination.at], [analysis.start]);
      const fault = singularity
        ? {
            pt: pt`a regra ${SINGULARITIES[singularity]}`,
            en: en`There the rule ${SINGULARITIES[singularity]}`,
          }
        : {
            pt: 'a derivada é infinita ou não tem valor',
            en: 'The derivative is infinite there or has no value',
          };
      return {
        claim: { course: 'breaks' },
        headline: { pt: pt`A fórmula falha em ${at}.`, en: en`The formula breaks down at ${at}.` },
        reason: {
          pt: pt`Aí ${fault}, e o modelo não diz o que vem depois.`,
          en: en`${fault}, and the model cannot say what comes next.`,
        },
      };
    }
    case 'rest': {
      const { rest } = destination;
      if (rest.state[0] === 0 && !flow.signed) return dyingOut(analysis, rest);
      const finding = atRest(analysis, rest, { pt: 'estabiliza em', en: 'settles at' });
      return rest.state[0] ? finding : toZero(analysis, finding);
    }
  }
}
