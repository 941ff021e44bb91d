import { type ReactNode, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Text } from '../../language/text';
import { Dialog } from '../../ui/Dialog';
import { Icon } from '../../ui/Icon';
import { useWords } from '../../ui/useWords';
import type { LessonEntry } from '../lesson';
import { FIRST_NAME, NameForm, People } from './People';
import { isBlank, labelOf } from './students';
import { useProgress } from './useProgress';

export const WHO: Text = { pt: 'Quem és?', en: 'Who is this?' };

interface SwitcherProps {
  entry?: LessonEntry;
  /** Called when the tab passes to someone else. */
  onSwitch?: () => void;
}

/** Says whose work is in view, and opens the means of changing student or name. */
export function Switcher({ entry, onSwitch }: SwitcherProps): ReactNode {
  const { t } = useWords();
  const { student, students, rename } = useProgress();
  const [isOpen, setIsOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  const close = (): void => holder.current!.querySelector('dialog')!.close();
  const label = t(labelOf(student, students));
  return (
    <div className="switcher">
      <button
        type="button"
        className="quiet"
        aria-haspopup="dialog"
        aria-label={`${label}: ${t({ pt: 'mudar de pessoa ou de nome', en: 'change person or name' })}`}
        onClick={() => setIsOpen(true)}
      >
        <Icon name="person" />
        <span>{label}</span>
      </button>
      {/* Away from the styles of the line that holds the button. */}
      {isOpen &&
        createPortal(
          <div ref={holder}>
            <Dialog title={t(WHO)} onClose={() => setIsOpen(false)}>
              <NameForm
                label={
                  isBlank(student)
                    ? FIRST_NAME
                    : { pt: `Mudar o nome de «${label}»`, en: `Rename “${label}”` }
                }
                action={{ pt: 'Guardar o nome', en: 'Save the name' }}
                of={student}
                onName={(name) => {
                  rename(name);
                  close();
                }}
              />
              {students.length > 0 && (
                <>
                  <h3 className="people-title">{t({ pt: 'Continuar como', en: 'Carry on as' })}</h3>
                  <People
                    entry={entry}
                    onChosen={({ id }) => {
                      close();
                      if (id !== student.id) onSwitch?.();
                    }}
                  />
                </>
              )}
            </Dialog>
          </div>,
          document.body,
        )}
    </div>
  );
}
