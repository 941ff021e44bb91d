import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { both } from '../../language/tags';
import type { Text } from '../../language/text';
import { Confirmed } from '../../lessons/progress/Confirmed';
import { Select, Toggle } from '../../ui/choices';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import { useDraft } from '../activity/draft';
import './class.css';
import { Entry } from './Entry';
import { News } from './News';
import { headlineOf, problemsOf, remarksOf } from './report';
import { Results } from './Results';
import type { Report } from './store';
import { atHand, subjectsOf } from './subjects';
import { useClass } from './useClass';

const words = {
  title: { pt: 'A turma', en: 'The class' },
  how: {
    pt: 'No fim de uma lição ou de uma atividade, cada aluno carrega em «Entregar» e dá-lhe um ficheiro ou um código. Junte-os aqui, por qualquer ordem, para ver quem fez o quê e onde a turma tropeçou.',
    en: 'At the end of a lesson or an activity, each student presses “Hand in” and gives you a file or a code. Gather them here, in any order, to see who did what and where the class struggled.',
  },
  caveat: {
    pt: 'Isto mostra participação e não é um exame: um aluno pode copiar ou forjar uma entrega. As entregas ficam só neste navegador, até as apagar.',
    en: 'This shows participation and is not an exam: a student can copy or forge a hand-in. Hand-ins stay in this browser alone, until you erase them.',
  },
  unsaved: {
    pt: 'Este navegador não guardou as últimas alterações, que se perdem ao fechar a página. Conserve os ficheiros e os códigos.',
    en: 'This browser has not saved the latest changes, which will go when the page is closed. Keep the files and the codes.',
  },
} satisfies Record<string, Text>;

export default function ClassPage(): ReactNode {
  const { t } = useWords();
  useTitle(t(words.title));
  const { handIns, activities, shown, hidesNames, isUnsaved, add, change, erase } = useClass();
  const [report, setReport] = useState<Report>();
  const [erasures, setErasures] = useState(0);
  const draft = useDraft(({ activity }) => activity);
  const subjects = useMemo(
    () => subjectsOf(handIns, [...activities, ...atHand(draft)]),
    [handIns, activities, draft],
  );
  useEffect(() => {
    // A copy is kept, since the draft may be edited or replaced.
    if (draft && subjects.some(({ activity }) => activity === draft))
      add([{ activity: { ...draft } }]);
  }, [subjects, draft, add]);
  const subject = subjects.find(({ id }) => id === shown) ?? subjects.at(0);

  return (
    <div className="page class-page" data-hides-names={hidesNames}>
      <div className="class-head">
        <h1>{t(words.title)}</h1>
        {(subject || activities.length > 0 || hidesNames) && (
          <div className="buttons">
            <Toggle
              label={{ pt: 'Esconder os nomes', en: 'Hide the names' }}
              isOn={hidesNames}
              onChange={(isOn) => change({ hidesNames: isOn })}
            />
            <Confirmed
              label={{ pt: 'Apagar tudo', en: 'Erase it all' }}
              question={{ pt: 'Apagar todas as entregas?', en: 'Erase every hand-in?' }}
              warning={{
                pt: 'Os nomes e as respostas desaparecem deste navegador. Os ficheiros originais e o seu próprio progresso ficam como estão.',
                en: 'The names and answers will go from this browser. The original files and your own progress stay as they are.',
              }}
              yes={{ pt: 'Apagar', en: 'Erase' }}
              onYes={() => {
                erase();
                setReport(undefined);
                setErasures(erasures + 1);
              }}
            />
          </div>
        )}
      </div>
      {!subject && <p className="reading">{t(words.how)}</p>}
      <Entry key={erasures} onRead={(items) => setReport(add(items))} />
      <p className="aside">{t(words.caveat)}</p>
      <p role="status" className="class-status">
        {report && t(headlineOf(report))}
      </p>
      {report && <News isAlert lines={problemsOf(report)} hidesNames={hidesNames} />}
      {report && <News lines={remarksOf(report, subjects, subject)} hidesNames={hidesNames} />}
      {isUnsaved && (
        <p role="alert" className="alert">
          {t(words.unsaved)}
        </p>
      )}
      {subjects.length > 1 && (
        <Select
          label={{ pt: 'Lição ou atividade', en: 'Lesson or activity' }}
          value={subject!.id}
          options={subjects.map(({ id, title, count }) => ({
            id,
            label: both`${title} (${count})`,
          }))}
          onChange={(id) => change({ shown: id })}
        />
      )}
      {subject && <Results key={subject.id} subject={subject} />}
    </div>
  );
}
