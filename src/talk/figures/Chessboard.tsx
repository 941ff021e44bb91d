import { memo, type ReactNode } from 'react';
import { useLab } from '../../lab/context';
import { NumberControl } from '../../lab/controls/NumberControl';
import { refusal } from '../../lab/faults';
import type { Language } from '../../language/text';
import { localise } from '../../language/writeNumber';
import { isInDomain, numberField, resolve } from '../../models/fields';
import { useWords } from '../../ui/useWords';
import './figures.css';

const SIDE = 8;
const SQUARES = SIDE * SIDE;
/** Up to this square every grain is drawn. Further on, a heap stands for them. */
const LAST_COUNTED = 8;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const SQUARE = numberField('square', {
  meaning: { pt: 'casa do tabuleiro', en: 'square of the board' },
  symbol: '',
  initial: 1,
  domain: { min: 1, max: SQUARES, integer: true },
  range: [1, SQUARES],
});

/** Past 2⁵³ an ordinary number would print the wrong last digits. */
const grainsOn = (square: number): bigint => 1n << BigInt(square - 1);

const MILLIGRAMS_A_GRAIN = 25;
const MASSES = [
  ['t', 1e9],
  ['kg', 1e6],
  ['g', 1e3],
  ['mg', 1],
] as const;

/** What the heaps cannot show, to two significant digits. */
function massOf(grains: number, language: Language): string {
  const milligrams = MILLIGRAMS_A_GRAIN * grains;
  const [unit, size] = MASSES.find(([, least]) => milligrams >= least)!;
  return `${localise(String(+(milligrams / size).toPrecision(2)), language)} ${unit}`;
}

/** The first square holds the term number 0. */
const useSquare = (): number => Math.min(SQUARES, useLab().settings.numbers.steps + 1);

const Rice = memo(function Rice({ square }: { square: number }): ReactNode {
  if (square > LAST_COUNTED) {
    const height = 14 + (26 * square) / SQUARES;
    return <path className="heap" d={`M-21 20Q-9 ${20 - height} 0 ${20 - height}T21 20z`} />;
  }
  const count = Number(grainsOn(square));
  const gap = Math.min(5.5, 21 / Math.sqrt(count));
  return Array.from({ length: count }, (_, i) => (
    <ellipse
      key={i}
      className="grain"
      rx={gap * 0.42}
      ry={gap * 0.95}
      transform={`rotate(${(i * GOLDEN_ANGLE * 180) / Math.PI}) translate(${count > 1 ? gap * Math.sqrt(i + 0.5) : 0}) rotate(25)`}
    />
  ));
});

export function Chessboard(): ReactNode {
  const { t, language } = useWords();
  const square = useSquare();
  const grains = String(grainsOn(square));
  const unit = square > 1 ? { pt: 'grãos', en: 'grains' } : { pt: 'grão', en: 'grain' };
  return (
    <div className="sketch">
      <svg
        viewBox="-3 -3 406 406"
        role="img"
        aria-label={t({
          pt: `Tabuleiro com arroz até à casa ${square}.`,
          en: `A board with rice up to square ${square}.`,
        })}
      >
        {Array.from({ length: SQUARES }, (_, i) => {
          const [column, row] = [i % SIDE, Math.floor(i / SIDE)];
          return (
            <g key={i} transform={`translate(${50 * column + 25} ${50 * row + 25})`}>
              <path
                className={(column + row) % 2 ? 'dark-square' : 'light-square'}
                d="M-25-25h50v50h-50z"
              />
              {i < square && <Rice square={i + 1} />}
            </g>
          );
        })}
        <rect
          className="this-square"
          x={50 * ((square - 1) % SIDE)}
          y={50 * Math.floor((square - 1) / SIDE)}
          width="50"
          height="50"
        />
      </svg>
      <p className="sketch-reading">
        <data value={grains}>{localise(grains, language).replace(/\s/g, '\u00a0')}</data> {t(unit)}
        <span>
          ≈ {massOf(+grains, language)},{' '}
          {t({
            pt: `a ${MILLIGRAMS_A_GRAIN} mg por grão`,
            en: `at ${MILLIGRAMS_A_GRAIN} mg a grain`,
          })}
        </span>
      </p>
    </div>
  );
}

export function SquareControl(): ReactNode {
  const { settings, store } = useLab();
  return (
    <NumberControl
      field={SQUARE}
      meaning={resolve(SQUARE.meaning, settings)}
      value={useSquare()}
      onAttempt={(square, written) =>
        isInDomain(square, SQUARE.domain)
          ? store.getState().attempt({ steps: square - 1 })
          : refusal(SQUARE, settings, square, written)
      }
    />
  );
}
