import { type ReactNode, useState } from 'react';
import { parse } from '../engine/formula/parse';
import { type TexStyle, toTex } from '../engine/formula/print';
import type { Definitions } from '../engine/formula/rule';
import { nameToTex } from '../engine/formula/symbols';
import type { Text } from '../language/text';
import { Prose } from '../ui/Prose';
import { DisplayedTex, inTone } from '../ui/Tex';
import { useWords, type Words } from '../ui/useWords';
import { findNumberField } from './axes';
import { type LabInUse, toneOf, useLab } from './context';

/** TeX for each name that is not one of the model's numbers. */
export type Symbols = Readonly<Record<string, string>>;

export interface Line {
  /** TeX. */
  left: string;
  /** In the engine's syntax: the very formula that runs. */
  formula: string;
  /** Lays the formula out in pieces, given the way to typeset a piece. */
  arrange?: (typesetPiece: (piece: string) => string) => string;
}

/** What the language adds to a typeset formula. */
export const texWords = ({ t }: Words): TexStyle => ({
  between: t({ pt: ';', en: ',' }),
  otherwise: `\\text{${t({ pt: 'senão', en: 'otherwise' })}}`,
});

/** A formula as TeX, each parameter in its colour, as its symbol or as its current value. */
export function typeset(
  formula: string,
  symbols: Symbols,
  lab: LabInUse,
  words: Words,
  isFilled = false,
): string {
  const { numbers } = lab.settings;
  const tree = parse(formula, [...Object.keys(symbols), ...Object.keys(numbers)]);
  const isOwn = (name: string): boolean => Object.hasOwn(symbols, name);
  return toTex(tree, {
    ...texWords(words),
    name: (name) =>
      isOwn(name)
        ? symbols[name]
        : inTone(nameToTex(findNumberField(lab, name)?.symbol || name), toneOf(lab.model, name)),
    fill: (name) =>
      isFilled && !isOwn(name) && name !== lab.model.mystery ? numbers[name] : undefined,
    number: (value, name) =>
      inTone(words.tex(value, name ? 5 : 12), name ? toneOf(lab.model, name) : undefined),
  });
}

interface EquationsProps {
  lines: readonly Line[];
  symbols: Symbols;
  /** Named parts, shown after the lines. */
  where?: Definitions;
}

/** A model's rule, with a button that fills in the current numbers. */
export function Equations({ lines, symbols, where = {} }: EquationsProps): ReactNode {
  const lab = useLab();
  const words = useWords();
  const [isFilled, setIsFilled] = useState(false);
  const all = {
    ...Object.fromEntries(Object.keys(where).map((name) => [name, nameToTex(name)])),
    ...symbols,
  };
  const parts = Object.entries(where).map(([name, formula]) => ({ left: all[name], formula }));
  const write = (formula: string): string => typeset(formula, all, lab, words, isFilled);
  const rows = [...lines, ...parts].map(
    ({ left, formula, arrange }: Line) => `${left}&=${arrange?.(write) ?? write(formula)}`,
  );
  const label = words.t({ pt: 'Mostrar com os números', en: 'Show with the numbers' });
  return (
    <div className="equations" data-lines={rows.length}>
      <DisplayedTex tex={`\\begin{aligned}${rows.join('\\\\')}\\end{aligned}`} />
      <button
        type="button"
        className="icon-button"
        aria-pressed={isFilled}
        aria-label={`123: ${label}`}
        title={label}
        onClick={() => setIsFilled(!isFilled)}
      >
        123
      </button>
    </div>
  );
}

/** A rule, with a line that names the symbols which have no control. */
export function Explained({ note, children }: { note: Text; children: ReactNode }): ReactNode {
  return (
    <div>
      {children}
      <div className="aside">
        <Prose text={note} />
      </div>
    </div>
  );
}
