import { withoutLatex } from './latex';
import { type Passage, passageOf, replaced } from './passage';
import { DOT } from './spelling';

const SIGNS = new Map(
  Object.entries({
    '-': '−–—‐‑',
    '*': '·×⋅∙•∗',
    '/': '÷∕⁄',
    '^': 'ˆ',
    "'": '′’´‘',
    '"': '“”«»',
    '|': '∣',
    '→': '↦',
    '<-': '←',
    '=': '≔',
    '<=': '≤⩽',
    '>=': '≥⩾',
    '…': '…',
    Δ: '∆',
    d: '∂',
    [DOT]: `\u0307${DOT}`,
    [DOT + DOT]: '\u0308',
    '': '\u200b\u2060\u2061\u2062\ufeff',
  }).flatMap(([sign, spellings]) => [...spellings].map((spelling) => [spelling, sign])),
);

const LOWERED = /[\u2080-\u208e\u2090-\u209c\u1d62-\u1d6a\u2c7c]+/g;
const RAISED =
  /[¹²³\u2070-\u207f\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u1d9c\u1da0\u1dbb\u1dbf]+/g;

function plainCharacter(character: string): string {
  const known = SIGNS.get(character);
  if (known !== undefined) return known;
  if (/\s/.test(character)) return ' ';
  // Accents stay on their letters, so that "senão" is still a word.
  const parts = character.normalize('NFKD');
  const plain = /[\u0307\u0308]/.test(parts) ? parts : character.normalize('NFKC');
  const text = [...plain].map((part) => SIGNS.get(part) ?? part).join('');
  return plain.includes('⁄') ? `(${text})` : text;
}

const plainRun = (run: string): string => [...run].map(plainCharacter).join('');

/** One spelling for what a keyboard, a PDF, LaTeX and a program each write in their own way. */
export function plainPassage(typed: string): Passage {
  let passage = replaced(passageOf(typed), /(?:#|\/\/).*/g, '');
  passage = replaced(passage, LOWERED, ([run]) => `_{${plainRun(run)}}`);
  passage = replaced(passage, RAISED, ([run]) => `^{${plainRun(run)}}`);
  passage = replaced(passage, /[^ -~\n]/gu, ([character]) => plainCharacter(character));
  passage = withoutLatex(passage);
  // A program's log is the natural one.
  passage = replaced(
    passage,
    /(?:np|numpy|[Mm]ath)\.(log(?!\d)|a(?=sin|cos|tan)|PI|(?=[a-z]))/g,
    ([, name]) => name && { log: 'ln', a: 'arc', PI: 'pi' }[name],
  );
  passage = replaced(passage, /\*\*|:=|[⌊⌈⌋⌉]|&&|∧|√/g, ([sign]) => {
    const opening = { '**': '^', ':=': '=', '⌊': ' floor(', '⌈': ' ceil(', '√': 'sqrt ' }[sign];
    return opening ?? ('⌋⌉'.includes(sign) ? ')' : ' and ');
  });
  passage = replaced(passage, /caso contrário|senão/g, 'else');
  passage = replaced(
    passage,
    / (?:(?:is|é|for) )?(even|odd|par|[íi]mpar)(?![a-z])/g,
    ([, word]) => ` mod 2 == ${['even', 'par'].includes(word) ? 0 : 1}`,
  );
  // In a condition, = compares.
  const { text } = passage;
  passage = replaced(passage, /[<>=]?=/g, ({ 0: sign, index }) =>
    sign === '=' && /[^a-z](?:if|se|when)[ (][^,;\n<>=]*$/i.test(text.slice(0, index))
      ? '=='
      : undefined,
  );
  // N_{1,t+1} is N₁ at t + 1.
  return replaced(
    passage,
    /_\{(\w{1,8}), *([nt](?: *[+-] *\d+)?)\}/g,
    ([, subscript, index]) => `_{${subscript}}(${index})`,
  );
}
