import type { Cycle } from '../../../engine/flows/cycle';
import type { Equilibrium } from '../../../engine/flows/equilibrium';
import type { Fate } from '../../../engine/flows/fate';
import type { State } from '../../../engine/flows/flow';
import type { Extinction } from '../../../engine/flows/march';
import { type Attractor, isCycle } from '../../../engine/flows/portrait';
import {
  BREAKS_DOWN,
  CANNOT_TELL,
  type Claim,
  joined,
  NOR,
  type RunFinding,
  SINGULARITIES,
} from '../../../lab/finding';
import { digits, en, listed, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import type { Outlook, OutlookRequest } from '../shared/jobs';
import { FAILURES, heldAtZero, kindOf, nameOf, symbolOf } from '../shared/names';

interface Case {
  model: FlowModel;
  isSigned: boolean;
  start: State;
}

const listOf = ({ model }: Case, variables: readonly number[]): Text =>
  listed(
    variables.map((variable) => nameOf(model, variable)),
    NOR,
  );

/** That these populations end at zero, and that the others do not. */
const without = ({ start }: Case, absent: readonly number[]): Claim => ({
  course: start.map((_, i) => (absent.includes(i) ? 'extinct' : 'lasts')),
});

function collapse(of: Case, { variable, time }: Extinction, absent: number[]): RunFinding {
  const [name, when] = [nameOf(of.model, variable), time];
  const others = absent.filter((other) => other !== variable);
  const names = listOf(of, others);
  return {
    claim: { ...without(of, [variable, ...others]), figures: { collapse: time } },
    headline: { pt: pt`Colapso: deixa de haver ${name}.`, en: en`Collapse: no ${name} left.` },
    reason: joined(
      {
        pt: pt`As perdas não abrandam a tempo, e o zero chega em $t$ = ${when}.`,
        en: en`The losses do not ease in time, and zero comes at $t$ = ${when}.`,
      },
      others.length > 0 && {
        pt: pt`No fim também não há ${names}.`,
        en: en`No ${names} in the end, either.`,
      },
    ),
  };
}

const ON_CONTINUUM: Text = {
  pt: 'Há um contínuo de equilíbrios: aquele em que a órbita acaba depende do ponto de partida.',
  en: 'There is a continuum of equilibria: which one the orbit ends at depends on the start.',
};

const AND: Text = { pt: ' e ', en: ' and ' };

/** "x", "x and y", "x, y and z". */
function allOf({ model }: Case, variables: readonly number[]): Text {
  const names = variables.map((variable) => nameOf(model, variable));
  return names.length > 2
    ? listed([listed(names.slice(0, -1), ', '), names.at(-1)!], AND)
    : listed(names, AND);
}

/** Some signed variables end at zero, and others do not. */
function vanishing(of: Case, rest: Equilibrium, zeros: number[], finding: RunFinding): RunFinding {
  const names = allOf(of, zeros);
  const verb =
    zeros.length === 1
      ? { pt: 'tende para zero', en: 'tends to zero' }
      : { pt: 'tendem para zero', en: 'tend to zero' };
  return {
    ...finding,
    claim: { levels: rest.state },
    headline: {
      pt: pt`Tudo estabiliza: ${names} ${verb}.`,
      en: en`Things settle: ${names} ${verb}.`,
    },
  };
}

function absence(of: Case, rest: Equilibrium, absent: number[]): RunFinding {
  const neverThere = absent.filter((variable) => !of.start[variable]);
  const [names, missing] = [listOf(of, absent), listOf(of, neverThere)];
  const place = tuple(rest.state);
  const claim = { ...without(of, absent), levels: rest.state };
  if (neverThere.length === absent.length) {
    return {
      claim,
      headline: { pt: pt`Não há ${names}.`, en: en`No ${names} at all.` },
      reason: {
        pt: pt`O que começa em zero fica em zero. Tudo acaba em ${place}.`,
        en: en`What starts at zero stays at zero. It all ends at ${place}.`,
      },
    };
  }
  return {
    claim,
    headline: { pt: pt`No fim não há ${names}.`, en: en`No ${names} in the end.` },
    reason: joined(
      neverThere.length > 0 && {
        pt: pt`Já começa sem ${missing}.`,
        en: en`It starts with no ${missing}.`,
      },
      {
        pt: pt`Os ganhos não cobrem as perdas, e tudo tende para ${place}.`,
        en: en`Gains do not cover losses, and everything tends to ${place}.`,
      },
    ),
  };
}

function balance(of: Case, rest: Equilibrium): RunFinding {
  const { state, eigenvalues, recoveryTime, stability } = rest;
  const place = tuple(state);
  if (rest.isOnContinuum && of.start.every((x, i) => x === state[i])) {
    const push = stability === 'unstable' && {
      pt: 'Um pequeno desvio pode crescer.',
      en: 'A small push may grow.',
    };
    return {
      claim: { course: 'perched' },
      headline: { pt: 'Nada muda.', en: 'Nothing changes.' },
      reason: joined(
        {
          pt: pt`A órbita começa no equilíbrio ${place}.`,
          en: en`The orbit starts at the equilibrium ${place}.`,
        },
        push,
      ),
    };
  }
  if (stability === 'unstable' || rest.type === 'centre') {
    const kind = kindOf(rest);
    return {
      claim: { course: 'perched' },
      headline: { pt: 'Tudo parado, por um fio.', en: 'At rest, but only just.' },
      reason: {
        pt: pt`Esta órbita dá mesmo no equilíbrio ${place} (${kind}). Um pequeno desvio pode não se desfazer.`,
        en: en`This orbit lands right on the equilibrium ${place} (${kind}). A small push may never be undone.`,
      },
    };
  }
  const headline =
    of.isSigned || state.length === 1
      ? { pt: 'Tudo estabiliza.', en: 'Things settle.' }
      : { pt: 'As populações estabilizam.', en: 'The populations settle.' };
  const claim: Claim = { course: state.map(() => 'settles'), levels: state };
  if (rest.isOnContinuum || rest.isCorner) {
    const reason = { pt: pt`A órbita tende para ${place}.`, en: en`The orbit tends to ${place}.` };
    return { claim, headline, reason };
  }
  if (!recoveryTime) {
    return {
      claim,
      headline,
      reason: {
        pt: pt`A órbita tende para ${place}, mas aí um desvio desfaz-se muito devagar, ou nunca.`,
        en: en`The orbit tends to ${place}, but there a push is undone very slowly, or never.`,
      },
    };
  }
  const time = digits(recoveryTime, 3);
  const how = eigenvalues[0].im
    ? { pt: 'As oscilações apagam-se em torno de', en: 'The swings die away around' }
    : { pt: 'A órbita dirige-se para', en: 'The orbit heads for' };
  return {
    claim,
    headline,
    reason: {
      pt: pt`${how} ${place}; o tempo de recuperação é ${time}.`,
      en: en`${how} ${place}; the recovery time is ${time}.`,
    },
  };
}

function cycling({ period, stability }: Cycle): RunFinding {
  const length = digits(period, 3);
  return {
    claim: { course: 'swings' },
    headline: { pt: pt`Um ciclo de período ${length}.`, en: en`A cycle of period ${length}.` },
    reason: {
      stable: {
        pt: 'Uma oscilação um pouco menor cresce até ele; uma um pouco maior encolhe.',
        en: 'A slightly smaller swing grows to match it; a slightly larger one shrinks.',
      },
      neutral: {
        pt: 'A órbita fecha-se, mas não atrai as vizinhas: cada ponto de partida tem o seu ciclo.',
        en: 'The orbit closes, but does not draw in its neighbours: each start has its own cycle.',
      },
      unstable: {
        pt: 'É instável: o menor desvio afasta a órbita dele.',
        en: 'It is unstable: the least push takes the orbit away from it.',
      },
    }[stability],
  };
}

function unknown({ failure, singularity }: Extract<Fate, { kind: 'unknown' }>): RunFinding {
  if (singularity) {
    const fault = SINGULARITIES[singularity];
    return {
      ...BREAKS_DOWN,
      reason: {
        pt: pt`A órbita acaba num ponto em que a regra ${fault}.`,
        en: en`The orbit ends at a point where the rule ${fault}.`,
      },
    };
  }
  const why = failure ? FAILURES[failure] : undefined;
  return {
    ...CANNOT_TELL,
    reason: why
      ? { pt: pt`Antes de se ver o fim, ${why}.`, en: en`Before the end is in sight, ${why}.` }
      : {
          pt: 'Até onde a seguimos, a órbita não parou nem se repetiu.',
          en: 'As far as we followed it, the orbit neither stopped nor repeated.',
        },
  };
}

/** What a start in another basin would come to. */
function alternative(other: Attractor | undefined): Text | undefined {
  if (!other) return undefined;
  if (isCycle(other)) {
    return {
      pt: 'Há um ciclo estável, mas este ponto de partida está fora da sua bacia.',
      en: 'There is a stable cycle, but this start lies outside its basin.',
    };
  }
  if (other.type === 'collapse') {
    return { pt: 'Outras órbitas acabam em colapso.', en: 'Other starts end in collapse.' };
  }
  const place = tuple(other.state);
  return { pt: pt`Outras órbitas acabam em ${place}.`, en: en`Other starts end at ${place}.` };
}

function ownFinding({ fate, floors }: Outlook, of: Case): RunFinding {
  switch (fate.kind) {
    case 'equilibrium': {
      const { state } = fate.equilibrium;
      const fall = fate.extinctions?.findLast(({ variable }) => state[variable] === 0);
      const absent = state.flatMap((x, i) => (Math.abs(x) < 1e-90 ? [i] : []));
      if (of.isSigned) {
        const finding = balance(of, fate.equilibrium);
        const isMixed = absent.length > 0 && absent.length < state.length;
        const fading = absent.filter((variable) => floors[variable] === 'fading');
        return isMixed &&
          fading.some((variable) => of.start[variable]) &&
          finding.claim.course !== 'perched'
          ? vanishing(of, fate.equilibrium, fading, finding)
          : finding;
      }
      if (fall) return collapse(of, fall, absent);
      return absent.length ? absence(of, fate.equilibrium, absent) : balance(of, fate.equilibrium);
    }
    case 'held':
      return heldAtZero(symbolOf(of.model, fate.hold.variable), fate.hold.time);
    case 'slides':
      return {
        claim: { course: 'unknown' },
        headline: {
          pt: 'A órbita fica presa num salto da regra.',
          en: 'The orbit is caught on a jump of the rule.',
        },
        reason: {
          pt: pt`Em $t$ = ${digits(fate.time, 3)} chega a ${tuple(fate.state)}, onde a regra a empurra de volta dos dois lados. As equações não dizem como continua.`,
          en: en`At $t$ = ${digits(fate.time, 3)} it reaches ${tuple(fate.state)}, where the rule pushes it back from both sides. The equations do not say how it goes on.`,
        },
      };
    case 'cycle':
      return cycling(fate.cycle);
    case 'chaos':
      return {
        claim: { course: 'swings' },
        headline: { pt: 'Parece caos.', en: 'It looks like chaos.' },
        reason: {
          pt: pt`Até onde a seguimos, a órbita não se repete e as vizinhas afastam-se dela: o expoente de Lyapunov é cerca de ${digits(fate.exponent, 2)}.`,
          en: en`As far as we followed it, the orbit does not repeat and its neighbours drift away: the Lyapunov exponent is about ${digits(fate.exponent, 2)}.`,
        },
      };
    case 'unbounded':
      return {
        claim: { course: 'grows' },
        headline: { pt: 'Parece crescer sem limite.', en: 'It seems to grow without limit.' },
        reason: {
          pt: 'Seguimos a órbita até mil milhões de vezes a escala habitual, e nada a travou.',
          en: 'We followed the orbit to a billion times the usual scale, and nothing held it back.',
        },
      };
    case 'unknown':
      return unknown(fate);
  }
}

function byNearness(rests: readonly Equilibrium[], start: State): Equilibrium[] {
  const gap = ({ state }: Equilibrium): number => Math.hypot(...state.map((x, i) => x - start[i]));
  return [...rests].sort((a, b) => gap(a) - gap(b));
}

/** `request` is what `outlook` answers, for the sliders may have moved on since. */
export function verdictOf(model: FlowModel, request: OutlookRequest, outlook: Outlook): RunFinding {
  const of = { model, start: request.start, isSigned: !!request.spec.rule.signed };
  const { fate, rests, cycles } = outlook;
  const own = fate.kind === 'equilibrium' ? fate.equilibrium : fate.kind === 'cycle' && fate.cycle;
  const isRival = (end: Attractor): boolean =>
    end.stability === 'stable' &&
    end !== own &&
    (isCycle(end) || request.isHarvest || end.type !== 'collapse');
  const other = [...cycles, ...(request.isHarvest ? rests : byNearness(rests, request.start))].find(
    isRival,
  );
  const isOnContinuum = fate.kind === 'equilibrium' && fate.equilibrium.isOnContinuum;
  const finding = ownFinding(outlook, of);
  return {
    ...finding,
    reason: joined(finding.reason, isOnContinuum && ON_CONTINUUM, own && alternative(other)),
  };
}
