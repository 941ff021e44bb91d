import type { Page } from '@playwright/test';
import { lengthened, padded } from '../src/workbench/data/fixtures/altered';
import { DATA_LIMITS } from '../src/workbench/data/source';
import { held } from './support/heap';
import { test } from './support/sites';
import { inTurn, reportRatio } from './support/table';

const tag = '@files';

/** A logistic curve with K = 5000, seen with errors of up to 3%. */
const counts = (rows: number): number[][] =>
  Array.from({ length: rows }, (_, day) => {
    const count = 5000 / (1 + 99 * Math.exp((-12 * day) / rows));
    return [day, Number((count * (1 + 0.03 * Math.sin(day * day))).toFixed(2))];
  });

const csv = (rows: number): Uint8Array => Buffer.from(['dia,células', ...counts(rows)].join('\n'));
const xlsx = (rows: number): Uint8Array => lengthened(counts(rows));

interface Figures {
  /** Milliseconds from the drop until the fit or a refusal shows, and until nothing is busy. */
  shown: number;
  calm: number;
  /** The longest that a timer had to wait meanwhile. */
  stall: number;
  megabytes: number;
}

const FIT = '[data-panel=estimates] data';
const REFUSAL = '.data-entry [role=alert]';

async function drop(page: Page, bytes: Uint8Array, goal: string): Promise<Figures> {
  await page.goto('#/fit?model=logistic&lang=en');
  await page.locator('.fit[aria-busy=false]').waitFor();
  const file = await page.evaluateHandle(
    (text) => new File([Uint8Array.from(atob(text), (each) => each.charCodeAt(0))], 'data'),
    Buffer.from(bytes).toString('base64'),
  );
  const before = await held(page);
  const times = await file.evaluate(
    (dropped, selector) =>
      new Promise<Omit<Figures, 'megabytes'>>((resolve, reject) => {
        const start = performance.now();
        let [last, stall, shown, calm] = [start, 0, 0, 0];
        const timer = setInterval(() => {
          const now = performance.now();
          [stall, last] = [Math.max(stall, now - last), now];
          if (!shown && document.querySelector(selector)) shown = now - start;
          calm = shown && !document.querySelector('[aria-busy=true]') ? calm || now - start : 0;
          if (calm && now - start > calm + 200) resolve({ shown, calm, stall });
          else if (now - start > 180_000) reject(new Error(`No ${selector} after three minutes.`));
          else return;
          clearInterval(timer);
        }, 10);
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(dropped);
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
      }),
    goal,
  );
  const megabytes = (await held(page)) - before;
  await page.context().close();
  return { ...times, megabytes };
}

const only = (sides: Figures[][], figure: keyof Figures): number[][] =>
  sides.map((runs) => runs.map((run) => run[figure]));

for (const [format, write] of Object.entries({ csv, xlsx })) {
  test(`files ${format}`, { tag }, async ({ newTab, sites }) => {
    const sides = await inTurn([write(100_000), write(10_000)], async (bytes) =>
      drop(await newTab(sites[0]), bytes, FIT),
    );
    const what = `files ${format}, 100,000 rows against 10,000:`;
    reportRatio(`${what} fit shown`, 'ms', only(sides, 'shown'), ['≤', 10]);
    reportRatio(`${what} nothing busy`, 'ms', only(sides, 'calm'), ['≤', 10]);
    reportRatio(`${what} memory`, 'MB', only(sides, 'megabytes'), ['≤', 10]);
    reportRatio(`${what} longest stall`, 'ms', only(sides, 'stall'));
  });
}

test('files padded', { tag }, async ({ newTab, sites }) => {
  const sides = await inTurn([padded(1_000_000), padded(100_000)], async (bytes) =>
    drop(await newTab(sites[0]), bytes, FIT),
  );
  const what = 'files, a million empty cells against 100,000:';
  reportRatio(`${what} fit shown`, 'ms', only(sides, 'shown'), ['≤', 10]);
  reportRatio(`${what} longest stall`, 'ms', only(sides, 'stall'));
});

test('files refused', { tag }, async ({ newTab, sites }) => {
  const pair = [
    { bytes: csv(5 * DATA_LIMITS.rows), goal: REFUSAL },
    { bytes: csv(10_000), goal: FIT },
  ];
  const sides = await inTurn(pair, async ({ bytes, goal }) =>
    drop(await newTab(sites[0]), bytes, goal),
  );
  const what = 'files, refusing a million rows against fitting 10,000';
  reportRatio(what, 'ms', only(sides, 'shown'), ['≤', 1]);
});
