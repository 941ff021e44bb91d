import { type ReactNode, useId, useState } from 'react';
import { both, counted } from '../../language/tags';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { useWords } from '../../ui/useWords';
import type { LessonEntry } from '../lesson';
import { LONGEST_NAME, MOST_STUDENTS, type Student } from './format';
import './progress.css';
import { stateOf } from './standing';
import { labelOf, lessonsBegun, namesakesIn, newStudent, tidyName, workOf } from './students';
import { useProgress } from './useProgress';
import { isBegun } from './work';

export const FIRST_NAME: Text = { pt: 'Primeiro nome (opcional)', en: 'First name (optional)' };

export const TOO_MANY: Text = {
  pt: `Este aparelho guarda no máximo ${MOST_STUDENTS} pessoas. Apaga alguma na lista das lições.`,
  en: `This device holds at most ${MOST_STUDENTS} people. Erase one in the list of lessons.`,
};

const TAKEN: Text = {
  pt: 'Já há alguém com este nome neste aparelho. Se não és tu, junta a inicial do apelido.',
  en: 'Someone on this device already has this name. If it is not you, add your surname’s initial.',
};

interface NameFieldProps {
  label: Text;
  value: string;
  onChange: (typed: string) => void;
  onEnter?: () => void;
}

export function NameField({ label, value, onChange, onEnter }: NameFieldProps): ReactNode {
  return (
    <label className="name-field">
      {useWords().t(label)}
      <input
        type="text"
        className="typed"
        autoComplete="off"
        autoCapitalize="words"
        maxLength={LONGEST_NAME}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          // Or the same press would work the button that takes the focus next.
          event.preventDefault();
          onEnter?.();
        }}
      />
    </label>
  );
}

interface NameFormProps {
  label: Text;
  action: Text;
  /** Whose name it changes. With nobody, it is a new student's. */
  of?: Student;
  onName: (name: string) => void;
}

export function NameForm({ label, action, of, onName }: NameFormProps): ReactNode {
  const { t } = useWords();
  const others = useProgress().students.filter(({ id }) => id !== of?.id);
  const [typed, setTyped] = useState(of?.name ?? '');
  const [refusal, setRefusal] = useState<Text>();
  function submit(): void {
    const name = tidyName(typed);
    if (name && name !== of?.name && namesakesIn(others, name).length) setRefusal(TAKEN);
    else if (others.length >= MOST_STUDENTS) setRefusal(TOO_MANY);
    else onName(name);
  }
  return (
    <div>
      <div className="name-form">
        <NameField
          label={label}
          value={typed}
          onChange={(next) => {
            setTyped(next);
            setRefusal(undefined);
          }}
          onEnter={submit}
        />
        <Button label={action} onClick={submit} />
      </div>
      {refusal && (
        <p role="alert" className="alert">
          {t(refusal)}
        </p>
      )}
    </div>
  );
}

/** Enough for a student with no name to know their own work. */
function detailOf(student: Student, entry?: LessonEntry): Text {
  if (!entry) {
    const begun = lessonsBegun(student);
    return {
      pt: counted(begun, 'lição começada', 'lições começadas').pt,
      en: counted(begun, 'lesson begun', 'lessons begun').en,
    };
  }
  const work = workOf(student, entry.id);
  if (!isBegun(work))
    return entry.isActivity
      ? { pt: 'ainda não começou', en: 'has not begun' }
      : { pt: 'ainda não começou esta lição', en: 'has not begun this lesson' };
  const { words } = stateOf(work, entry.steps, entry.isActivity ? 0 : undefined);
  if (!work.time) return words;
  const when = (locale: string): string =>
    new Date(work.time!).toLocaleString(locale, { dateStyle: 'short', timeStyle: 'short' });
  return both`${words} · ${{ pt: when('pt-PT'), en: when('en-GB') }}`;
}

interface PersonProps {
  student: Student;
  /** The lesson to tell of. With none, it tells of them all. */
  entry?: LessonEntry;
  onClick: () => void;
}

export function Person({ student, entry, onClick }: PersonProps): ReactNode {
  const { t } = useWords();
  return (
    <button type="button" className="person" onClick={onClick}>
      <strong>{t(labelOf(student, useProgress().students))}</strong>{' '}
      <span className="aside">{t(detailOf(student, entry))}</span>
    </button>
  );
}

interface PeopleProps extends Pick<PersonProps, 'entry'> {
  onChosen: (student: Student) => void;
}

/** Hands the tab to one of the device's students, or to a new one. */
export function People({ entry, onChosen }: PeopleProps): ReactNode {
  const { t } = useWords();
  const { students, choose } = useProgress();
  const titleId = useId();
  function take(student: Student): void {
    choose(student);
    onChosen(student);
  }
  return (
    <>
      {students.length > 0 && (
        <div className="people">
          {[...students]
            .sort((a, b) => a.name.localeCompare(b.name))
            .map((each) => (
              <Person key={each.id} student={each} entry={entry} onClick={() => take(each)} />
            ))}
        </div>
      )}
      <div role="group" aria-labelledby={titleId}>
        <h3 id={titleId} className="people-title">
          {t({ pt: 'Sou outra pessoa', en: 'I am someone else' })}
        </h3>
        <NameForm
          label={FIRST_NAME}
          action={{ pt: 'Começar do zero', en: 'Start afresh' }}
          onName={(name) => take(newStudent(name))}
        />
      </div>
    </>
  );
}
