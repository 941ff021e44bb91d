import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compareFits } from '../../engine/fit/compare';
import { type Fit, fit } from '../../engine/fit/fit';
import { predict } from '../../engine/fit/predict';
import { expectRecovered, noisyProblem } from '../../engine/fit/problems.test-support';
import { createFlow } from '../../engine/flows/flow';
import { integrate } from '../../engine/flows/integrate';
import { valueOf } from '../../engine/formula/rule';
import { evenlySpaced } from '../../engine/numerics/grid';
import { expectNear } from '../../engine/numerics/near.test-support';
import { finish } from '../../engine/numerics/task';
import { writeCsv } from '../../language/csv';
import { findEntry } from '../../models/catalogue';
import { initialSettings } from '../../models/fields';
import { type FlowModel, flowSpecOf, startsOf } from '../../models/flow';
import { type MapModel, specOf } from '../../models/map';
import { PEOPLE } from '../../models/people';
import { readModel } from '../custom/readModel';
import type { DataSource } from '../data/source';
import { readTable } from '../data/table';
import { type Candidate, customCandidate } from './candidate';
import { findCandidate, rivalsOf } from './candidates';
import { type Choice, suggestChoice } from './choice';
import { EXAMPLES } from './examples';
import { MAP_CANDIDATES } from './mapCandidates';
import { type Prepared, prepare } from './prepare';
import { labValues, resultRows } from './results';
import { describeComparison, describeFit } from './verdicts';

function prepared(source: DataSource, candidate: Candidate, changes: Partial<Choice> = {}) {
  const reading = readTable(source);
  if (reading.refusal) throw new Error(reading.refusal.cause);
  const choice = { ...suggestChoice(reading.table, candidate), ...changes };
  return prepare(reading.table, candidate, choice) as Prepared;
}

const fitted = ({ problem }: Prepared) => finish(fit(problem)) as Fit;
const model = (id: string) => findCandidate(id)!;
const example = (id: string) => EXAMPLES.find((each) => each.id === id)!.source('en');

describe('known parameters are recovered from noisy data', () => {
  const stocks = evenlySpaced([20, 3000], 60);
  const days = Array.from({ length: 40 }, (_, day) => day);
  const outbreak = { beta: 6e-5, gamma: 0.2, S0: 1e4, I0: 20, Rec0: 300 };
  it.each([
    ['malthus', days, { r: -0.08, x0: 5e6 }],
    ['logistic', days, { r: 0.3, K: 0.02, x0: 1e-4 }],
    ['linear', stocks, { a: 0.8, b: 300 }],
    ['beverton-holt', stocks, { k: 3, c: 0.002 }],
    ['logistic-map', stocks, { r: 3.2, s: 3500 }],
    ['ricker', stocks, { gamma: 9, q: 0.2, s: 600 }],
    ['generalized-beverton-holt', stocks, { a: 900, b: 0.004, d: 0.8 }],
    ['modified-ricker', stocks, { a: 12, b: 3, c: 0.001 }],
    ['maynard-smith-slatkin', stocks, { p: 3, k: 4, c: 2e-9 }],
    ['hassell', stocks, { a: 20, p: 3, b: 0.002 }],
    ['lotka-volterra', days, { a: 0.9, b: 0.03, c: 0.002, d: 0.6, x0: 500, y0: 12 }],
    ['sir', days, outbreak],
    ['sir-continuous', days, outbreak],
  ])('%s', (id, inputs, truth) => {
    for (const scale of ['values', 'logs'] as const) {
      expectRecovered(noisyProblem(model(id).model, truth, inputs, scale), truth);
    }
  });

  it.each([
    ['x e^(r(1-x/K))', stocks, { r: 1.5, K: 900 }],
    ["N' = rN(1-N/K)", days, { r: 0.3, K: 5000, N0: 100 }],
    ["x' = ax - bxy; y' = cxy - dy", days, { a: 0.5, b: 0.02, c: 0.01, d: 0.4, x0: 70, y0: 12 }],
  ])('%s', (typed, inputs, truth) => {
    const candidate = customCandidate(readModel(typed).system!);
    expectRecovered(noisyProblem(candidate.model, truth, inputs, 'values'), truth);
  });
});

describe('from a table to a problem', () => {
  const text = 'ano;n\n2003;8\n2000;1\n2001;2\n2002;4\n2004;\n2005;0\n2006;muitos\n2007;9';

  it('sorts by time, and lists what it leaves out', () => {
    const { problem, origin, leftOut } = prepared({ text }, model('malthus'), { scale: 'logs' });
    expect([origin, problem.inputs, problem.observed]).toEqual([
      2000,
      [[0, 1, 2, 3, 7]],
      [[1, 2, 4, 8, 9]],
    ]);
    expect(leftOut.map(({ line, cause }) => `${line} ${cause}`)).toEqual([
      '6 missing',
      '7 not-positive',
      '8 unreadable',
    ]);
  });

  it('never pairs counts across a gap', () => {
    const { problem, leftOut } = prepared({ text }, model('ricker'), { excluded: [7] });
    expect([problem.inputs, problem.observed]).toEqual([[[1, 2, 4]], [[2, 4, 8]]]);
    expect(leftOut.map(({ cause }) => cause)).toEqual(['missing', 'excluded', 'unreadable', 'gap']);
  });

  it('names the lines that share a time', () => {
    expect(prepared({ text: 't,x\n1,2\n2,3\n2,4' }, model('ricker'))).toMatchObject({
      obstacle: { en: expect.stringContaining('Lines 3 and 4') },
    });
  });
});

describe('results', () => {
  it.each(MAP_CANDIDATES)('$id is the same map in the lab', async (candidate) => {
    const values = Object.fromEntries(
      candidate.model.parameters.map(({ name }, i) => [name, 0.9 - i / 5]),
    );
    const carried = labValues(candidate, prepared({ text: '0.3\n0.2\n0.4' }, candidate), values)!;
    const lab = (await findEntry(candidate.id)!.load()).default as MapModel;
    const { rule, parameters } = specOf(lab, initialSettings(lab.fields, carried));
    const growth = valueOf(rule.next, { ...parameters, x: carried.x0 }) / carried.x0;
    expectNear(predict(candidate.model, values, [[0.3]])[0][0] / 0.3, growth);
  });

  it('sir-continuous is the same flow in the lab', async () => {
    const candidate = model('sir-continuous');
    const values = { beta: 0.002, gamma: 0.45, S0: 760, I0: 3, Rec0: 5 };
    const lab = (await findEntry(candidate.id)!.load()).default as FlowModel;
    const settings = initialSettings(lab.fields, candidate.toLab!(values));
    const flow = createFlow(flowSpecOf(lab, settings));
    const { last } = integrate(flow, startsOf(lab, settings)[0], 6);
    predict(candidate.model, values, [[0, 6]]).forEach(([, x], i) =>
      expectNear(last[i] / x, 1, 1e-5),
    );
  });

  it('says which model the data favour, or that they cannot tell', () => {
    const verdict = (source: DataSource, candidates: Candidate[]) => {
      const contenders = candidates.map((candidate) => {
        const ready = prepared(source, candidate);
        return { id: candidate.id, problem: ready.problem, result: fitted(ready) };
      });
      return describeComparison(compareFits(contenders), (id) => model(id).name).en;
    };
    const curves = [model('malthus'), ...rivalsOf(model('malthus'))];
    expect(verdict(example('culture'), curves)).toContain('favour this one: Logistic');
    const sparse = { text: 'stock,recruits\n1,3\n2,3\n3,7\n4,6\n5,10\n6,8\n7,11' };
    expect(verdict(sparse, [model('ricker'), model('beverton-holt')])).toContain('cannot tell');
  });

  it('admits that unchecked growth says nothing of the ceiling', () => {
    expect(describeFit(fitted(prepared(example('nigeria'), model('logistic'))))?.en).toContain(
      'not enough to determine K.',
    );
  });

  it('exports a heading as text, never as a formula', () => {
    const ready = prepared({ text: '5\t1\n6\t2\n7\t4\n8\t8' }, model('malthus'));
    const csv = writeCsv(resultRows(model('malthus'), ready, fitted(ready), ['=1+1']), 'en');
    expect(csv).toMatch(/\nr,0\.693147/);
    expect(csv).toContain("\n4,'=1+1,8,8,");
  });
});

describe('the examples', () => {
  it.each(EXAMPLES)(
    '$id fits as it opens, in both languages',
    ({ source, model: id, truth, title }) => {
      const { problem } = prepared(source('pt'), model(id));
      expect(prepared(source('en'), model(id)).problem).toEqual(problem);
      expect(finish(fit(problem)).status).toBe('fitted');
      expect(title.en.includes('simulated')).toBe(truth !== undefined);
      if (truth) expectRecovered({ ...problem, scale: 'logs' }, truth);
    },
  );

  it('hold Gapminder’s numbers', () => {
    const rows = JSON.parse(
      readFileSync('node_modules/vega-datasets/data/gapminder.json', 'utf8'),
    ) as { year: number; pop: number; country: string }[];
    const published: Record<string, Record<number, number>> = {};
    for (const { country, year, pop } of rows) (published[country] ??= {})[year] = pop;
    for (const country of ['Nigeria', 'Japan', 'Portugal'] as const)
      expect(PEOPLE[country]).toEqual(published[country]);
  });
});
