import { expect, test } from 'vitest';
import { finish } from '../../engine/numerics/task';
import { shared } from './shared';

test('two jobs that take turns do the work once, and both get the result', () => {
  let work = 0;
  const count = shared(function* ({ to }) {
    for (let k = 0; k < to; k++) yield { done: ++work / to };
    return `${to} done`;
  });
  const [first, second] = [count({ to: 5 }), count({ to: 5 })];
  expect([first.next().value, second.next().value]).toEqual([{ done: 0.2 }, { done: 0.4 }]);
  expect([finish(second), finish(first), work]).toEqual(['5 done', '5 done', 5]);
  expect([finish(count({ to: 2 })), work]).toEqual(['2 done', 7]);
});

test('a search that fails, fails for every job that shares it', () => {
  const broken = shared(function* () {
    yield { done: 0 };
    throw new Error('no value');
  });
  const [first, second] = [broken(1), broken(1)];
  second.next();
  expect(() => finish(first)).toThrow('no value');
  expect(() => finish(second)).toThrow('no value');
});
