import type { ReactNode } from 'react';
import { useAddress } from '../../../ui/address';
import { useDraft } from '../draft';
import { Opened } from '../Played';
import { FromLink, FromPage } from './Arrival';
import { Editor } from './Editor';
import './editor.css';
import { Preview } from './Preview';
import { Sheet } from './Sheet';
import { Start } from './Start';

/** The teacher's pages under `#/activity`. */
export function Tools({ place }: { place?: string }): ReactNode {
  const { query } = useAddress();
  const { activity, edition } = useDraft();
  const code = query.get('a') ?? '';
  if (place === 'new')
    return <FromPage model={query.get('model') ?? ''} page={query.get('page') ?? ''} />;
  if (place === 'edit') return <FromLink code={code} />;
  if (place === 'sheet')
    return (
      <Opened code={code}>{(opened, lesson) => <Sheet activity={opened} lesson={lesson} />}</Opened>
    );
  if (place === 'start' || !activity) return <Start />;
  if (place === 'preview') return <Preview key={edition} draft={activity} />;
  return <Editor key={edition} activity={activity} />;
}
