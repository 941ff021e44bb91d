import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { hashOf } from '../../lessons/progress/hash';
import { type HandIn, LIMITS, pack, unpack } from './handIn';

const VERSION = 1;
const LONGEST_LABEL = 20;

export type Flaw = 'cut' | 'headless' | 'altered' | 'too-large' | 'newer';

/** A code found in some text. `label` is the name as it shows, which outlasts damage to the rest. */
export type Found = { handIn: HandIn } | { flaw: Flaw; label: string };

/** Base64 in letters and digits alone, since a chat takes other signs for formatting. */
const ESCAPED = 'Z+/';

const toLetters = (bytes: Uint8Array): string =>
  btoa(strFromU8(bytes, true))
    .replaceAll('=', '')
    .replace(/[Z+/]/g, (sign) => `Z${ESCAPED.indexOf(sign)}`);

const fromLetters = (letters: string): Uint8Array =>
  strToU8(atob(letters.replace(/Z([012])/g, (_, index: string) => ESCAPED[+index])), true);

const checksumOf = (body: string): string => hashOf(body).toString(36).padStart(7, '0');

/** `HIDRAv1-<name>-<body>-<checksum>-END`, for any JSON. */
export function seal(json: string, name: string): string {
  // No name may pass for the start of another code.
  const label = name
    .normalize('NFD')
    .replace(/[^a-zA-Z0-9]/g, '')
    .replaceAll('HIDRA', 'Hidra');
  const body = toLetters(deflateSync(strToU8(json), { level: 9 }));
  return `HIDRAv${VERSION}-${label.slice(0, LONGEST_LABEL)}-${body}-${checksumOf(body)}-END`;
}

export const writeCode = (handIn: HandIn): string =>
  seal(JSON.stringify(pack(handIn)), handIn.name);

function unseal(body: string, checksum: string): HandIn | Flaw {
  if (body.length > LIMITS.code) return 'too-large';
  if (checksumOf(body) !== checksum) return 'altered';
  try {
    const bytes = inflateSync(fromLetters(body), { out: new Uint8Array(LIMITS.json + 1) });
    if (bytes.length > LIMITS.json) return 'too-large';
    return unpack(JSON.parse(strFromU8(bytes))) ?? 'altered';
  } catch {
    return 'altered';
  }
}

/** What chats and mail put into a long word: breaks, invisible marks and the signs of a quotation. */
const NOISE = /[\s\p{Cc}\p{Cf}>]+/gu;
const START = /(?=HIDRAv\d)/;
const HEAD = /^HIDRAv(\d+)(?:-([a-zA-Z0-9]{0,20})-)?/;
const END = /-([a-z0-9]{7})-END/g;

/** A piece runs from the start of one code to the start of the next. */
function readPiece(piece: string): Found[] {
  const head = HEAD.exec(piece);
  const rest = piece.slice(head?.[0].length);
  const ends = [...rest.matchAll(END)];
  const end = head && ends.shift();
  const strays = ends.map((): Found => ({ flaw: 'headless', label: '' }));
  if (!head) return strays;
  const [, version, label = ''] = head;
  const read =
    +version > VERSION
      ? 'newer'
      : end
        ? unseal(rest.slice(0, end.index).replace(/[^a-zA-Z0-9]/g, ''), end[1])
        : 'cut';
  return [typeof read === 'string' ? { flaw: read, label } : { handIn: read }, ...strays];
}

/** Every code in a text, whole or not, in order; or undefined if there are more than `most`. */
export function findCodes(text: string, most = Infinity): Found[] | undefined {
  const bare = text.replace(NOISE, '').replace(/[\u2010-\u2015]/g, '-');
  const isCrowded = [START, END].some(
    (mark) => (bare.match(RegExp(mark, 'g')) ?? []).length > most,
  );
  return isCrowded ? undefined : bare.split(START).flatMap(readPiece);
}
