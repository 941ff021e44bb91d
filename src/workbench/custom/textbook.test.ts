import { expect, test } from 'vitest';
import { fate } from '../../engine/driven/fate';
import { run } from '../../engine/driven/run';
import { equilibria } from '../../engine/flows/equilibria';
import { createFlow } from '../../engine/flows/flow';
import { integrate } from '../../engine/flows/integrate';
import { bifurcations } from '../../engine/maps/one/bifurcations';
import { finish } from '../../engine/numerics/task';
import { joined } from '../../lab/finding';
import { readQuery } from '../../lab/query';
import { problemOf } from '../../models/driven';
import { flowSpecOf, startsOf } from '../../models/flow';
import { specOf } from '../../models/map';
import { verdictOf as drivenVerdict } from '../../views/driven/verdict';
import { analyse as analyseMap } from '../../views/maps/one/analysis';
import { analyse as analyseSystem } from '../../views/maps/several/analysis';
import { trialOf } from '../../views/trials/benches.test-support';
import { readDraft, RESERVED, withStartAsX0 } from './draft';
import { readModel } from './readModel';
import lines from './textbook.jsonl?raw';
import { typedModel } from './typedModel';

// Models as textbooks and forums write them. `expect` comes from NumPy and SciPy (DOP853, rtol
// 1e-12), `answers` are the readings that the author would click, and `says` is in the verdict.
const CASES = lines
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Types a text and answers its questions. It must ask just those. */
function typed(text, answers, kind) {
  const options = { kind, reserved: RESERVED, thousands: ',' };
  for (const answer of answers) {
    const { doubts, problem } = readModel(text, options);
    text =
      answer === 'mend' ? problem.mended : doubts[0].readings.find(({ id }) => id === answer).text;
  }
  const { system, problem, doubts, notes } = readModel(text, options);
  expect([problem, doubts, notes]).toEqual([undefined, [], []]);
  return system;
}

function flowResults(model, settings) {
  const flow = createFlow(flowSpecOf(model, settings));
  const [start] = startsOf(model, settings);
  const path = integrate(flow, start, settings.numbers.tmax);
  return {
    at: (i, time) => path.along(i, [time])[0],
    rests: equilibria(flow, start).map(({ state, trace }) => ({ state, slope: trace })),
  };
}

const RESULTS = {
  'flows/line': flowResults,
  'flows/plane': flowResults,
  'maps/one'(model, settings, { origin }) {
    const { orbit, equilibria } = analyseMap(model, settings);
    return {
      at: (_, n) => orbit.values[n - origin],
      rests: equilibria.map(({ x, slope }) => ({ state: [x], slope })),
      thresholds(name) {
        const { range } = model.parameters.find((each) => each.name === name);
        const request = {
          ...specOf(model, settings),
          parameter: name,
          range,
          start: settings.numbers.x0,
        };
        return finish(bifurcations(request)).points.map(({ value }) => value);
      },
    };
  },
  'maps/several'(model, settings, { origin }) {
    const { orbit, equilibria } = analyseSystem(model, settings);
    return { at: (i, n) => orbit.values[i][n - origin], rests: equilibria };
  },
  driven(model, settings) {
    const problem = problemOf(model, settings);
    return {
      at: (i) => Array.from(finish(run(problem)).values[i]).at(-1),
      verdict: drivenVerdict(model, finish(fate(problem)), problem.until),
    };
  },
};

test.each(CASES)(
  '$text, with $values',
  ({ text, answers = [], kind, values, tolerance, says, expect: meant }) => {
    const system = typed(text, answers, values.kind);
    expect(system.kind).toBe(kind);
    const draft = readDraft(new URLSearchParams({ f: text, ...values }));
    const model = typedModel(system, draft, true);
    const { settings, faults } = readQuery(model, withStartAsX0(draft.query, system));
    expect(faults).toEqual([]);
    const results = RESULTS[model.view](model, settings, system);

    const isNear = (got, value) =>
      Math.abs(got - value) <= tolerance * Math.max(Math.abs(value), 1e-3);
    let rests = results.rests;
    for (const [what, value] of Object.entries(meant)) {
      const [, name, time] = /^(\w+) at (\d+)$/.exec(what) ?? [];
      const place = Math.max(
        0,
        system.variables.indexOf(name ?? /^equilibrium (\w+)/.exec(what)?.[1]),
      );
      let got;
      if (time) got = [results.at(place, +time)];
      else if (what.startsWith('threshold'))
        got = results.thresholds(what.split(' ').at(-1)).filter((each, _, all) => all.length === 1);
      else if (what.startsWith('slope')) got = rests.map(({ slope }) => slope);
      else if (what.startsWith('x of')) got = results.rests.map(({ state }) => state[0]);
      else {
        got = rests.map(({ state }) => state[place]);
        rests = rests.filter(({ state }) => isNear(state[place], value));
      }
      expect(
        got.some((each) => isNear(each, value)),
        `${what} is ${value}, not ${got}`,
      ).toBe(true);
    }
    const { headline, reason } = results.verdict ?? trialOf(model, settings).verdict;
    expect(joined(headline, reason).en).toContain(says);
  },
);
