import { parse } from '../../engine/formula/parse';
import { substitute } from '../../engine/formula/tree';
import { TYPED_LIMITS, TypedError, type TypedFault } from '../../engine/formula/typed/fault';
import { readSystem, type TypedOptions, type TypedSystem } from '../../engine/formula/typed/system';
import { writeFormula } from '../../engine/formula/write';
import type { Text } from '../../language/text';

export interface FormulaProblem {
  fault: TypedFault;
  position: number;
  length: number;
  /** Plain text that never quotes what was typed, so it is safe wherever it is shown. */
  message: Text;
}

const { length, depth, variables, parameters } = TYPED_LIMITS;

const MESSAGES: Record<TypedFault, Text> = {
  empty: {
    pt: 'Escreve uma fórmula, por exemplo r x (1 − x).',
    en: 'Type a formula, such as r x (1 − x).',
  },
  'too-long': {
    pt: `O modelo pode ter até ${length} caracteres.`,
    en: `A model can have up to ${length} characters.`,
  },
  'too-deep': {
    pt: `Só cabem ${depth} níveis de parênteses, sinais e potências, uns dentro dos outros.`,
    en: `Brackets, signs and powers can be nested only ${depth} deep.`,
  },
  'too-complex': {
    pt: 'Esta equação tem operações a mais para ser analisada. Simplifica-a.',
    en: 'This equation has too many operations to be analysed. Simplify it.',
  },
  'too-many-equations': {
    pt: `O modelo pode ter até ${variables} equações.`,
    en: `A model can have up to ${variables} equations.`,
  },
  'too-many-parameters': {
    pt: `O modelo pode ter até ${parameters} parâmetros. Cada letra conta como um.`,
    en: `A model can have up to ${parameters} parameters. Each letter counts as one.`,
  },
  'unknown-character': {
    pt: 'Este símbolo não pode estar aqui. Usa números, letras, parênteses e + − × / ^.',
    en: 'This symbol cannot go here. Use numbers, letters, brackets and + − × / ^.',
  },
  'unknown-function': {
    pt: 'Esta função não existe aqui. Podes usar exp, ln, log10, raiz, abs, sen, cos e tg.',
    en: 'This function is not available. You can use exp, ln, log10, sqrt, abs, sin, cos and tan.',
  },
  'ambiguous-log': {
    pt: 'Que logaritmo? Escreve ln para a base e, ou log10 para a base 10.',
    en: 'Which logarithm? Write ln for base e, or log10 for base 10.',
  },
  'bad-number': {
    pt: 'Escreve um número como 2500, 0,5 ou 1e-3, sem separador de milhares e não demasiado grande.',
    en: 'Write a number such as 2500, 0.5 or 1e-3, with no thousands separator and not too large.',
  },
  'bad-left-side': {
    pt: 'Antes do = tem de vir f(x), x(n+1), x′ ou dx/dt.',
    en: 'Before the = there should be f(x), x(n+1), x′ or dx/dt.',
  },
  'expected-value': {
    pt: 'Aqui falta um número, uma letra ou um parêntese a abrir.',
    en: 'Expected a number, a letter or an opening bracket here.',
  },
  'expected-operator': {
    pt: 'Aqui falta uma operação: +, −, × ou /.',
    en: 'Expected an operation here: +, −, × or /.',
  },
  'expected-closing': {
    pt: 'Aqui falta fechar um parêntese.',
    en: 'A bracket needs closing here.',
  },
  'unopened-bracket': {
    pt: 'Este parêntese fecha sem ter sido aberto.',
    en: 'This bracket closes without having been opened.',
  },
  'repeated-name': {
    pt: 'Esta variável já tem uma equação. Usa outra letra.',
    en: 'This variable already has an equation. Use another letter.',
  },
  'reserved-name': {
    pt: 'Este nome já tem outro significado. Usa outra letra.',
    en: 'This name already means something else. Use another letter.',
  },
  'x-as-parameter': {
    pt: 'Com uma só equação, x é sempre a população e x0 o seu valor inicial. Usa a mesma letra dos dois lados do =, ou dá outro nome a este parâmetro.',
    en: 'With a single equation, x is always the population and x0 its starting value. Use the same letter on both sides of the =, or give this parameter another name.',
  },
  'mixed-kinds': {
    pt: 'As equações têm de ser todas por passos, como x(n+1), ou todas diferenciais, como dx/dt.',
    en: 'The equations must all go in steps, like x(n+1), or all be differential, like dx/dt.',
  },
  'explicit-time': {
    pt: 'A regra não pode usar o tempo diretamente. Junta uma variável que o conte: s′ = 1 ou s(n+1) = s + 1.',
    en: 'The rule cannot use time directly. Add a variable that counts it: s′ = 1 or s(n+1) = s + 1.',
  },
  'other-time': {
    pt: 'A regra só pode usar os valores de agora. Para guardar o do passo anterior, junta y(n+1) = x(n).',
    en: 'The rule can use only the present values. To keep the one from the step before, add y(n+1) = x(n).',
  },
};

type ModelReading =
  { system: TypedSystem; problem?: undefined } | { system?: undefined; problem: FormulaProblem };

export function readModel(typed: string, options?: TypedOptions): ModelReading {
  try {
    return { system: readSystem(typed, options) };
  } catch (error) {
    if (!(error instanceof TypedError)) throw error;
    const { fault, position, length } = error;
    return { problem: { fault, position, length, message: MESSAGES[fault] } };
  }
}

/** The formula of a one-variable system in terms of `x`, as the analysis of maps expects it. */
export function formulaInX({ formulas, variables, parameters }: TypedSystem): string {
  const tree = parse(formulas[0], [...variables, ...parameters]);
  return writeFormula(
    substitute(tree, (name) => (name === variables[0] ? { type: 'name', name: 'x' } : undefined)),
  );
}
