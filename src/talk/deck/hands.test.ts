import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pollAt, readCounts, setCount, useHands, writeCounts } from './hands';

const ask = { options: ['a', 'b', 'c'] };
const slide = { id: 'rice', steps: [{}, { ask }, {}, {}] } as unknown as Parameters<
  typeof pollAt
>[0];

test('a question can be counted while it is asked and while it is answered', () => {
  expect([0, 1, 2, 3].map((step) => pollAt(slide, step)?.name)).toEqual([
    undefined,
    'rice/2',
    'rice/2',
    undefined,
  ]);
});

test('a count is a whole number up to 999, and a question with none is forgotten', () => {
  const poll = pollAt(slide, 1)!;
  expect([999, 1000, -1, 2.5, NaN].map((count) => setCount(poll, 1, count))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(writeCounts(useHands.getState().counts)).toBe(
    '{"version":1,"counts":{"rice/2":[0,999,0]}}',
  );
  setCount(poll, 1, 0);
  expect(useHands.getState().counts).toEqual({});
});

test('version 1 is read, less whatever is damaged', () => {
  const counts = '{"rice/3":[4,0,11],"total/1":[-1],"spiral/1":"7"}';
  expect(readCounts(`{"version":1,"counts":${counts}}`)).toEqual({ 'rice/3': [4, 0, 11] });
  expect(readCounts(`{"version":2,"counts":${counts}}`)).toEqual({});
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), fc.constant(null)), (stored) => {
      expect(readCounts(stored)).toEqual({});
    }),
  );
});
