import { type MouseEvent, type ReactNode, useMemo } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { counted } from '../../language/tags';
import type { Text } from '../../language/text';
import { findLesson } from '../../lessons/index';
import type { Lesson, LessonEntry } from '../../lessons/lesson';
import '../../lessons/lessons.css';
import { Player } from '../../lessons/player/Player';
import { useAddress } from '../../ui/address';
import { Button } from '../../ui/Button';
import { openTab } from '../../ui/framing';
import { NotFound } from '../../ui/NotFound';
import { useLoaded } from '../../ui/useLoaded';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import { FLAWS, readActivity } from '../activity/format';
import { entryOf } from '../activity/lessonOf';
import { type Marks, marksOf } from './marks';
import { beginVisit, type Trouble, type Visit } from './visit';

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

interface PlayedProps {
  entry: LessonEntry;
  lesson: Lesson;
  visit: StoreApi<Visit>;
}

function Played({ entry, lesson, visit }: PlayedProps): ReactNode {
  const { t } = useWords();
  const { trouble, save, ...notebook } = useStore(visit);
  const notice = trouble && (
    <p role="alert" className="alert">
      {t(TROUBLES[trouble])}{' '}
      {trouble === 'unsaved' && (
        <Button label={{ pt: 'Guardar outra vez', en: 'Save again' }} onClick={save} />
      )}
    </p>
  );
  return (
    <div onClick={openElsewhere}>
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
            <strong>{t(trouble ? TROUBLES[trouble] : standingOf(marksOf(lesson, notebook.work)))}</strong>
          </p>
        }
      />
    </div>
  );
}

function Launched({ entry }: { entry: LessonEntry }): ReactNode {
  const { t, language } = useWords();
  useTitle(t(entry.title));
  const loaded = useLoaded(`scorm ${entry.id}`, async () => {
    const lesson = (await entry.load()).default;
    return { lesson, visit: beginVisit({ id: entry.id, lesson, language }) };
  });
  return loaded ? <Played entry={entry} {...loaded} /> : <div aria-busy="true" />;
}

/** The page of a SCORM package: the lesson `id`, or else the activity in the address. */
export default function ScormPage({ id }: { id?: string }): ReactNode {
  const { t } = useWords();
  const code = useAddress(({ query }) => query.get('a'));
  const found = useMemo(() => {
    if (!code) return id ? findLesson(id) : undefined;
    const activity = readActivity(code);
    return typeof activity === 'string' ? activity : entryOf(activity);
  }, [id, code]);
  if (typeof found !== 'string') return found ? <Launched entry={found} /> : <NotFound />;
  return (
    <p role="alert" className="alert">
      {t(FLAWS[found])}
    </p>
  );
}
