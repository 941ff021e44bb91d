import { type ReactNode, useState } from 'react';
import { STABILITY } from '../../lab/charts/stability';
import { useLab } from '../../lab/context';
import { Chooser, Control } from '../../lab/controls/Control';
import { Player } from '../../lab/controls/Player';
import { Follow } from '../../lab/Follow';
import { LabProvider } from '../../lab/LabProvider';
import { Figure } from '../../lab/panel/Slot';
import { Rule } from '../../lab/Part';
import { createLabStore } from '../../lab/store';
import { en, pt } from '../../language/tags';
import { type Changes, initialSettings } from '../../models/fields';
import type { MapModel } from '../../models/map';
import { Datum } from '../../ui/Datum';
import { Tex } from '../../ui/Tex';
import { useWords } from '../../ui/useWords';
import { useAnalysis } from '../../views/maps/one/analysis';
import { describeStop } from '../../views/maps/one/words';
import view from '../../views/maps/one/view';
import { LEVEL } from './examples';
import { readingAt } from './reading';

function Conclusion(): ReactNode {
  const { t } = useWords();
  const { map, orbit } = useAnalysis();
  const { terms, stability } = readingAt(map, LEVEL);
  const { name } = STABILITY[stability];
  const isAdjective = stability === 'stable' || stability === 'unstable';
  const headline = {
    pt: pt`O equilíbrio ${LEVEL} ${isAdjective ? 'é ' : ''}${name}.`,
    en: en`The equilibrium at ${LEVEL} ${isAdjective ? 'is ' : ''}${name}.`,
  };
  return (
    <div className="verdict" role="status">
      <strong>{t(headline)}</strong>
      <div className="stability-terms">
        {terms.map(({ tex, value }) => (
          <span key={tex} className="unbroken">
            <Tex tex={`${tex}={}`} />
            <Datum value={value} />
          </span>
        ))}
      </div>
      {orbit.stop && <div className="aside">{t(describeStop(orbit.stop))}</div>}
    </div>
  );
}

function Side(): ReactNode {
  const { parameters } = useLab().model;
  const { values } = useAnalysis().orbit;
  return (
    <div className="stability-side">
      {parameters.length ? (
        <Control name={parameters[0].name} />
      ) : (
        <Chooser name="rule" as="segments" />
      )}
      <Rule />
      <Control name="x0" />
      <Conclusion />
      <Player end={values.length - 1} speed={2} />
    </div>
  );
}

interface ExampleProps {
  id: string;
  model: MapModel<'maps/one'>;
  /** Laid over the model's defaults. */
  values?: Changes;
}

/** A cobweb, its controls, and what the derivatives say of its equilibrium. */
export function Example({ id, model, values }: ExampleProps): ReactNode {
  const [loaded] = useState({ id, model, view });
  const [store] = useState(() => createLabStore(model, initialSettings(model.fields, values)));
  return (
    <LabProvider loaded={loaded} store={store}>
      <div className="stability-example" data-example={id}>
        <div className="stability-figure">
          <Figure panel="cobweb" />
        </div>
        <Follow pace="words">
          <Side />
        </Follow>
      </div>
    </LabProvider>
  );
}
