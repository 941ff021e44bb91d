import { type ReactNode, useContext, useState } from 'react';
import { absolute } from '../../ui/address';
import { Boundary } from '../../ui/Boundary';
import { DeliveryContext } from '../../ui/delivering';
import { Dialog } from '../../ui/Dialog';
import { Icon } from '../../ui/Icon';
import { QrCode } from '../../ui/QrCode';
import { pageTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';

/** The QR code, which gives way to the other means of passing a page on. */
function Means({ address, title }: { address: string; title: string }): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const deliver = useContext(DeliveryContext);
  return (
    <>
      {!isOpen && <QrCode address={address} />}
      <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
        <summary>
          {t({
            pt: 'Num ficheiro, no Moodle ou noutro site',
            en: 'As a file, in Moodle or on a site',
          })}
        </summary>
        <Boundary retryOn={isOpen}>
          {isOpen && deliver({ route: address.slice(address.indexOf('#')), title })}
        </Boundary>
      </details>
    </>
  );
}

interface ShareProps {
  href: () => string;
  /** Of the page at `href`, if it is not this one. */
  title?: string;
}

/** Copies a link to `href`, and shows it with its QR code. */
export function Share({ href, title }: ShareProps): ReactNode {
  const { t } = useWords();
  const [shared, setShared] = useState<{ address: string; isCopied: boolean }>();
  async function share(): Promise<void> {
    const address = absolute(href());
    setShared({ address, isCopied: false });
    try {
      await navigator.clipboard.writeText(address);
      setShared((open) => open && { address, isCopied: true });
    } catch {
      // A page served without HTTPS has no clipboard; the address can be copied from the field.
    }
  }
  const label = t({ pt: 'Copiar ligação', en: 'Copy link' });
  return (
    <>
      <button type="button" className="button" aria-label={label} onClick={share}>
        <Icon name="link" />
        <span className="roomy">{label}</span>
      </button>
      {shared && (
        <Dialog
          title={t({ pt: 'Ligação para esta página', en: 'Link to this page' })}
          onClose={() => setShared(undefined)}
        >
          <p role="status">
            {t(
              shared.isCopied
                ? {
                    pt: 'Ligação copiada, com todos os valores.',
                    en: 'Link copied, with every value.',
                  }
                : { pt: 'Copia a ligação daqui:', en: 'Copy the link from here:' },
            )}
          </p>
          <input
            className="typed"
            readOnly
            value={shared.address}
            aria-label={t({ pt: 'Ligação', en: 'Link' })}
            onFocus={({ target }) => target.select()}
          />
          <Means address={shared.address} title={title ?? pageTitle()} />
        </Dialog>
      )}
    </>
  );
}
