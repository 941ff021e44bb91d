import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { readQuery } from '../src/lab/query';
import { CHAPTERS, findEntry } from '../src/models/catalogue';
import { cellsOf, exportAll } from './support/exports';
import { isSwept } from './support/sweep';
import { expect, open, settled, test } from './support/test';

type Headers = Record<string, Record<string, string[]>>;

const released = (name: string): Headers =>
  JSON.parse(
    readFileSync(new URL(`fixtures/release-6d8d19c/${name}.json`, import.meta.url), 'utf8'),
  );
const BY_MODEL = released('csv-headers');
const BY_ADDRESS = released('csv-headers-by-address');

/** A colony of the usual size takes seconds, and twelve are compared. */
const SMALL_COLONY = 'Nmax=3000&n0=300&steps=300';
/** Names of columns that are as good a heading in Portuguese. */
const INTERNATIONAL = ['total', 'regime', 'RM', 'RX', 'B'];

/** The names of the settings that have an effect at this address of a model. */
async function settingsAt(address: string): Promise<string[]> {
  const [, id, query] = /^\/models\/([^?]+)\?(.*)/.exec(address) ?? [];
  if (!id) return [];
  const { default: model } = await findEntry(id)!.load();
  const { settings } = readQuery(model, new URLSearchParams(query));
  return model.fields.filter(({ applies }) => applies?.(settings) ?? true).map(({ name }) => name);
}

async function checkExports(page: Page, path: string, headers: Headers[string] = {}) {
  const extra = /^\/models\/penna(-modified)?\b(?!-)/.test(path) ? `&${SMALL_COLONY}` : '';
  const address = `${path}${path.includes('?') ? '&' : '?'}lang=pt${extra}`;
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, address);
  for (const fold of await page.getByRole('heading', { name: 'Mais gráficos' }).all()) {
    await fold.click();
    await page.locator('details[open] [data-panel]').first().waitFor();
  }

  // A draft, or the run before the slider moved, would differ from what is written at rest.
  const atOnce = await exportAll(page, { after: '.side input[type=range]', hasPictures: true });
  await page.setViewportSize({ width: 1003, height: 811 });
  await settled(page);
  const atRest = await exportAll(page);

  expect.soft(Object.keys(atOnce)).toEqual(expect.arrayContaining(Object.keys(headers)));
  const settings = await settingsAt(address);
  for (const [id, { csv, headings, clipped }] of Object.entries(atOnce)) {
    const [header, ...rows] = cellsOf(csv);
    const data = header.slice(0, header.indexOf('model'));
    const old = headers[id] ?? [];
    expect.soft(header.slice(0, old.length), `${path}, ${id}: the released columns`).toEqual(old);
    const faults = {
      differsAtRestOrInAnotherWindow: csv !== atRest[id].csv,
      isEmpty: !rows.length,
      isRagged: rows.some((row) => row.length !== header.length),
      repeated: header.filter((name, i) => header.indexOf(name) !== i),
      missingSettings: settings.filter(
        (name) => !header.includes(data.includes(name) ? `page_${name}` : name),
      ),
      // Settings are written whole, but a result has no more digits than a spreadsheet keeps.
      noise: rows
        .flatMap((row) => row.slice(0, data.length))
        .find((cell) => /[1-9](?:,?\d){15}/.test(cell)),
      notValues: csv.match(/NaN|Infinity|undefined|\[object/)?.[0],
      idsAsHeadings: headings.filter(
        (words) => header.includes(words) && !INTERNATIONAL.includes(words),
      ),
      clipped,
    };
    const found = Object.entries(faults).filter(([, fault]) =>
      Array.isArray(fault) ? fault.length : fault,
    );
    expect.soft(found, `${path}, ${id}`).toEqual([]);
  }
}

for (const { id: chapter, entries: all } of CHAPTERS) {
  const entries = all.filter(({ id }) => isSwept(id));
  if (!entries.length) continue;
  test(`every export of ${chapter} is a finished result that stands alone`, async ({ page }) => {
    for (const { id } of entries) await checkExports(page, `/models/${id}`, BY_MODEL[id]);
  });
}

test('so is every export of the panels that other values bring, and of the workbench', async ({
  page,
}) => {
  const pages = {
    ...BY_ADDRESS,
    '/custom': BY_MODEL.custom,
    '/fit?example=united-states&model=logistic': BY_MODEL.fit,
  };
  for (const [address, headers] of Object.entries(pages))
    await checkExports(page, address, headers);
});
