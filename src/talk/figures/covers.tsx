import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import { TALK_2018 } from '../../models/sources';
import { absolute, hrefTo } from '../../ui/address';
import { Drawing } from '../../ui/drawings/Drawing';
import { Prose } from '../../ui/Prose';
import { isReachable, QrCode } from '../../ui/QrCode';
import { useWords } from '../../ui/useWords';
import './figures.css';

const { authors, title, publication, year } = TALK_2018;

const CREDIT: Text = {
  pt: `Inspirada em «${title}», de ${authors} (${publication.pt}, ${year}). Os textos, os desenhos e parte dos números são nossos.`,
  en: `After “${title}”, by ${authors} (${publication.en}, ${year}). The words, the drawings and some of the numbers are ours.`,
};

export function Credit(): ReactNode {
  const { t } = useWords();
  return (
    <div className="credit">
      <p>
        {t({ pt: 'Prever o futuro com sucessões', en: 'Foretelling the future with sequences' })}
      </p>
      <p>{t(CREDIT)}</p>
    </div>
  );
}

/** Three small drawings over a large one. */
export function Pond({ drawings }: { drawings: readonly string[] }): ReactNode {
  return (
    <div className="pond">
      {drawings.map((name, i) => (
        <Drawing key={i} name={name} />
      ))}
    </div>
  );
}

export function Idea({ drawing, text }: { drawing: string; text: Text }): ReactNode {
  return (
    <div className="idea">
      <Drawing name={drawing} />
      <p>
        <Prose text={text} />
      </p>
    </div>
  );
}

/** The way into the site from a phone. Where there is none, the class is spared the reason. */
export function Invitation(): ReactNode {
  const { language } = useWords();
  const address = absolute(hrefTo('/', { lang: language }));
  if (!isReachable(address)) return <Pond drawings={['butterfly', 'bird', 'frog', 'whale']} />;
  return (
    <div className="invitation">
      <QrCode address={address} />
    </div>
  );
}
