import type { ReactNode } from 'react';
import type { Shared } from '../../ui/delivering';

/** A page as an embed snippet, as one HTML file and, if it is a lesson or an activity, as SCORM. */
export default function Delivery({ route, title }: Shared): ReactNode {
  return <p data-route={route}>{title}</p>;
}
