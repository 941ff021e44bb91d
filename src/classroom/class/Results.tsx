import { type ReactNode, useMemo } from 'react';
import { counted, en, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import type { Lesson, LessonEntry } from '../../lessons/lesson';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/Button';
import { download } from '../../ui/download';
import { useLoaded } from '../../ui/useLoaded';
import { useWords } from '../../ui/useWords';
import { asMisfit, Misfit } from '../activity/model';
import { slugOf } from '../handin/file';
import { classCsv } from './csv';
import { Register } from './Register';
import { rollOf, type Row } from './roll';
import { showStep, StepResult } from './StepResult';
import type { Subject } from './subjects';
import { type Column, columnsOf, strugglesIn } from './tally';
import { useClass } from './useClass';

const NO_ACTIVITY: Text = {
  pt: 'Faltam as perguntas desta atividade. Cole acima a ligação que deu aos alunos, ou largue o ficheiro dela. Se a alterou depois, é precisa a versão que eles fizeram.',
  en: 'This activity’s questions are not here. Paste above the link that you gave the students, or drop its file. If you have edited it since, it must be the version that they did.',
};

const NO_LESSON: Text = {
  pt: 'Esta versão da Hidra não tem esta lição, por isso só mostra quem a entregou.',
  en: 'This version of Hidra does not have this lesson, so it shows only who handed it in.',
};

function Struggles({ columns }: { columns: readonly Column[] }): ReactNode {
  const { t } = useWords();
  const struggles = strugglesIn(columns);
  return (
    <section className="class-struggles">
      <h3>{t({ pt: 'Onde a turma tropeçou', en: 'Where the class struggled' })}</h3>
      {struggles.length ? (
        <ul>
          {struggles.map(({ column, count, of }) => (
            <li key={column.id}>
              <button type="button" className="class-link" onClick={() => showStep(column)}>
                {t(column.number)}. {t(column.title)}
              </button>{' '}
              {t({
                pt: `${count} de ${of} não ${count > 1 ? 'acertaram' : 'acertou'} à primeira sem ajuda.`,
                en: `${count} of ${of} did not get it alone at the first try.`,
              })}
            </li>
          ))}
        </ul>
      ) : (
        <p>
          {t({
            pt: 'Nenhuma pergunta deu problemas a um quarto, ou mais, de quem a tentou.',
            en: 'No question troubled a quarter or more of those who tried it.',
          })}
        </p>
      )}
    </section>
  );
}

interface Rolled {
  title: Text;
  roll: readonly Row[];
}

function Tallies({ title, roll, lesson }: Rolled & { lesson: Lesson }): ReactNode {
  const { t, language } = useWords();
  const columns = useMemo(() => columnsOf(lesson, roll), [lesson, roll]);
  function save(): void {
    const name = ['hidra', t({ pt: 'turma', en: 'class' }), slugOf(t(title))].filter(Boolean);
    const csv = classCsv(title, roll, columns, language);
    download(`${name.join('-')}.csv`, new Blob([csv], { type: 'text/csv' }));
  }
  return (
    <>
      <Struggles columns={columns} />
      <div className="class-head">
        <h3>{t({ pt: 'Quem fez o quê', en: 'Who did what' })}</h3>
        <Button label={{ pt: 'Exportar CSV', en: 'Export CSV' }} onClick={save} />
      </div>
      <Register roll={roll} columns={columns} />
      <h3>{t({ pt: 'Pergunta a pergunta', en: 'Question by question' })}</h3>
      {columns.map((column) => (
        <StepResult
          key={column.id}
          column={column}
          roll={roll}
          notes={lesson.teacher.misconceptions.filter(({ step }) => step === column.id)}
        />
      ))}
    </>
  );
}

function NamesAlone({ why, roll }: { why: string; roll: readonly Row[] }): ReactNode {
  return (
    <>
      <p role="alert" className="alert">
        {why}
      </p>
      <Register roll={roll} columns={[]} />
    </>
  );
}

function Loading({ entry, ...rolled }: Rolled & { entry: LessonEntry }): ReactNode {
  const { t } = useWords();
  const loaded = useLoaded(`class ${entry.id}`, () => entry.load().catch(asMisfit));
  if (!loaded) return <div aria-busy="true" />;
  if (loaded instanceof Misfit) return <NamesAlone why={t(loaded.why)} roll={rolled.roll} />;
  return <Tallies {...rolled} lesson={loaded.default} />;
}

/** What the class did at one lesson or activity. */
export function Results({ subject }: { subject: Subject }): ReactNode {
  const { t } = useWords();
  const { id, title, entry, count } = subject;
  const { handIns, hidesNames } = useClass();
  const roll = useMemo(() => rollOf(handIns, id, hidesNames), [handIns, id, hidesNames]);
  return (
    <section className="class-results">
      <h2>
        <bdi>{t(title)}</bdi>{' '}
        <span className="aside">
          {t({
            pt: pt`${counted(count, 'aluno', 'alunos')}`,
            en: en`${counted(count, 'student', 'students')}`,
          })}
        </span>
      </h2>
      {entry ? (
        <Boundary retryOn={id}>
          <Loading entry={entry} title={title} roll={roll} />
        </Boundary>
      ) : (
        <NamesAlone why={t(id.startsWith('activity-') ? NO_ACTIVITY : NO_LESSON)} roll={roll} />
      )}
    </section>
  );
}
