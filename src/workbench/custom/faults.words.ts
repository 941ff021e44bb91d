import { TYPED_LIMITS, type TypedFault } from '../../engine/formula/typed/fault';
import type { Text } from '../../language/text';

const { length, depth, variables, parameters, index } = TYPED_LIMITS;

/** Plain text that never quotes what was typed, so it is safe wherever it is shown. */
export const FAULTS: Record<TypedFault, Text> = {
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
    pt: `O modelo pode ter até ${variables} equações. Uma que use dois termos anteriores, ou x″, conta por duas.`,
    en: `A model can have up to ${variables} equations. One that uses two earlier terms, or x″, counts as two.`,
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
    pt: 'Esta função não existe aqui. As que há estão em «Como escrever», mais abaixo.',
    en: 'This function is not available. Those that are, are listed under “How to write it”.',
  },
  'unknown-command': {
    pt: 'Este comando de LaTeX não é conhecido. Apaga-o, ou escreve essa parte em texto simples.',
    en: 'This LaTeX command is not known here. Delete it, or write that part as plain text.',
  },
  'bad-number': {
    pt: 'Isto não dá um número. Escreve, por exemplo, 2500, 0,5 ou 1e-3, e não demasiado grande.',
    en: 'This is not a number. Write one such as 2500, 0.5 or 1e-3, and not too large.',
  },
  'bad-left-side': {
    pt: 'Não se percebe o que esta linha calcula. Antes do = escreve, por exemplo, u(n+1), ΔN ou dx/dt.',
    en: 'It is not clear what this line gives. Before the = write, for example, u(n+1), ΔN or dx/dt.',
  },
  'bad-index': {
    pt: 'Um índice é a letra que conta os passos, mais ou menos um número inteiro: u(n), u(n−1), u(n+2).',
    en: 'An index is the letter that counts the steps, plus or minus a whole number: u(n), u(n−1), u(n+2).',
  },
  'bad-arguments': {
    pt: 'Esta função precisa de outro número de valores. Separa-os por ponto e vírgula: max(0,5; x).',
    en: 'This function needs a different number of values. Part them with a comma and a space: max(0.5, x).',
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
  'mixed-clocks': {
    pt: 'As derivadas têm de ser todas em ordem à mesma letra, como dx/dt e dy/dt.',
    en: 'The derivatives must all be by the same letter, as in dx/dt and dy/dt.',
  },
  'no-equation': {
    pt: 'Isto muda com o tempo, mas falta dizer como. Junta uma linha, como y(n+1) = … ou r(t) = …',
    en: 'This changes with time, but no line says how. Add one, such as y(n+1) = … or r(t) = …',
  },
  implicit: {
    pt: 'O que se quer calcular aparece mais de uma vez, ou dentro de uma função. Deixa-o sozinho antes do =, como em u(n+1) = 2u(n) ou dx/dt = 2x.',
    en: 'What is to be found appears more than once, or inside a function. Leave it alone before the =, as in u(n+1) = 2u(n) or dx/dt = 2x.',
  },
  circular: {
    pt: 'Isto depende de si próprio, no mesmo instante. Se é um valor que muda, escreve y(n+1) = … ou dy/dt = …',
    en: 'This depends on itself at the same moment. If it is a value that changes, write y(n+1) = … or dy/dt = …',
  },
  delay: {
    pt: 'Uma equação diferencial com atraso não se resolve aqui. Por passos, sim: N(t+1) = … N(t−1). Se era um produto, põe o sinal.',
    en: 'A differential equation with a delay cannot be solved here. One in steps can: N(t+1) = … N(t−1). If you meant a product, put in the sign.',
  },
  'extra-term': {
    pt: 'A regra já determina este valor. Dá só os primeiros, seguidos: um por cada termo anterior ou derivada que a regra usa.',
    en: 'The rule already settles this value. Give only the first ones, in a row: one for each earlier term or derivative that the rule uses.',
  },
  'bad-first-index': {
    pt: `O índice do primeiro termo tem de ser um número inteiro de 0 a ${index}, como em u(1) = 3.`,
    en: `The index of the first term must be a whole number from 0 to ${index}, as in u(1) = 3.`,
  },
  'late-start': {
    pt: 'Se a regra não usa o tempo, a contagem começa em 0: escreve y(0) = … A curva é a mesma, deslocada.',
    en: 'If the rule does not use time, the count starts at 0: write y(0) = … The curve is the same, shifted.',
  },
  'start-not-number': {
    pt: 'Um valor inicial tem de ser um número, como N(0) = 5, ou usar letras que tenham valor, como K = 100.',
    en: 'A starting value must be a number, as in N(0) = 5, or use letters that are given values, as in K = 100.',
  },
  'start-in-rule': {
    pt: 'Este nome já é o de um valor inicial, que a regra não pode usar. Se é um parâmetro, como o ℛ₀ de uma epidemia, dá-lhe outro nome.',
    en: 'This is already the name of a starting value, which the rule cannot use. If it is a parameter, such as an epidemic’s ℛ₀, give it another name.',
  },
  'expected-comparison': {
    pt: 'Aqui falta uma comparação, como em: 2x se x < 1, 3 senão.',
    en: 'Expected a comparison here, as in: 2x if x < 1, 3 otherwise.',
  },
  'stray-comma': {
    pt: 'Esta vírgula não está num número nem numa função como max(a; b). Põe cada equação na sua linha.',
    en: 'This comma is not in a number or in a function such as max(a, b). Put each equation on its own line.',
  },
  'stray-condition': {
    pt: 'Uma condição vem depois do valor a que se aplica: 2x se x < 1, 3 senão.',
    en: 'A condition comes after the value that it applies to: 2x if x < 1, 3 otherwise.',
  },
};

export const NOT_FITTED: Text = {
  pt: 'Para ajustar a dados, a regra só pode usar os valores de agora: nem o tempo, nem termos anteriores.',
  en: 'To be fitted to data, a rule can use only the present values: not time, and no earlier terms.',
};
