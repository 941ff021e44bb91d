import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { writeQuery } from '../../lab/query';
import { missOfNumber } from '../../lessons/judge';
import type { Content, NumberQuestion, SketchQuestion } from '../../lessons/lesson';
import { ENTRIES } from '../../models/catalogue';
import type { Activity } from './activity';
import { curveOf } from './charts';
import { startFrom, withMystery, withValues } from './edits';
import { examplesIn } from './examples';
import { asActivity, readActivity, writeActivity } from './format';
import { gapsIn } from './gaps';
import { lessonOf } from './lessonOf';
import { asMisfit, loadSubject, Misfit, settingsAt } from './model';
import { sceneOf } from './scene';
import fixture from './version-1.fixture.json';

// The views are drawn only in a browser.
vi.mock('../../views/load', async () => {
  const { findEntry } = await import('../../models/catalogue');
  const panels = new Proxy(
    {},
    {
      get: () => ({}),
      getOwnPropertyDescriptor: (_, id) =>
        id === 'nothing' ? undefined : { configurable: true, value: {} },
    },
  );
  return {
    loadModel: async (id: string) => ({
      id,
      model: (await findEntry(id)!.load()).default,
      view: { panels, useMarks() {}, useCensus() {} },
    }),
  };
});

const activity = fixture.activity as Activity;
const stepsOf = async (made: Activity) => (await lessonOf(made)).steps as readonly Content[];

test('each kind of prompt becomes the player’s own question', async () => {
  const [predict, choice, number, sketch, words] = await stepsOf(activity);
  expect(predict).toMatchObject({
    question: { kind: 'predict', outcome: 0 },
    scene: { isHidden: true, values: { x0: 0.1 } },
    change: { pt: expect.stringContaining('0{,}1') },
  });
  expect(choice).toMatchObject({
    question: { right: { en: 'b' }, wrong: [{ label: { en: 'a' } }, { label: { en: 'c' } }] },
    change: { en: expect.stringContaining('0.2') },
  });
  const isTaken = (value: number) => !missOfNumber(number.question as NumberQuestion, value);
  expect([6.9, 7, 7.5, 7.6].map(isTaken)).toEqual([false, true, true, false]);
  expect(number.change).toBeUndefined();
  expect((sketch.question as SketchQuestion).truth.points[0]).toEqual([0, 0.2]);
  expect(sketch.scene!.panels).toEqual([]);
  expect(words.question.kind).toBe('words');
});

test('a mystery has no slider, verdict, threshold or announcement, even if the link asks', async () => {
  const [step] = await stepsOf({
    ...activity,
    sliders: ['gamma', 'x0'],
    show: ['formula', 'verdict', 'thresholds', 'animals'],
    prompts: [{ ...activity.prompts[4], values: { gamma: '8.75' } }],
  });
  expect(step.scene).toMatchObject({ controls: ['x0'], show: ['rule'], panels: ['bare-series'] });
  expect(step.change!.en).not.toContain('8.75');
});

test('every model starts an activity as its page stands, and no slider follows a mystery', async () => {
  for (const { id } of ENTRIES) {
    const subject = await loadSubject({ model: id, values: {} });
    const { model } = subject.loaded;
    const { settings } = settingsAt(subject, {});
    const made = startFrom(subject, { ...writeQuery(model, settings, true), 'kept.1': '' });
    expect(asActivity(made), id).toEqual(made);
    expect(settingsAt(subject, made.values), id).toEqual({ settings, faults: [] });
    expect(sceneOf(made, subject, {}).panels, id).toEqual(made.panels);
    for (const { name } of model.parameters) {
      const { loaded, controls } = sceneOf(withMystery(made, subject, name, []), subject, {});
      expect(controls).not.toContain(name);
      expect(
        loaded!.model.fields.filter((field) => field.type === 'number' && field.rangeAt),
      ).toEqual([]);
    }
  }
});

test('new values withdraw the answers computed for the old ones', () => {
  expect(gapsIn(withValues(activity, { q: '0.5' })).map(({ en }) => en.slice(0, 10))).toEqual([
    'Question 3',
    'Question 4',
  ]);
});

test.each([
  [{ model: 'dragons' }, 'dragons'],
  [{ panels: ['nothing'] }, 'nothing'],
  [{ sliders: ['constructor'] }, 'constructor'],
  [{ mystery: 'steps' }, 'steps'],
  [{ values: { gamma: '-1' } }, '-1'],
])('%j is refused by name', async (change, name) => {
  await expect(lessonOf({ ...activity, ...change })).rejects.toThrow(name);
});

test('whatever is put anywhere in an activity, it plays or is refused with a reason', async () => {
  const paths = (value: unknown): string[][] =>
    typeof value === 'object'
      ? Object.entries(value!).flatMap(([key, each]) => [
          [key],
          ...paths(each).map((rest) => [key, ...rest]),
        ])
      : [];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, '__proto__', 'toString', '$\\def$', -1, 0, 1e308, 5e-324, []),
  );
  let played = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...paths(activity)), junk, async (path, value) => {
      const altered = structuredClone(activity);
      path.slice(0, -1).reduce((part, key) => part[key], altered)[path.at(-1)!] = value;
      const read = readActivity(writeActivity(altered));
      if (typeof read === 'string') return;
      const lesson = await lessonOf(read).catch(asMisfit);
      if (lesson instanceof Misfit) return;
      played++;
      expect(lesson.steps).toHaveLength(read.prompts.length);
      for (const { question } of lesson.steps as readonly Content[]) {
        if (question.kind === 'number') expect(question.tolerance).toBeGreaterThan(0);
        if (question.kind === 'sketch')
          expect(question.truth.points.flat().every(Number.isFinite)).toBe(true);
      }
    }),
    { numRuns: 1000 },
  );
  expect(played).toBeGreaterThan(50);
});

test('a curve is kept in thousandths of a frame that leaves room, or not at all', () => {
  const axes = {
    x: { domain: [0, 3] as const, label: 'n' },
    y: { domain: [0, 8] as const, label: 'x' },
  };
  expect(curveOf(axes, { ys: [1, 2, 4, 7.5] })).toMatchObject({
    up: { range: [0, 10] },
    heights: [100, 200, 400, 750],
  });
  expect(curveOf(axes, { ys: [3, -3, 3, -3] })!.up.range).toEqual([-4, 4]);
  expect(curveOf(axes, { ys: [1, 2] })).toBeUndefined();
  expect(curveOf(axes, { ys: [1, 2, 4, Infinity] })).toBeUndefined();
});

test('the examples are whole, and fit a QR code', () => {
  for (const example of [...examplesIn('pt'), ...examplesIn('en')]) {
    expect(readActivity(writeActivity(example))).toEqual(example);
    expect(writeActivity(example).length).toBeLessThan(1500);
  }
});
