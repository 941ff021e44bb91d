import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import { useWords } from '../../ui/useWords';

const MOST_LINES = 200;

interface NewsProps {
  lines: readonly Text[];
  isAlert?: boolean;
  /** Files and codes bear names, so then the lines are only counted. */
  hidesNames: boolean;
}

export function News({ lines, isAlert, hidesNames }: NewsProps): ReactNode {
  const { t } = useWords();
  const { length } = lines;
  if (!length) return null;
  const more = length - MOST_LINES;
  const shown = hidesNames
    ? [
        {
          pt: `Avisos: ${length}. Mostre os nomes para os ler.`,
          en: `Messages: ${length}. Show the names to read them.`,
        },
      ]
    : more > 0
      ? [...lines.slice(0, MOST_LINES), { pt: `E mais ${more}.`, en: `And ${more} more.` }]
      : lines;
  return (
    <div
      role={isAlert ? 'alert' : 'note'}
      className={`class-news ${isAlert ? 'alert' : 'aside'}`}
      tabIndex={0}
    >
      <ul>
        {shown.map((line, i) => (
          <li key={i}>{t(line)}</li>
        ))}
      </ul>
    </div>
  );
}
