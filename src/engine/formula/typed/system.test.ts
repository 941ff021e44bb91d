import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { parse } from '../parse';
import { toTex } from '../print';
import { TypedError } from './fault';
import { readSystem } from './system';

function faultOf(text: string): [string, number] | undefined {
  try {
    readSystem(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof TypedError)) throw error;
    return [error.fault, error.span.position];
  }
}

describe('what students write', () => {
  it.each([
    ['r x (1-x)', 'r*x*(1 - x)'],
    ['rx(1-x)', 'r*x*(1 - x)'],
    ['f(x) = 2x', '2*x'],
    ['y = 0,5x', '0.5*x'],
    ['x² − x⁻¹', 'x^2 - x^-1'],
    ['-x^2', '-x^2'],
    ['(-x)**2', '(-x)^2'],
    ['x^2y', 'x^2*y'],
    ['xe^-x', 'x*exp(-x)'],
    ['axe^-bx + 1', 'a*x*exp(-(b*x)) + 1'],
    ['e^(1-x)x', 'exp(1 - x)*x'],
    ['x·exp[r×(1−x÷K)]', 'x*exp(r*(1 - x/K))'],
    ['sen 2x + sin(x)^2 + LN(x)', 'sin(2*x) + sin(x)^2 + ln(x)'],
    ['acos(x)', 'a*cos(x)'],
    ['√x + tg(x)', 'sqrt(x) + tan(x)'],
    ['αx + betax + µ₀ + K_1', 'alpha*x + beta*x + mu0 + K1'],
    ['2e-3x - 2e^x', '0.002*x - 2*exp(x)'],
    ['a-(b-x)/(c/x)', 'a - (b - x)/(c/x)'],
    ['x_{n+1} = r x_n (1 - x_{n})', 'r*x*(1 - x)'],
    ['xₙ₊₁ = rxₙ(1−xₙ)', 'r*x*(1 - x)'],
    ['N(t+1) = R N(t)', 'R*N'],
    ['taxa x; taxa = 2', 'taxa*x'],
  ])('reads %s', (typed, strict) => expect(readSystem(typed).formulas).toEqual([strict]));

  it('finds the kind, the variables and the parameters', () => {
    expect(readSystem("dS/dt = -βSI\r\nI' = βSI − γI; Rec′ = γI; γ = 0,5")).toMatchObject({
      kind: 'flow',
      isKindStated: true,
      variables: ['S', 'I', 'Rec'],
      formulas: ['-beta*S*I', 'beta*S*I - gamma*I', 'gamma*I'],
      parameters: ['beta', 'gamma'],
      values: { gamma: 0.5 },
    });
    expect(readSystem('rN(1-N/K)')).toMatchObject({ kind: 'map', variables: ['N'] });
    expect(readSystem('y; -πx', { kind: 'flow' })).toMatchObject({
      kind: 'flow',
      variables: ['x', 'y'],
      parameters: [],
    });
  });

  it.each([
    [' ', 'empty', 1],
    ['rx(1-x', 'expected-closing', 6],
    ['rx(1-)', 'expected-value', 5],
    ['x)', 'unopened-bracket', 1],
    ['2 3x', 'expected-operator', 2],
    ['1.00,5x', 'bad-number', 0],
    ['1e999x', 'bad-number', 0],
    ['1+erf(x)', 'unknown-function', 2],
    ['x+\\href{a}', 'unknown-command', 2],
    ['x<b>', 'stray-condition', 1],
    ['2+x = x', 'bad-left-side', 0],
    ["x' = x; y(n+1) = y", 'mixed-kinds', 8],
    ["x' = x; x' = 1", 'repeated-name', 8],
    ['x + x0', 'start-in-rule', 4],
    ['x;y;z;x;x;x;x', 'too-many-equations', 12],
    ['a b c d g h i j k l m o p q r s u x', 'too-many-parameters', 32],
    ['('.repeat(30), 'too-deep', 20],
    ['x'.repeat(200), 'too-complex', 0],
    [`${'tan('.repeat(18)}x${')'.repeat(18)}`, 'too-complex', 0],
    ['x'.repeat(1001), 'too-long', 1000],
  ])('refuses %s', (typed, fault, position) => expect(faultOf(typed)).toEqual([fault, position]));

  it('gives either a fault inside the text or a formula that is safe and reads back', () => {
    const good = 'x y r K e 2 0,5 + - * / ^ ² ( ) (1-x) sen ln β mu _1 _a √'.split(' ');
    const odd = [..." ;='\\{}$%<&#_", 'constructor', '__proto__', "x'=", 'x(n+1)=', 'l_n'];
    const piece = fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...good) },
      fc.constantFrom(...odd),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    let accepted = 0;
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
        const text = pieces.join('');
        const fault = faultOf(text);
        if (fault) return void expect(fault[1]).toBeLessThanOrEqual(text.length);
        accepted++;
        const { formulas, variables, parameters } = readSystem(text);
        const known = [...variables, ...parameters];
        for (const formula of formulas) {
          expect(formula).toMatch(/^[A-Za-z\d .+\-*/^()]+$/);
          katex.renderToString(toTex(parse(formula, known)), { strict: 'error' });
        }
        const again = formulas.map((formula, i) => `${variables[i]} → ${formula}`).join(';');
        expect(readSystem(again, { known }).formulas).toEqual(formulas);
      }),
      { numRuns: 2000 },
    );
    expect(accepted).toBeGreaterThan(200);
  });
});
