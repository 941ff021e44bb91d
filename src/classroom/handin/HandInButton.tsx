import { type ReactNode, useState } from 'react';
import type { Finished } from '../../lessons/player/LessonPage';
import { Button } from '../../ui/Button';
import { useLoaded } from '../../ui/useLoaded';
import { useWords } from '../../ui/useWords';
import './handin.css';
import type { HandInProps } from './HandInDialog';

function LoadedDialog(props: HandInProps): ReactNode {
  const loaded = useLoaded('hand in', () => import('./HandInDialog'));
  return loaded ? <loaded.HandInDialog {...props} /> : <span aria-busy="true" />;
}

/** Offers a student's work at a lesson or an activity as a file or a code. */
export function HandInButton({ entry, student }: Finished): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const [typed, setTyped] = useState<string>();
  return (
    <div className="buttons hand-in">
      <Button isPrimary label={{ pt: 'Entregar', en: 'Hand in' }} onClick={() => setIsOpen(true)} />
      <span className="aside">
        {t({
          pt: 'Um ficheiro ou um código para o teu professor.',
          en: 'A file or a code for your teacher.',
        })}
      </span>
      {isOpen && (
        <LoadedDialog
          entry={entry}
          student={student}
          typed={typed ?? student.name}
          onType={setTyped}
          onClose={() => setIsOpen(false)}
        />
      )}
    </div>
  );
}
