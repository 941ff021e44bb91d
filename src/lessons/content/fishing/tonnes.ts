import { both, inUnits } from '../../../language/tags';
import type { Text } from '../../../language/text';

/** So many thousand tonnes, as people say it: "12 500 t". */
export const tonnes = (thousands: number, count = 3): Text =>
  both`${inUnits(thousands, count)}\u00a0t`;
