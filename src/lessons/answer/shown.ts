import { both, digits, en, pt } from '../../language/tags';
import { inEach, type Text } from '../../language/text';
import { localise } from '../../language/writeNumber';
import { missOfNumber, placesOf, roundedAnswer } from '../judge';
import type { NumberQuestion } from '../lesson';

/** The answer for its box once the question has ended, and a word on the student's if it differs. */
export function shownAnswer(question: NumberQuestion, given?: number): { box: Text; note?: Text } {
  const { answer, tolerance } = question;
  const value = roundedAnswer(question);
  // 15.0 says that it was rounded, where 15 would pass for exact.
  const box =
    tolerance && value !== +answer.toPrecision(12)
      ? inEach((language) => localise(value.toFixed(placesOf(question)), language))
      : both`${digits(value, 12)}`;
  if (given === undefined || given === value) return { box };
  const theirs = digits(given, 6);
  if (missOfNumber(question, given)) {
    return { box, note: { pt: pt`Respondeste ${theirs}.`, en: en`You answered ${theirs}.` } };
  }
  if (Math.abs(given - answer) <= Math.abs(value - answer)) return { box: both`${theirs}` };
  const note = {
    pt: pt`Respondeste ${theirs}, que fica suficientemente perto.`,
    en: en`You answered ${theirs}, which is close enough.`,
  };
  return { box, note };
}
