import { type ReactNode, useMemo } from 'react';
import { Share } from '../../../lab/page/Share';
import { both } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { hrefTo } from '../../../ui/address';
import { useWords } from '../../../ui/useWords';
import Delivery from '../../delivery/Delivery';
import type { Activity } from '../activity';
import { FLAWS, readActivity, writeActivity } from '../format';
import { gapsIn, questionName } from '../gaps';
import { settingsAt, type Subject } from '../model';

/** The text for its link, or what stands in the way. */
function finished(activity: Activity, subject: Subject): string | Text[] {
  const gaps = [
    ...gapsIn(activity),
    ...activity.prompts.flatMap(({ values }, i) =>
      settingsAt(subject, activity.values, values).faults.map(
        (fault) => both`${questionName(i)}: ${fault}`,
      ),
    ),
  ];
  if (gaps.length) return gaps;
  const code = writeActivity(activity);
  const read = readActivity(code);
  return typeof read === 'string' ? [FLAWS[read]] : code;
}

/** The ways to hand an activity out. */
export function Outputs({
  activity,
  subject,
}: {
  activity: Activity;
  subject: Subject;
}): ReactNode {
  const { t, language } = useWords();
  const a = useMemo(() => finished(activity, subject), [activity, subject]);
  if (typeof a !== 'string') {
    return (
      <ul className="activity-gaps">
        {a.map((gap, i) => (
          <li key={i}>{t(gap)}</li>
        ))}
      </ul>
    );
  }
  const route = hrefTo('/activity', { a, lang: language });
  return (
    <>
      <div className="buttons activity-outputs">
        <Share href={() => route} title={activity.title} />
        <a className="button" href={hrefTo('/activity/sheet', { a })}>
          {t({ pt: 'Ficha para imprimir', en: 'Printable sheet' })}
        </a>
      </div>
      <Delivery route={route} title={activity.title} />
      <p className="aside">
        {t({
          pt: 'A ligação leva a atividade inteira: guarde-a, para a voltar a editar e para ver os resultados. Cada alteração dá uma ligação nova. Um aluno determinado consegue ler nela as respostas e os valores escondidos, por isso não serve para um teste.',
          en: 'The link carries the whole activity: keep it, to edit it again and to see the results. Each change gives a new link. A determined student can read the answers and the hidden values from it, so it will not do for a test.',
        })}
      </p>
      <p>
        <a href="#/class">
          {t({ pt: 'Ver o que a turma entregou', en: 'See what the class handed in' })}
        </a>
      </p>
    </>
  );
}
