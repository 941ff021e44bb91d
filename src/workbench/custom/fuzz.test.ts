import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { parse } from '../../engine/formula/parse';
import { toTex } from '../../engine/formula/print';
import { FUNCTION_NAMES, NOTATIONS } from './notations.words';
import { readModel } from './readModel';
import { symbolOf, typedLines } from './typedLines';
import { writeRule } from './writeEquations';

// Up to three lines of up to ten pieces each, from every notation and from none.
const GOOD =
  String.raw`x y r K e n t 2 0,5 1,000 5% + - * / ^ ² ( ) (1-x) (n-1) _n _{n-1} (t) sen ln log β mu _1 _a √ |x| max(x,0) birth "ab" 𝑥 ₙ p(x) q \frac{x}{2} \sqrt{x} \beta \cdot`.split(
    ' ',
  );
const ODD = [
  ...(String.raw` ;='\{}$%<>&#_|",:Δ˙@` + '\n'),
  ...String.raw`constructor __proto__ toString l_n \frac \sqrt \left( \right) \dot \href{a} \text{ \begin{cases} \\`.split(
    ' ',
  ),
  ...[' if ', ' otherwise', ' mod ', ' e ', ' is even', '<-', 'dx/dt', "x''"],
];
const LEFT = [
  '',
  '',
  "x' = ",
  'x(n+1) = ',
  'x_n = ',
  'y(n+1) = ',
  'dy/dt = ',
  'Δx = ',
  'q = ',
  'p(x) = ',
  'x(1) = ',
  "x'' + ",
];
const piece = fc.oneof(
  { weight: 16, arbitrary: fc.constantFrom(...GOOD, ' ', ' ') },
  { weight: 2, arbitrary: fc.constantFrom(...ODD) },
  fc.string({ unit: 'binary', maxLength: 1 }),
);
const line = fc
  .tuple(fc.constantFrom(...LEFT), fc.array(piece, { minLength: 1, maxLength: 10 }))
  .map((parts) => parts.flat().join(''));
const texts = fc.oneof(
  { weight: 2, arbitrary: line },
  fc.array(line, { maxLength: 3 }).map((lines) => lines.join('\n')),
);

test('any text gives either a fault inside it, or a rule that is safe and reads back', () => {
  let accepted = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const { system, problem, doubts, notes } = readModel(text);
      for (const { position, end } of [...doubts, ...notes, ...(problem ? [problem] : [])]) {
        expect(position >= 0 && position <= end && end <= text.length).toBe(true);
      }
      if (!system) return;
      accepted++;
      for (const formula of system.formulas) expect(formula).toMatch(/^[A-Za-z\d .,+\-*/^()]+$/);
      const { lines, symbols } = typedLines(system);
      const name = (each) =>
        Object.hasOwn(symbols, each) ? symbols[each] : symbolOf(system, each);
      for (const { left, formula } of lines) {
        const tree = parse(formula, [...Object.keys(symbols), ...system.parameters]);
        katex.renderToString(`${left}=${toTex(tree, { name })}`, { strict: 'error' });
      }
      const known = [...system.variables, ...system.parameters];
      expect(readModel(writeRule(system), { known }).system?.formulas).toEqual(system.formulas);
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(200);
});

test.each(['pt', 'en'])(
  'every notation shown on the page in %s reads with no doubt',
  (language) => {
    const examples = NOTATIONS.flatMap(({ examples }) => examples).map(
      (each) => each[language] ?? each,
    );
    const calls = FUNCTION_NAMES[language].split(' ').map((name) => `${name}(x)`);
    for (const text of [...examples, ...calls]) {
      const { problem, doubts, notes } = readModel(text);
      expect([text, problem, doubts, notes]).toEqual([text, undefined, [], []]);
    }
    expect(calls.flatMap((text) => readModel(text).system.parameters)).toEqual([]);
  },
);
