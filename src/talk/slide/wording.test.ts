import { describe, expect, test, vi } from 'vitest';
import type { Numbers } from '../../engine/formula/tree';
import { trackOf } from '../../lab/controls/track';
import { LANGUAGES } from '../../language/text';
import { findEntry } from '../../models/catalogue';
import { type Field, initialSettings, numberField, REAL } from '../../models/fields';
import type { Model } from '../../models/model';
import { ANY_TOWN } from '../script/epidemics';
import { ALWAYS, example } from '../script/scope';
import { type Script, valuesAt } from '../script/script';
import { type Slide, SLIDES } from '../script/slides';
import { poseAt } from './scripted';
import { allApplies, type Line, type Wording, wordingAt } from './wording';

// The scripts' figures read the preferences and the address, which need a browser.
vi.mock('../../ui/preferences', () => ({}));
vi.mock('../../ui/address', () => ({}));

const MODELS: Record<string, Model> = {};
for (const { model } of SLIDES) if (model) MODELS[model] = (await findEntry(model)!.load()).default;

const slideOf = (id: string): Slide => SLIDES.find((slide) => slide.id === id)!;

function show(slide: Slide, step: number, moves: Numbers = {}, isOnPaper = false) {
  const model = MODELS[slide.model!];
  const query = Object.fromEntries(Object.entries(moves).map(([name, x]) => [name, `${x}`]));
  const settings = model ? poseAt(model, slide, step, query).settings : initialSettings([]);
  return { ...settings, ...wordingAt(model?.fields ?? [], slide, step, settings, isOnPaper) };
}

function textOf(line: Line, language: 'pt' | 'en' = 'en'): string {
  const text = 'question' in line ? line.question.text : line.text;
  return typeof text === 'string' ? text : text[language];
}

const standing = ({ lines }: Wording, language?: 'pt' | 'en'): string =>
  lines.flatMap((line) => (line.applies ? textOf(line, language) : [])).join(' ');

/** Each number along its whole slider, and each pair of numbers at their ends. */
function movesOf(fields: readonly Field[]): Numbers[] {
  const along = (parts: number): Numbers[][] =>
    fields
      .filter((field) => field.type === 'number')
      .map((field) => {
        const { range, step } = trackOf(field);
        const stops = (range[1] - range[0]) / step;
        return Array.from({ length: parts + 1 }, (_, i) => ({
          [field.name]: +(range[0] + step * Math.round((i * stops) / parts)).toPrecision(12),
        }));
      });
  const pairs = along(1).flatMap((ones, i, all) =>
    all.slice(0, i).flatMap((others) => ones.flatMap((a) => others.map((b) => ({ ...a, ...b })))),
  );
  return [...along(40).flat(), ...pairs];
}

describe('words that say nothing of where they hold', () => {
  const note = { pt: '', en: '' };
  const fields = [numberField('k', { meaning: note, initial: 1, domain: REAL, range: [0, 9] })];
  const script: Script = {
    minutes: 1,
    formula: { tex: 'k=1' },
    steps: [
      { figure: 'one', say: 'plain', ask: { text: note, options: [], answer: 0 }, note },
      { say: 'example', holds: example(), note },
      { values: { k: 2 }, say: 'general', holds: ALWAYS, note },
      { say: 'of the picture', note },
      { figure: 'two', note },
    ],
  };
  const at = (step: number, k: number): Wording =>
    wordingAt(fields, script, step, initialSettings(fields, { k }));

  test('stop applying at the least move', () => {
    expect(allApplies(at(0, 1))).toBe(true);
    expect(at(0, 1.000001)).toMatchObject({
      titleApplies: false,
      formulaApplies: false,
      lines: [{ applies: false }, { applies: false }],
      isMoved: true,
    });
  });

  test('go when the script changes the values or the picture', () => {
    expect(standing(at(3, 2))).toBe('example general of the picture');
    expect(at(4, 2).lines.map((line) => textOf(line))).toEqual(['example', 'general']);
    expect(standing(at(4, 3))).toBe('general');
  });
});

type Rule = (state: number[], numbers: Numbers) => number[];

// The models' equations, written again so that the claims below owe nothing to the engine.
const lake: Rule = ([x], { k, c }) => [(k * x) / (1 + c * x)];
const bred = (x: number): number => (4 * x) / (1 + x * x);
const fished: Rule = ([x], { gamma }) => [bred((1 - gamma) * x)];
const town: Rule = ([S, I], { Lambda, mu, beta, gamma }) => [
  S + Lambda - mu * S - beta * S * I,
  I + beta * S * I - (mu + gamma) * I,
];
const field: Rule = ([N, P], { a, b, c, d }) => [N + a * N - b * P * N, P + c * P * N - d * P];
const eco: Rule = ([S, I, P], { Lambda, beta, mu, c, eta1, eta2, r, b, k }) => [
  S + Lambda * S - beta * S * I - mu * S - eta2 * P * S,
  I + beta * S * I - c * I - eta1 * P * I,
  P + r * P - b * P * P + k * eta1 * P * I + k * eta2 * P * S,
];

/** Up to the last state with nothing negative. */
function run(rule: Rule, numbers: Numbers, start: number[], steps: number): number[][] {
  const states = [start];
  while (states.length <= steps) {
    const next = rule(states.at(-1)!, numbers);
    if (next.some((value) => value < 0)) break;
    states.push(next);
  }
  return states;
}

const LONG = 3000;
/** Not a number, where the run breaks on the way. */
const end = (rule: Rule, numbers: Numbers, ...start: number[]): number[] =>
  run(rule, numbers, start, LONG)[LONG] ?? start.map(() => NaN);
const isGone = (value: number): boolean => value < 1e-3;
const isLeft = (value: number): boolean => value > 1e-3;
const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6 * Math.max(1, b);

const lakeEnd = (numbers: Numbers, x0 = numbers.x0): number => end(lake, numbers, x0)[0];
const peak = (gamma: number): number => end(fished, { gamma }, 1)[0];
const tooth = (gamma: number): number => gamma * peak(gamma);
const infected = (numbers: Numbers): number => end(town, numbers, numbers.S0, numbers.I0)[1];
const ecoEnd = (numbers: Numbers): number[] =>
  end(eco, numbers, numbers.S0, numbers.I0, numbers.P0);

function preyPeaks(numbers: Numbers, steps: number): number[] {
  const prey = run(field, numbers, [numbers.N0, numbers.P0], steps).map(([N]) => N);
  return prey.filter((N, i) => N > prey[i - 1] && N >= prey[i + 1]);
}

function widens(numbers: Numbers): boolean {
  const peaks = preyPeaks(numbers, LONG);
  return peaks.length > 1 && peaks.every((N, i) => !i || N > peaks[i - 1]);
}

/** What each title, and each line by its step, claims. Words with a condition must be here. */
const CLAIMS: Record<string, (numbers: Numbers) => boolean> = {
  'interest title': ({ a }) => a * 100 > 100,
  'interest 1': ({ b }) => b === 0,
  'interest 2': ({ b }) => b === 0,
  'interest 3': ({ x0 }) => new Set([x0, 110, 120]).size === 3,
  'first-terms 3': (numbers) =>
    run(lake, numbers, [numbers.x0], 7)
      .map(([x]) => x - lake([x], numbers)[0])
      .every((fall, i, falls) => fall > 0 && (!i || fall < falls[i - 1])),
  'extinction title': (numbers) => lakeEnd(numbers, 1) * numbers.c < 1e-3,
  'extinction 2': (numbers) => [1e-6, 1, 9].every((x) => lake([x], numbers)[0] < x / 2),
  'persistence title': (numbers) => isLeft(lakeEnd(numbers, 1)),
  'persistence 1?': (numbers) => isNear(lakeEnd(numbers), lakeEnd(numbers, 0.9)),
  'persistence 2': (numbers) =>
    isLeft(lakeEnd(numbers)) && isNear(lakeEnd(numbers), (numbers.k - 1) / numbers.c),
  'two-lakes 3': (numbers) => isLeft(lakeEnd({ ...numbers, k: 1.5 })),
  'mortality 2': ({ x0 }) => x0 > 0,
  'k-and-c 3': (numbers) => isGone(lakeEnd(numbers, 1) * numbers.c),
  'equilibrium 4': (numbers) => isLeft(lakeEnd(numbers, 1)),
  'hump 3': (numbers) => isNear(end(fished, numbers, numbers.x0)[0], Math.sqrt(3)),
  'two-counts 3': ({ gamma }) => 3 - 4 * gamma >= 0,
  'hydra 1': ({ gamma }) => peak(gamma) > peak(gamma - 0.001),
  'saw-tooth 1': ({ gamma }) => {
    const trough = (1 - gamma) * Math.sqrt(3);
    return trough < Math.sqrt(3) && bred(trough) > trough;
  },
  'saw-tooth 2': ({ gamma }) => tooth(gamma) > Math.max(tooth(0.1), tooth(gamma - 0.001)),
  'saw-tooth 3': ({ gamma }) =>
    peak(gamma) > peak(0) && peak(0) - (1 - gamma) * peak(gamma) > peak(gamma) - peak(0),
  'outbreak 3': (numbers) => isLeft(infected(numbers)),
  'endemic 3': ({ Lambda, mu, beta, gamma }) => Lambda / (mu + gamma) - mu / beta > 0,
  'r0 2': (numbers) => (numbers.beta > 0.2 ? isLeft(infected(numbers)) : infected(numbers) >= 0),
  'predators 2': (numbers) => preyPeaks(numbers, 140).length > 1,
  'spiral 1?': widens,
  'spiral 2': widens,
  'spiral 4': ({ N0, P0 }) => N0 > 0 && P0 > 0 && (N0 !== 10 || P0 !== 5),
  'eco-epidemic 2': (numbers) => ecoEnd(numbers).every(isLeft),
  'eco-epidemic 3': (numbers) => {
    const [S, I, P] = ecoEnd(numbers);
    return isLeft(S) && isGone(I) && isLeft(P);
  },
};

/** Fixed words with a number in them that no slider of theirs changes. Any other must lapse. */
const GENERAL = `rice 2, rice 3?, rice 4, persistence 1?, equilibrium 1, equilibrium 2,
  equilibrium 3, threshold 1, threshold 2, threshold 3, mortality 2, hump 3, harvest 1,
  more-fishing 3, two-counts 3, total-formula 1, total-formula 2, total-formula 3, endemic 1,
  endemic 2, r0 1, r0 2, customers 3, eco-parts 2, eco-parts 3, whole-year 1, whole-year 2,
  whole-year 3, two-counts 1, two-counts 2, hydra 4, doublings 2, doublings 4, sir 3,
  condition 1, condition 2`.split(/,\s+/);

const nameOf = ({ id }: Slide, line: Line): string =>
  `${id} ${line.step + 1}${'question' in line ? '?' : ''}`;

describe.each(SLIDES)('$id', (slide) => {
  const steps = slide.steps.map((_, step) => step);

  test('all its words apply at every step of the script, and on paper', () => {
    for (const step of steps) {
      const wording = show(slide, step);
      expect([step, allApplies(wording), wording.isMoved]).toEqual([step, true, false]);
      const { say, ask } = slide.steps[step];
      const added = wording.lines.filter((line) => line.step === step);
      expect(added).toHaveLength([say, ask].filter(Boolean).length);
    }
    expect(allApplies(show(slide, steps.length - 1, slide.onPaper, true))).toBe(true);
  });

  if (!slide.model) return;
  const { fields } = MODELS[slide.model];

  test('its values and scopes name fields of its model', () => {
    const scopes = [slide.titleHolds, slide.formula?.holds].concat(
      slide.steps.flatMap(({ holds, ask }) => [holds, ask?.holds]),
    );
    const names = [
      ...scopes.flatMap((scope) => (!scope || scope.free === 'all' ? [] : scope.free)),
      ...Object.keys(valuesAt(slide, steps.length - 1)),
    ];
    expect(names.filter((name) => !fields.some((field) => field.name === name))).toEqual([]);
  });

  test('wherever the sliders go, the words that still apply are true', () => {
    const faults = new Map<string, Numbers>();
    const scripted = steps.map((step) => show(slide, step).numbers);
    for (const step of steps) {
      for (const moves of movesOf(fields)) {
        const { numbers, lines, titleApplies } = show(slide, step, moves);
        const hasLeft = scripted.every((values) =>
          Object.keys(moves).some((name) => numbers[name] !== values[name]),
        );
        const isFalse = (name: string): boolean => CLAIMS[name]?.(numbers) === false;
        if (titleApplies && isFalse(`${slide.id} title`)) faults.set('false title', moves);
        for (const line of lines) {
          const name = nameOf(slide, line);
          if (LANGUAGES.some((language) => /NaN|undefined|Infinity/.test(textOf(line, language))))
            faults.set(`${name} lacks a value`, moves);
          if (!line.applies) continue;
          if (isFalse(name)) faults.set(`${name} is false`, moves);
          const isFixed = !('isComputed' in line && line.isComputed);
          const quotes = /\d/.test(textOf(line).replace(/_(\d|\{[^}]*\})/g, ''));
          if (hasLeft && isFixed && quotes && !GENERAL.includes(name))
            faults.set(`${name} keeps its numbers`, moves);
        }
      }
    }
    expect([...faults]).toEqual([]);
  });
});

test('every condition has its claim, and every claim its words', () => {
  const conditional = SLIDES.flatMap(({ id, titleHolds, steps }) =>
    [
      [`${id} title`, titleHolds] as const,
      ...steps.map(({ holds }, i) => [`${id} ${i + 1}`, holds] as const),
      ...steps.map(({ ask }, i) => [`${id} ${i + 1}?`, ask?.holds] as const),
    ].flatMap(([name, scope]) => (scope?.provided && scope !== ANY_TOWN ? name : [])),
  );
  expect(conditional.sort()).toEqual(Object.keys(CLAIMS).sort());
});

test.each<[string, number, Numbers, RegExp, RegExp]>([
  ['interest', 3, {}, /a 2% ao ano.*1\{,\}02.*110\{,\}41.*121\{,\}45.*132\{,\}49/, /110\{\.\}41/],
  ['interest', 3, { a: 1.75 }, /a 75% ao ano.*1\{,\}75.*1641\{,\}31/, /at 75% a year.*1\.75/],
  ['first-terms', 2, { x0: 1 }, /\{1\+1\}=0\{,\}75/, /x_0=1\$.*=0\.75/],
  ['first-terms', 2, { c: 3 }, /3\\times 2\}\\approx0\{,\}4286/, /\\approx0\.4286/],
  ['extinction', 2, { k: 2 }, /k=2\$\.$/, /k=2\$\.$/],
  ['persistence', 2, { k: 2.25 }, /^Todos tendem para 1250 peixes:/, /^All tend to 1250 fish:/],
  ['harvest', 2, { gamma: 0.6 }, /0\{,\}6\$, pescamos 60%/, /0\.6\$, we catch 60%/],
])('%s, step %i, follows %o', (id, step, moves, pt, en) => {
  const wording = show(slideOf(id), step - 1, moves);
  expect(standing(wording, 'pt')).toMatch(pt);
  expect(standing(wording, 'en')).toMatch(en);
});

test.each([
  ['eco-epidemic', 2, 'living together'],
  ['spiral', 3, 'more rabbits than there are'],
])('%s drops the line of step %i with its picture', (id, step, words) => {
  const slide = slideOf(id);
  expect(standing(show(slide, step - 1))).toContain(words);
  for (const isOnPaper of [false, true])
    expect(JSON.stringify(show(slide, step, {}, isOnPaper).lines)).not.toContain(words);
});
