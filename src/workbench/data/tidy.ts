import type { Cell } from './source';

/** Full-width digits, odd spaces and invisible marks as their plain selves. */
export const tidy = (cell: Cell): Cell =>
  typeof cell === 'number' || !/[^!-~]/.test(cell)
    ? cell
    : cell
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
        .replace(/\p{Cf}/gu, '')
        .replace(/\s+/g, ' ')
        .trim();
