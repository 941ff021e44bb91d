import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../engine/formula/compile';
import { expand, valueOf } from '../../engine/formula/rule';
import { readQuery } from '../../lab/query';
import { initialSettings, resolve, withChanges } from '../../models/fields';
import { type FlowModel, flowSpecOf } from '../../models/flow';
import { MODELS } from '../../models/models.test-support';
import { type SystemModel, topsOf } from '../../models/system';
import { STARTERS } from './custom.words';
import { readDraft, RESERVED, withStartAsX0, writeDraft } from './draft';
import { editQuery } from './editQuery';
import { isEditable } from './isEditable';
import { readModel } from './readModel';
import { typedModel } from './typedModel';

function openAt(query: string | Record<string, string>) {
  const draft = readDraft(new URLSearchParams(query));
  const { system, problem } = readModel(draft.text, {
    kind: draft.kind,
    known: [...draft.values.keys()],
    reserved: RESERVED,
  });
  expect(problem?.message.en).toBeUndefined();
  const model = typedModel(system!, draft, true);
  const { settings, faults } = readQuery(model, withStartAsX0(draft.query, system!));
  return {
    draft,
    system: system!,
    model,
    settings,
    faults: [...draft.faults, ...faults].map(({ en }) => en),
  };
}

test('an address may name the start of a map by its own letter', () => {
  const { model, faults } = openAt('f=N(n%2B1)=rN&N0=40&N0.range=0,70');
  expect(faults).toEqual([]);
  expect(model.fields.find(({ name }) => name === 'x0')).toMatchObject({
    initial: 40,
    range: [0, 70],
  });
  expect(openAt('f=N(n%2B1)=rN&N0=-1').faults).toHaveLength(1);
});

test('the short form gives a map with its values', () => {
  const { model, settings, faults } = openAt('f=r*x*(1-x)&r=3.2&x0=0.3&steps=7');
  expect([model.view, faults]).toEqual(['maps/one', []]);
  expect(settings.numbers).toEqual({ r: 3.2, x0: 0.3, steps: 7 });
});

test.each([
  ['f=2x', 'maps/one'],
  ['f=r x&kind=flow', 'flows/line'],
  ["f=x'=-y;y'=x&signed=1&x0=-1", 'flows/plane'],
  ['f=x(n%2B1)=y;y(n%2B1)=x', 'maps/several'],
  ['f=constructor x&constructor=2', 'maps/one'],
])('%s is shown by %s', (query, view) => {
  expect(openAt(query)).toMatchObject({ model: { view }, faults: [] });
});

test.each([
  ['f=rx&r=abc', /“abc”.* r /],
  ['f=rx&r.range=2,1', /range of r/],
  ['f=rx&x0=-1', /x0/],
  ['f=rx&kind=both', /map or flow/],
])('%s is refused by name', (query, message) => {
  expect(openAt(query).faults).toEqual([expect.stringMatching(message)]);
});

test('the frames of a flow and of a system hold their equilibria, as the parameters change', () => {
  const flow = openAt('f=dx/dt=r*x*(1-x/K)&K=100&x0=5');
  const system = openAt('f=x(n%2B1)=2x(1-y/K);y(n%2B1)=x&K=200&x0.range=0,1&y0.range=0,1');
  for (const K of [100, 30_000]) {
    const [[, top]] = flowSpecOf(flow.model as FlowModel, withChanges(flow.settings, { K })).frame!;
    const tops = topsOf(system.model as SystemModel, withChanges(system.settings, { K: 2 * K }));
    for (const each of [top, ...tops]) {
      expect(each).toBeGreaterThan(K);
      expect(each).toBeLessThan(1.5 * K);
    }
  }
});

test('a map in another letter takes its start under that letter', () => {
  expect(openAt('f=N(n%2B1)=rN&N0=40').settings.numbers.x0).toBe(40);
});

test.each(STARTERS)(
  'the starter "$label.en" opens, and comes back from its own address',
  ({ query }) => {
    const { draft, model, settings, faults } = openAt(query);
    expect(faults).toEqual([]);
    const again = openAt(writeDraft(draft, model, settings));
    expect([again.settings, again.model.parameters]).toEqual([settings, model.parameters]);
  },
);

const EDITABLE = MODELS.filter(({ model }) => isEditable(model, initialSettings(model.fields)));

test('maps, systems and flows can be edited, and random models cannot', () => {
  const ids = EDITABLE.map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(['ricker', 'sir', 'logistic', 'lotka-volterra']));
  expect(ids).not.toContain('birth-death');
});

describe.each(EDITABLE)('editing $id', ({ model }) => {
  test('gives the same rule, from the defaults and from every preset', () => {
    for (const values of [{}, ...model.presets.map((preset) => preset.values)]) {
      const settings = initialSettings(model.fields, values);
      const { system, faults, settings: typed } = openAt(editQuery(model, settings));
      expect(faults).toEqual([]);
      const { next, change, where } = resolve(model.rule, settings);
      const formulas: string[] = typeof next === 'string' ? [next] : Object.values(next ?? change);
      fc.assert(
        fc.property(
          fc.array(fc.double({ min: 0.1, max: 0.9, noNaN: true }), { minLength: 4, maxLength: 4 }),
          (point) => {
            const state = Object.fromEntries(system.variables.map((name, i) => [name, point[i]]));
            const all = { ...settings.numbers, ...state };
            formulas.forEach((formula, i) => {
              expect(valueOf(system.formulas[i], { ...typed.numbers, ...state })).toBeCloseTo(
                evaluate(expand(formula, Object.keys(all), where), all),
                9,
              );
            });
          },
        ),
        { numRuns: 2 },
      );
    }
  });
});
