import { expect, test } from 'vitest';
import type { Order, Report } from './protocol';
import { createQueue } from './queue';

function setUp() {
  const orders: Order[] = [];
  const worker = { postMessage: (order: Order) => orders.push(order) } as unknown as Worker;
  const ticketFor = createQueue(() => worker);
  return {
    ask: (key: string) => ticketFor(key, 'job', key),
    sent: () => orders.map(({ type, id }) => `${type} ${id}`),
    reply: (data: Report) => worker.onmessage!({ data } as MessageEvent),
  };
}

test('equal requests share one run, and its result is kept', async () => {
  const { ask, sent, reply } = setUp();
  const releases = [ask('a').hold(false), ask('a').hold(false)];
  reply({ type: 'result', id: 1, spent: 5, result: 7 });
  for (const release of releases) release();
  await Promise.resolve();
  ask('a').hold(true);
  expect(ask('a').state.getState()).toMatchObject({ status: 'done', result: 7 });
  expect(sent()).toEqual(['start 1']);
});

test('a request that nobody holds is dropped, and its late answer ignored', async () => {
  const { ask, sent, reply } = setUp();
  const stale = ask('a');
  stale.hold(false)();
  ask('b').hold(true);
  await Promise.resolve();
  reply({ type: 'result', id: 1, spent: 5, result: 7 });
  expect(sent()).toEqual(['start 1', 'start 2', 'hurry 2', 'drop 1']);
  expect(stale.state.getState().result).toBeUndefined();
});

test('a stopped job keeps its draft and can be taken up again', () => {
  const { ask, sent, reply } = setUp();
  const ticket = ask('a');
  ticket.hold(false);
  reply({ type: 'progress', id: 1, spent: 5, done: 0.5, draft: 'rough' });
  ticket.stop();
  expect(ticket.state.getState()).toMatchObject({ status: 'stopped', result: 'rough' });
  ticket.resume();
  expect(sent()).toEqual(['start 1', 'drop 1', 'start 2']);
});
