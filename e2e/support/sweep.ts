import { ENTRIES } from '../../src/models/catalogue';

const views = await Promise.all(ENTRIES.map(async ({ load }) => (await load()).default.view));

/** The suite sweeps the first model of each view, and the thorough tests sweep them all. */
export const isSwept = (id: string) =>
  process.env.HIDRA_SWEEP === 'all' ||
  ENTRIES.some((entry, i) => entry.id === id && views.indexOf(views[i]) === i);
