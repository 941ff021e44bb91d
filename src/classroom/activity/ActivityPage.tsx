import type { ReactNode } from 'react';
import { useAddress } from '../../ui/address';
import { NotFound } from '../../ui/NotFound';
import { useLoaded } from '../../ui/useLoaded';
import './activity.css';
import { Opened, Played } from './Played';

const PLACES = ['start', 'new', 'edit', 'preview', 'sheet'];

/** A student's link does not fetch the teacher's tools. */
function Tools({ place }: { place?: string }): ReactNode {
  const tools = useLoaded('activity tools', () => import('./editor/Tools'));
  return tools ? <tools.Tools place={place} /> : <div aria-busy="true" />;
}

export default function ActivityPage({ id }: { id?: string }): ReactNode {
  const code = useAddress(({ query }) => query.get('a'));
  if (id && !PLACES.includes(id)) return <NotFound />;
  if (id || code === null) return <Tools place={id} />;
  return <Opened code={code}>{(activity, lesson) => <Played {...{ activity, lesson }} />}</Opened>;
}
