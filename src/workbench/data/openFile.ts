import { pack } from './packing';
import {
  DATA_LIMITS,
  DataError,
  type DataSource,
  MEGABYTE,
  type OrRefusal,
  orRefusal,
} from './source';
import { type OnProgress, readWorkbook } from './workbook';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, i) => bytes[i] === byte);

function decode(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
  const hasZeros = (at: number): boolean => bytes[at] === 0 && bytes[at + 2] === 0;
  if (startsWith(bytes, 0xff, 0xfe) || hasZeros(1))
    return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || hasZeros(0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A wrong code page can spoil an accent in a heading, but never a digit.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function sourceOf(bytes: Uint8Array, onProgress?: OnProgress): DataSource {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return pack(readWorkbook(bytes, onProgress));
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw new DataError('old-workbook');
  const text = decode(bytes);
  if (text.includes('\0') || /^\s*(%PDF|<[?!h]|\{)/.test(text)) throw new DataError('not-a-table');
  return { text };
}

/** Goes by what the file holds, whatever its name. One that is too large is not even read. */
export async function openFile(
  file: Blob,
  onProgress?: OnProgress,
): Promise<OrRefusal<{ source: DataSource }>> {
  if (file.size > DATA_LIMITS.megabytes * MEGABYTE) {
    return { refusal: new DataError('too-large').refusal };
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  return orRefusal(() => ({ source: sourceOf(bytes, onProgress) }));
}
