import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Question } from '../lesson';
import type { Attempt, ById, Work } from './format';
import { isEnded } from './work';

/**
 * What a step says of a student. `alone` is right at the first try with no hint, and `solved` is
 * right with no record of how. A prediction or a sketch is `made`, whether or not it came true.
 */
export type Standing = 'alone' | 'helped' | 'solved' | 'made' | 'shown' | 'missed' | 'undone';

export const isGuess = (kind: Question['kind']): boolean => kind === 'predict' || kind === 'sketch';

export function standingOf(attempt: Attempt | undefined, kind: Question['kind']): Standing {
  if (!attempt || !isEnded(attempt)) return 'undone';
  const { outcome, tries, hinted, redone } = attempt;
  if (outcome === 'missed') return 'missed';
  if (outcome === 'shown') return redone && !isGuess(kind) ? 'helped' : 'shown';
  if (isGuess(kind)) return 'made';
  if (tries === undefined) return 'solved';
  return tries > 1 || hinted ? 'helped' : 'alone';
}

/** Every lesson of the catalogue has this many. */
export const CLOSING_QUESTIONS = 3;

const count = (attempts: ById<Attempt>, test: (attempt: Attempt) => boolean): number =>
  Object.values(attempts).filter((attempt) => attempt && test(attempt)).length;

interface State {
  words: Text;
  /** How much is done, from 0 to 1. */
  share: number;
}

/** How far a student is in a lesson of so many steps, told without loading the lesson. */
export function stateOf(work: Work, steps: number): State {
  const ended = Math.min(steps, count(work.steps, isEnded));
  const shown = count(work.steps, ({ outcome, redone }) => outcome === 'shown' && !redone);
  const closed = Math.min(CLOSING_QUESTIONS, count(work.closing, isEnded));
  const right = count(work.closing, ({ outcome }) => outcome === 'solved');
  const isThrough = work.endedEarlier || (ended === steps && closed === CLOSING_QUESTIONS);
  const whole = steps + CLOSING_QUESTIONS;
  const share = Math.max(0, (isThrough ? whole : ended + closed) - shown) / whole;

  const along: Text = isThrough
    ? { pt: 'vista até ao fim', en: 'seen to the end' }
    : ended
      ? { pt: `${ended} de ${steps} passos`, en: `${ended} of ${steps} steps` }
      : { pt: `${steps} passos`, en: `${steps} steps` };
  if (shown) {
    return {
      share,
      words: both`${along}, ${shown} ${{ pt: 'por resolver', en: 'still to solve' }}`,
    };
  }
  if (!isThrough) {
    const toClose = { pt: 'faltam as perguntas finais', en: 'closing questions to do' };
    return { share, words: ended === steps ? toClose : along };
  }
  const score = {
    pt: `concluída, ${right} de ${closed} nas perguntas finais`,
    en: `finished, ${right} of ${closed} in the closing questions`,
  };
  return {
    share,
    words: closed === CLOSING_QUESTIONS ? score : { pt: 'concluída', en: 'finished' },
  };
}
