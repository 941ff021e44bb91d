import type { ReactNode } from 'react';
import type { Span } from '../../engine/formula/typed/passage';

const LONGEST = 28;
/** Characters shown on each side of a mistake. */
const CONTEXT = 18;

interface QuoteProps {
  text: string;
  span: Span;
}

/** A part of the typed text, as text. */
export function Quote({ text, span: { position, end } }: QuoteProps): ReactNode {
  const part = text.slice(position, end).trim();
  return <code translate="no">{part.length > LONGEST ? `${part.slice(0, LONGEST)}…` : part}</code>;
}

/** The stretch of the text around a mistake, with the mistake marked. */
export function Place({ text, span }: QuoteProps): ReactNode {
  const { position } = span;
  const end = Math.min(span.end, position + LONGEST);
  const before = text
    .slice(Math.max(0, position - CONTEXT), position)
    .split('\n')
    .at(-1);
  const [after] = text.slice(end, end + CONTEXT).split('\n');
  return (
    <code className="mistake" translate="no">
      {before}
      <mark>{text.slice(position, end).trim() || '\u00a0'}</mark>
      {after}
    </code>
  );
}
