import { both, counted, digits, en, listed, pt } from '../../language/tags';
import { inEach, type Text } from '../../language/text';
import type { Animals, Species } from '../../models/model';
import type { Census } from './census';
import { isScarce, type Snapshot } from './count';

type Noun = Record<keyof Text, readonly [one: string, many: string]>;

const PERSON: Noun = { pt: ['pessoa', 'pessoas'], en: ['person', 'people'] };
const RABBIT: Noun = { pt: ['coelho', 'coelhos'], en: ['rabbit', 'rabbits'] };
const ANIMAL: Noun = { pt: ['animal', 'animais'], en: ['animal', 'animals'] };
const DRAWING: Noun = { pt: ['desenho', 'desenhos'], en: ['drawing', 'drawings'] };
const UNIT: Noun = { pt: ['unidade', 'unidades'], en: ['unit', 'units'] };
const TONNE: Noun = { pt: ['t', 't'], en: ['t', 't'] };

const NOUNS: Record<Species, Noun> = {
  beetle: { pt: ['escaravelho', 'escaravelhos'], en: ['beetle', 'beetles'] },
  bird: { pt: ['ave', 'aves'], en: ['bird', 'birds'] },
  exposedPerson: PERSON,
  fish: { pt: ['peixe', 'peixes'], en: ['fish', 'fish'] },
  fox: { pt: ['raposa', 'raposas'], en: ['fox', 'foxes'] },
  frog: { pt: ['rã', 'rãs'], en: ['frog', 'frogs'] },
  person: PERSON,
  rabbit: RABBIT,
  recoveredPerson: PERSON,
  salmon: { pt: ['salmão', 'salmões'], en: ['salmon', 'salmon'] },
  shark: { pt: ['tubarão', 'tubarões'], en: ['shark', 'sharks'] },
  sickPerson: PERSON,
  sickRabbit: RABBIT,
  wasp: { pt: ['vespa', 'vespas'], en: ['wasp', 'wasps'] },
};

const CLOCKS: Record<NonNullable<Animals['clock']>, Text> = {
  year: { pt: 'ano', en: 'year' },
  generation: { pt: 'geração', en: 'generation' },
  step: { pt: 'passo', en: 'step' },
  time: { pt: 'instante', en: 'time' },
};

export const STOPS: Record<NonNullable<Census['stop']>, Text> = {
  overflow: {
    pt: 'A seguir, são demasiados para calcular.',
    en: 'After this, there are too many to compute.',
  },
  negative: {
    pt: 'A seguir, a regra tira mais do que há.',
    en: 'After this, the rule removes more than there is.',
  },
  unknown: { pt: 'O cálculo não passa daqui.', en: 'The computation goes no further.' },
};

const EXTINCT: Text = { pt: 'A população extinguiu-se.', en: 'The population has died out.' };
const NOBODY: Text = { pt: 'Não há população.', en: 'There is no population.' };

const several = (count: number, noun: Noun): Text =>
  inEach((language) => counted(digits(count, 3), ...noun[language])[language]);

const commonNoun = ({ drawn }: Animals, otherwise: Noun): Noun =>
  drawn.every((species) => NOUNS[species] === NOUNS[drawn[0]]) ? NOUNS[drawn[0]] : otherwise;

/** A value of a variable in the model's own measure: "50 t", "20 people", "0.05 units". */
function amountOf(animals: Animals, size: number): Text {
  const { heads, tonnes } = animals;
  if (heads) return several(size * heads, commonNoun(animals, ANIMAL));
  return tonnes ? several(size * tonnes, TONNE) : several(size, UNIT);
}

/** "1 fish = 50 t", but never "1 person = 20 people". */
export function unitInWords(animals: Animals, unit: number): Text {
  const one = several(1, animals.heads ? DRAWING : commonNoun(animals, DRAWING));
  return both`${one} = ${amountOf(animals, unit)}`;
}

export const timeInWords = ({ clock = 'year' }: Animals, time: number): Text =>
  both`${CLOCKS[clock]}\u00a0${digits(time, time < 1 ? 2 : 3)}`;

/** What to say of a group that has no whole drawing. */
export function shortageOf(size: number, unit: number, label?: Text): Text | undefined {
  if (size <= 0) return label && { pt: pt`sem ${label}`, en: en`no ${label}` };
  if (size < unit / 100) return { pt: 'quase zero', en: 'nearly zero' };
  return isScarce(size, unit) ? both`< ${several(1, DRAWING)}` : undefined;
}

/** What is written across the picture, when it is empty or the run has broken off. */
export function noticeOf({ groups }: Census, { sizes, stop }: Snapshot): Text | undefined {
  if (stop) return STOPS[stop];
  if (sizes.some((size) => size > 0)) return undefined;
  return groups.some(({ values }) => values[0] > 0) ? EXTINCT : NOBODY;
}

/** The picture, for those who cannot see it. */
export function describe(animals: Animals, { groups }: Census, { time, sizes }: Snapshot): Text {
  const amounts = groups.map(({ label }, i) => {
    const amount = amountOf(animals, sizes[i]);
    return label ? both`${label}, ${amount}` : amount;
  });
  const [when, what] = [timeInWords(animals, time), listed(amounts)];
  return {
    pt: pt`A população em desenhos, ${when}: ${what}.`,
    en: en`The population in drawings, ${when}: ${what}.`,
  };
}
