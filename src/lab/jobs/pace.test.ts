import { expect, test } from 'vitest';
import { pace } from './pace';

const running = { status: 'running', done: 0, spent: 20 };
const finished = { status: 'done', done: 1, spent: 20, lead: 20 };
const stepAfter = (job, sinceAsked, sinceChanged = 0) =>
  pace(job, { sinceAsked, sinceChanged }).step;

test('a quick job is left to finish, and the next follows after a short gap', () => {
  expect(stepAfter(running, 400)).toBe('keep');
  expect(pace(finished, { sinceAsked: 25, sinceChanged: 0 })).toEqual({ step: 'keep', wait: 35 });
  expect(stepAfter(finished, 60)).toBe('ask');
});

test('a long job with drafts gives way once it has had its turn', () => {
  const drafting = { ...running, spent: 90, lead: 5 };
  expect([100, 150].map((since) => stepAfter(drafting, since))).toEqual(['keep', 'ask']);
});

test('a job too slow to show anything waits for the drag to pause', () => {
  for (const slow of [
    { ...running, spent: 200 },
    { ...finished, spent: 200, lead: 200 },
  ]) {
    expect(pace(slow, { sinceAsked: 900, sinceChanged: 20 })).toEqual({ step: 'drop', wait: 100 });
    expect(stepAfter(slow, 900, 120)).toBe('ask');
  }
});
