import { memo, type ReactNode, type Ref, useState } from 'react';
import { resolve } from '../../models/fields';
import { Segments } from '../../ui/choices';
import { useIsNarrow } from '../../ui/useMedia';
import { useLab } from '../context';
import { Live } from '../following';
import { Slot } from '../panel/Slot';
import { Unhurried } from '../Unhurried';

/**
 * The main panels, side by side. A phone shows one at a time, held in view above the controls with
 * a place for the verdict's headline.
 */
export function Stage({ headlineRef }: { headlineRef: Ref<HTMLParagraphElement> }): ReactNode {
  const { model, kind, settings } = useLab();
  const { stage, stacked } = resolve(model.panels, settings);
  const isNarrow = useIsNarrow();
  const [chosen, setChosen] = useState(stage[0]);
  const active = stage.includes(chosen) ? chosen : stage[0];
  const tabs = stage.map((id) => ({ id, label: resolve(kind.panels[id].title, settings) }));
  return (
    <div className="stage" data-panels={stage.length} data-stacked={stacked}>
      {isNarrow && stage.length > 1 && (
        <Segments
          label={{ pt: 'Gráfico', en: 'Plot' }}
          value={active}
          options={tabs}
          onChange={setChosen}
        />
      )}
      <Live>
        {(isNarrow ? [active] : stage).map((id) => (
          <Slot key={id} panel={id} chrome="page" />
        ))}
      </Live>
      {isNarrow && <p ref={headlineRef} className="stage-headline" aria-hidden="true" />}
    </div>
  );
}

/** A panel further down. It is memoised so that it hears of a change only through `Unhurried`. */
export const FurtherPanel = memo(function FurtherPanel({ id }: { id: string }): ReactNode {
  return (
    <Unhurried className="further-panel">
      <Slot panel={id} chrome="page" />
    </Unhurried>
  );
});
