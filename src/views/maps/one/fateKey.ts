import type { Outcome } from '../../../engine/maps/one/plane';
import type { Text } from '../../../language/text';
import type { Rgb } from '../../../ui/tone';

/** The name of a region in a map of fates, and its colour in each theme. */
export interface Shade {
  label: Text;
  light: Rgb;
  dark: Rgb;
}

/** From calm to chaos the colours stand out more, so that their order survives any colour blindness. */
export const KEY: Record<Outcome, Shade> = {
  extinction: {
    label: { pt: 'extinção', en: 'extinction' },
    light: [190, 187, 180],
    dark: [74, 76, 78],
  },
  equilibrium: {
    label: { pt: 'equilíbrio', en: 'equilibrium' },
    light: [206, 235, 226],
    dark: [24, 58, 55],
  },
  'period-2': {
    label: { pt: 'período 2', en: 'period 2' },
    light: [245, 200, 96],
    dark: [126, 98, 28],
  },
  'period-4': {
    label: { pt: 'período 4', en: 'period 4' },
    light: [228, 132, 52],
    dark: [194, 106, 38],
  },
  other: {
    label: { pt: 'outros ciclos', en: 'other cycles' },
    light: [186, 72, 110],
    dark: [222, 112, 148],
  },
  chaos: { label: { pt: 'caos', en: 'chaos' }, light: [74, 44, 112], dark: [192, 170, 236] },
  unbounded: {
    label: { pt: 'sem limite', en: 'no limit' },
    light: [86, 150, 208],
    dark: [52, 108, 164],
  },
  negative: {
    label: { pt: 'esgota-se', en: 'runs out' },
    light: [118, 112, 104],
    dark: [134, 132, 126],
  },
  zero: {
    label: { pt: 'tende para 0', en: 'tends to 0' },
    light: [190, 187, 180],
    dark: [74, 76, 78],
  },
  unknown: {
    label: { pt: 'a conta falha', en: 'cannot be computed' },
    light: [52, 50, 48],
    dark: [214, 212, 206],
  },
};
