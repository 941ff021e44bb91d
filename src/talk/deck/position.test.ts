import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Position, readPosition, startOf, turn, writePosition } from './position';

const slides = [
  { id: 'one', steps: [{}] },
  { id: 'two', steps: [{ values: { k: 1 } }, {}, { values: { k: 2 } }] },
  { id: 'three', steps: [{}, {}] },
] as unknown as Parameters<typeof turn>[0];

const read = (path: string, query = '') =>
  readPosition(slides, { path, query: new URLSearchParams(query) });

function walk(from: Position, by: 1 | -1): string[] {
  const next = turn(slides, from, by);
  return [`${from.index}.${from.step}`, ...(next === from ? [] : walk(next, by))];
}

test('the clicker visits every step once, in either direction, and stops at the ends', () => {
  const all = ['0.0', '1.0', '1.1', '1.2', '2.0', '2.1'];
  expect(walk(startOf(0), 1)).toEqual(all);
  expect(walk({ ...startOf(2), step: 1 }, -1)).toEqual(all.toReversed());
});

test('the clicker passes over slides that are off the route, and leads back from one', () => {
  expect(turn(slides, startOf(0), 1, [0, 2])).toEqual(startOf(2));
  expect(turn(slides, startOf(2), -1, [0, 2])).toEqual(startOf(0));
  expect(turn(slides, startOf(1), 1, [0, 2])).toEqual({ ...startOf(1), step: 1 });
  expect(turn(slides, startOf(1), -1, [0, 2])).toEqual(startOf(0));
  expect(turn(slides, startOf(0), 1, [0])).toEqual(startOf(0));
});

test('a move by hand lasts until a step has values of its own', () => {
  const moved = { c: '3' };
  expect(turn(slides, { index: 1, step: 0, moved }, 1).moved).toEqual(moved);
  expect(turn(slides, { index: 1, step: 1, moved }, -1).moved).toEqual(moved);
  expect(turn(slides, { index: 1, step: 1, moved }, 1).moved).toEqual({});
  expect(turn(slides, { index: 1, step: 2, moved }, -1).moved).toEqual({});
  expect(turn(slides, { index: 1, step: 0, moved }, -1).moved).toEqual({});
});

test('an address gives back its position, without the names of the deck', () => {
  const position = { index: 1, step: 2, moved: { k: '0.5' } };
  expect(writePosition(slides, position)).toEqual({
    path: '/talk/two',
    query: { step: '3', k: '0.5' },
  });
  expect(read('/talk/two', 'step=3&k=0.5&lang=pt&mode=presenter')).toEqual({ position });
  expect(read('/talk')).toEqual({ position: startOf(0) });
});

test.each(['0', '4', '1.5', 'two', ''])('step=%s is refused, naming what is allowed', (step) => {
  const { position, fault } = read('/talk/two', `step=${step}`);
  expect(position).toEqual(startOf(1));
  expect(fault?.en).toContain('1 to 3');
});

test('any address at all gives a step that exists', () => {
  const ids = fc.oneof(fc.constantFrom('one', 'two', 'length'), fc.string());
  fc.assert(
    fc.property(ids, fc.oneof(fc.string(), fc.integer({ min: -2, max: 5 })), (id, step) => {
      const { position } = read(`/talk/${id}`, `step=${step}`);
      expect(slides[position.index].steps[position.step]).toBeTypeOf('object');
    }),
  );
});
