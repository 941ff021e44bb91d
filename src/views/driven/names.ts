import { type DrivenRule, placeOf, type Stop } from '../../engine/driven/rule';
import type { Run } from '../../engine/driven/run';
import type { Extinction } from '../../engine/flows/march';
import { nameToTex } from '../../engine/formula/symbols';
import { SINGULARITIES } from '../../lab/finding';
import { symbolHeading } from '../../lab/panel/headings';
import { both, digits, en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Timed } from '../../models/driven';
import { FAILURES } from '../flows/shared/names';

/** What the words need of a model. */
export type Named = Pick<Timed, 'equation'>;

export const namesOf = ({ equation }: Named): string[] => Object.keys(equation.formulas);

/** The variables that are more than a later term of another. */
export const shownOf = (model: Named): number[] =>
  namesOf(model).flatMap((name, i) => (Object.hasOwn(model.equation.ahead, name) ? [] : i));

/** TeX for a term. A name that has a subscript already takes its index in brackets. */
export function termTex(name: string, index: string): string {
  const tex = nameToTex(name);
  return tex.includes('_') ? `${tex}(${index})` : `${tex}_{${index}}`;
}

/** A variable as a formula: y in a flow, and uₙ or uₙ₊₁ in a map. */
export function symbolOf({ equation }: Named, variable: number): string {
  const { of, by } = placeOf(equation, variable);
  if (equation.kind === 'flow') return symbolHeading(of);
  return `$${termTex(of, nameToTex(equation.clock) + (by ? `+${by}` : ''))}$`;
}

/** "t = 12.57". A date keeps its year and its part of the year. */
export function instant({ kind, clock, origin }: DrivenRule, time: number): Text {
  const count = kind === 'map' ? 12 : Math.abs(origin) > 100 ? 6 : 4;
  return both`${symbolHeading(clock)}\u00a0=\u00a0${digits(time, count)}`;
}

function causeOf(model: Named, { reason, singularity, variable = 0 }: Stop): Text {
  if (singularity) {
    const what = SINGULARITIES[singularity];
    return { pt: pt`a regra ${what}`, en: en`the rule ${what}` };
  }
  if (reason === 'range') {
    return {
      pt: 'uma parte da fórmula já não cabe nos números do computador',
      en: 'a part of the formula no longer fits the computer’s numbers',
    };
  }
  if (reason !== 'negative') return FAILURES[reason];
  const name = symbolHeading(placeOf(model.equation, variable).of);
  return {
    pt: pt`a regra dá a ${name} um valor negativo, que uma população não pode ter`,
    en: en`the rule gives ${name} a negative value, which a population cannot have`,
  };
}

/** When and why a run ends. */
export function stopSentence(model: Named, stop: Stop): Text {
  const cause = causeOf(model, stop);
  if (model.equation.kind === 'flow') {
    const when = instant(model.equation, stop.time);
    return { pt: pt`Em ${when}, ${cause}.`, en: en`At ${when}, ${cause}.` };
  }
  const term = digits(stop.time, 12);
  return { pt: pt`No termo de ordem ${term}, ${cause}.`, en: en`At term ${term}, ${cause}.` };
}

export function heldSentence(model: Named, { variable, time }: Extinction): Text {
  const [name, when] = [symbolOf(model, variable), instant(model.equation, time)];
  return {
    pt: pt`Em ${when}, a fórmula levaria ${name} abaixo de zero: como é uma população, fica em zero enquanto a taxa for negativa.`,
    en: en`At ${when} the formula would take ${name} below zero: being a population, it stays at zero while its rate is negative.`,
  };
}

/** Why a curve ends early. */
export const noticeOf = (model: Named, { stop }: Run): Text | undefined =>
  stop && stopSentence(model, stop);
