import fc from 'fast-check';
import katex from 'katex';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Prose } from '../../ui/Prose';
import { badFormulas, toProse } from './prose';

vi.mock('../../ui/useWords', () => ({ useWords: () => ({ t: (text: string) => text }) }));
vi.mock('../../ui/glossary/Glossary', () => ({ TermLink: () => <a /> }));
vi.mock('../../ui/Tex', () => ({
  // As on the page, a formula that KaTeX refuses throws.
  Tex: ({ tex }: { tex: string }) => katex.renderToString(tex, { strict: 'ignore' }) && `⟦${tex}⟧`,
  DisplayedTex: () => <div />,
}));

const typeset = katex.renderToString;
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&' };

/** What is read on the page, with each formula in ⟦ ⟧. Any element but a span fails. */
function shown(text: string) {
  const html = renderToStaticMarkup(<Prose text={toProse(text, typeset)} />);
  const bare = html.replace(/<\/?span( class="unbroken")?>/g, '');
  expect(bare).not.toContain('<');
  return bare.replace(/&[^;]+;/g, (entity) => ENTITIES[entity]);
}

test.each([
  '<img src=x onerror=alert(1)>',
  '**bold** _Salmo salar_ [[equilibrium|link]] \\$ \\\\',
  '=HYPERLINK("x") +1 @a',
  'R$ 5 e R$ 6, or $5 and $6',
])('%s stays as typed', (text) => expect(shown(text)).toBe(text));

test.each([
  '\\href{javascript:1}{x}',
  '\\url{x}',
  '\\includegraphics{x}',
  '\\htmlClass{lesson}{x}',
  '\\def\\a{\\a}\\a',
  '\\newcommand{\\a}{x}',
  '\\rule{99em}{99em}',
  '\\Huge x',
  '\\kern{99em}',
  'a\\\\[99em]b',
  '\\color{white}x',
  '\\begin{array}{c}x\\end{array}',
  '\\frac{1}{',
  'x^^2',
  'x\\',
  `${'x^{'.repeat(6)}x${'}'.repeat(6)}`,
  `x${'\u0301'.repeat(40)}`,
  'x'.repeat(201),
])('the formula %s is shown as text', (tex) => {
  expect(shown(`a $${tex}$ b`)).toBe(`a $${tex}$ b`);
  expect(badFormulas(`a $${tex}$ b`, typeset)).toEqual([`$${tex}$`]);
});

test('school mathematics is typeset', () => {
  expect(shown('Se $x_{n+1} = \\frac{K}{2}$, então $$a*b$$.')).toBe(
    'Se ⟦x_{n+1} = \\frac{K}{2}⟧, então ⟦a*b⟧.',
  );
  expect(shown('$r = 0,5$ e $20% < x$')).toBe('⟦r = 0{,}5⟧ e ⟦20\\% < x⟧');
});

test('no mixture of signs makes markup, fails or loses a word', () => {
  const pieces = [
    ...'$$$*_[]|\\{}^ <&%\n',
    '**',
    '[[a|',
    ']]',
    '_Ab_',
    '\\frac',
    '\\href',
    'w',
    'w',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }), (picked) => {
      const text = picked.join('');
      const squeezed = (each: string) => each.replace(/[$⟦⟧\\]/g, '');
      expect(squeezed(shown(text))).toBe(squeezed(text));
    }),
    { numRuns: 1500 },
  );
});
