import type { ReactNode } from 'react';
import { useLab } from '../../lab/context';
import { Control } from '../../lab/controls/Control';
import { Figure } from '../../lab/panel/Slot';
import type { Text } from '../../language/text';
import { isMap } from '../../models/views';
import { useWords } from '../../ui/useWords';
import { familyOf, useMapJob } from '../../views/maps/one/useMapJob';
import { useBranches } from '../../views/maps/several/useSystemJob';
import './figures.css';
export const sliders = (...names: string[]): ReactNode =>
  names.map((name) => <Control key={name} name={name} />);

export const panel = (id: string): ReactNode => <Figure key={id} panel={id} />;

/** A panel without the marks that would tell the class how things end. */
export const unspoilt = (id: string): ReactNode => <Figure key={id} panel={id} hidesOutcome />;

/** Asks for what the panel `equilibria` will draw, and shows nothing. */
export function FindEquilibria(): ReactNode {
  const lab = useLab(isMap);
  const { isBusy } = useMapJob('branches', familyOf(lab, lab.settings.choices.sweep));
  return <span aria-busy={isBusy} />;
}

/** The same for the panel `threshold`. */
export function FindThreshold(): ReactNode {
  return <span aria-busy={useBranches('beta').isBusy} />;
}

/** A panel that does not give the unit of its numbers, with the unit under it. */
export function WithUnit({ id, unit }: { id: string; unit: Text }): ReactNode {
  return (
    <div className="with-unit">
      {panel(id)}
      <p>{useWords().t(unit)}</p>
    </div>
  );
}

/** Two figures side by side, or one above the other on an upright screen. */
export function Pair({ first, second }: { first: ReactNode; second: ReactNode }): ReactNode {
  return (
    <div className="pair">
      <div>{first}</div>
      <div>{second}</div>
    </div>
  );
}

/** A figure with the gauge of ℛ₀ under it. */
export function Gauged({ figure }: { figure: ReactNode }): ReactNode {
  return (
    <div className="gauged">
      {figure}
      {panel('gauge')}
    </div>
  );
}
