import { refuse } from './fault';
import type { Scanner } from './passage';
import { type Option, put } from './remarks';
import { isChanging, type Vocabulary } from './vocabulary';

const SPACED = /[1-9]\d{0,2}(?: \d{3})+(?!\d)(?:[.,]\d+)?/y;
/** Two marks leave no doubt: 1.000.000 and 1,000.5. */
const GROUPED = /[1-9]\d{0,2}([.,])\d{3}(?:(?:\1\d{3})+(?!\d)(?:(?!\1)[.,]\d+)?|(?!\1)[.,]\d+)/y;
const PLAIN = /\d+(?:[.,]\d+|\.(?!\.))?|[.,]\d+/y;
const EXPONENT = /([eE])[+-]?\d+(?![.,]?\d)/y;
const ONE_MARK = /^[1-9]\d{0,2}([.,])\d{3}$/;

/** `1,000`: few write a decimal with zeros at its end, or with their language's other mark. */
function weighMark(digits: string, scanner: Scanner, from: number, vocabulary: Vocabulary): number {
  const decimal = Number(digits.replace(',', '.'));
  const mark = ONE_MARK.exec(digits)?.[1];
  if (!mark) return decimal;
  const isUsedAsDecimal = new RegExp(`(^|\\D)0[${mark}]\\d|\\d[${mark}]\\d{1,2}(?!\\d)`).test(
    vocabulary.text,
  );
  if (!digits.endsWith('0') && (mark !== vocabulary.thousands || isUsedAsDecimal)) return decimal;
  const span = scanner.span(from);
  const large = digits.replace(mark, '');
  const small = digits.endsWith('0') ? String(decimal).replace('.', mark) : `${digits}0`;
  const options: Option[] = [
    ['decimal', put(span, small)],
    ['thousands', put(span, large)],
  ];
  const isLarge = digits.endsWith('000');
  vocabulary.remarks.ask('number', digits, span, isLarge ? options.reverse() : options);
  return isLarge ? Number(large) : decimal;
}

/** The number that comes next, if one does: `0,5`, `1e-3`, `10 000`, `5%`. */
export function takeNumber(scanner: Scanner, vocabulary: Vocabulary): number | undefined {
  const from = scanner.at;
  const grouped = scanner.take(GROUPED);
  const digits = grouped
    ? grouped[0].replaceAll(grouped[1], '')
    : (scanner.take(SPACED) ?? scanner.take(PLAIN))?.[0].replaceAll(' ', '');
  if (!digits) return undefined;
  // The E of `0.2E-1I` may be a variable.
  const letter = scanner.peek(EXPONENT)?.[1];
  const exponent = letter && !isChanging(vocabulary, letter) ? scanner.take(EXPONENT)![0] : '';
  const value = weighMark(digits + exponent, scanner, from, vocabulary);
  if (scanner.take(/[.,]\d+/y) || !Number.isFinite(value)) refuse('bad-number', scanner.span(from));
  // Before another number, % is a program's remainder.
  return scanner.take(/ ?%(?! *\d)/y) ? Number((value / 100).toPrecision(15)) : value;
}
