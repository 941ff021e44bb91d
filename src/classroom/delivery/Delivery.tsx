import { type ReactNode, useRef, useState } from 'react';
import type { Text } from '../../language/text';
import { absolute } from '../../ui/address';
import { Button } from '../../ui/Button';
import type { Shared } from '../../ui/delivering';
import { download } from '../../ui/download';
import { EDITION } from '../../ui/offline';
import { isReachable } from '../../ui/QrCode';
import { useWords } from '../../ui/useWords';
import './delivery.css';
import { words } from './delivery.words';
import { fileOn, nameOf } from './file';
import { scormRouteOf, titleOf } from './routes';
import { packageOf } from './scormPackage';
import { snippetOf } from './snippet';
import { loadSource } from './source';

function Snippet({ route, title, onSay }: Shared & { onSay: (said: Text) => void }): ReactNode {
  const { t } = useWords();
  const box = useRef<HTMLTextAreaElement>(null);
  const site = absolute('');
  if (!/^https?:/.test(site)) return <p className="delivery-wide aside">{t(words.noSnippet)}</p>;
  const snippet = snippetOf(site, route, title);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(snippet);
      onSay(words.copied);
    } catch {
      // A page served without HTTPS has no clipboard.
      box.current!.focus();
      onSay(words.selected);
    }
  }
  return (
    <>
      <Button label={words.copy} onClick={copy} />
      <p className="aside">
        {t(words.aboutSnippet)} {!isReachable(site) && <strong>{t(words.localSnippet)}</strong>}
      </p>
      <textarea
        ref={box}
        className="delivery-wide typed"
        readOnly
        rows={3}
        value={snippet}
        aria-label={t(words.snippet)}
        onFocus={({ target }) => target.select()}
      />
    </>
  );
}

/** A page as one HTML file, as an embed snippet and, if it is a lesson or an activity, as SCORM. */
export default function Delivery(shared: Shared): ReactNode {
  const { route } = shared;
  const title = titleOf(shared);
  const { t } = useWords();
  const [said, setSaid] = useState<Text>();
  const isBusy = said === words.preparing;
  const hasFailed = said === words.noSource || said === words.development;
  const scormRoute = scormRouteOf(route);

  async function save(ending: string, make: (html: string) => Blob): Promise<void> {
    if (isBusy) return;
    if (EDITION === 'development') return setSaid(words.development);
    setSaid(words.preparing);
    // The pause lets the message be seen before the packing holds the page.
    const [html] = await Promise.all([loadSource(), new Promise((go) => setTimeout(go, 50))]);
    if (html) download(nameOf(title) + ending, make(html));
    setSaid(html ? undefined : words.noSource);
  }
  const asFile = (html: string): Blob =>
    new Blob([fileOn(html, { route, title })], { type: 'text/html' });
  const asPackage = (html: string): Blob =>
    new Blob([packageOf(html, { route: scormRoute!, title })], { type: 'application/zip' });

  return (
    <div className="delivery">
      <div className="delivery-means" aria-busy={isBusy}>
        <Button label={words.file} onClick={() => save('.html', asFile)} />
        <p className="aside">{t(words.aboutFile)}</p>
        {scormRoute && (
          <>
            <Button label={words.scorm} onClick={() => save('-scorm.zip', asPackage)} />
            <p className="aside">{t(words.aboutScorm)}</p>
          </>
        )}
        <Snippet route={route} title={title} onSay={setSaid} />
      </div>
      <p aria-live="polite">{said && !hasFailed && t(said)}</p>
      {hasFailed && (
        <p role="alert" className="alert">
          {t(said)}
        </p>
      )}
    </div>
  );
}
