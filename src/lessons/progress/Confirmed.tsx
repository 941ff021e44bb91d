import { type ReactNode, useState } from 'react';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { closeDialog, Dialog } from '../../ui/Dialog';
import { useWords } from '../../ui/useWords';

interface ConfirmedProps {
  label: Text;
  question: Text;
  warning: Text;
  yes: Text;
  onYes: () => void;
}

/** A button that asks before it erases something. */
export function Confirmed({ label, question, warning, yes, onYes }: ConfirmedProps): ReactNode {
  const { t } = useWords();
  const [isAsking, setIsAsking] = useState(false);
  return (
    <>
      <Button label={label} onClick={() => setIsAsking(true)} />
      {isAsking && (
        <Dialog title={t(question)} onClose={() => setIsAsking(false)}>
          <p>{t(warning)}</p>
          <div className="buttons">
            <Button label={{ pt: 'Manter', en: 'Keep it' }} onClick={closeDialog} />
            <Button
              isPrimary
              label={yes}
              onClick={(event) => {
                closeDialog(event);
                onYes();
              }}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}
