const [MINUS, POINT, SPACE, ZERO] = Array.from('-. 0', (sign) => sign.charCodeAt(0));
/** More than a command and two numbers can take up. */
const LONGEST_COMMAND = 24;

const decoder = new TextDecoder();
let bytes = new Uint8Array(2 ** 16);
let length = 0;

function writeNumber(tenths: number): void {
  if (tenths < 0) bytes[length++] = MINUS;
  const size = Math.abs(tenths);
  const decimal = size % 10;
  let whole = (size - decimal) / 10;
  for (let limit = 1; limit === 1 || limit <= whole; limit *= 10) length++;
  let at = length;
  do {
    bytes[--at] = ZERO + (whole % 10);
    whole = (whole / 10) | 0;
  } while (whole);
  if (decimal) {
    bytes[length++] = POINT;
    bytes[length++] = ZERO + decimal;
  }
}

/**
 * Adds a command to the path being written, with numbers in whole tenths of a pixel. Joining
 * strings instead would leave a megabyte of litter at each move of a slider.
 */
export function writeCommand(letter: string, first: number, second?: number): void {
  if (length + LONGEST_COMMAND > bytes.length) {
    const larger = new Uint8Array(2 * bytes.length);
    larger.set(bytes);
    bytes = larger;
  }
  bytes[length++] = letter.charCodeAt(0);
  writeNumber(first);
  if (second === undefined) return;
  bytes[length++] = SPACE;
  writeNumber(second);
}

/** The path written since the last was taken. */
export function takePath(): string {
  const path = decoder.decode(bytes.subarray(0, length));
  length = 0;
  return path;
}
