import type { ReactNode } from 'react';
import { en, pt } from '../../language/tags';
import { Prose } from '../../ui/Prose';
import { useWords } from '../../ui/useWords';
import { SLIDES } from '../script/slides';
import { Options } from './Options';
import { minutesOf } from './route';
import { useTalk } from './talk';

/** The speaking notes of the route: one for each press of the clicker, with the planned minutes. */
export function PrintedNotes(): ReactNode {
  const { t } = useWords();
  const route = useTalk((talk) => talk.route);
  return (
    <div className="printed-notes">
      <style>{'@page { size: A4 portrait; margin: 15mm; }'}</style>
      {route.map((index, i) => {
        const { id, title, steps } = SLIDES[index];
        const [from, to] = [index - 1, index].map((last) => minutesOf(SLIDES, route, last));
        return (
          <section key={id}>
            <h2>
              <span>{`${i + 1}. ${t(title)}`}</span>{' '}
              <small>{t({ pt: pt`${from} a ${to} min`, en: en`${from} to ${to} min` })}</small>
            </h2>
            <ol>
              {steps.map(({ note, ask }, step) => (
                <li key={step}>
                  {ask && (
                    <p>
                      <Prose text={ask.text} /> <Options question={ask} />
                    </p>
                  )}
                  <Prose text={note} />
                </li>
              ))}
            </ol>
          </section>
        );
      })}
    </div>
  );
}
