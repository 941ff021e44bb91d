import type { Locator, Page } from '@playwright/test';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { pointIn, settled, slider } from '../../e2e/support/test';

/** Prints one figure, beside the most that it should be. */
export function report(what: string, value: number, unit: string, most?: number) {
  const figure = `${value >= 100 ? Math.round(value) : value.toPrecision(3)} ${unit}`;
  const target =
    most === undefined ? '' : `target ${most} ${unit}  ${value <= most ? 'ok' : 'MISSED'}`;
  console.log(`${what.padEnd(68)}${figure.padStart(12)}  ${target}`);
}

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const median = (values: number[]) => percentile(values, 0.5);

/** Builds `bench/workloads/<name>.ts` for production, and runs its default export in the browser. */
export async function runWorkload<Result>(
  page: Page,
  name: string,
  argument?: unknown,
): Promise<Result> {
  const entry = join(import.meta.dirname, `../workloads/${name}.ts`);
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'workload' } },
  })) as Rolldown.RolldownOutput[];
  await page.addScriptTag({ content: output[0].code });
  return page.evaluate(`workload(${JSON.stringify(argument)})`);
}

/** Milliseconds from the start of a fresh navigation until nothing is busy. */
export async function timeToOpen(page: Page, address: string) {
  await page.goto('about:blank');
  await page.goto(`#${address}`, { waitUntil: 'commit' });
  return settled(page);
}

/** Milliseconds from a change of address until a panel has painted the answer of its worker. */
export const timeToRedraw = (panel: Locator, address: string) =>
  panel.evaluate(
    (element, hash) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (element.ariaBusy === 'true') return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(element, { attributeFilter: ['aria-busy'] });
        location.hash = hash;
      }),
    address,
  );

/** Milliseconds from each input of a real drag, there and back, to the end of the frame that shows it. */
export async function sliderLatencies(page: Page, name: string, moves = 60) {
  const [[left, y], [right]] = [
    await pointIn(slider(page, name), 0.05),
    await pointIn(slider(page, name), 0.95),
  ];
  const latencies = await page.evaluateHandle(() => {
    const found: number[] = [];
    // Chromium delivers pointer moves just before a frame; an urgent task posted from that frame is the first after its paint.
    const time = () => {
      const start = performance.now();
      const stop = () => found.push(performance.now() - start);
      requestAnimationFrame(() => scheduler.postTask(stop, { priority: 'user-blocking' }));
    };
    return { found, listen: () => addEventListener('input', time, true) };
  });
  await page.mouse.move(left, y);
  await page.mouse.down();
  await latencies.evaluate(({ listen }) => listen());
  for (let move = 1; move <= moves; move++) {
    await page.mouse.move(left + (right - left) * (1 - Math.abs(1 - (2 * move) / moves)), y);
  }
  await page.mouse.up();
  await settled(page);
  return latencies.evaluate(({ found }) => found);
}

/** Runs `measure` with the page's processor slowed `rate` times. */
export async function slowed<T>(page: Page, rate: number, measure: () => Promise<T>) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
  const result = await measure();
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return result;
}

/** Megabytes of heap and typed arrays that the page holds after a collection. Workers are not counted. */
export async function heldMemory(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize, embedderHeapUsedSize } =
    await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}
