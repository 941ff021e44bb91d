import { expect, test } from 'vitest';
import exported from '../../e2e/fixtures/release-6d8d19c/hidra-progress.json?raw';
import ids from '../../e2e/fixtures/release-6d8d19c/ids.json';
import links from '../../e2e/fixtures/release-6d8d19c/links.json';
import { readQuery } from '../lab/query';
import { contentOf } from '../lessons/draw';
import { findLesson } from '../lessons/index';
import type { Prediction } from '../lessons/lesson';
import { type Progress, readProgress } from '../lessons/progress/format';
import { findEntry } from '../models/catalogue';
import { valuesOf } from '../models/fields';
import { HEADINGS } from '../talk/outline';
import { readRequest } from '../workbench/fit/request';

const stepsOf = async (lesson: string) => (await findLesson(lesson)?.load())?.default.steps ?? [];

test.each(Object.entries(links.models))(
  'a released link to %s sets the same values, and each choice keeps its options',
  async (id, { link, values, options }) => {
    const { default: model } = await findEntry(id)!.load();
    const { settings, faults } = readQuery(model, new URLSearchParams(link.split('?')[1]));
    expect(faults).toEqual([]);
    expect(valuesOf(settings)).toMatchObject(values);

    for (const [name, released] of Object.entries<string[]>(options)) {
      const field = model.fields.find((each) => each.name === name);
      const offered = field?.type === 'choice' ? field.options.map((option) => option.id) : [];
      expect(offered, name).toEqual(expect.arrayContaining(released));
    }
  },
);

test('the talk has every released slide', () => {
  expect(HEADINGS.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(ids.slides)));
});

test.each(Object.entries(ids.lessons))('lesson %s has every released step', async (id, steps) => {
  expect((await stepsOf(id)).map((step) => step.id)).toEqual(expect.arrayContaining(steps));
});

test('the fitting page knows every released model and example', () => {
  const asked = [
    ...ids.fitModels.map((model) => ({ model })),
    ...ids.fitExamples.map((example) => ({ example })),
  ];
  for (const query of asked) {
    expect(readRequest(new URLSearchParams(query))).toMatchObject({ request: query, faults: [] });
  }
});

test('exported progress names the same prediction and the same draw', async () => {
  const [{ lessons }] = (readProgress(exported) as Progress).students;
  const progress = lessons.salmon!.steps;
  expect(Object.keys(progress)).toEqual(['crowd', 'next', 'diagonal', 'solve']);

  const steps = await stepsOf('salmon');
  const questionOf = (id: string) =>
    contentOf(
      steps.find((step) => step.id === id)!,
      progress[id]!.seed,
    ).question;
  const { options } = questionOf('crowd') as Prediction;
  expect(options[progress.crowd!.first as number].en).toContain('4000');
  // The student was asked for the equilibrium at γ = 7.
  expect(questionOf('solve')).toMatchObject({ answer: expect.closeTo(Math.log(7), 6) });
});
