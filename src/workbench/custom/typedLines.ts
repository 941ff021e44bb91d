import { nameToTex } from '../../engine/formula/symbols';
import type { Term, TypedSystem } from '../../engine/formula/typed/system';
import type { Line, Symbols } from '../../lab/Equations';

/** TeX for a name of a typed system. Names hold only letters and digits, so nothing typed gets through. */
export const symbolOf = ({ symbols = {} }: TypedSystem, name: string): string =>
  nameToTex(Object.hasOwn(symbols, name) ? symbols[name] : name);

/** The equations as they were understood, in their author's letters and indices. */
export function typedLines(system: TypedSystem): { lines: Line[]; symbols: Symbols } {
  const { variables, formulas, written, usesClock } = system;
  const clock = nameToTex(system.clock);
  const time = usesClock ? [[system.clock, clock]] : [];
  if (!written) {
    const rate = (symbol: string): string =>
      clock === 't' ? `{${symbol}}'` : `\\dfrac{d${symbol}}{d${clock}}`;
    return {
      lines: variables.map((name, i) => ({
        left: rate(symbolOf(system, name)),
        formula: formulas[i],
      })),
      symbols: Object.fromEntries([
        ...variables.map((name) => [name, symbolOf(system, name)]),
        ...time,
      ]),
    };
  }
  function termTex({ variable, step }: Term): string {
    const index = `${clock}${step > 0 ? '+' : ''}${step || ''}`;
    const symbol = symbolOf(system, variable);
    return symbol.includes('_') ? `${symbol}(${index})` : `${symbol}_{${index}}`;
  }
  const terms = written.flatMap((line) => Object.entries(line.terms));
  return {
    lines: written.map((line) => ({ left: termTex(line), formula: line.formula })),
    symbols: Object.fromEntries([...terms.map(([name, term]) => [name, termTex(term)]), ...time]),
  };
}
