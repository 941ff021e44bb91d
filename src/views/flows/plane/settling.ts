import type { Equilibrium } from '../../../engine/flows/equilibrium';
import type { Fate } from '../../../engine/flows/fate';
import type { Floor, State } from '../../../engine/flows/flow';
import type { Extinction } from '../../../engine/flows/march';
import { type Claim, joined, NOR, type RunFinding } from '../../../lab/finding';
import { digits, en, listed, pt, tuple } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { FlowModel } from '../../../models/flow';
import { isHarvest, kindOf, nameOf } from '../shared/names';

export interface Case {
  model: FlowModel;
  isSigned: boolean;
  start: State;
  floors: readonly Floor[];
  keepsSide: readonly boolean[];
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
  // Another may start at zero, rise, and fall back.
  const neverThere = absent.filter(
    (variable) => !of.start[variable] && (of.keepsSide[variable] || isHarvest(of.model)),
  );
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
  if (rest.isOnContinuum || !eigenvalues.length) {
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

/** The verdict on an orbit that comes to rest. */
export function settling(of: Case, fate: Extract<Fate, { kind: 'equilibrium' }>): RunFinding {
  const { state } = fate.equilibrium;
  const fall = fate.extinctions?.findLast(({ variable }) => state[variable] === 0);
  const absent = state.flatMap((x, i) => (Math.abs(x) < 1e-90 ? [i] : []));
  if (of.isSigned) {
    const finding = balance(of, fate.equilibrium);
    const isMixed = absent.length > 0 && absent.length < state.length;
    const fading = absent.filter((variable) => of.floors[variable] === 'fading');
    return isMixed &&
      fading.some((variable) => of.start[variable]) &&
      finding.claim.course !== 'perched'
      ? vanishing(of, fate.equilibrium, fading, finding)
      : finding;
  }
  if (fall) return collapse(of, fall, absent);
  return absent.length ? absence(of, fate.equilibrium, absent) : balance(of, fate.equilibrium);
}
