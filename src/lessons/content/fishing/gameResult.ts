import { en, percent, pt } from '../../../language/tags';
import type { Text } from '../../../language/text';
import type { Match } from '../../../views/fisheries/fishery-game/analysis';

/** The share of the optimal policy's score that wins. A fixed effort reaches it; idling does not. */
export const PASS_MARK = 0.85;

export const EMPTIED: Text = {
  pt: 'Um mar vazio não volta a encher. Recomeça, e pesca menos depois dos anos maus.',
  en: 'An empty sea never fills again. Start again, and catch less after bad years.',
};

export const TOO_LITTLE: Text = {
  pt: pt`O mar sobreviveu, mas não chegaste a ${percent(PASS_MARK)}. Recomeça: pesca mais quando há muito peixe, e menos quando há pouco.`,
  en: en`The sea survived, but you fell short of ${percent(PASS_MARK)}. Start again: catch more when fish are many, and less when they are few.`,
};

/** Why a finished game is lost, or undefined if it is won. */
export function missOfGame({ yours, rivals }: Match): Text | undefined {
  if (yours.emptiedIn) return EMPTIED;
  const best = rivals.find(({ id }) => id === 'optimal')!.game.score;
  // Rounded as the verdict shows it.
  return Math.round((100 * yours.score) / best) / 100 < PASS_MARK ? TOO_LITTLE : undefined;
}
