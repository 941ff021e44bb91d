import { memo, type ReactNode } from 'react';
import { Prose } from '../../ui/Prose';
import { useTrailing } from '../following';

interface FootnotesProps {
  notice?: string;
  caption?: string;
}

/** The lines under a picture. They trail a drag, for each change lays the whole page out again. */
export const Footnotes = memo(function Footnotes(props: FootnotesProps): ReactNode {
  const { notice, caption } = useTrailing(props);
  return (
    <>
      {notice && (
        <p className="panel-notice">
          <Prose text={notice} />
        </p>
      )}
      {caption && (
        <p className="panel-caption">
          <Prose text={caption} />
        </p>
      )}
    </>
  );
});
