import { memo, type ReactNode } from 'react';
import { nameToText } from '../engine/formula/symbols';

const SCRIPT = /([_^](?:\{[^}]*\}|.))/u;
const SHIFTS: Record<string, number> = { _: 0.25, '^': -0.4 };
const SCRIPT_SIZE = 0.75;
const ITALIC_OVERHANG = '0.15em';

const withGreek = (tex: string): string =>
  tex
    .replace(/\\mathit\{(\w+)\}/g, '$1')
    .replace(/\\(?:var)?([A-Za-z]+) ?/g, (_, name) => nameToText(name))
    .replaceAll('-', '−');

/** The label without its markup, for measuring and for screen readers. */
export const plainText = (label: string): string =>
  !label.includes('$')
    ? label
    : label
        .split('$')
        .map((part, i) => (i % 2 ? withGreek(part).replace(/[_^{}]/g, '') : part))
        .join('');

/** About how wide a label is, in ems. */
export const widthOf = (label: string): number => 0.52 * plainText(label).length;

function italicise(tex: string): ReactNode {
  return tex
    .replace(/[{}]/g, '')
    .split(/([A-Za-zα-ω]+)/)
    .map((run, i) =>
      i % 2 ? (
        <tspan key={i} className="symbol">
          {run}
        </tspan>
      ) : (
        run
      ),
    );
}

/** The inside of an SVG `<text>`, with simple `$TeX$`. KaTeX's HTML would not survive export. */
export const RichText = memo(function RichText({ text }: { text: string }): ReactNode {
  if (!text.includes('$')) return text;
  const runs = text
    .split('$')
    .flatMap((part, i) =>
      i % 2
        ? withGreek(part)
            .split(SCRIPT)
            .map((run, j) => ({
              content: italicise(j % 2 ? run.slice(1) : run),
              // An asterisk is small and raised already.
              shift: j % 2 && run !== '^*' ? SHIFTS[run[0]] : 0,
              isEmpty: !run,
            }))
        : [{ content: part, shift: 0, isEmpty: !part }],
    )
    .filter(({ isEmpty }) => !isEmpty);
  return runs.map(({ content, shift }, i) => {
    const size = shift ? SCRIPT_SIZE : 1;
    const drop = (shift - (runs[i - 1]?.shift ?? 0)) / size;
    return (
      <tspan
        key={i}
        dx={shift < 0 ? ITALIC_OVERHANG : undefined}
        dy={drop ? `${drop}em` : undefined}
        fontSize={shift ? `${size}em` : undefined}
      >
        {content}
      </tspan>
    );
  });
});
