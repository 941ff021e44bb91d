import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HEADINGS } from '../outline';
import {
  DETOUR,
  minutesOf,
  readRoute,
  routeOf,
  stopsFrom,
  ticked,
  USUAL,
  writeRoute,
} from './route';

const read = (query: string | Record<string, string>) => readRoute(new URLSearchParams(query));
const idsOf = (query: string) => read(query).route.map((index) => HEADINGS[index].id);

test('any choice of slides comes back from its address', () => {
  fc.assert(
    fc.property(fc.subarray([...HEADINGS.keys()], { minLength: 1 }), (route) => {
      expect(read(writeRoute(route))).toEqual({ route });
    }),
  );
});

test('a named route has a short address, and the usual one has none', () => {
  expect([USUAL, routeOf(15), routeOf(30, true), routeOf(45, true)].map(writeRoute)).toEqual([
    {},
    { route: '15' },
    { route: '30,detour' },
    { route: '45,detour' },
  ]);
  expect(read('')).toEqual({ route: USUAL });
  expect(idsOf('route=45,detour')).toEqual(HEADINGS.map(({ id }) => id));
});

test('slides are given once each, in the order of the talk', () => {
  expect(idsOf('route=thanks, rice,rice')).toEqual(['rice', 'thanks']);
});

test.each(['20', '', 'length', '15.0'])('route=%s is reported, and the usual one given', (word) => {
  const { route, fault } = read({ route: word });
  expect(route).toEqual(USUAL);
  expect(fault?.en).toContain(`“${word}”`);
});

test('one unknown word loses none of the others', () => {
  expect(idsOf('route=rice,nowhere,sir')).toEqual(['rice', 'sir']);
  expect(read('route=rice,nowhere,sir').fault?.pt).toContain('nowhere');
});

test('the last tick cannot be taken away', () => {
  expect(ticked([1, 4], [4], false)).toEqual([1]);
  expect(ticked([1], [1], false)).toEqual([1]);
});

test('the plan counts only the slides of the route', () => {
  const slides = [1, 2, 4, 8].map((minutes) => ({ minutes }));
  expect([-1, 0, 1, 2, undefined].map((last) => minutesOf(slides, [0, 2, 3], last))).toEqual([
    0, 1, 1, 5, 13,
  ]);
});

test('a detour entered from the list is followed, and is not entered by the clicker', () => {
  expect(stopsFrom(routeOf(15), DETOUR[0])).toEqual(routeOf(15, true));
  expect(stopsFrom(routeOf(15), DETOUR[0] - 1)).toEqual(routeOf(15));
});
