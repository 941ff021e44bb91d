import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOf } from '../rule';
import {
  CHANGE_STYLES,
  FLOW_STYLES,
  MAP_STYLES,
  PARAMETERS,
  samples,
  termOf,
} from './notations.test-support';
import { readText } from './system';

const LETTERS = ['x', 'N', 'y'];
const value = fc.integer({ min: -150, max: 150 }).map((hundredths) => hundredths / 100);

/** Every equation uses its own oldest term, so that all look equally far back. */
const models = (styles, mostBack) =>
  fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: mostBack }))
    .chain(([count, wanted]) => {
      const variables = LETTERS.slice(0, count);
      const order = Math.min(wanted, 6 / count);
      const names = [
        ...PARAMETERS,
        ...variables.flatMap((name) => [1, 2, 3].map((back) => name + back)),
      ];
      return fc.record({
        variables: fc.constant(variables),
        order: fc.constant(order),
        style: fc.constantFrom(...styles),
        rules: fc.array(samples(variables, order, 2), { minLength: count, maxLength: count }),
        values: fc.record(Object.fromEntries(names.map((name) => [name, value]))),
      });
    });

test.each([
  ['a recurrence', 'map', MAP_STYLES, 3, 0],
  ['a change in a step', 'map', CHANGE_STYLES, 2, 1],
  ['a differential equation', 'flow', FLOW_STYLES, 1, 0],
])('%s reads as the same model in every notation', (_, kind, styles, mostBack, carried) => {
  fc.assert(
    fc.property(models(styles, mostBack), ({ variables, order, style, rules, values }) => {
      const lines = variables.map(
        (name, i) =>
          `${style.left(name)} = ${termOf(name, order).write(style)} + ${rules[i].write(style)}`,
      );
      const text = (style.finish ?? String)(lines.join(style.lineBreak));
      const { system, doubts } = readText(text);
      expect([text, system.kind, system.variables.length, doubts]).toEqual([
        text,
        kind,
        order * variables.length,
        [],
      ]);
      // The state lists each variable's terms from the oldest.
      const state = system.variables.map((name, i) => [
        name,
        values[variables[Math.floor(i / order)] + (order - (i % order))],
      ]);
      const at = {
        ...Object.fromEntries(PARAMETERS.map((name) => [name, values[name]])),
        ...Object.fromEntries(state),
      };
      variables.forEach((name, i) => {
        const meant = carried * values[`${name}1`] + values[name + order] + rules[i].at(values);
        expect(valueOf(system.formulas[order * (i + 1) - 1], at), text).toBeCloseTo(meant, 10);
      });
    }),
    { numRuns: 300 },
  );
});
