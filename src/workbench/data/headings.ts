import type { TimeUnit } from './clock';

/** In lower case and without accents. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const wordsOf = (name: string): string[] =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[a-z]+/g) ?? [];

const anyOf = (words: string): RegExp => new RegExp(`^(${words})$`);

/** Each unit in full, then cut short. */
const UNIT_WORDS = (
  [
    ['seconds', 'segundos?|seconds?', 's|segs?|secs?'],
    ['minutes', 'minutos?|minutes?', 'mins?'],
    ['hours', 'horas?|hours?', 'h|hs|hrs?'],
    ['days', 'dias?|days?', 'd'],
    ['weeks', 'semanas?|weeks?', 'sem|wks?'],
    ['months', 'mes|meses|months?', 'mo'],
    ['quarters', 'trimestres?|quarters?', 'trim'],
    ['years', 'anos?|years?|annees?|jahr|yrs?', 'y'],
    ['generations', 'geracao|geracoes|generations?', 'gen|ger'],
  ] as const
).map(([unit, full, short]) => ({ unit, full: anyOf(full), short: anyOf(short) }));

/** Of a folded word. */
export const unitOfWord = (word: string): TimeUnit | undefined =>
  UNIT_WORDS.find(({ full, short }) => full.test(word) || short.test(word))?.unit;

const TIME = anyOf('time|tempo|tiempo|data|date|fecha|datetime|timestamp|instante');
const PERIOD = anyOf('periodo|period|epoca|season|temporada|inverno|winter|censos?|census|horario');
const FILLER = anyOf(
  'd[eoa]|e|em|of|the|and|in|n|no|numero|number|elapsed|decorrid[oa]s?|referencia|civil|le[c]?tivo|calendar|codigo|code|hh|mm|ss|dd|aaaa|yyyy',
);
const SINCE = anyOf('since|after|post|desde|apos|depois');

const isTimeWord = (word: string): boolean =>
  TIME.test(word) || PERIOD.test(word) || UNIT_WORDS.some(({ full }) => full.test(word));

/** Without what follows `per` or `since`: neither "cases per day" nor "since year 1" gives a unit. */
function headOf(name: string): string[] {
  const words = wordsOf(
    name.replace(/\/\s*(?=\p{L})/gu, (slash, at) =>
      /^(t|time|tempo|dat[ae]|dia|day|m[eê]s|month|ano|year)$/i.test(name.slice(0, at).trim())
        ? slash
        : ' per ',
    ),
  );
  const end = words.findIndex((word) => /^(per|por)$/.test(word) || SINCE.test(word));
  return words.slice(0, end < 0 ? undefined : end);
}

/** `sure`: the heading names a time and nothing else. `likely`: it mentions one. */
export function timeInHeading(name: string): 'sure' | 'likely' | undefined {
  if (/°|º ?c\b/i.test(name)) return undefined;
  const words = headOf(name).filter((word) => !FILLER.test(word));
  const [first = '', ...rest] = words;
  const isOnlyTime = rest.every((word) => isTimeWord(word) || unitOfWord(word));
  if (TIME.test(first) || (isOnlyTime && (first === 't' || isTimeWord(first)))) return 'sure';
  const endsInUnit = /[([](s|min|h|d)[)\]]$|^(min|h)$/.test(name);
  return endsInUnit || words.some(isTimeWord) ? 'likely' : undefined;
}

export function unitInHeading(name: string): TimeUnit | undefined {
  if (!timeInHeading(name)) return undefined;
  const bracketed = /[([]([^)\]]*)[)\]]/.exec(name)?.[1] ?? '';
  return [...wordsOf(bracketed), ...headOf(name)].map(unitOfWord).find(Boolean);
}

const has = (pattern: string) => {
  const word = anyOf(pattern);
  return (name: string): boolean => wordsOf(name).some((each) => word.test(each));
};

export const namesDate = has('data|date|fecha');

export const namesCount = has(
  'popul.*|pop|habitantes|inhabitants|residentes?|residents|people|pessoas|individu.*|counts?|contage[mn]s?|abund.*|cases|casos|cells|celulas|ufc|cfu|densi.*|biomass.*|valor|value',
);

export const namesReplicate = has(
  'rep|reps|replic.*|repeti.*|ensaio|trial|frasco|flask|tubo|tube|placa|plate',
);

/** Text that comments on a row and does not say whose it is. */
export const namesRemark = has(
  'notas?|notes?|obs|observ.*|coment.*|comments?|flags?|status|fonte|source|weekday|semana|week',
);

const namesCode = has('id|ids|code|codes|cod|codigo|iso|fips|geocod.*|index|unnamed');
const ORDINAL = anyOf(
  '(n|no|nr|num|numero|number)? ?(d[aeo] )?(row|linha|ordem|amostra|sample|obs|observacao|cycle|ciclo|leitura|medicao|registo|record|rownames)( (n|no|nr|number))?',
);
const namesSpread = has(
  'sd|dp|se|sem|std|stdev|desvio|erro|error|ci|lat|latitude|lon|long|longitude|temp|temperatura|temperature|ph',
);

export const namesRowNumber = (name: string): boolean =>
  namesCode(name) ||
  /^(#|n\.? ?[º°]|no\.|nr\.?)$/i.test(name) ||
  ORDINAL.test(wordsOf(name).join(' '));

/** Codes, places, errors and conditions: numbers, but of no population. */
export const namesNoCount = (name: string): boolean =>
  namesCode(name) ||
  ORDINAL.test(wordsOf(name).join(' ')) ||
  namesSpread(name) ||
  /°|ºC/.test(name);

/** `Biomassa (mg)` gives `mg`. */
export const unitInBrackets = (name: string): string =>
  /[([]([^()[\]]{1,20})[)\]]$/.exec(name)?.[1].trim().replace(/^\d+$/, '') ?? '';
