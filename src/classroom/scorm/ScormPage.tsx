import { type MouseEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../language/tags';
import type { Text } from '../../language/text';
import { findLesson } from '../../lessons/index';
import type { Lesson, LessonEntry } from '../../lessons/lesson';
import '../../lessons/lessons.css';
import { Player } from '../../lessons/player/Player';
import { useLesson } from '../../lessons/useLesson';
import { useAddress } from '../../ui/address';
import { Button } from '../../ui/Button';
import { openTab } from '../../ui/framing';
import { NotFound } from '../../ui/NotFound';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import '../activity/activity.css';
import { entryOf } from '../activity/lessonOf';
import { Opened } from '../activity/Played';
import { type Marks, marksOf } from './marks';
import { type Trouble, visitTo } from './visit';

const TROUBLES: Record<Trouble, Text> = {
  unconnected: {
    pt: 'Não há ligação à plataforma da escola, por isso as tuas respostas não ficam guardadas. Abre este trabalho a partir da página da disciplina.',
    en: 'There is no connection to the school’s platform, so your answers will not be saved. Open this work from the course’s page.',
  },
  unreadable: {
    pt: 'O que a plataforma tinha guardado é de outro trabalho, ou está danificado. Se responderes, começas de novo.',
    en: 'What the platform had saved is from other work, or is damaged. If you answer, you start afresh.',
  },
  unsaved: {
    pt: 'A plataforma não guardou a tua última resposta. Verifica a rede antes de fechares a página.',
    en: 'The platform did not save your last answer. Check the connection before you close the page.',
  },
};

function rulesOf(lesson: Lesson): Text {
  const counts = lesson.closing?.length
    ? { pt: 'Só as perguntas finais dão pontos.', en: 'Only the closing questions score.' }
    : {
        pt: 'Só as escolhas e os números certos à primeira dão pontos.',
        en: 'Only choices and numbers that are right at the first try score.',
      };
  return {
    pt: `A plataforma da escola guarda as tuas respostas, e podes continuar noutro dia. ${counts.pt}`,
    en: `The school’s platform keeps your answers, and you can carry on another day. ${counts.en}`,
  };
}

function standingOf({ left, score }: Marks): Text {
  if (left) {
    const questions = counted(left, 'question', 'questions').en;
    return {
      pt: `Para a plataforma dar o trabalho por concluído, ${left > 1 ? `faltam ${left} perguntas` : 'falta 1 pergunta'}.`,
      en: `The platform will count this as completed after ${questions} more.`,
    };
  }
  const scored = score !== undefined;
  return {
    pt: `A plataforma registou o trabalho como concluído${scored ? `, com ${score} pontos em 100` : ''}. Podes fechar a página.`,
    en: `The platform has recorded this as completed${scored ? `, with ${score} points out of 100` : ''}. You can close the page.`,
  };
}

/** The frame has no way back from another page. */
function openElsewhere(event: MouseEvent): void {
  const link = (event.target as Element).closest('a');
  if (!link?.hash.startsWith('#/')) return;
  event.preventDefault();
  openTab(link.href);
}

function Played({ entry, lesson }: { entry: LessonEntry; lesson: Lesson }): ReactNode {
  const { t, language } = useWords();
  useTitle(t(entry.title));
  const { trouble, save, ...notebook } = useStore(visitTo({ id: entry.id, lesson, language }));
  const notice = trouble && (
    <p role="alert" className="alert">
      {t(TROUBLES[trouble])}{' '}
      {trouble === 'unsaved' && (
        <Button label={{ pt: 'Guardar outra vez', en: 'Save again' }} onClick={save} />
      )}
    </p>
  );
  return (
    <Player
      lesson={lesson}
      name={entry.id}
      title={entry.title}
      drawing={entry.drawing}
      notebook={notebook}
      notice={notice}
      beginning={(begin) => (
        <>
          <Button isPrimary label={{ pt: 'Começar', en: 'Begin' }} onClick={begin} />
          {trouble !== 'unconnected' && <p className="aside">{t(rulesOf(lesson))}</p>}
        </>
      )}
      onward={
        <p>
          <strong>
            {t(trouble ? TROUBLES[trouble] : standingOf(marksOf(lesson, notebook.work)))}
          </strong>
        </p>
      }
    />
  );
}

function Listed({ entry }: { entry: LessonEntry }): ReactNode {
  const lesson = useLesson(entry);
  return lesson ? <Played entry={entry} lesson={lesson} /> : <div aria-busy="true" />;
}

/** The page of a SCORM package: the lesson `id`, or else the activity in the address. */
export default function ScormPage({ id }: { id?: string }): ReactNode {
  const code = useAddress(({ query }) => query.get('a'));
  const entry = id && findLesson(id);
  if (!entry && !code) return <NotFound />;
  return (
    <div onClick={openElsewhere}>
      {entry ? (
        <Listed entry={entry} />
      ) : (
        <Opened code={code!}>
          {(activity, lesson) => <Played entry={entryOf(activity)} lesson={lesson} />}
        </Opened>
      )}
    </div>
  );
}
