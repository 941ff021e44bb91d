import { type ReactNode, useRef, useState } from 'react';
import { en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { useWords } from '../../ui/useWords';
import { type Flaw, LARGEST_PROGRESS, MOST_STUDENTS, readProgress, type Student } from './format';
import { Person, TOO_MANY } from './People';
import { isBlank, labelOf, matchOf } from './students';
import { useProgress } from './useProgress';

const FLAWS: Record<Flaw | 'unopened' | 'empty' | 'too-many', Text> = {
  'too-large': {
    pt: pt`O ficheiro é grande demais: o limite é ${LARGEST_PROGRESS / 1e6} MB.`,
    en: en`The file is too large: the limit is ${LARGEST_PROGRESS / 1e6} MB.`,
  },
  'not-progress': {
    pt: 'Este não é um ficheiro de progresso da Hidra.',
    en: 'This is not a Hidra progress file.',
  },
  newer: {
    pt: 'O ficheiro é de uma versão mais recente da Hidra.',
    en: 'The file is from a newer version of Hidra.',
  },
  damaged: { pt: 'O ficheiro está danificado.', en: 'The file is damaged.' },
  unopened: { pt: 'Não foi possível abrir o ficheiro.', en: 'The file could not be opened.' },
  empty: { pt: 'O ficheiro não tem respostas.', en: 'The file holds no answers.' },
  'too-many': TOO_MANY,
};

interface ImporterProps {
  onNews: (news: Text) => void;
  onFlaw: (flaw: Text) => void;
}

/** Brings a file's work to its own student, and asks where a name alone might be someone else's. */
export function Importer({ onNews, onFlaw }: ImporterProps): ReactNode {
  const { t } = useWords();
  const { student, students, bringIn, choose } = useProgress();
  const chooser = useRef<HTMLInputElement>(null);
  const [doubtful, setDoubtful] = useState<readonly Student[]>([]);
  const fits = (added: number): boolean => students.length + added <= MOST_STUDENTS;

  function take(incoming: readonly Student[]): void {
    incoming.forEach(bringIn);
    const held = incoming.map((each) => matchOf(students, each).sure ?? each);
    const names = (language: keyof Text): string =>
      held.map((each) => labelOf(each, students)[language]).join(', ');
    const isTaken = held.length === 1 && (isBlank(student) || held[0].id === student.id);
    if (isTaken) choose(held[0]);
    const how = isTaken
      ? { pt: '', en: '' }
      : {
          pt: ' Para o veres, muda de pessoa no topo da página.',
          en: ' To see it, change person at the top of the page.',
        };
    onNews({
      pt: `Progresso importado para «${names('pt')}».${how.pt}`,
      en: `Progress imported for “${names('en')}”.${how.en}`,
    });
  }

  async function open(file: File): Promise<void> {
    if (file.size > LARGEST_PROGRESS) return onFlaw(FLAWS['too-large']);
    const read = await file.text().then(readProgress, () => 'unopened' as const);
    if (typeof read === 'string') return onFlaw(FLAWS[read]);
    const incoming = read.students.filter((each) => !isBlank(each));
    if (!incoming.length) return onFlaw(FLAWS.empty);
    const clear = incoming.filter((each) => !matchOf(students, each).perhaps.length);
    if (!fits(clear.filter((each) => !matchOf(students, each).sure).length)) {
      return onFlaw(FLAWS['too-many']);
    }
    if (clear.length) take(clear);
    setDoubtful(incoming.filter((each) => !clear.includes(each)));
  }

  const asked = doubtful.at(0);
  function settle(id: string): void {
    if (id === asked!.id && !fits(1)) onFlaw(FLAWS['too-many']);
    else take([{ ...asked!, id }]);
    chooser.current!.parentElement!.querySelector('dialog')!.close();
  }
  return (
    <div>
      <Button label={{ pt: 'Importar', en: 'Import' }} onClick={() => chooser.current!.click()} />
      <input
        ref={chooser}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void open(target.files[0]);
          target.value = '';
        }}
      />
      {asked && (
        <Dialog
          key={asked.id}
          title={t({ pt: 'De quem é este ficheiro?', en: 'Whose file is this?' })}
          onClose={() => setDoubtful(doubtful.slice(1))}
        >
          <p>
            {t(
              asked.name
                ? {
                    pt: `O ficheiro é de «${asked.name}», e já há esse nome neste aparelho.`,
                    en: `The file is from “${asked.name}”, and this device already has that name.`,
                  }
                : {
                    pt: 'O ficheiro não tem nome, e já há trabalho sem nome neste aparelho.',
                    en: 'The file has no name, and this device already has work with no name.',
                  },
            )}{' '}
            {t({
              pt: 'Se é a mesma pessoa, escolhe-a para juntar as respostas.',
              en: 'If it is the same person, choose them to join the answers.',
            })}
          </p>
          <div className="people">
            {matchOf(students, asked).perhaps.map((each) => (
              <Person key={each.id} student={each} onClick={() => settle(each.id)} />
            ))}
          </div>
          <div className="buttons">
            <Button
              label={{ pt: 'É de outra pessoa', en: 'It is someone else’s' }}
              onClick={() => settle(asked.id)}
            />
          </div>
        </Dialog>
      )}
    </div>
  );
}
