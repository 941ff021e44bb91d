import fc from 'fast-check';

/** A formula with its meaning. Each notation writes it in its own way. */
export interface Sample {
  write: (style: Style) => string;
  at: (values: Record<string, number>) => number;
}

export interface Style {
  /** A variable, so many steps before the one being found. */
  term: (name: string, back: number) => string;
  left: (name: string) => string;
  name: (name: string) => string;
  number: (value: number) => string;
  group: (inner: string) => string;
  times: (a: string, b: string) => string;
  over: (a: string, b: string) => string;
  square: (base: string) => string;
  exp: (inner: string) => string;
  abs: (inner: string) => string;
  call: (name: string, ...inner: string[]) => string;
  minus: string;
  lineBreak: string;
  /** Applied to the whole text. */
  finish?: (text: string) => string;
}

const GREEK: Record<string, string> = { beta: 'β', mu: 'μ' };
const SUBSCRIPTS: Record<string, string> = { Th: 'T_h', K1: 'K_1', rmax: 'r_{max}' };
export const PARAMETERS = ['r', 'a', 'beta', 'mu', 'Th', 'K1', 'rmax'];

const SCHOOL: Omit<Style, 'term' | 'left'> = {
  name: (name) => GREEK[name] ?? SUBSCRIPTS[name] ?? name,
  number: (value) => String(value).replace('.', ','),
  group: (inner) => `(${inner})`,
  times: (a, b) => (/^[\d|]/.test(b) ? `${a}·${b}` : `${a} ${b}`),
  over: (a, b) => `(${a}/(${b}))`,
  square: (base) => `${base}²`,
  exp: (inner) => `e^(${inner})`,
  abs: (inner) => `(|${inner}|)`,
  call: (name, ...inner) => `${{ sin: 'sen', arctan: 'arctg' }[name] ?? name}(${inner.join('; ')})`,
  minus: '−',
  lineBreak: '\n',
};

const PROGRAM: typeof SCHOOL = {
  ...SCHOOL,
  name: (name) => SUBSCRIPTS[name]?.replace(/[{}]/g, '') ?? name,
  number: String,
  times: (a, b) => `${a}*${b}`,
  square: (base) => `${base}**2`,
  exp: (inner) => `np.exp(${inner})`,
  abs: (inner) => `abs(${inner})`,
  call: (name, ...inner) => `${name}(${inner.join(', ')})`,
  minus: '-',
  lineBreak: '; ',
};

const LATEX: typeof SCHOOL = {
  name: (name) => (GREEK[name] ? `\\${name} ` : (SUBSCRIPTS[name] ?? name)),
  number: (value) => String(value).replace('.', '{,}'),
  group: (inner) => `\\left(${inner}\\right)`,
  times: (a, b) => (/^\d|^\\left\|/.test(b) ? `${a}\\cdot ${b}` : `${a}\\,${b}`),
  over: (a, b) => `\\frac{${a}}{${b}}`,
  square: (base) => `{${base}}^{2}`,
  exp: (inner) => `e^{${inner}}`,
  abs: (inner) => `{\\left|${inner}\\right|}`,
  call: (name, ...inner) => `\\${name}\\left(${inner.join(', ')}\\right)`,
  minus: '-',
  lineBreak: ' \\\\ ',
  finish: (text) => `\\begin{aligned}${text}\\end{aligned}`,
};

/** The italic letters of a PDF. There is no italic h in their block. */
const italic = (text: string): string =>
  text.replace(/[A-Za-z]/g, (letter) => {
    const code = letter.charCodeAt(0);
    return letter === 'h'
      ? 'ℎ'
      : String.fromCodePoint(code < 97 ? 0x1d434 + code - 65 : 0x1d44e + code - 97);
  });

const index = (clock: string, step: number): string =>
  `${clock}${step > 0 ? '+' : ''}${step || ''}`;
const lowered = (text: string): string =>
  text.replace(/./g, (sign) => 'ₙ₊₋₁₂₃'['n+-123'.indexOf(sign)]);

function mapStyles(
  base: typeof SCHOOL,
  write: (name: string, index: string) => string,
  clock: string,
): Style[] {
  return [0, 1, 2].map((found) => ({
    ...base,
    term: (name, back) => write(name, index(clock, found - back)),
    left: (name) => write(name, index(clock, found)),
  }));
}

const changeStyle = (base: typeof SCHOOL, left: (name: string) => string): Style => ({
  ...base,
  term: (name, back) => `${name}(${index('t', 1 - back)})`,
  left,
});

export const MAP_STYLES: Style[] = [
  ...mapStyles(SCHOOL, (name, at) => `${name}(${at})`, 'n'),
  ...mapStyles(SCHOOL, (name, at) => name + lowered(at), 'n'),
  ...mapStyles({ ...SCHOOL, finish: italic }, (name, at) => `${name}(${at})`, 't'),
  ...mapStyles(PROGRAM, (name, at) => `${name}[${at}]`, 'i'),
  ...mapStyles(LATEX, (name, at) => `${name}_{${at}}`, 't'),
];

/** Their left sides give the change, not the next term. */
export const CHANGE_STYLES: Style[] = [
  changeStyle(SCHOOL, (name) => `Δ${name}`),
  changeStyle(LATEX, (name) => `\\Delta ${name}`),
  changeStyle(PROGRAM, (name) => `${name}(t+1) - ${name}(t)`),
];

const flowStyle = (base: typeof SCHOOL, left: (name: string) => string, time = ''): Style => ({
  ...base,
  term: (name) => name + time,
  left,
});

export const FLOW_STYLES: Style[] = [
  flowStyle(SCHOOL, (name) => `d${name}/dt`),
  flowStyle(SCHOOL, (name) => `${name}′(t)`, '(t)'),
  flowStyle(SCHOOL, (name) => `${name}\u0307`.normalize()),
  flowStyle({ ...SCHOOL, finish: italic }, (name) => `d${name}/dτ`),
  flowStyle(PROGRAM, (name) => `d${name}dt`),
  flowStyle(LATEX, (name) => `\\frac{\\mathrm{d}${name}}{\\mathrm{d}t}`),
  flowStyle(LATEX, (name) => `\\dot{${name}}`),
];

type Form = [
  write: (style: Style, u: string, v: string) => string,
  mean: (u: number, v: number) => number,
];

const FORMS: Form[] = [
  [(s, u, v) => s.group(`${u} + ${v}`), (u, v) => u + v],
  [(s, u, v) => s.group(`${u} ${s.minus} ${v}`), (u, v) => u - v],
  [(s, u, v) => s.times(u, v), (u, v) => u * v],
  [(s, u, v) => s.times(u, v), (u, v) => u * v],
  [(s, u, v) => s.over(u, `2 + ${s.call('sin', v)}`), (u, v) => u / (2 + Math.sin(v))],
  [(s, u) => s.square(s.group(u)), (u) => u * u],
  [(s, u) => s.exp(s.minus + s.abs(u)), (u) => Math.exp(-Math.abs(u))],
  [(s, u) => s.call('tanh', u), Math.tanh],
  [(s, u) => s.call('arctan', u), Math.atan],
  [(s, u, v) => s.call('min', u, v), Math.min],
  [(s, u, v) => s.call('max', u, v), Math.max],
];

/** A term's value goes by its variable and how far back it is, as `x2`. */
export const termOf = (name: string, back: number): Sample => ({
  write: (style) => style.term(name, back),
  at: (values) => values[name + back],
});

export function samples(
  variables: readonly string[],
  furthest: number,
  depth: number,
): fc.Arbitrary<Sample> {
  const leaf = fc.oneof(
    fc
      .tuple(fc.constantFrom(...variables), fc.integer({ min: 1, max: furthest }))
      .map(([name, back]) => termOf(name, back)),
    fc.constantFrom(...PARAMETERS).map((name): Sample => ({
      write: (style) => style.name(name),
      at: (values) => values[name],
    })),
    fc
      .constantFrom(2, 3, 0.5, 1.25)
      .map((value): Sample => ({ write: (style) => style.number(value), at: () => value })),
  );
  if (depth === 0) return leaf;
  const part = samples(variables, furthest, depth - 1);
  const whole = fc
    .tuple(fc.constantFrom(...FORMS), part, part)
    .map(([[write, mean], u, v]): Sample => ({
      write: (style) => write(style, u.write(style), v.write(style)),
      at: (values) => mean(u.at(values), v.at(values)),
    }));
  return fc.oneof(leaf, { arbitrary: whole, weight: 4 });
}
