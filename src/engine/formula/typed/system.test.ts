import { describe, expect, it } from 'vitest';
import { TypedError } from './fault';
import { edited } from './remarks';
import { readSystem, readText } from './system';

function errorOf(text) {
  try {
    readSystem(text);
  } catch (error) {
    if (error instanceof TypedError) return error;
    throw error;
  }
}

const ruleOf = (text, options) => readSystem(text, options).formulas.join('; ');

describe('what students write', () => {
  it.each([
    ['r x (1-x)', 'r*x*(1 - x)'],
    ['rx(1-x)', 'r*x*(1 - x)'],
    ['f(x) = 2x', '2*x'],
    ['y = f(x) = 2x', '2*x'],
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
    ['sin²x + sin^-1(x) + log_b(x)', 'sin(x)^2 + arcsin(x) + ln(x)/ln(b)'],
    ['√x + tg(x)', 'sqrt(x) + tan(x)'],
    ['αx + betax + µ₀ + K_1', 'alpha*x + beta*x + mu0 + K1'],
    ['2e-3x - 2e^x', '0.002*x - 2*exp(x)'],
    ['1.000,5x + 1,000,000 + 10 000', '1000.5*x + 1000000 + 10000'],
    ["E' = 1e-3 - 0.2E; I' = 0.2E-0.1I + 2E-1I", '0.001 - 0.2*E; 0.2*E - 0.1*I + 2*E - 1*I'],
    ['a-(b-x)/(c/x)', 'a - (b - x)/(c/x)'],
    ['max(0,1-x) + min(0,5; x) + ||x|-1|', 'max(0, 1 - x) + min(0.5, x) + abs(abs(x) - 1)'],
    ['x + Ω (mod 1)', 'mod(x + Omega, 1)'],
    ['(2*x) % 1', 'mod(2*x, 1)'],
    ['xₙ₊₁ = xₙ eʳ⁽¹⁻ˣ⁾', 'x*exp(r*(1 - x))'],
    ['taxa x; taxa = 2', 'taxa*x'],
    ['r u_n (1-u_n)', 'r*u*(1 - u)'],
    ['u_n = 2u_n-1 + 1', '2*u + 1'],
    ['Fn = Fn-1 + Fn-2', 'Fahead1; Fahead1 + F'],
    ['u_{n+2} - 5u_{n+1} + 6u_n = 0', 'uahead1; 5*uahead1 - 6*u'],
    ['a_n = na_{n-1}', '(n + 1)*a'],
    ['(n+1)a_{n+1} = a_n', 'a/(n + 1)'],
    ['ln N(t+1) = ln N(t) + r', 'exp(ln(N) + r)'],
    ['N[t+1] <- N[t] * exp(r) # growth', 'N*exp(r)'],
    ['x(n+1) = x + v(n+1); v(n+1) = v - k x', 'x + (v - k*x); v - k*x'],
    ['N_{1,t+1} = a N_{2,t}; N_{2,t+1} = N_{1,t}', 'a*N2; N1'],
    ['S_{t+1} = S_t/N_t; I_{t+1} = S_t; N_t = S_t + I_t', 'S/(S + I); S'],
    ['f(f(x)); f(x) = x + a', 'x + a + a'],
    ['r x q; q = 1 - x', 'r*x*(1 - x)'],
    ["y' + 2y = x", 'x - 2*y'],
    ["mx'' + kx = cos(ωt)", 'y; (cos(omega*t) - k*x)/m'],
    ['dS/dt = -bS, dR/dt = -dS/dt', '-b*S; -(-b*S)'],
    ['dN/dt = r(t) N; r(t) = sin(t)', 'sin(t)*N'],
    ['dS_h/dt = -βS_hI_v; dI_v/dt = -μ_vI_v', '-beta*Sh*Iv; -muv*Iv'],
    ['\\ddot{\\theta} = -\\sin\\theta', 'y; -sin(theta)'],
    ['$x_{n+1} = \\sqrt[3]{x_n} + \\frac12.$', 'cbrt(x) + 1/2'],
  ])('reads %s, and has nothing to ask', (typed, strict) => {
    expect(ruleOf(typed)).toBe(strict);
    expect(readText(typed).doubts).toEqual([]);
  });

  it.each([
    'x(n+1) = 2x se x < 1\n3 se x ≥ 1',
    'x(n+1) = 2x se x < 1; 3 caso contrário',
    '2*x if x < 1 else 3',
    'SE(x<1; 2x; 3)',
    'x_{n+1} = \\begin{cases} 2x_n & x_n < 1 \\\\ 3 & \\text{otherwise} \\end{cases}',
  ])('reads the cases of %s', (typed) => {
    expect(ruleOf(typed)).toBe('when(2*x, below(x, 1)) + unless(3, below(x, 1))');
  });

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
    ['u₁ = 3 e uₙ₊₁ = 2uₙ', { origin: 1, starts: ['u1'], values: { u1: 3 } }],
    ['F_1 = F_2 = 1; F_n = F_{n-1} + F_{n-2}', { origin: 1, values: { F1: 1, F2: 1 } }],
    ['P(2020) = 100\nP(t+1) = 1.02 P(t)', { origin: 2020, values: { P2020: 100 } }],
    ['dy/dx = x - y; y(1) = 2', { clock: 'x', usesClock: true, origin: 1, values: { y0: 2 } }],
    ["y'' = -y; y(0) = 1; y'(0) = 1/2", { variables: ['y', 'v'], values: { y0: 1, v0: 0.5 } }],
    ["S' = -S; S(0) = N - 1; N = 1000", { values: { S0: 999 } }],
    ['u_n = 3n + 1', { origin: 1, first: '4', starts: [] }],
    ['N(t) = N0 e^{rt}', { origin: 0, first: 'N0', parameters: ['N0', 'r'] }],
    ['x(n+1) = x + x1; x1 = 3', { origin: 0, parameters: ['x1'], values: { x1: 3 } }],
  ])('starts %s where it says', (typed, meant) => expect(readSystem(typed)).toMatchObject(meant));

  it.each([
    ['x e^r(1-x)', 'x*exp(r)*(1 - x)', 'x*exp(r*(1 - x))'],
    ['1/2x', '1/2*x', '1/(2*x)'],
    ['e^-x/K', 'exp(-x)/K', 'exp(-x/K)'],
    ['ln K/x', 'ln(K)/x', 'ln(K/x)'],
    ['x^1/2', 'x^1/2', 'x^(1/2)'],
    ['a^bx', 'a^b*x', 'a^(b*x)'],
    ['x/1,000', 'x/1000', 'x/1'],
    ['x/2.500', 'x/2.5', 'x/2500'],
    ["N' = birth*N", 'birth*N', 'b*i*r*t*h*N'],
    ["T' = -(T - Ta)", '-(T - T*a)', '-(T - Ta)'],
    ["x' = cost - x", 'cost - x', 'cos(t) - x'],
    ["x' = c_ax", 'ca*x', 'cax'],
    ['x(n+1) = r xn', 'r*x', 'r*x*n'],
    ['un+1 = 2un-1', '2*u - 1', 'uahead1; 2*u'],
    ['x - x2', 'x - x2', 'x - x^2'],
    ['log(x) + log x', 'ln(x) + ln(x)', 'log10(x) + log10(x)'],
    ['acos(x)', 'a*cos(x)', 'arccos(x)'],
    ['dN <- rN', 'r*N', 'N + r*N'],
    ['N = rNq; q = 1-N', 'r*N*q; 1 - N', 'r*N*(1 - N)'],
  ])('asks about %s, and each answer leaves no doubt', (typed, ...meant) => {
    const { doubts } = readText(typed);
    expect([doubts.length, ruleOf(typed)]).toEqual([1, meant[0]]);
    const texts = doubts[0].readings.map(({ text }) => text);
    expect(texts.map((text) => ruleOf(text))).toEqual(meant);
    expect(texts.flatMap((text) => readText(text).doubts)).toEqual([]);
  });

  it('asks what a prime, an n and an unusual letter stand for', () => {
    const answers = (typed, options) =>
      readText(typed, options).doubts[0].readings.map(({ text }) => readSystem(text, options));
    expect(answers("p' = 2p").map(({ kind }) => kind)).toEqual(['flow', 'map']);
    expect(answers("x' = 2x", { kind: 'map' }).map(({ kind }) => kind)).toEqual(['map', 'flow']);
    expect(answers('x + n').map(({ usesClock }) => usesClock)).toEqual([false, true]);
    expect(answers('ΔN = n').map(({ usesClock, formulas }) => [usesClock, ...formulas])).toEqual([
      [false, 'N + n'],
      [true, 'N + n'],
    ]);
    expect(answers('r u (1-u)').flatMap(({ variables }) => variables)).toEqual(['x', 'u', 'r']);
  });

  it('asks about three decimals only where the mark could part thousands', () => {
    const counts = ['.', ','].map((thousands) => readText('2,718x', { thousands }).doubts.length);
    expect(counts).toEqual([0, 1]);
  });

  it('keeps the reading of a link that has a value for each name', () => {
    expect(ruleOf('abcd x', { known: ['a', 'b', 'c', 'd'] })).toBe('a*b*c*d*x');
    expect(ruleOf('r xn', { known: ['r', 'n'] })).toBe('r*x*n');
    expect(readText('cel*x', { known: ['cel'] }).doubts).toEqual([]);
  });

  it.each([
    ["x' = x; K = 5", 'unused', 'K = 5'],
    ["x' = x; Z = 2x", 'unused', 'Z = 2x'],
    ['rx; r = 1; r = 2', 'unused', 'r = 1'],
    ['u(n+1) = u(n), ∀n∈ℕ', 'unused', '∀n∈ℕ'],
    ["Prey: x' = x", 'unused', 'Prey:'],
    ['x_{n+1} = y_n + x_n', 'fixed', 'y_n'],
    ["N' = p(N)", 'not-a-function', 'p(N)'],
    ['ΔN/Δt = N', 'unit-step', 'Δt'],
  ])('has a word to say about %s', (typed, ...meant) => {
    const notes = readText(typed).notes.map(({ kind, position, end }) => [
      kind,
      typed.slice(position, end),
    ]);
    expect(notes).toEqual([meant]);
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
    ['𝑥 + 𝑥!', 'unknown-character', 7],
    ['x<b>', 'stray-condition', 1],
    ['x, y', 'stray-comma', 1],
    ['max(x)', 'bad-arguments', 0],
    ['2+x = x', 'bad-left-side', 0],
    ["x' = x; y(n+1) = y", 'mixed-kinds', 8],
    ['dx/dt = x; dy/dx = y', 'mixed-clocks', 11],
    ["x' = x; x' = 1", 'repeated-name', 8],
    ['x + x0', 'start-in-rule', 4],
    ['x(n+1) = y(n)', 'no-equation', 9],
    ['x(n) = 2x(n) + 1', 'implicit', 0],
    ["x' = a; a = b; b = a", 'circular', 19],
    ['x(n+1) = x(n-k)', 'bad-index', 10],
    ['dN/dt = N(t-τ)', 'delay', 9],
    ['u(n+1) = u(n); u(0) = 1; u(1) = 2', 'extra-term', 25],
    ['u(n+1) = u(n); u(-1) = 1', 'bad-first-index', 15],
    ["y' = y; y(1) = 2", 'late-start', 8],
    ["y' = y; y(0) = K", 'start-not-number', 15],
    ['x;y;z;x;x;x;x', 'too-many-equations', 12],
    ['x(n) = x(n-7)', 'too-many-equations', 0],
    ['a b c d g h i j k l m o p q r s u x', 'too-many-parameters', 32],
    ['('.repeat(30), 'too-deep', 20],
    ['x'.repeat(200), 'too-complex', 0],
    [`${'tan('.repeat(18)}x${')'.repeat(18)}`, 'too-complex', 0],
    [`${'f('.repeat(18)}x${')'.repeat(18)}; f(x) = x x x`, 'too-complex', 24],
    ['x'.repeat(1001), 'too-long', 1000],
  ])('refuses %s', (typed, ...meant) => {
    const error = errorOf(typed);
    expect([error?.fault, error?.span.position]).toEqual(meant);
  });

  it.each([
    ["S' = -R0 S; R' = R0 S", '-Ro*S; Ro*S'],
    ['dy/dt = y(t-1)', 'y*(t - 1)'],
  ])('offers to mend %s', (typed, meant) => {
    expect(ruleOf(edited(typed, errorOf(typed).mend))).toBe(meant);
  });
});
