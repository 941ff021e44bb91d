import katex from 'katex';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isAllowed } from '../lab/faults';
import { digits, en } from '../language/tags';
import { LANGUAGES, type Text } from '../language/text';
import { type Changes, initialSettings, type Settings } from '../models/fields';
import type { Model } from '../models/model';
import { MODELS } from '../models/models.test-support';
import { TERMS, TOPICS } from '../ui/glossary/terms';
import { anotherSeed, contentOf, optionsOf } from './draw';
import { LESSONS } from './index';
import { CORNER_REACH, missOfNumber, roundedAnswer } from './judge';
import type { Content, SketchQuestion, Step } from './lesson';
import { cornersOf } from './lessons.test-support';
import { narrowed, solutionOnSliders, solvedValues } from './scene';

const DRAWS = 16;
const FEWEST_CLOSING_DRAWS = 6;
const TERM = /\[\[([a-z0-9-]+)\|.+?\]\]/g;
const FORMULA = /\$\$([^$]+)\$\$|\$([^$]+)\$/g;

const loaded = await Promise.all(
  LESSONS.map(async (entry) => ({ id: entry.id, entry, lesson: (await entry.load()).default })),
);

function textsIn(value: unknown): Text[] {
  if (typeof value !== 'object' || value === null) return [];
  return 'pt' in value ? [value as Text] : Object.values(value).flatMap(textsIn);
}

const modelOf = ({ scene }: Content): Model | undefined =>
  MODELS.find(({ id }) => id === scene?.model)?.model;

const drawn = new Map<Step, Content[]>();

/** The different contents that the first seeds give, starting with the one first seen. */
function drawsOf(step: Step): Content[] {
  if (!drawn.has(step)) {
    const all = Array.from({ length: 'draw' in step ? DRAWS : 1 }, (_, i) => contentOf(step, i));
    drawn.set(step, [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]);
  }
  return drawn.get(step)!;
}

/** A content as the screen has it and, where that differs, as a worksheet does. */
const formsOf = (content: Content): Content[] =>
  content.paper ? [content, { ...content, ...content.paper }] : [content];

/** The numbers in the English of what is read before answering, leaving out subscripts. */
function numbersIn({ say, question }: Content): string[] {
  const words = [...say, question.prompt].map((text) => text.en).join(' ');
  return words.replace(/_\{[^}]*\}|_\d|\u202f/g, '').match(/\d+(\.\d+)?/g) ?? [];
}

const written = (value: number, count = 4): string =>
  en`${digits(Math.abs(value), count)}`.replaceAll('\u202f', '');

/** The parameters that a step changes, with no `change`, no slider and no word of the new value. */
function silentChanges(before: Content, content: Content): string[] {
  const { scene = {}, change } = content;
  const model = modelOf(content);
  if (!model || change || scene.model !== before.scene?.model) return [];
  const left = { ...before.scene?.values, ...solvedValues(model, before) };
  const [was, is] = [left, scene.values].map((values) => initialSettings(model.fields, values));
  const said = numbersIn(content);
  // A value may be said as a percentage, or as a count where the model is in thousands.
  const isSaid = (value: number): boolean =>
    [1, 100, 1000].some((unit) => [3, 4, 5].some((n) => said.includes(written(unit * value, n))));
  return model.parameters
    .filter(
      ({ name, applies }) => was.numbers[name] !== is.numbers[name] && applies?.(is) !== false,
    )
    .filter(({ name }) => scene.isHidden || !scene.controls?.includes(name))
    .filter(({ name }) => !isSaid(is.numbers[name]))
    .map(({ name }) => `${name}: ${was.numbers[name]} to ${is.numbers[name]}`);
}

const checked = new Set<string>();

function expectWellWritten(value: unknown) {
  for (const text of textsIn(value)) {
    if (checked.has(text.pt + text.en)) continue;
    checked.add(text.pt + text.en);
    expect(text.pt, 'a decimal point in Portuguese').not.toMatch(/\d\.\d/);
    for (const words of LANGUAGES.map((language) => text[language])) {
      expect(words).toMatch(/\S/);
      expect(words).not.toMatch(/NaN|undefined|\[object|\d\.\d{12}|\p{Cc}/u);
      expect(words.replace(TERM, '').replace(FORMULA, ''), 'stray markup').not.toMatch(
        /\$|\[\[|\\/,
      );
      for (const [, id] of words.matchAll(TERM)) expect(Object.keys(TERMS)).toContain(id);
      for (const [, displayed, inline] of words.matchAll(FORMULA)) {
        const tex = displayed ?? inline;
        expect(tex, 'a lost backslash').not.toMatch(
          /(?<![\\a-z])(gamma|lambda|mu|approx|cdot|ln)\b/,
        );
        katex.renderToString(tex, { strict: 'ignore', trust: true, displayMode: !!displayed });
      }
    }
  }
}

function settingsOf(model: Model, values: Changes): Settings {
  for (const [name, value] of Object.entries(values)) {
    const field = model.fields.find((candidate) => candidate.name === name);
    expect(field && isAllowed(field, value), `${name} = ${value}`).toBe(true);
  }
  const settings = initialSettings(model.fields, values);
  expect(model.constraints?.filter(({ holds }) => !holds(settings)) ?? []).toEqual([]);
  return settings;
}

function expectSoundScene({ scene = {} }: Content, model?: Model) {
  const { values, after, ranges = {} } = scene;
  const names = [...(scene.controls ?? []), ...(after?.controls ?? []), ...Object.keys(ranges)];
  expect(model?.fields.map(({ name }) => name) ?? []).toEqual(expect.arrayContaining(names));
  if (!model) return;
  const first = settingsOf(model, { ...values });
  const last = settingsOf(model, { ...values, ...after?.values });
  expectWellWritten([scene.reading?.(first), (after?.reading ?? scene.reading)?.(last)]);
}

function expectInFrame({ across, up, truth, given }: SketchQuestion) {
  const [from, to] = across.range;
  for (const { points } of given ? [truth, given] : [truth]) {
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    expect(xs, 'points in order').toEqual([...xs].sort((a, b) => a - b));
    expect((xs[0] - from) / (to - from), 'the start of the axis').toBeCloseTo(0, 6);
    expect((xs.at(-1)! - from) / (to - from), 'the end of the axis').toBeCloseTo(1, 6);
    expect(Math.min(...ys)).toBeGreaterThanOrEqual(up.range[0]);
    expect(Math.max(...ys)).toBeLessThanOrEqual(up.range[1]);
  }
}

function expectAnswerable({ scene = {}, question }: Content, model: Model) {
  expect(question.explanation.length).toBeGreaterThan(0);
  if (question.kind === 'predict' || question.kind === 'choice') {
    const options = optionsOf(question);
    expect(options.filter(({ isRight }) => isRight)).toHaveLength(1);
    expect(new Set(options.map(({ label }) => label.en)).size).toBe(Math.max(2, options.length));
    expect(
      options.map(({ label }) => label.pt + label.en).join(),
      'a term in a button',
    ).not.toContain('[[');
  } else if (question.kind === 'number') {
    const { answer, tolerance, slips = [] } = question;
    expect(missOfNumber(question, roundedAnswer(question))).toBeUndefined();
    expect(tolerance, 'a tolerance that any guess meets').toBeLessThanOrEqual(
      Math.abs(answer) / 4 || 0.5,
    );
    for (const { value } of slips)
      expect(missOfNumber(question, value), `slip ${value}`).toBeDefined();
  } else if (question.kind === 'goal') {
    const miss = question.miss(settingsOf(model, { ...scene.values }));
    expect(miss, 'the goal is met at the start').toBeDefined();
    expectWellWritten(miss);
    expect(scene.isHidden).toBeFalsy();
    expect(scene.controls).toEqual(expect.arrayContaining(Object.keys(question.solution)));
    const stretched = narrowed(model, scene).fields.filter(
      (field) => 'stretch' in field && field.stretch && field.name in question.solution,
    );
    expect(stretched, 'a stretched slider that needs an entry in `ranges`').toEqual([]);
    const solution = solutionOnSliders(model, scene, question);
    expect(question.miss(settingsOf(model, { ...scene.values, ...solution }))).toBeUndefined();
  } else if (question.kind === 'cobweb') {
    const corners = cornersOf(model, scene, question);
    expect(Math.max(...corners.flat())).toBeLessThan(1);
    corners.slice(1).forEach(([x, y], i) => {
      const length = Math.hypot(x - corners[i][0], y - corners[i][1]);
      expect(length, 'a leg too short for a finger').toBeGreaterThan(2 * CORNER_REACH);
    });
  } else if (question.kind === 'sketch') {
    expectInFrame(question);
  } else {
    expect(Math.min(question.win.length, question.lose.length)).toBeGreaterThan(0);
  }
}

it('gives each lesson and each term an id of its own', () => {
  for (const ids of [LESSONS.map(({ id }) => id), TOPICS.flatMap(Object.keys)]) {
    expect(ids.filter((id, i) => ids.indexOf(id) !== i || !/^[a-z0-9-]{1,40}$/.test(id))).toEqual(
      [],
    );
  }
});

it('has a well-written glossary', () => expectWellWritten(TERMS));

describe.each(loaded)('lesson $id', ({ entry, lesson }) => {
  const { steps, closing = [], teacher } = lesson;
  const asked = [...steps, ...closing];

  /** Each fault found in any draw of a step or closing question, on screen or on paper. */
  const faults = (faultsOf: (content: Content) => string[]): string[] => [
    ...new Set(
      asked.flatMap((step) =>
        drawsOf(step)
          .flatMap(formsOf)
          .flatMap(faultsOf)
          .map((fault) => `${step.id}: ${fault}`),
      ),
    ),
  ];

  it('is as the index describes it', () => {
    expect(steps).toHaveLength(entry.steps);
    expect(steps.length).toBeGreaterThanOrEqual(8);
    const used = asked.flatMap((step) => drawsOf(step)[0].scene?.model ?? []);
    expect(entry.models).toEqual(expect.arrayContaining(used));
    expect(MODELS.map(({ id }) => id)).toEqual(expect.arrayContaining([...entry.models]));
    expect(existsSync(`src/ui/drawings/sketches/${entry.drawing}.ts`)).toBe(true);
  });

  it('has aims, a summary and notes that point at its steps', () => {
    const ids = asked.map(({ id }) => id);
    expect(new Set([...ids, 'start', 'summary']).size).toBe(ids.length + 2);
    for (const id of ids) expect(id).toMatch(/^[a-z0-9-]{1,40}$/);
    for (const list of [
      lesson.aims,
      lesson.summary,
      teacher.prerequisites,
      teacher.misconceptions,
    ]) {
      expect(list.length).toBeGreaterThan(0);
    }
    expect(ids).toEqual(expect.arrayContaining(teacher.misconceptions.map(({ step }) => step)));
    expectWellWritten([entry.title, lesson]);
  });

  it.each(asked)('step $id can be answered, whatever is drawn', (step) => {
    for (const content of drawsOf(step).flatMap(formsOf)) {
      const model = modelOf(content);
      expectWellWritten(content);
      expectSoundScene(content, model);
      expectAnswerable(content, model!);
    }
    if ('draw' in step) {
      const another = contentOf(step, anotherSeed(step, 0));
      expect(JSON.stringify(another)).not.toBe(JSON.stringify(drawsOf(step)[0]));
    }
  });

  it('closes with three unaided questions and a puzzle', () => {
    expect(closing).toHaveLength(3);
    for (const step of closing) {
      expect(drawsOf(step).length, `draws of ${step.id}`).toBeGreaterThanOrEqual(
        FEWEST_CLOSING_DRAWS,
      );
      for (const { question } of drawsOf(step)) {
        expect(['number', 'choice'], step.id).toContain(question.kind);
        expect(question.hint, step.id).toBeUndefined();
      }
    }
    expect(lesson.puzzle).toBeDefined();
  });

  it('has a hint on every step', () => {
    const bare = steps.filter((step) => drawsOf(step).some(({ question }) => !question.hint));
    expect(bare.map(({ id }) => id)).toEqual([]);
  });

  it('announces each change of a parameter', () => {
    const staged = steps.filter((step) => drawsOf(step)[0].scene?.model);
    const silent = staged.slice(1).flatMap((step, i) =>
      drawsOf(step)
        .flatMap((content) => silentChanges(drawsOf(staged[i])[0], content))
        .map((fault) => `${step.id}: ${fault}`),
    );
    expect([...new Set(silent)]).toEqual([]);
  });

  it.each(LANGUAGES)('does not usually make the right option the longest, in %s', (language) => {
    const lists = asked.flatMap((step) => {
      const { question } = drawsOf(step)[0];
      const hasOptions = question.kind === 'choice' || question.kind === 'predict';
      return hasOptions ? [{ id: step.id, options: optionsOf(question) }] : [];
    });
    const longest = lists.filter(({ options }) => {
      const { length } = options.find(({ isRight }) => isRight)!.label[language];
      return options.every(({ isRight, label }) => isRight || label[language].length < length);
    });
    expect(longest.length, longest.map(({ id }) => id).join()).toBeLessThanOrEqual(
      lists.length / 2,
    );
  });

  it('does not print an answer in its own question', () => {
    const printed = faults((content) => {
      const { question } = content;
      if (question.kind !== 'number') return [];
      // One digit turns up everywhere: in a square, or in "1 - q".
      return numbersIn(content).filter(
        (said) => said.length > 1 && Math.abs(+said - question.answer) <= question.tolerance,
      );
    });
    expect(printed).toEqual([]);
  });

  it('writes counts as people say them', () => {
    const clumsy = (value: unknown): string[] =>
      textsIn(value).flatMap(
        (text) => `${text.pt} ${text.en}`.match(/\d[.,]\d+\s(mil|thousand)(?!\p{L})/gu) ?? [],
      );
    const found = faults((content) => {
      const { scene = {}, question } = content;
      const model = modelOf(content);
      const settings = model && initialSettings(model.fields, scene.values);
      const live = [scene.reading, scene.after?.reading, 'miss' in question && question.miss];
      return clumsy([content, live.map((say) => settings && say && say(settings))]);
    });
    expect([...found, ...clumsy({ ...lesson, steps: [], closing: [] })]).toEqual([]);
  });
});
