import type { DoubtKind, NoteKind, ReadingId } from '../../engine/formula/typed/remarks';
import type { Text } from '../../language/text';

export const QUESTIONS: Record<DoubtKind, Text> = {
  reach: { pt: 'Até onde vai?', en: 'How far does it reach?' },
  number: { pt: 'Que número é este?', en: 'Which number is this?' },
  word: { pt: 'É um nome ou um produto?', en: 'Is this one name, or a product?' },
  subscript: { pt: 'Onde acaba o índice?', en: 'Where does the subscript end?' },
  index: { pt: 'Isto é um índice?', en: 'Is this an index?' },
  digit: { pt: 'O número fica em baixo ou em cima?', en: 'Is the number below or above?' },
  function: { pt: 'Que função é esta?', en: 'Which function is this?' },
  kind: { pt: 'O tempo é contínuo ou anda por passos?', en: 'Is time continuous, or in steps?' },
  clock: { pt: 'Esta letra conta os passos?', en: 'Does this letter count the steps?' },
  variable: { pt: 'Qual das letras é a que muda?', en: 'Which letter is the one that changes?' },
  line: { pt: 'O que é esta linha?', en: 'What is this line?' },
};

/** Said beside a reading whose typeset form may not speak for itself. */
export const READINGS: Record<ReadingId, Text | undefined> = {
  near: undefined,
  far: undefined,
  variable: undefined,
  thousands: { pt: 'milhares', en: 'thousands' },
  decimal: { pt: 'decimal', en: 'decimal' },
  name: { pt: 'um só nome', en: 'one name' },
  product: { pt: 'um produto', en: 'a product' },
  index: { pt: 'um índice', en: 'an index' },
  sum: { pt: 'uma conta', en: 'arithmetic' },
  power: { pt: 'uma potência', en: 'a power' },
  parameter: { pt: 'um parâmetro', en: 'a parameter' },
  counter: { pt: 'conta os passos', en: 'counts the steps' },
  natural: { pt: 'base e', en: 'base e' },
  common: { pt: 'base 10', en: 'base 10' },
  inverse: { pt: 'a função inversa', en: 'the inverse function' },
  derivative: { pt: 'contínuo', en: 'continuous' },
  step: { pt: 'por passos', en: 'in steps' },
  definition: { pt: 'uma abreviatura', en: 'a shorthand' },
  equation: { pt: 'outra equação', en: 'another equation' },
};

/** Each follows the part of the text that it is about. */
export const NOTES: Record<NoteKind, Text> = {
  unused: { pt: 'não é usado no cálculo.', en: 'is not used in the calculation.' },
  'worked-out': {
    pt: 'é calculado com os números do texto, e não segue os cursores.',
    en: 'is worked out from the numbers in the text, and does not follow the sliders.',
  },
  fixed: {
    pt: 'não tem equação, por isso é um parâmetro fixo.',
    en: 'has no equation, so it is a fixed parameter.',
  },
  'not-a-function': {
    pt: 'é lido como um produto, pois nenhuma linha define esta função.',
    en: 'is read as a product, since no line defines this function.',
  },
  'unit-step': { pt: 'vale 1: um passo.', en: 'is taken as 1: one step.' },
};
