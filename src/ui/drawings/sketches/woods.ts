import type { Sketch } from '../Drawing';

const crown = (x: number, y: number, s: number): string =>
  `M${x - 6 * s} ${y}c${-5 * s} 0 ${-6 * s} ${-7 * s} ${-1 * s} ${-8 * s}c0 ${-9 * s} ${14 * s} ${-9 * s} ${14 * s} 0c${5 * s} ${s} ${4 * s} ${8 * s} ${-1 * s} ${8 * s}z`;

export default {
  body: `${crown(30, 50, 2.5)}${crown(96, 55, 2)}M58 72l2-9h9l2 9z`,
  lines: 'M6 72h108M30 72V36M30 46l7-7M96 72V45M96 53l-6-6M58 20q4-4 7 1q3-5 7-1',
} satisfies Sketch;
