import { expect, test } from 'vitest';
import { initialSettings } from '../../models/fields';
import { said } from '../../views/trials/benches.test-support';
import { readDraft } from './draft';
import { readModel } from './readModel';
import { typedModel } from './typedModel';

const [DIVIDES, LOGARITHM] = [/breaks down.*divides by zero/, /breaks down.*logarithm of zero/];

test.each([
  ['1/(x-x)', DIVIDES],
  ['-1/(x-x)', DIVIDES],
  ['(x-x)/(x-x)', DIVIDES],
  ['(x-x)^-1', DIVIDES],
  ['1/(x-0.1)', DIVIDES],
  ['ln(x-x)', LOGARITHM],
  ['-log10(x-x)', LOGARITHM],
  ['x+1/0', /breaks down.*no value/],
  ['x+0/0', /breaks down.*no value/],
  ['x-ln(0)', /breaks down.*no value/],
  ['1/exp(-x)', /grows without limit/],
  ['dx/dt=1/(x-x)', DIVIDES],
  ['dx/dt=1/(1-x)^2', DIVIDES],
  ['dx/dt=-ln(1-x)', LOGARITHM],
  ['dx/dt=1/(0.001+(1-x)^2)', /grows without limit/],
  ['dx/dt=1/(1-y);dy/dt=1', DIVIDES],
  ['dx/dt=x/y;dy/dt=-y', /grow without limit/],
  ['x(n+1)=1/(y-y);y(n+1)=y', DIVIDES],
  ['x(n+1)=-ln(y-y);y(n+1)=x', LOGARITHM],
  ['x(n+1)=x/y;y(n+1)=y/2', /grows without limit/],
])('the typed rule %s: %s', (f, words) => {
  const draft = readDraft(new URLSearchParams({ f, x0: '0.1' }));
  const model = typedModel(readModel(draft.text).system!, draft, true);
  expect(said(model, initialSettings(model.fields)).en).toMatch(words);
});
