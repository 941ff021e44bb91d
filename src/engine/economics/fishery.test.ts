import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createFlow } from '../flows/flow';
import { integrate } from '../flows/integrate';
import { sizeAfter, timeBetween } from '../numerics/logistic';
import { expectAllNear, expectNear } from '../numerics/near.test-support';
import { between, FISHERY, fisheries } from './economics.test-support';
import {
  bestForOwner,
  breakEvenStock,
  canPay,
  catchAfterChange,
  goldenStock,
  mostCatch,
  mostProfit,
  openAccess,
  overfishingDiscount,
  sustained,
  timeToRegain,
} from './fishery';
import { keepLedger } from './ledger';
import { largestYield, surplus } from './logistic';

const HALIBUT = { ...FISHERY, r: 0.71, K: 80.5, c: 0.35 };
const WHALE = { ...FISHERY, r: 0.08, K: 400, c: 0.8 };

describe('the ledger', () => {
  test('two young fish weigh 2, 6, 14, 22, 42 and 78 in turn', () => {
    expect(keepLedger(2, 6).map(({ biomass }) => biomass)).toEqual([2, 6, 14, 22, 42, 78]);
  });

  test('the accounts agree with weighing every fish', () => {
    for (const { fish, biomass } of keepLedger(7, 40)) {
      expect(biomass).toBe(fish[0] + 2 * fish[1] + 3 * fish[2]);
    }
  });
});

describe('a logistic stock under steady effort', () => {
  test('the closed forms agree with integration, whatever the sign of the rate', () => {
    const rates = fc.oneof(fc.constant(0), between(-1, 1));
    fc.assert(
      fc.property(rates, between(1, 150), between(0.1, 5), (rate, start, time) => {
        const law = { rate, crowding: 0.00517 };
        const rule = { change: { x: 'x*(rate - crowding*x)' } };
        const [end] = integrate(createFlow({ rule, parameters: law }), [start], time).last;
        expectNear(sizeAfter(law, start, time), end, 1e-6);
        expectNear(timeBetween(law, start, sizeAfter(law, start, time)), time, 1e-6);
      }),
    );
  });

  test('a stock behind the start or beyond the equilibrium is never reached', () => {
    const law = { rate: 0.5, crowding: 0.005 };
    for (const to of [0, 10, 100, 120]) expect(timeBetween(law, 20, to)).toBe(Infinity);
    for (const to of [0, 50, 100, 160]) expect(timeBetween(law, 150, to)).toBe(Infinity);
  });
});

describe('Gordon–Schaefer', () => {
  test('open access uses an effort of 40 for nothing; 20 earns the most, 16', () => {
    const [open, best] = [openAccess(FISHERY), mostProfit(FISHERY)];
    expectAllNear([open.effort, open.stock, best.effort, best.profit], [40, 20, 20, 16]);
    expect(open.profit).toBe(0);
  });

  test('after a cut from 40 to 25 the catch falls to 5, and is 8 again at 3.9233', () => {
    const time = timeToRegain(FISHERY, 25)!;
    expectAllNear([time], [3.9233], 1e-3);
    expectAllNear([catchAfterChange(FISHERY, 25, 0), catchAfterChange(FISHERY, 25, time)], [5, 8]);
  });

  test('the catch is never regained after too deep a cut, or no cut', () => {
    for (const effort of [0, 9, 45]) expect(timeToRegain(FISHERY, effort)).toBeUndefined();
  });

  test('no effort earns more than the MEY, which needs less than the MSY', () => {
    fc.assert(
      fc.property(fisheries, between(0, 1.2), (fishery, share) => {
        const best = mostProfit(fishery);
        const other = sustained(fishery, (share * fishery.r) / fishery.q);
        expect(other.profit).toBeLessThanOrEqual(best.profit + 1e-9);
        expect(best.effort).toBeLessThanOrEqual(mostCatch(fishery).effort);
        expectNear(2 * best.effort, openAccess(fishery).effort);
      }),
    );
  });

  test('a cost of pqK/2 moves open access to the MSY, and pqK stops the fishing', () => {
    expect(openAccess({ ...FISHERY, c: 1 })).toMatchObject({ stock: 50, profit: 0 });
    expect(openAccess({ ...FISHERY, c: 2.4 })).toMatchObject({ stock: 100, effort: 0 });
  });
});

describe('the golden rule', () => {
  test('at 5% the owner keeps 56.761750 with an effort of 21.619125', () => {
    const { stock, effort } = bestForOwner(FISHERY, 0.05);
    expectAllNear([stock, effort], [56.76175, 21.619125], 1e-5);
  });

  test('it solves δ = F′ + cF/(x(pqx − c)), and the effort that holds it is F/(qx)', () => {
    const costly = fisheries.filter((fishery) => fishery.c > 0 && canPay(fishery));
    fc.assert(
      fc.property(costly, between(0, 1), (fishery, delta) => {
        const { r, K, q, p, c } = fishery;
        const { stock: x, effort } = bestForOwner(fishery, delta);
        const F = surplus(fishery, x);
        expectNear(r * (1 - (2 * x) / K) + (c * F) / (x * (p * q * x - c)), delta);
        expectNear(effort, F / (q * x));
      }),
    );
  });

  test('a huge discount behaves like open access', () => {
    expectNear(goldenStock(FISHERY, 1e14), breakEvenStock(FISHERY), 1e-12);
  });

  test('with no costs, extinction is best once the discount reaches r', () => {
    const stocks = [0, 0.25, 0.5, 0.9].map((delta) => goldenStock({ ...FISHERY, c: 0 }, delta));
    expectAllNear(stocks, [50, 25, 0, 0]);
  });

  test('halibut is overfished above a discount of 27%, not below it', () => {
    const threshold = overfishingDiscount(HALIBUT)!;
    expectAllNear([largestYield(HALIBUT), threshold], [14.28875, 0.273077], 1e-5);
    expect(goldenStock(HALIBUT, 0.26)).toBeGreaterThan(HALIBUT.K / 2);
    expect(goldenStock(HALIBUT, 0.28)).toBeLessThan(HALIBUT.K / 2);
  });

  test('a discount of 20% halves the catch of fin whales', () => {
    const { stock, catchRate } = bestForOwner(WHALE, 0.2);
    expectAllNear([largestYield(WHALE), stock, catchRate], [8, 58.997487, 4.023658], 1e-5);
  });
});
