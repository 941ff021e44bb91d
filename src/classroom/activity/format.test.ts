import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { hashOf } from '../../lessons/progress/hash';
import { type Activity, LIMITS } from './activity';
import { findCode, fingerprintOf, FLAWS, readActivity, routeOf, writeActivity } from './format';
import fixture from './version-1.fixture.json';

const activity = fixture.activity as Activity;

/** A link with a sound checksum, whatever it holds. */
const sealed = (json: string) =>
  `1.${Buffer.from(deflateSync(strToU8(json))).toString('base64url')}.${hashOf(json).toString(36).padStart(7, '0')}`;

test('a link of version 1 still opens, under the same name', () => {
  expect(readActivity(fixture.code)).toEqual(activity);
  expect(fingerprintOf(activity)).toBe(fixture.code.slice(-7));
});

test('any text comes back as it was typed, in a link that needs no escaping', () => {
  const text = fc.string({ unit: 'binary', maxLength: 30 });
  fc.assert(
    fc.property(text, text, (title, hint) => {
      const prompts = [{ ...activity.prompts[0], hint }];
      const made = { ...activity, title: `a${title}\ud800`, intro: hint, prompts };
      const code = writeActivity(made);
      expect(encodeURIComponent(code)).toBe(code);
      expect(readActivity(code)).toEqual(made);
    }),
  );
});

test('a link cut anywhere is called damaged', () => {
  for (let end = 2; end < fixture.code.length; end++)
    expect(readActivity(fixture.code.slice(0, end))).toBe('damaged');
});

test('an altered link never opens as another activity', () => {
  const { code } = fixture;
  fc.assert(
    fc.property(fc.nat(code.length - 1), fc.string({ maxLength: 3 }), (at, put) => {
      const read = readActivity(code.slice(0, at) + put + code.slice(at + 1));
      if (typeof read === 'string') expect(FLAWS).toHaveProperty(read);
      else expect(read).toEqual(activity);
    }),
    { numRuns: 500 },
  );
});

test('each refusal has its cause', () => {
  const changed = (change: object) =>
    readActivity(sealed(JSON.stringify({ ...activity, ...change })));
  expect(readActivity('')).toBe('not-activity');
  expect(readActivity(`2${fixture.code.slice(1)}`)).toBe('newer');
  expect(readActivity(`1.${'A'.repeat(LIMITS.code)}`)).toBe('too-large');
  expect(readActivity(sealed(' '.repeat(5_000_000)))).toBe('too-large');
  expect(changed({ prompts: Array(10).fill(activity.prompts[4]) })).toHaveProperty('prompts');
  expect(changed({ prompts: Array(11).fill(activity.prompts[4]) })).toBe('damaged');
  expect(changed({ title: 'a'.repeat(81) })).toBe('damaged');
  expect(changed({ prompts: [{ ...activity.prompts[1], right: -1 }] })).toBe('damaged');
  expect(changed({ prompts: [{ ...activity.prompts[4], kind: 'own' }] })).toBe('damaged');
  expect(changed({ adapt: { view: 'x' } })).toEqual(activity);
});

test('the code is found in a link, in a snippet or alone', () => {
  const code = writeActivity(activity);
  for (const text of [
    `Vejam: https://escola.example/hidra/${routeOf(activity)}&lang=pt até sexta`,
    `<iframe src="https://escola.example/#/activity?lang=pt&amp;a=${code}&amp;embed=1">`,
    `(https://escola.example/#/activity/edit?a=${code}).`,
    ` ${code}\n`,
  ])
    expect(readActivity(findCode(text)!)).toEqual(activity);
  expect(findCode('#/models/linear?a=1.5')).toBeUndefined();
});
