import { rivalry } from '../../../engine/flows/competition';
import type { State } from '../../../engine/flows/flow';
import type { Numbers } from '../../../engine/formula/tree';
import { type Claim, joined, type RunFinding } from '../../../lab/finding';
import { counted, digits, en, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import { words } from '../../../models/neighbours/competition.words';
import { verdictOf as flowVerdict } from '../plane/verdict';
import type { Outlook, OutlookRequest } from '../shared/jobs';

const NAMES = [words.x, words.y];
const ONE = ['carpa', 'truta'];

/** "75 carp". */
const fish = (species: number, count: number): Text => ({
  pt: counted(digits(count, 4), ONE[species], NAMES[species].pt).pt,
  en: en`${digits(count, 4)}\u00a0${NAMES[species]}`,
});

const wins = (species: number): Text => ({
  pt: pt`Ganham as ${NAMES[species]}.`,
  en: en`The ${NAMES[species]} win.`,
});

const endingAt = (levels: State): Claim => ({
  course: levels.map((level) => (level ? 'settles' : 'extinct')),
  levels,
});

const only = (species: number, { K1, K2 }: Numbers): Claim => endingAt(species ? [0, K2] : [K1, 0]);

const tendingTo = ([x, y]: State): Text => ({
  pt: pt`Tendem para ${fish(0, x)} e ${fish(1, y)}.`,
  en: en`They tend to ${fish(0, x)} and ${fish(1, y)}.`,
});

function alone(species: number, numbers: Numbers): RunFinding {
  const [own, other] = [NAMES[species], NAMES[1 - species]];
  const capacity = numbers[`K${species + 1}`];
  const canInvade = rivalry(numbers).room[1 - species] > 0;
  return {
    claim: only(species, numbers),
    headline: { pt: pt`Só há ${own}.`, en: en`There are only ${own}.` },
    reason: joined(
      {
        pt: pt`Sem ${other}, tendem para a sua capacidade, ${capacity}.`,
        en: en`With no ${other}, they tend to their capacity, ${capacity}.`,
      },
      canInvade && {
        pt: pt`Umas poucas ${other} conseguiriam invadir.`,
        en: en`A few ${other} would be able to invade.`,
      },
    ),
  };
}

function exclusion(winner: number, numbers: Numbers): RunFinding {
  const { K1, K2, a12, a21 } = numbers;
  const loser = 1 - winner;
  const [full, effect, capacity] = winner ? [K2, a12, K1] : [K1, a21, K2];
  const [crowd, weight] = [fish(winner, full), fish(loser, effect * full)];
  return {
    claim: only(winner, numbers),
    headline: wins(winner),
    reason: {
      pt: pt`Para as ${NAMES[loser]}, um lago com ${crowd} é como um com ${weight}, e só há lugar para ${capacity}. Desaparecem, partam de onde partirem.`,
      en: en`To the ${NAMES[loser]}, a lake with ${crowd} is like one with ${weight}, and there is room for only ${capacity}. They die out, wherever they start.`,
    },
  };
}

function together(levels: State, { a12, a21 }: Numbers): RunFinding {
  const claim = endingAt(levels);
  if (a12 < 0 && a21 < 0) {
    const why = {
      pt: 'Cada espécie ajuda a outra a passar a sua capacidade.',
      en: 'Each species helps the other beyond its capacity.',
    };
    const headline = { pt: 'Juntas, são mais.', en: 'Together, both do better.' };
    return { claim, headline, reason: joined(why, tendingTo(levels)) };
  }
  const why = {
    pt: 'Quando é rara, cada espécie consegue crescer no lago cheio da outra.',
    en: 'When rare, each species can grow in a lake full of the other.',
  };
  const headline = { pt: 'As duas coexistem.', en: 'The two coexist.' };
  return { claim, headline, reason: joined(why, tendingTo(levels)) };
}

const BOUNDLESS: RunFinding = {
  claim: { course: 'grows' },
  headline: { pt: 'Crescem sem limite.', en: 'They grow without limit.' },
  reason: {
    pt: 'Com $a_{12}a_{21}\\ge 1$, a ajuda vence sempre a falta de espaço. Nenhum lago é assim: o modelo deixou de servir.',
    en: 'With $a_{12}a_{21}\\ge 1$, help always outweighs crowding. No lake is like that: the model no longer applies.',
  },
};

const NEITHER_INVADES: Text = {
  pt: 'Nenhuma espécie consegue invadir o lago cheio da outra: decide o ponto de partida.',
  en: 'Neither species can invade a lake full of the other: the start decides.',
};

/** The two tests of invasion decide, except where the start does: then the orbit is followed. */
export function verdictOf(model: FlowModel, request: OutlookRequest, outlook: Outlook): RunFinding {
  const numbers = request.spec.parameters;
  const [x0, y0] = request.start;
  if (!x0 && !y0) {
    return {
      claim: { course: 'absent' },
      headline: { pt: 'O lago está vazio.', en: 'The lake is empty.' },
      reason: { pt: 'Sem peixes, não nasce nenhum.', en: 'With no fish, none are born.' },
    };
  }
  if (!x0 || !y0) return alone(x0 ? 0 : 1, numbers);
  const { outcome, crossing } = rivalry(numbers);
  if (outcome === 'both') return together(crossing!, numbers);
  if (outcome === 'boundless') return BOUNDLESS;
  if (outcome === 'first' || outcome === 'second')
    return exclusion(outcome === 'first' ? 0 : 1, numbers);

  const { fate } = outlook;
  if (fate.kind !== 'equilibrium') return flowVerdict(model, request, outlook);
  const { state } = fate.equilibrium;
  if (outcome === 'tie') {
    const why = {
      pt: 'As duas retas coincidem, e o ponto de partida decide a partilha.',
      en: 'The two lines coincide, and the start decides the shares.',
    };
    const headline = { pt: 'Um empate.', en: 'A draw.' };
    return { claim: endingAt(state), headline, reason: joined(why, tendingTo(state)) };
  }
  if (!state.includes(0)) {
    const why = {
      pt: 'O ponto de partida está na fronteira entre as duas vitórias: um pequeno desvio decide.',
      en: 'The start is on the border between the two victories: a small push would decide it.',
    };
    const headline = { pt: 'Um empate, por um fio.', en: 'A draw, precariously.' };
    return { claim: { course: 'unknown' }, headline, reason: why };
  }
  const winner = state[0] ? 0 : 1;
  return {
    claim: only(winner, numbers),
    headline: {
      pt: pt`Desta vez, ganham as ${NAMES[winner]}.`,
      en: en`This time, the ${NAMES[winner]} win.`,
    },
    reason: NEITHER_INVADES,
  };
}
