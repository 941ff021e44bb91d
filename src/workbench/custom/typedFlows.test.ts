import { expect, test } from 'vitest';
import { initialSettings } from '../../models/fields';
import { type FlowModel, flowSpecOf } from '../../models/flow';
import { said, trialOf } from '../../views/trials/benches.test-support';
import { readDraft } from './draft';
import { readModel } from './readModel';
import { typedModel } from './typedModel';

function open(f: string, values: string, isSigned: boolean) {
  const query = new URLSearchParams(isSigned ? `${values}&signed=1` : values);
  query.set('f', f);
  const draft = readDraft(query);
  const model = typedModel(readModel(draft.text).system!, draft) as FlowModel;
  const settings = initialSettings(model.fields);
  return {
    words: said(model, settings).en.replaceAll('\u00a0', ' '),
    stopsAtZero: trialOf(model, settings).verdict.stopsAtZero,
    frame: flowSpecOf(model, settings).frame!,
    settings,
  };
}

const PENDULUM = ["x' = y; y' = -9.81*sin(x)/5", 'x0=1&y0=0'] as const;
const SEIR = [
  "S' = -0.5*S*I; E' = 0.5*S*I - 0.2*E; I' = 0.2*E - 0.1*I; R' = 0.1*I",
  'S0=0.99&E0=0&I0=0.01&R0=0',
] as const;

test.each([
  ["x' = 10*(y - x); y' = 28*x - x*z - y; z' = x*y - 8*z/3", 'x0=0&y0=10&z0=0', /looks like chaos/],
  ["x' = y; y' = 1.5*(1 - x^2)*y - x", 'x0=0.5&y0=0', /cycle of period 7\.1\./],
  [...PENDULUM, /cycle of period 4\.78\./],
  ["x' = -1", 'x0=3', /falls without limit/],
])('%s is held at zero unless it is signed', (f, values, words) => {
  expect(open(f, values, false)).toMatchObject({
    words: expect.stringMatching(/would go negative, and is stopped at zero/),
    stopsAtZero: true,
  });
  expect(open(f, values, true)).toMatchObject({
    words: expect.stringMatching(words),
    stopsAtZero: undefined,
  });
});

test.each([
  [...SEIR, /tends to \(0\.0069, 0, 0, 0\.993\).*continuum/],
  [
    "S' = -0.3*S*I/(S + I) + 0.1*I; I' = 0.3*S*I/(S + I) - 0.1*I",
    'S0=99&I0=1',
    /tends to \(33\.3, 66\.7\).*continuum/,
  ],
  ["x' = 0.5*x*(1 - x/100)", 'x0=5', /settles at 100\..*recovery time is 2\.$/],
  ["x' = 1.5*x - x*y; y' = x*y - 3*y", 'x0=10&y0=5', /each start has its own cycle/],
  ["x' = x*(1 - x - 0.5*y); y' = y*(1 - y - 1.5*x)", 'x0=0.1&y0=0.1', /\$y\$.*\(1, 0\)/],
  ["h' = -0.5*sqrt(h)", 'h0=4', /at \$t\$ = 8\./],
])('%s has the same end and axes from zero, signed or not', (f, values, words) => {
  for (const isSigned of [false, true]) {
    const found = open(f, values, isSigned);
    expect(found).toMatchObject({ words: expect.stringMatching(words), stopsAtZero: undefined });
    expect(found.frame.filter(([from]) => from)).toEqual([]);
    if (isSigned) expect(found.words).not.toMatch(/population|extinct|collapse/i);
  }
});

test('a swing of a pendulum is framed with the nearest saddles, and no others', () => {
  const [[from, to]] = open(...PENDULUM, true).frame;
  expect([from, to > Math.PI && to < 2 * Math.PI]).toEqual([-to, true]);
});

test('an epidemic opens on the infectious, with a diagram of its final size', () => {
  expect(open(...SEIR, true).settings.choices).toMatchObject({ across: 'S', up: 'I', shown: 'R' });
});
