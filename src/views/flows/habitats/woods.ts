import { createRandom } from '../../../engine/numerics/random';

export const WOODS = 100;

export type WoodState = 'occupied' | 'empty' | 'destroyed';

const random = createRandom(7);
/** Each wood's turn, fixed so that a small change of a fraction changes few woods. */
const TURNS = Array.from({ length: WOODS }, (_, turn) => ({ turn, key: random() }))
  .sort((a, b) => a.key - b.key)
  .map(({ turn }) => turn);

/** The fractions, rounded to whole woods. They are occupied in turn, and felled in reverse. */
export function woodsOf(occupied: number, destroyed: number): WoodState[] {
  const [taken, standing] = [Math.round(WOODS * occupied), WOODS - Math.round(WOODS * destroyed)];
  return TURNS.map((turn) =>
    turn >= standing ? 'destroyed' : turn < taken ? 'occupied' : 'empty',
  );
}

/** The columns of a full grid that give each wood most room. */
export function columnsFor(width: number, height: number): number {
  const room = (columns: number): number => Math.min(width / columns, (height * columns) / WOODS);
  return [10, 20, 25].reduce((best, columns) => (room(columns) > room(best) ? columns : best));
}
