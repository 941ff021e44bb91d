import { both, counted, en, listed, pt } from '../../language/tags';
import type { Text } from '../../language/text';
import { oneLine } from '../handin/handIn';
import { type Item, MOST_HAND_INS } from './intake';
import type { Report } from './store';
import type { Subject } from './subjects';

export function headlineOf({ items, added, repeated }: Report): Text {
  const activities = items.filter((item) => 'activity' in item).length;
  const parts = [
    (added > 0 || !activities) && {
      pt: pt`${counted(added, 'entrega nova', 'entregas novas')}.`,
      en: en`${counted(added, 'new hand-in', 'new hand-ins')}.`,
    },
    repeated > 0 && {
      pt: pt`${counted(repeated, 'repetida, que conta', 'repetidas, que contam')} uma só vez.`,
      en: en`${counted(repeated, 'repeat', 'repeats')}, counted only once.`,
    },
    activities > 0 && {
      pt: pt`${counted(activities, 'atividade lida', 'atividades lidas')}.`,
      en: en`${counted(activities, 'activity', 'activities')} read.`,
    },
  ];
  return listed(
    parts.filter((part) => part !== false),
    ' ',
  );
}

const LONGEST_SOURCE = 160;

const from = ({ file }: Item, text: Text): Text =>
  file === undefined ? text : both`${oneLine(file).slice(-LONGEST_SOURCE)}: ${text}`;

export function problemsOf({ items, refused }: Report): Text[] {
  const problems = items.flatMap((item) => ('problem' in item ? [from(item, item.problem)] : []));
  const full = {
    pt: pt`A página guarda até ${MOST_HAND_INS} entregas. Sem lugar: ${refused}. Exporte e apague as antigas.`,
    en: en`The page holds up to ${MOST_HAND_INS} hand-ins. Left out: ${refused}. Export and erase the old ones.`,
  };
  return refused ? [full, ...problems] : problems;
}

const OLD: Text = {
  pt: 'É um ficheiro de progresso antigo, sem nome, tentativas nem pistas. Fica com o nome do ficheiro.',
  en: 'It is an old progress file, with no name, tries or hints. It goes under the file’s name.',
};

/** What was read, but not as the teacher may expect. */
export function remarksOf(
  { items }: Report,
  subjects: readonly Subject[],
  shown?: Subject,
): Text[] {
  const remarks = items.flatMap((item) => {
    if (!('handIn' in item)) return [];
    const { lesson, name } = item.handIn;
    const other = subjects.find((each) => each.id === lesson && each !== shown);
    const apart = other && {
      pt: pt`A entrega de «${name}» é de outro trabalho, «${other.title}», e fica à parte.`,
      en: en`The hand-in from “${name}” is of other work, “${other.title}”, and is kept apart.`,
    };
    return [item.isOld && OLD, apart].flatMap((text) => (text ? [from(item, text)] : []));
  });
  return [...new Map(remarks.map((text) => [text.en, text])).values()];
}
