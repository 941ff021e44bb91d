import { afterEach, expect, test, vi } from 'vitest';
import { serve } from './serve';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** The reports on a job that has a draft after 10 ms and its result after `length` ms. */
async function reportsOn(length, isInDrag) {
  let clock = 0;
  const reports = [];
  const worker = { postMessage: (report) => reports.push(report) };
  vi.stubGlobal('self', worker);
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  serve({
    *job() {
      while ((clock += 10) < length) yield { done: 0, draft: clock === 10 ? 'rough' : undefined };
      return 'fine';
    },
  });
  worker.onmessage({ data: { type: 'start', id: 1, name: 'job', isInDrag } });
  await vi.waitUntil(() => reports.at(-1)?.type === 'result');
  return reports.filter(({ draft, result }) => draft ?? result);
}

test('a drag sees a draft at once', async () => {
  expect(await reportsOn(80, true)).toMatchObject([
    { draft: 'rough', spent: 10 },
    { result: 'fine' },
  ]);
});

test('otherwise a quick job goes straight to its result', async () => {
  expect(await reportsOn(80, false)).toMatchObject([{ result: 'fine', lead: 10 }]);
});

test('and a slow one shows its draft after 100 ms, saying when it was ready', async () => {
  expect(await reportsOn(300, false)).toMatchObject([
    { draft: 'rough', spent: 100, lead: 10 },
    { result: 'fine' },
  ]);
});
