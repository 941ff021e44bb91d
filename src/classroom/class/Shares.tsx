import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import type { Share } from './answers';

interface SharesProps {
  title: Text;
  shares: readonly Share[];
  /** How many answered, which is the length of a full bar. */
  of: number;
  /** What to say of the right one. */
  right?: Text;
  /** Those after so many go together. */
  most?: number;
}

/** Answers as bars, each with the lesson's reply to it. */
export function Shares({ title, shares, of, right, most = Infinity }: SharesProps): ReactNode {
  const { t } = useWords();
  if (!shares.length) return null;
  const others = shares.slice(most).reduce((sum, { count }) => sum + count, 0);
  const shown: readonly Share[] =
    shares.length > most + 1
      ? [...shares.slice(0, most), { label: { pt: 'Outras', en: 'Others' }, count: others }]
      : shares;
  return (
    <div className="class-shares">
      <h5>{t(title)}</h5>
      <ul>
        {shown.map(({ label, count, isRight, why }, i) => (
          <li key={i} data-right={isRight}>
            <span className="class-share">
              <Prose text={label} />
              {isRight && right && <strong> ({t(right)})</strong>}
            </span>
            <data value={count}>{count}</data>
            <span className="class-bar">
              <span style={{ width: `${(100 * count) / of}%` }} />
            </span>
            {why && (
              <span className="aside">
                <Prose text={why} />
              </span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
