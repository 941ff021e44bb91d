import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileOn, isSingleFile, nameOf } from './file';
import { scormRouteOf } from './routes';
import { manifestOf } from './scormPackage';
import { snippetOf } from './snippet';

const PAGE = '<title>Hidra</title><meta name="hidra-route" content=""><script>1</script>';

const SIGNS = ['<', '>', '"', "'", '&', '$&', '$`', '</title>', '<!--', ']]>', '\0', '\uD800', 'é'];
const text = fc.array(fc.constantFrom(...SIGNS)).map((signs) => signs.join(''));
const skeletonOf = (markup: string) =>
  markup.replace(/&(amp|lt|gt|quot|#39);|[^<>"&\0\p{Cs}]/gu, '');

test('no title or route adds markup to a file, a snippet or a manifest', () => {
  const writers = [
    (route: string, title: string) => fileOn(PAGE, { route, title }),
    (route: string, title: string) => snippetOf('https://example.org/', route, title),
    (route: string, title: string) => manifestOf({ route, title }),
  ];
  fc.assert(
    fc.property(text, text, (route, title) => {
      for (const write of writers) {
        expect(skeletonOf(write(`#/custom?f=${route}`, title))).toBe(skeletonOf(write('#/', '')));
      }
    }),
  );
});

test('a file made from a file holds nothing of the first', () => {
  const last = { route: '#/lessons/rice', title: 'Rice' };
  const first = fileOn(PAGE, { route: '#/models/sir?a=1&b=2', title: '<"SIR">' });
  expect(fileOn(first, last)).toBe(fileOn(PAGE, last));
  expect([first, '<title>Hidra</title>'].map(isSingleFile)).toEqual([true, false]);
});

test('only a lesson or an activity has a route for a platform', () => {
  expect(scormRouteOf('#/lessons/which-ages?step=a&lang=pt')).toBe(
    '#/scorm/which-ages?lang=pt&embed=1',
  );
  expect(scormRouteOf('#/activity?a=1.x-_.y')).toBe('#/scorm?a=1.x-_.y&embed=1');
  for (const route of ['#/lessons', '#/activity', '#/models/sir?a=1']) {
    expect(scormRouteOf(route)).toBeUndefined();
  }
});

test('a file is named in ASCII', () => {
  expect(['Pirâmides, rãs e R₀', '../<?>'].map(nameOf)).toEqual([
    'hidra-piramides-ras-e-r0',
    'hidra',
  ]);
});
