import type { Term, TypedSystem } from '../../engine/formula/typed/system';

/** Equations as a student would type them, one a line. */
export function writeEquations(
  kind: TypedSystem['kind'],
  variables: readonly string[],
  formulas: readonly string[],
): string {
  const names = [...variables, ...formulas.join().split(/\W/)];
  const clock = ['n', 't', 'k'].find((letter) => !names.includes(letter)) ?? 'i';
  return variables
    .map((variable, i) => `${variable}${kind === 'flow' ? "'" : `(${clock}+1)`} = ${formulas[i]}`)
    .join('\n');
}

/** A typed system on one line, with nothing left to guess. */
export function writeRule(system: TypedSystem): string {
  const { kind, variables, formulas, written, clock, usesClock, ahead } = system;
  if (!usesClock && !Object.keys(ahead).length) {
    return writeEquations(kind, variables, formulas).replaceAll('\n', '; ');
  }
  const writeTerm = ({ variable, step }: Term): string =>
    `${variable}(${clock}${step > 0 ? '+' : ''}${step || ''})`;
  const lines =
    written?.map(({ formula, terms, ...left }) => {
      const right = formula.replace(/\w+/g, (name) =>
        Object.hasOwn(terms, name) ? writeTerm(terms[name]) : name,
      );
      return `${writeTerm(left)} = ${right}`;
    }) ?? variables.map((variable, i) => `d${variable}/d${clock} = ${formulas[i]}`);
  return lines.join('; ');
}
