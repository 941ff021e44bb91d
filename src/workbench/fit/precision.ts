import type { Language } from '../../language/text';
import { localise, writeNumber } from '../../language/writeNumber';

/** A number, with as many significant digits as mean something. */
export interface Known {
  value: number;
  digits: number;
}

const placeOf = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-12);

/** Rounded at the last of the first `kept` digits of its error, and to at most `most` digits. */
export function knownTo(value: number, error: number | undefined, kept = 2, most = 6): Known {
  const wanted = error && value ? placeOf(value) - placeOf(+error.toPrecision(kept)) + kept : most;
  if (wanted < 1) return { value: 0, digits: 1 };
  const digits = Math.min(most, wanted);
  return { value: +value.toPrecision(digits), digits };
}

/** For a sentence: two or three digits, the last of them the first in doubt. */
export function roughly(value: number, error = Math.abs(value) / 10): Known {
  const digits = Math.max(2, knownTo(value, error, 1, 3).digits);
  return { value: +value.toPrecision(digits), digits };
}

/** With its last zeros, which say how well it is known: 0.50 is not 0.5. */
export function writeKnown({ value, digits }: Known, language: Language): string {
  const size = Math.abs(value);
  if (!(size >= 1e-6 && size < 1e9)) return writeNumber(value, language, digits);
  return localise(value.toFixed(Math.max(0, digits - 1 - placeOf(value))), language);
}
