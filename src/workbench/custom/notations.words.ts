import type { Text } from '../../language/text';

interface Notation {
  label: Text;
  /** Each is a whole model that can be typed as it stands. */
  examples: readonly (string | Text)[];
}

export const NOTATIONS: readonly Notation[] = [
  {
    label: { pt: 'Uma recorrência', en: 'A recurrence' },
    examples: ['u(n+1) = 2u(n) + 1', 'a_n = a_{n-1} + n', 'ΔN = rN(1 − N/K)', 'r x (1 − x)'],
  },
  {
    label: { pt: 'Primeiros termos', en: 'First terms' },
    examples: ['F(n) = F(n-1) + F(n-2); F(1) = 1; F(2) = 1'],
  },
  { label: { pt: 'Um termo geral', en: 'A general term' }, examples: ['u(n) = (1 + 1/n)^n'] },
  {
    label: { pt: 'Uma equação diferencial', en: 'A differential equation' },
    examples: ['dN/dt = rN; N(0) = 5', "x' = 1 − x", 'dy/dx = x − y', "x'' + x = 0"],
  },
  {
    label: { pt: 'Um sistema', en: 'A system' },
    examples: ["x' = ax − bxy; y' = cxy − dy"],
  },
  {
    label: { pt: 'Abreviaturas e valores', en: 'Shorthands and values' },
    examples: ["S' = −βSI/N; I' = βSI/N; N = S + I", "N' = rN − p(N); p(N) = N²; r = 2"],
  },
  {
    label: { pt: 'Nomes', en: 'Names' },
    examples: ['gamma x', 'r_max x', { pt: '"taxa" x', en: '"birth" x' }],
  },
  {
    label: { pt: 'Números', en: 'Numbers' },
    examples: [{ pt: '0,5x²', en: '0.5x²' }, 'x + 5% x', '1e-3 x + 10 000'],
  },
  {
    label: { pt: 'Por ramos', en: 'In cases' },
    examples: [
      { pt: '2x se x < 1/2, 2 − 2x senão', en: '2x if x < 1/2, 2 − 2x otherwise' },
      { pt: 'max(x − h; 0)', en: 'max(x − h, 0)' },
      '|1 − 2x|',
      '3x mod 1',
    ],
  },
  { label: { pt: 'LaTeX', en: 'LaTeX' }, examples: ['\\frac{dN}{dt} = \\lambda \\sqrt{N}'] },
];

export const FUNCTION_NAMES: Text = {
  pt: 'exp ln log10 log2 raiz cbrt abs sinal floor ceil round sen cos tg arcsen arccos arctg senh cosh tgh',
  en: 'exp ln log10 log2 sqrt cbrt abs sign floor ceil round sin cos tan arcsin arccos arctan sinh cosh tanh',
};
