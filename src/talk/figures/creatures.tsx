import type { ReactNode } from 'react';
import { Animals } from '../../lab/animals/Animals';
import { snapshotAt } from '../../lab/animals/count';
import { useLab, useMoment } from '../../lab/context';
import { resolve } from '../../models/fields';
import { cssColour } from '../../ui/tone';
import { useWords } from '../../ui/useWords';
import './figures.css';

/** A figure under the creatures that it counts. */
export function Alive({ figure }: { figure: ReactNode }): ReactNode {
  return (
    <div className="alive">
      <div>
        <Animals />
      </div>
      <div>{figure}</div>
    </div>
  );
}

/** A crowd, with how many there are of each kind. */
export function Headcount(): ReactNode {
  const { model, settings, view } = useLab();
  const { t, n } = useWords();
  const census = view.useCensus!();
  const { sizes } = snapshotAt(census, useMoment());
  const heads = resolve(model.animals, settings)?.heads ?? 1;
  // A group is drawn for as long as any of it is left, so its count must not say zero.
  const whole = (count: number): string =>
    count > 0 && count < 1 ? '< 1' : n(Math.round(count), 6);
  return (
    <div className="headcount">
      <div>
        <Animals />
      </div>
      {census.groups.map(({ label, tone }, i) => (
        <p key={i} style={{ color: cssColour(tone) }}>
          <data value={heads * sizes[i]}>{whole(heads * sizes[i])}</data>{' '}
          <span>{label && t(label)}</span>
        </p>
      ))}
    </div>
  );
}

/** Fetches the drawings, and shows nothing while it is hidden. */
export const FETCH_CREATURES: ReactNode = <Animals />;
