import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { readPlainNumber } from '../../language/readNumber';
import { absolute, currentAddress, hrefTo, rewriteAddress, useAddress } from '../../ui/address';
import { Button } from '../../ui/Button';
import { Toggle } from '../../ui/choices';
import { printPage } from '../../ui/framing';
import { Icon } from '../../ui/Icon';
import { usePreferences } from '../../ui/preferences';
import { isReachable, QrCode } from '../../ui/QrCode';
import { useTitle } from '../../ui/useTitle';
import { useWords } from '../../ui/useWords';
import { LAST_SEED } from '../draw';
import type { Lesson, LessonEntry } from '../lesson';
import { Points } from '../Points';
import { useLesson } from '../useLesson';
import { Exercise, Solution } from './exercises';
import { onPaper } from './paper';
import './worksheet.css';

const HEADINGS = [
  { pt: 'Nome', en: 'Name' },
  { pt: 'N.º', en: 'No.' },
  { pt: 'Turma', en: 'Class' },
  { pt: 'Data', en: 'Date' },
];

export function NameLines(): ReactNode {
  const { t } = useWords();
  return (
    <p className="sheet-name">
      {HEADINGS.map((heading) => (
        <span key={heading.en}>
          {t(heading)} <span className="blank" />
        </span>
      ))}
    </p>
  );
}

interface Options {
  seed: number;
  hasKey: boolean;
  /** The address held a seed that is not allowed. */
  isFaulty?: boolean;
}

function readOptions(): Options {
  const { query } = currentAddress();
  const seed = readPlainNumber(query.get('seed') ?? '0') ?? NaN;
  const isFaulty = !(Number.isInteger(seed) && seed >= 0 && seed <= LAST_SEED);
  return { seed: isFaulty ? 0 : seed, hasKey: query.get('key') !== '0', isFaulty };
}

function Sheets({
  entry,
  lesson,
  seed,
  hasKey,
}: Options & { entry: LessonEntry; lesson: Lesson }): ReactNode {
  const { t, language } = useWords();
  const items = useMemo(
    () =>
      [...lesson.steps, ...(lesson.closing ?? [])]
        .flatMap((step) => {
          const content = onPaper(step, seed);
          const isClosing = !lesson.steps.includes(step);
          return content
            ? { name: `${entry.id}/${step.id}`, title: step.title, content, isClosing }
            : [];
        })
        .map((item, i) => ({ ...item, number: i + 1 })),
    [entry, lesson, seed],
  );
  const address = absolute(hrefTo(`/lessons/${entry.id}`, { lang: language }));
  const version = `${t({ pt: 'versão', en: 'version' })} ${seed}`;
  return (
    <>
      <section className="sheet">
        {isReachable(address) && <QrCode address={address} />}
        <h1>{t(entry.title)}</h1>
        <p className="aside">Hidra · {version}</p>
        <NameLines />
        <p>{t({ pt: 'Vais aprender a', en: 'You will learn to' })}</p>
        <Points texts={lesson.aims} />
        {items.map((item) => (
          <Exercise key={item.name} {...item} />
        ))}
      </section>
      {hasKey && (
        <section className="sheet answer-key">
          <h2>
            {t({ pt: 'Soluções', en: 'Answer key' })}: {t(entry.title)}{' '}
            <span className="aside">({version})</span>
          </h2>
          {items.map((item) => (
            <Solution key={item.name} {...item} />
          ))}
        </section>
      )}
    </>
  );
}

/** Canvases keep their colours on paper, so the page is light whatever the theme. */
export function usePaperTheme(): void {
  useEffect(() => {
    const { theme } = usePreferences.getState();
    usePreferences.setState({ theme: 'light' });
    return () => usePreferences.setState({ theme });
  }, []);
}

/** A lesson on paper, with its answer key on a page of its own. */
export function Worksheet({ entry }: { entry: LessonEntry }): ReactNode {
  const { t } = useWords();
  const lesson = useLesson(entry);
  useTitle(`${t({ pt: 'Ficha', en: 'Worksheet' })}: ${t(entry.title)}`);
  usePaperTheme();
  const address = useAddress();
  const [options, setOptions] = useState(() => ({ ...readOptions(), address }));
  if (options.address !== address) setOptions({ ...readOptions(), address });
  const { seed, hasKey, isFaulty } = options;
  function choose(next: Options): void {
    setOptions({ ...next, address });
    rewriteAddress({ seed: String(next.seed), key: next.hasKey ? '1' : '0' });
  }

  if (!lesson) return <div aria-busy="true" />;
  return (
    <div className="worksheet">
      <style>{'@page { size: A4; margin: 14mm; }'}</style>
      <div className="worksheet-tools">
        <div className="buttons">
          <Button isPrimary label={{ pt: 'Imprimir', en: 'Print' }} onClick={printPage} />
          <button
            type="button"
            className="button"
            onClick={() => choose({ seed: (seed % LAST_SEED) + 1, hasKey })}
          >
            <Icon name="dice" />
            {t({ pt: 'Outros números', en: 'Other numbers' })}
          </button>
          <Toggle
            label={{ pt: 'com as soluções', en: 'with the answer key' }}
            isOn={hasKey}
            onChange={(isOn) => choose({ seed, hasKey: isOn })}
          />
        </div>
        <p className="aside">
          {t({
            pt: 'As perguntas marcadas «no ecrã» trazem a ligação para o passo da lição, e têm os números que ele tem. Nas outras, cada versão sorteia os seus.',
            en: 'Questions marked “on screen” give the link to their step of the lesson, and have its numbers. For the others, each version draws its own.',
          })}
        </p>
        {isFaulty && (
          <p role="alert" className="alert">
            {t({
              pt: `seed tem de ser um número inteiro de 0 a ${LAST_SEED}. Mostramos a versão 0.`,
              en: `seed must be a whole number from 0 to ${LAST_SEED}. This is version 0.`,
            })}
          </p>
        )}
      </div>
      <Sheets key={seed} entry={entry} lesson={lesson} seed={seed} hasKey={hasKey} />
    </div>
  );
}
