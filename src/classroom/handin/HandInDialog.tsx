import { type ReactNode, useRef, useState } from 'react';
import type { Text } from '../../language/text';
import { findLesson } from '../../lessons/index';
import type { Finished } from '../../lessons/player/LessonPage';
import { NameField } from '../../lessons/progress/People';
import { workOf } from '../../lessons/progress/students';
import { isEnded } from '../../lessons/progress/work';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { download } from '../../ui/download';
import { useWords } from '../../ui/useWords';
import { writeCode } from './code';
import { fileNameOf, writeFile } from './file';
import { type HandIn, oneLine } from './handIn';

const words = {
  holds: {
    pt: 'A entrega leva o teu nome, as tuas respostas, e as tentativas e pistas que usaste. A Hidra não envia nada: és tu que dás o ficheiro ou o código ao professor.',
    en: 'A hand-in holds your name, your answers, and the tries and hints you used. Hidra sends nothing: you give the file or the code to your teacher.',
  },
  nameless: { pt: 'Escreve primeiro o teu nome.', en: 'Write your name first.' },
  copied: {
    pt: 'Código copiado. Cola-o inteiro, de HIDRA até END.',
    en: 'Code copied. Paste it whole, from HIDRA to END.',
  },
  selected: {
    pt: 'O código está selecionado: copia-o inteiro, de HIDRA até END.',
    en: 'The code is selected: copy it whole, from HIDRA to END.',
  },
} satisfies Record<string, Text>;

export interface HandInProps extends Finished {
  /** The name to hand in under. */
  typed: string;
  onType: (typed: string) => void;
  onClose: () => void;
}

export function HandInDialog({ entry, student, typed, onType, onClose }: HandInProps): ReactNode {
  const { t, language } = useWords();
  const [news, setNews] = useState<Text>();
  const box = useRef<HTMLTextAreaElement>(null);
  const work = workOf(student, entry.id);
  const handIn: HandIn = {
    student: student.id,
    name: oneLine(typed),
    lesson: entry.id,
    title: findLesson(entry.id) ? '' : t(entry.title),
    work,
  };
  const code = handIn.name && writeCode(handIn);
  const done = Object.values(work.steps).filter(isEnded).length;

  function save(): void {
    const file = fileNameOf(handIn);
    download(file, new Blob([writeFile(handIn, t(entry.title), language)], { type: 'text/plain' }));
    setNews({ pt: `Envia ${file} ao professor.`, en: `Send ${file} to your teacher.` });
  }
  async function copy(): Promise<void> {
    box.current!.select();
    try {
      await navigator.clipboard.writeText(code);
      setNews(words.copied);
    } catch {
      // A frame, or a page served without HTTPS, may have no clipboard.
      setNews(words.selected);
    }
  }
  const askName = (): void => setNews(words.nameless);

  return (
    <Dialog title={t({ pt: 'Entregar', en: 'Hand in' })} onClose={onClose}>
      <p>{t(words.holds)}</p>
      {done < entry.steps && (
        <p className="alert">
          {t({
            pt: `Fizeste ${done} de ${entry.steps} passos. Podes entregar assim, e outra vez mais tarde.`,
            en: `You have done ${done} of ${entry.steps} steps. You can hand in now, and again later.`,
          })}
        </p>
      )}
      <div className="name-form">
        <NameField
          label={{ pt: 'Nome e apelido', en: 'First name and surname' }}
          value={typed}
          onChange={(name) => {
            onType(name);
            setNews(undefined);
          }}
        />
        <Button
          isPrimary
          label={{ pt: 'Guardar o ficheiro', en: 'Save the file' }}
          onClick={code ? save : askName}
        />
        <Button
          label={{ pt: 'Copiar o código', en: 'Copy the code' }}
          onClick={code ? copy : askName}
        />
      </div>
      <p role="status" className="hand-in-news">
        {news && t(news)}
      </p>
      {code && (
        <textarea
          ref={box}
          className="typed hand-in-code"
          readOnly
          rows={3}
          aria-label={t({ pt: 'O teu código', en: 'Your code' })}
          value={code}
          onFocus={({ target }) => target.select()}
        />
      )}
    </Dialog>
  );
}
