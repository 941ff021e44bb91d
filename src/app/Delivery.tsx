import type { ReactNode } from 'react';
import type { Shared } from '../ui/delivering';
import { useLoaded } from '../ui/useLoaded';

function Delivery(shared: Shared): ReactNode {
  const loaded = useLoaded('delivery', () => import('../classroom/delivery/Delivery'));
  return loaded ? <loaded.default {...shared} /> : <div aria-busy="true" />;
}

/** What the Share dialog offers besides the link, fetched when it is asked for. */
export const deliver = (shared: Shared): ReactNode => <Delivery {...shared} />;
