import { describe, expect, it } from 'vitest';
import { both, digits, en, pt } from '../language/tags';
import { missOfCorner, missOfNumber, roundedAnswer } from './judge';
import type { NumberQuestion } from './lesson';

const words = both`…`;
const asking = (answer: number, tolerance: number): NumberQuestion => ({
  kind: 'number',
  prompt: words,
  hint: words,
  explanation: [words],
  answer,
  tolerance,
  slips: [{ value: 10, why: both`slip` }],
});

describe('a number', () => {
  it('is accepted up to the tolerance, and no further', () => {
    const verdicts = [1.28, 1.29, 1.31, 1.32].map(
      (value) => !missOfNumber(asking(1.3, 0.01), value),
    );
    expect(verdicts).toEqual([false, true, true, false]);
  });

  it.each([
    [10, /slip/],
    [-1.3, /sign/],
    [1.33, /close/],
    [130_000, /not 130/],
    [1300, /units/],
    [Infinity, /not ∞/],
  ])('gets a reply that suits %d', (value, reply) => {
    expect(missOfNumber(asking(1.3, 0.01), value)!.en).toMatch(reply);
  });

  it('is shown with the digits that the tolerance asks for', () => {
    expect([0.01, 0.1, 1.1].map((tolerance) => roundedAnswer(asking(17.3863, tolerance)))).toEqual([
      17.39, 17.4, 17,
    ]);
  });
});

it.each([
  [[1, 0], [1, 2], [1.05, 1.95], undefined],
  [[1, 0], [1, 2], [1, 1], 'Stop on the graph'],
  [[1, 0], [1, 2], [2, 2], 'up or down'],
  [[1, 2], [2, 2], [1.5, 2], 'Stop on the diagonal'],
  [[1, 2], [2, 2], [1, 1], 'go across'],
] as const)('a leg from %j to %j, ended at %j, gets: %s', (from, to, point, reply) => {
  expect(missOfCorner(from, to, point, 2.5)?.en).toEqual(reply && expect.stringContaining(reply));
});

it('writes numbers as each language does, in a formula and out of it', () => {
  expect(pt`${-1.5} e $x = ${-1.5}$ e $$${digits(Math.PI, 2)}$$ ${0.5}`).toBe(
    '−1,5 e $x = -1{,}5$ e $$3{,}1$$ 0,5',
  );
  expect(en`${1.5} $${1.5}$ ${{ pt: 'sim', en: 'yes' }}`).toBe('1.5 $1.5$ yes');
});
