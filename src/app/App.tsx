import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useAddress, useIsEmbedded } from '../ui/address';
import { Boundary } from '../ui/Boundary';
import { DeliveryContext } from '../ui/delivering';
import { FrameNotice } from '../ui/FrameNotice';
import { Glossary } from '../ui/glossary/Glossary';
import { NotFound } from '../ui/NotFound';
import { deliver } from './Delivery';
import { FullPageLink } from './FullPageLink';
import { Header } from './Header';
import { placeOf, usePage } from './pages';
import type { PageProps, Route } from './routes';

function Page({ route, id }: PageProps & { route: Route }): ReactNode {
  const page = usePage(route);
  return page ? <page.default id={id} /> : <div aria-busy="true" />;
}

export function App(): ReactNode {
  const path = useAddress((address) => address.path);
  const { name, route, id } = placeOf(path);
  const key = route?.persists ? name : path;

  const isEmbedded = useIsEmbedded();
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-embed', isEmbedded);
  }, [isEmbedded]);

  // A new page starts at its top, and a screen reader starts there too.
  const main = useRef<HTMLElement>(null);
  const shown = useRef(key);
  useEffect(() => {
    if (shown.current === key) return;
    shown.current = key;
    scrollTo(0, 0);
    main.current!.focus({ preventScroll: true });
  }, [key]);

  return (
    <DeliveryContext value={deliver}>
      {isEmbedded && !route?.staysInFrame && (
        <nav aria-label="Hidra">
          <FullPageLink />
        </nav>
      )}
      {!isEmbedded && !route?.isBare && (
        <Header current={name} onSkip={() => main.current!.focus()} />
      )}
      <main ref={main} tabIndex={-1}>
        <Boundary retryOn={path}>
          {route ? <Page key={key} route={route} id={id} /> : <NotFound />}
        </Boundary>
      </main>
      <Glossary />
      <FrameNotice />
    </DeliveryContext>
  );
}
