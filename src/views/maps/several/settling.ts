import type { State } from '../../../engine/flows/flow';
import { nameToText } from '../../../engine/formula/symbols';
import type { SystemEquilibrium } from '../../../engine/maps/several/equilibria';
import { isSameState, type SystemFate } from '../../../engine/maps/several/fate';
import { createSystem, presentFrom } from '../../../engine/maps/several/system';
import { type Claim, joined, NOR, type RunFinding } from '../../../lab/finding';
import { both, digits, en, listed, pt, type Rounded } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { ownerOf, reproductionOf, shownOf } from '../../../models/system';
import type { FateRequest } from './jobs';
import { isNamed, labelOf, type Told } from './names';

type Resting = Extract<SystemFate, { kind: 'equilibrium' }>;

/** A number with enough digits to show on which side of 1 it is. */
export function besideOne(value: number): Rounded {
  const gap = Math.abs(value - 1);
  return digits(value, gap < 1e-12 ? 3 : Math.max(3, 1 - Math.floor(Math.log10(gap) + 1e-3)));
}

function aboutReproduction(told: Told): Text | undefined {
  const { reproduction } = told.model;
  if (!reproduction) return undefined;
  const value = reproductionOf(told.model, told.settings)!;
  const said = reproduction.explain(both`${besideOne(value)}`, told.settings);
  const side = Math.abs(value - 1) < 1e-12 ? '=' : value < 1 ? '<' : '>';
  return both`${said}: $\\mathord{\\mathcal{R}_0${side}1}$.`;
}

/** `where` tells the equilibrium from others. */
export function repels({ radius }: SystemEquilibrium, where?: Text): Text {
  const which = where ? both` ${where}` : '';
  return {
    pt: pt`O equilíbrio${which} repele: cada passo multiplica um pequeno desvio por ${besideOne(radius)}.`,
    en: en`The equilibrium${which} repels: each step multiplies a small gap by ${besideOne(radius)}.`,
  };
}

/** That an equilibrium holds only because a group was never there. */
function missing(told: Told, { spec, start }: FateRequest): Text | undefined {
  const present = presentFrom(createSystem(spec), start);
  const absent = new Set(present.flatMap((isThere, i) => (isThere ? [] : ownerOf(told.model, i))));
  if (!absent.size) return undefined;
  const labels = [...absent].map((i) => labelOf(told, i));
  if (spec.rule.signed) {
    const zeros = listed(
      labels.map((label) => both`${label}\u00a0=\u00a00`),
      ', ',
    );
    return {
      pt: pt`Mas só porque começou com ${zeros}: com outro valor, tudo pode mudar.`,
      en: en`But only because it began with ${zeros}: any other value could change everything.`,
    };
  }
  const names = listed(labels, NOR);
  return {
    pt: pt`Mas só porque começou sem ${names}: bastava um pouco para tudo mudar.`,
    en: en`But only because it began with no ${names}: a few would change everything.`,
  };
}

/** How an orbit closes in on its equilibrium, if the slopes there tell. */
function paceOf({ within, isAlone }: Resting): Text | undefined {
  if (!isAlone) {
    return {
      pt: 'Há um contínuo de equilíbrios: aquele em que acaba depende de onde começa.',
      en: 'There is a continuum of equilibria: the one it ends at depends on where it starts.',
    };
  }
  if (within.stability === 'borderline') {
    return within.eigenvalues.length
      ? {
          pt: 'É um caso limite: um desvio quase não encolhe.',
          en: 'It is a borderline case: a gap hardly shrinks.',
        }
      : undefined;
  }
  return within.radius
    ? {
        pt: pt`Perto daí, cada passo multiplica o desvio por ${besideOne(within.radius)}.`,
        en: en`Near there, each step multiplies the gap by ${besideOne(within.radius)}.`,
      }
    : {
        pt: 'Perto daí, um desvio desaparece em poucos passos.',
        en: 'Near there, a gap vanishes in a few steps.',
      };
}

export const SETTLES: Text = { pt: 'Estabiliza.', en: 'It settles.' };

/** A state as "S = 2, I = 1". */
export function levelsOf({ model }: Told, state: State): Text {
  const levels = shownOf(model).map(
    (i) => both`${nameToText(model.groups[i].name)}\u00a0=\u00a0${+state[i].toPrecision(12)}`,
  );
  return listed(levels, { pt: '; ', en: ', ' });
}

export function atEquilibrium(told: Told, request: FateRequest, fate: Resting): RunFinding {
  const { model, settings } = told;
  const { point, within } = fate;
  const levels = levelsOf(told, point.state);
  const limit = { pt: pt`Tende para ${levels}.`, en: en`It tends to ${levels}.` };
  if (within.stability === 'unstable') {
    const claim: Claim = { course: 'perched' };
    return isNamed(told) || isSameState(point.state, request.start)
      ? {
          claim,
          headline: { pt: 'Fica parado, por um fio.', en: 'It stays put, precariously.' },
          reason: joined(
            { pt: 'Calhou mesmo num equilíbrio.', en: 'It sits right on an equilibrium.' },
            repels(within),
          ),
        }
      : {
          claim,
          headline: { pt: 'Estabiliza, por um fio.', en: 'It settles, precariously.' },
          reason: joined(limit, repels(within)),
        };
  }
  // Where values may be negative, zero is a value like any other.
  const remaining = point.state.map((x) => x !== 0 || !!model.rule.signed);
  const headline =
    model.outcome?.(remaining, settings) ??
    (remaining.includes(true) ? SETTLES : { pt: 'Não fica ninguém.', en: 'Nobody is left.' });
  const claim: Claim = {
    course: remaining.map((isLeft) => (isLeft ? 'settles' : 'extinct')),
    levels: point.state,
  };
  if (point.stability === 'unstable')
    return { claim, headline, reason: joined(limit, missing(told, request)) };
  const cause = aboutReproduction(told);
  return { claim, headline, reason: cause ? joined(cause, limit) : joined(limit, paceOf(fate)) };
}
