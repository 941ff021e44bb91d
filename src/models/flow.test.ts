import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { branches } from '../engine/flows/branches';
import { equilibria, restsOf } from '../engine/flows/equilibria';
import { fate } from '../engine/flows/fate';
import { createFlow, distance, type FlowSpec, observe } from '../engine/flows/flow';
import { integrate } from '../engine/flows/integrate';
import { parse } from '../engine/formula/parse';
import { toTex } from '../engine/formula/print';
import { valueOf } from '../engine/formula/rule';
import { expectNear } from '../engine/numerics/near.test-support';
import { finish } from '../engine/numerics/task';
import { initialSettings, isInDomain, resolve, type Settings } from './fields';
import { flowSpecOf, type FlowModel, startsOf } from './flow';
import type { Model } from './model';
import { MODELS, randomSettings } from './models.test-support';

const isFlowModel = (model: Model): model is FlowModel =>
  'variables' in model && 'time' in model && 'closedForms' in model;

const FLOWS = MODELS.flatMap(({ id, model }) => (isFlowModel(model) ? [{ id, model }] : []));

function stateOf(spec: FlowSpec, formulas: readonly string[]) {
  const state: number[] = [];
  for (const formula of formulas) state.push(observe(spec, formula)(state));
  return state;
}

describe.each(FLOWS)('$id', ({ model }) => {
  const offered = [{ values: {} }, ...model.presets].map(({ values }) =>
    initialSettings(model.fields, values),
  );
  const sliders = model.fields.filter((field) => field.type === 'number');
  const ends = sliders.flatMap(({ name, range, domain }) =>
    range
      .filter((value) => isInDomain(value, domain))
      .map((value) => initialSettings(model.fields, { [name]: value }))
      .filter((settings) => model.constraints!.every(({ holds }) => holds(settings))),
  );
  const cases = [...offered, ...ends, ...fc.sample(randomSettings(model), 25)];
  const declares = (form: 'equilibria' | 'solution' | 'invariant') =>
    !!resolve(model.closedForms, offered[0])[form];

  /** Runs `check` on each of the settings, naming the one that fails. */
  function forEach(all: Settings[], check: (settings: Settings, spec: FlowSpec) => void) {
    for (const settings of all) {
      const spec = flowSpecOf(model, settings);
      try {
        check(settings, spec);
      } catch (cause) {
        throw new Error(`Fails for ${JSON.stringify(spec)}`, { cause });
      }
    }
  }

  test('the variables are those of the rule, which renders', () => {
    forEach(offered, (_, { rule: { change, where = {} }, parameters }) => {
      expect(model.variables.map(({ name }) => name)).toEqual(Object.keys(change));
      const names = Object.keys({ ...change, ...where, ...parameters });
      for (const formula of Object.values({ ...change, ...where })) {
        katex.renderToString(toTex(parse(formula, names)), { strict: 'error' });
      }
    });
  });

  if (declares('equilibria'))
    test('the equilibria on paper are all those found', () => {
      forEach(cases, (settings, spec) => {
        const flow = createFlow(spec);
        const expected = resolve(model.closedForms, settings)
          .equilibria!.map((formulas) => stateOf(spec, formulas))
          .filter((state) => state.every((x) => isFinite(x) && (flow.signed || x > -1e-12)));
        const found = equilibria(flow).map(({ state }) => state);
        const missingFrom = (states: (readonly number[])[]) => (state: readonly number[]) =>
          states.every((other) => distance(flow, state, other) > 1e-7);
        expect(expected.filter(missingFrom(found))).toEqual([]);
        expect(found.filter(missingFrom(expected))).toEqual([]);
      });
    });

  if (model.variables.length > 1)
    test('the quick search of a drag finds the same states of rest', () => {
      forEach([...cases, ...fc.sample(randomSettings(model), 200)], (_, spec) => {
        const flow = createFlow(spec);
        const [quick, all] = [restsOf(flow, 'quick'), restsOf(flow)];
        expect(quick.map(({ type }) => type)).toEqual(all.map(({ type }) => type));
        all.forEach(({ state }, k) => expectNear(distance(flow, state, quick[k].state), 0, 1e-7));
      });
    });

  if (declares('solution'))
    test('the solution on paper is the one integrated', () => {
      forEach(cases, (settings, spec) => {
        const { at, end } = integrate(
          createFlow(spec),
          startsOf(model, settings)[0],
          settings.numbers.tmax,
        );
        for (const t of [0.037 * end, 0.5 * end, end]) {
          resolve(model.closedForms, settings).solution!.forEach((formula, i) => {
            expectNear(at(t)[i], valueOf(formula, { ...settings.numbers, t }), 1e-7);
          });
        }
      });
    });

  if (declares('invariant'))
    test('the invariant on paper does not change', () => {
      forEach(cases, (settings, spec) => {
        const invariant = observe(spec, resolve(model.closedForms, settings).invariant!);
        const [start] = startsOf(model, settings);
        const { last } = integrate(createFlow(spec), start, settings.numbers.tmax);
        // On an axis it may be infinite.
        if (invariant(last) !== invariant(start))
          expectNear(invariant(last), invariant(start), 1e-7);
      });
    });

  test('every orbit reaches the horizon, and no population turns negative', () => {
    forEach(cases, (settings, spec) => {
      const { stop, last } = integrate(
        createFlow(spec),
        startsOf(model, settings)[0],
        settings.numbers.tmax,
      );
      const { isBoundless } = resolve(model.closedForms, settings);
      expect(isBoundless ? ['horizon', 'explodes'] : ['horizon']).toContain(stop);
      expect(last.every((x) => spec.rule.signed || x >= 0)).toBe(true);
    });
  });

  test('along every parameter, the branches pass through the equilibria', () => {
    const spec = flowSpecOf(model, offered[0]);
    for (const { name, range } of model.parameters) {
      const found = finish(branches(spec, name, range, model.catchRate)).branches;
      const value = range[0] + 0.4321 * (range[1] - range[0]);
      const met = found.flatMap(({ isStable, parameters }) =>
        parameters.flatMap((at, k) =>
          k && at > value !== parameters[k - 1] > value ? [isStable] : [],
        ),
      );
      const expected = restsOf(createFlow(spec, { [name]: value }))
        // A continuum has no branch.
        .filter(({ isOnContinuum }) => !isOnContinuum)
        .filter(({ type, stability }) => type !== 'collapse' || stability === 'stable')
        .map(({ stability }) => stability === 'stable');
      expect(met.sort(), name).toEqual(expected.sort());
    }
  });

  test('every preset, and each end of each slider, has a fate that can be told', () => {
    forEach([...offered, ...ends], (settings, spec) => {
      expect(fate(createFlow(spec), startsOf(model, settings)[0]).kind).not.toBe('unknown');
    });
  });
});
