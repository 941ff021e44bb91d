import type { Sketch } from '../Drawing';

export default {
  body: 'M30 62c12-4 22-20 30-34l6 3 6-3c8 14 20 30 34 34z',
  lines:
    'M6 62h24M106 62h8M14 71q5-4 10 0t10 0M54 72q5-4 10 0t10 0M90 70q5-4 10 0t10 0M66 22c-5-5 5-8 0-14M10 26q4-4 7 1q3-5 7-1M28 15q4-4 7 1q3-5 7-1',
} satisfies Sketch;
