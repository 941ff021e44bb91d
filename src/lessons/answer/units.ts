const SCALES: readonly [RegExp, number][] = [
  [/^(?:mil|milhar(?:es)?|thousands?|k)$/, 1e3],
  [/^(?:milhao|milhoes|millions?)$/, 1e6],
  [/^billions?$/, 1e9],
  [/^(?:%|porcento|percent)$/, 0.01],
];

/** Units that are easily taken for one another. Other words only say what is counted. */
const MEASURES = {
  time: [
    /^(?:anos?|years?)$/,
    /^(?:mes(?:es)?|months?)$/,
    /^(?:semanas?|weeks?)$/,
    /^(?:dias?|days?)$/,
    /^(?:h|horas?|hours?)$/,
  ],
  mass: [
    /^(?:t|toneladas?|tonnes?|tons?)$/,
    /^(?:kg|quilos?|quilogramas?|kilos?|kilograms?)$/,
    /^(?:g|gramas?|grams?)$/,
  ],
};

export interface Unit {
  /** 1000 for "mil t", and 0.01 for "%". */
  scale: number;
  /** What follows the words of scale, in small letters without accents. */
  nouns: string[];
}

export function readUnit(text: string): Unit {
  const nouns: string[] =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/\b(p[oe]r) cent/, '$1cent')
      .match(/\p{L}+|[%€]/gu) ?? [];
  let scale = 1;
  for (let found; (found = SCALES.find(([word]) => word.test(nouns[0] ?? '')));) {
    scale *= found[1];
    nouns.shift();
  }
  return { scale, nouns };
}

/** Whether the two measure one thing in different units, as months and years do. */
export const areAtOdds = (a: Unit, b: Unit): boolean =>
  Object.values(MEASURES).some((units) => {
    const [first, second] = [a, b].map(({ nouns }) =>
      nouns.map((noun) => units.find((unit) => unit.test(noun))).find(Boolean),
    );
    return first && second && first !== second;
  });

/** What a variable counts, from words such as "in thousands" or "$x$ thousand salmon". */
export const impliedScale = (english: string): number =>
  readUnit(/(?:\bin|\$)\s\**(thousand|million)/i.exec(english)?.[1] ?? '').scale;
