import { type ReactNode, useState } from 'react';
import type { Text } from '../../language/text';
import { Button } from '../../ui/Button';
import { download } from '../../ui/download';
import { isFramed } from '../../ui/framing';
import { useWords } from '../../ui/useWords';
import { Confirmed } from './Confirmed';
import { writeProgress } from './format';
import { Importer } from './Importer';
import { fileNameOf, isBlank, labelOf } from './students';
import { useProgress } from './useProgress';

const save = (name: string, text: string): void =>
  download(name, new Blob([text], { type: 'application/json' }));

const ERASE_ALL: Text = { pt: 'Apagar tudo', en: 'Erase it all' };

/** Export, import and erase, one student at a time. */
export function Keeping(): ReactNode {
  const { t } = useWords();
  const { student, students, unreadable, erase, eraseUnreadable } = useProgress();
  const [{ news, flaw }, report] = useState<{ news?: Text; flaw?: Text }>({});
  const label = labelOf(student, students);
  const erased = (): void => report({ news: { pt: 'Progresso apagado.', en: 'Progress erased.' } });

  return (
    <section className="keeping">
      <h2>
        {t({ pt: 'O teu progresso', en: 'Your progress' })}
        {(student.name || students.length > 1) && ` · ${t(label)}`}
      </h2>
      <p>
        {t({
          pt: 'Fica só neste navegador, à vista de quem o usar. Num computador da escola, põe-lhe o teu nome, ou exporta-o para o levares contigo e apaga-o antes de saíres.',
          en: 'It stays in this browser alone, where anyone who uses it can see it. On a school computer, put your name to it, or export it to take it with you and erase it before you leave.',
        })}{' '}
        {t({
          pt: 'No Safari, e em qualquer iPhone ou iPad, pode ser apagado se passares uma semana sem abrir a Hidra: exporta-o antes.',
          en: 'In Safari, and on any iPhone or iPad, it can be erased after a week without opening Hidra: export it first.',
        })}{' '}
        {isFramed() &&
          t({
            pt: 'O que fazes aqui, dentro de outra página, pode não aparecer no site da Hidra.',
            en: 'What you do here, inside another page, may not appear on Hidra’s own site.',
          })}
      </p>
      <div className="buttons">
        <Button
          label={{ pt: 'Exportar', en: 'Export' }}
          disabled={isBlank(student)}
          onClick={() => save(fileNameOf(student), writeProgress({ students: [student] }))}
        />
        <Importer
          onNews={(text) => report({ news: text })}
          onFlaw={(text) => report({ flaw: text })}
        />
        {!isBlank(student) && (
          <Confirmed
            label={{ pt: 'Apagar', en: 'Erase' }}
            question={{
              pt: `Apagar o progresso de «${label.pt}»?`,
              en: `Erase the progress of “${label.en}”?`,
            }}
            warning={{
              pt: 'O nome e as respostas desta pessoa, em todas as lições, desaparecem deste navegador. Só um ficheiro exportado os traz de volta. O trabalho dos outros fica.',
              en: 'This person’s name and answers, in every lesson, will go from this browser. Only an exported file can bring them back. Other people’s work stays.',
            }}
            yes={ERASE_ALL}
            onYes={() => {
              erase();
              erased();
            }}
          />
        )}
        {unreadable !== undefined && (
          <>
            <Button
              label={{
                pt: 'Guardar cópia do que não se lê',
                en: 'Save a copy of what cannot be read',
              }}
              onClick={() => save('hidra-progress-unread.json', unreadable)}
            />
            <Confirmed
              label={{ pt: 'Apagar o que não se lê', en: 'Erase what cannot be read' }}
              question={{ pt: 'Apagar o que não se lê?', en: 'Erase what cannot be read?' }}
              warning={{
                pt: 'Pode ter o trabalho de várias pessoas. Guarda primeiro uma cópia.',
                en: 'It may hold several people’s work. Save a copy first.',
              }}
              yes={ERASE_ALL}
              onYes={() => {
                eraseUnreadable();
                erased();
              }}
            />
          </>
        )}
      </div>
      <p role="status">{news && t(news)}</p>
      {flaw && (
        <p role="alert" className="alert">
          {t(flaw)}{' '}
          {t({ pt: 'O teu progresso ficou como estava.', en: 'Your progress is as it was.' })}
        </p>
      )}
    </section>
  );
}
