import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Controls } from '../../../lab/controls/Control';
import { LabProvider } from '../../../lab/LabProvider';
import { Part } from '../../../lab/Part';
import { createLabStore } from '../../../lab/store';
import type { Text } from '../../../language/text';
import type { Settings } from '../../../models/fields';
import { useWords } from '../../../ui/useWords';
import type { Subject } from '../model';

interface OwnLabProps {
  subject: Subject;
  /** Read once. */
  settings: Settings;
  onRest?: (settings: Settings) => void;
  children: ReactNode;
}

function OwnLab({ subject: { loaded }, settings, onRest, children }: OwnLabProps): ReactNode {
  const [store] = useState(() => createLabStore(loaded.model, settings));
  const tell = useEffectEvent((rest: Settings) => onRest?.(rest));
  useEffect(
    () => store.subscribe(({ paced }, had) => paced.rest !== had.paced.rest && tell(paced.rest)),
    [store],
  );
  return (
    <LabProvider loaded={loaded} store={store}>
      <Part>{children}</Part>
    </LabProvider>
  );
}

/** A lab that starts afresh whenever the settings change, so that no result of earlier ones lingers. */
export const LabAt = (props: Omit<OwnLabProps, 'onRest'>): ReactNode => (
  <OwnLab key={JSON.stringify(props.settings)} {...props} />
);

/** Every control of the model, folded away. */
export function ValuesFold(props: Omit<OwnLabProps, 'children'> & { title: Text }): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{t(props.title)}</summary>
      {isOpen && (
        <OwnLab {...props}>
          <Controls place="main" />
          <Controls place="folded" />
        </OwnLab>
      )}
    </details>
  );
}
