import type { Fate } from '../../engine/driven/fate';
import { placeOf } from '../../engine/driven/rule';
import type { Escape, Trend } from '../../engine/driven/trend';
import { BREAKS_DOWN, CANNOT_TELL_YET, type Finding, joined } from '../../lab/finding';
import { symbolHeading } from '../../lab/panel/headings';
import { both, en, listed, type Part, pt, tuple } from '../../language/tags';
import type { Text } from '../../language/text';
import { heldSentence, instant, type Named, shownOf, stopSentence, symbolOf } from './names';

const words = {
  changes: {
    pt: 'A regra muda com o tempo, por isso não há equilíbrios fixos a analisar.',
    en: 'The rule changes with time, so there are no fixed equilibria to analyse.',
  },
  explicit: {
    pt: 'Cada termo só depende da sua ordem, por isso não há equilíbrios a analisar.',
    en: 'Each term depends only on its index, so there are no equilibria to analyse.',
  },
  beyond: { pt: 'Isso fica já fora do gráfico.', en: 'That is beyond the end of the plot.' },
  sensitive: {
    pt: 'Mas um valor inicial quase igual dá outro resultado: pode ser só efeito dos arredondamentos.',
    en: 'But an almost equal start gives another result: it may be only the effect of rounding.',
  },
  slowing: {
    pt: 'O crescimento estava a abrandar: não dá para saber se continuava.',
    en: 'The growth was slowing: there is no telling whether it would go on.',
  },
  apart: { pt: 'Cada variável segue o seu caminho.', en: 'Each variable goes its own way.' },
  belowZero: { pt: 'Passaria abaixo de zero.', en: 'It would go below zero.' },
  atZero: { pt: 'acaba em zero', en: 'ends at zero' },
  tooLarge: { pt: 'fica grande de mais para calcular', en: 'gets too large to compute' },
} satisfies Record<string, Text>;

const EXPLOSIONS: Record<Escape, Text> = {
  grows: { pt: 'cresce sem limite', en: 'grows without limit' },
  falls: { pt: 'desce sem limite', en: 'falls without limit' },
  swells: { pt: 'oscila cada vez mais', en: 'swings ever more widely' },
};

const COURSES: Record<Escape | 'wanders' | 'unknown', Text> = {
  grows: { pt: 'parece crescer sem limite', en: 'seems to grow without limit' },
  falls: { pt: 'parece descer sem limite', en: 'seems to fall without limit' },
  swells: EXPLOSIONS.swells,
  wanders: { pt: 'oscila sem período à vista', en: 'swings with no period in sight' },
  unknown: { pt: 'ainda não mostra para onde vai', en: 'does not yet show where it is going' },
};

const towards = (level: Part, isThere: boolean): Text =>
  isThere
    ? { pt: pt`estabiliza em ${level}`, en: en`settles at ${level}` }
    : { pt: pt`parece tender para ${level}`, en: en`seems to tend to ${level}` };

/** What a variable does, without its subject. */
function phraseOf(trend: Trend): Text {
  if ('level' in trend) return towards(trend.level, trend.kind === 'settles');
  if (trend.kind !== 'repeats') return COURSES[trend.kind];
  return {
    pt: pt`acaba por repetir-se, com período\u00a0${trend.period}`,
    en: en`ends up repeating, with period\u00a0${trend.period}`,
  };
}

/** A phrase as a sentence, about the whole run unless it has a subject. */
const said = (phrase: Text, subject?: string): Text =>
  subject
    ? both`${subject} ${phrase}.`
    : { pt: `${phrase.pt[0].toUpperCase()}${phrase.pt.slice(1)}.`, en: `It ${phrase.en}.` };

function rangesOf(trends: readonly Trend[], symbols: readonly string[]): Text | false {
  const ranges = trends.flatMap((trend, i) => {
    if (!('range' in trend)) return [];
    const size = Math.max(...trend.range.map(Math.abs));
    const [low, high] = trend.range.map((end) => (Math.abs(end) < 1e-8 * size ? 0 : end));
    return {
      pt: pt`${symbols[i]} vai de ${low} a ${high}`,
      en: en`${symbols[i]} goes from ${low} to ${high}`,
    };
  });
  return (
    ranges.length > 0 && {
      pt: pt`A longo prazo, ${listed(ranges)}.`,
      en: en`In the long run ${listed(ranges)}.`,
    }
  );
}

function fromTrends(model: Named, all: readonly Trend[], end: number): Finding {
  const shown = shownOf(model);
  const [trends, symbols] = [shown.map((i) => all[i]), shown.map((i) => symbolOf(model, i))];
  const phrases = trends.map(phraseOf);
  const levels = trends.flatMap((trend) => ('level' in trend ? trend.level : []));
  const common =
    trends.length > 1 && levels.length === trends.length
      ? towards(
          tuple(levels),
          trends.every(({ kind }) => kind === 'settles'),
        )
      : phrases.every((phrase) => phrase.en === phrases[0].en) && phrases[0];
  const isUnknown = trends.every(({ kind }) => kind === 'unknown');
  const when = instant(model.equation, end);
  return {
    headline: isUnknown ? CANNOT_TELL_YET : common ? said(common) : words.apart,
    reason: joined(
      common
        ? rangesOf(trends, symbols)
        : both`${listed(phrases.map((phrase, i) => both`${symbols[i]} ${phrase}`))}.`,
      isUnknown
        ? {
            pt: pt`Até ${when} não aparece um padrão claro.`,
            en: en`No clear pattern shows up to ${when}.`,
          }
        : {
            pt: pt`É o que se vê calculando até ${when}.`,
            en: en`That is what computing up to ${when} shows.`,
          },
    ),
  };
}

function fromStop(model: Named, { stop, explosion }: Fate, until: number): Finding {
  const reason = joined(
    stop && stopSentence(model, stop),
    stop && stop.time > until && words.beyond,
  );
  if (stop?.reason === 'negative') return { headline: words.belowZero, reason, stopsAtZero: true };
  if (stop?.reason === 'undefined') return { headline: BREAKS_DOWN.headline, reason };
  if (!explosion) return { headline: CANNOT_TELL_YET, reason };
  if (explosion.isSensitive)
    return { headline: CANNOT_TELL_YET, reason: joined(reason, words.sensitive) };
  const { variable, way, isSlowing } = explosion;
  const subject =
    shownOf(model).length > 1 ? symbolHeading(placeOf(model.equation, variable).of) : undefined;
  return {
    headline: said(isSlowing ? words.tooLarge : EXPLOSIONS[way], subject),
    reason: joined(reason, isSlowing && words.slowing),
  };
}

/** Only what the run shows: with time in the rule, no theory says what must come next. */
export function verdictOf(model: Named, fate: Fate, until: number): Finding {
  const { trends, held, end } = fate;
  const finding = trends ? fromTrends(model, trends, end) : fromStop(model, fate, until);
  const ending = held && trends?.[held.variable];
  const name = held && symbolOf(model, held.variable);
  const staysAtZero = ending?.kind === 'settles' && !ending.level;
  return {
    ...finding,
    ...(staysAtZero && { headline: said(words.atZero, name) }),
    ...(held && { stopsAtZero: true }),
    reason: joined(
      held && heldSentence(model, held),
      finding.reason,
      model.equation.first === undefined ? words.changes : words.explicit,
    ),
  };
}
