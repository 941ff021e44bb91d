import { Fragment, memo, type ReactNode } from 'react';
import type { Text } from '../language/text';
import { TermLink } from './glossary/Glossary';
import { DisplayedTex, Tex } from './Tex';
import { useWords } from './useWords';

const MARKUP =
  /(\\[\\$*_[]|\$\$[^$]+\$\$|\$[^$]+\$[.,;:?!)]*|\*\*.+?\*\*|\b_[A-Z][a-z ]+_|\[\[[a-z0-9-]+\|.+?\]\])/;

function renderPiece(piece: string): ReactNode {
  if (piece.startsWith('\\')) return <span>{piece[1]}</span>;
  if (piece.startsWith('$$')) return <DisplayedTex tex={piece.slice(2, -2)} />;
  if (piece.startsWith('**')) return <strong>{renderMarkup(piece.slice(2, -2))}</strong>;
  if (piece.startsWith('_')) return <i>{piece.slice(1, -1)}</i>;
  if (piece.startsWith('[[')) {
    const bar = piece.indexOf('|');
    return <TermLink id={piece.slice(2, bar)}>{renderMarkup(piece.slice(bar + 1, -2))}</TermLink>;
  }
  const [, tex, punctuation] = piece.split('$');
  if (!punctuation || tex.length > 24)
    return (
      <>
        <Tex tex={tex} />
        {punctuation}
      </>
    );
  // A line must not start with the comma that follows a formula.
  return (
    <span className="unbroken">
      <Tex tex={tex} />
      {punctuation}
    </span>
  );
}

function renderMarkup(source: string): ReactNode {
  // Words in an element of their own still change after a browser has translated them.
  return source
    .split(MARKUP)
    .map((piece, i) =>
      i % 2 ? (
        <Fragment key={i}>{renderPiece(piece)}</Fragment>
      ) : (
        piece && <span key={i}>{piece}</span>
      ),
    );
}

/**
 * Our own words, with `$TeX$`, `$$displayed TeX$$`, `**bold**`, `_Genus species_` and
 * `[[glossary-id|words]]`. A backslash makes the next sign plain. Never give it a user's text as typed.
 */
export const Prose = memo(function Prose({ text }: { text: Text | string }): ReactNode {
  return renderMarkup(useWords().t(text));
});

export function Paragraphs({ texts }: { texts: readonly (Text | string)[] }): ReactNode {
  return texts.map((text, i) => (
    <p key={i}>
      <Prose text={text} />
    </p>
  ));
}
