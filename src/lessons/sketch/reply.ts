import { joined } from '../../lab/finding';
import type { Text } from '../../language/text';
import type { Shape, SketchQuestion } from '../lesson';
import { courseOf, shapeOf } from './shape';
import { LAST_PLACE, type Sketch, truthOf } from './sketch';

/** Each completes "The curve…". */
export const SHAPES: Record<Shape, Text> = {
  flat: { pt: 'fica quase horizontal', en: 'stays nearly level' },
  rises: { pt: 'sobe a um ritmo quase constante', en: 'rises at a nearly steady pace' },
  'speeds-up': { pt: 'sobe cada vez mais depressa', en: 'rises faster and faster' },
  'levels-off': { pt: 'sobe depressa e depois abranda', en: 'rises fast and then slows' },
  's-curve': { pt: 'faz um S: devagar, depressa, devagar', en: 'makes an S: slow, fast, slow' },
  falls: { pt: 'só desce', en: 'only falls' },
  hump: { pt: 'sobe e depois desce', en: 'rises and then falls' },
  dip: { pt: 'desce e depois sobe', en: 'falls and then rises' },
  waves: { pt: 'oscila', en: 'swings up and down' },
};

/** Differences smaller than these go unremarked: an eighth of one axis, and 15% of the other. */
const [SIDEWAYS, UPWARDS] = [LAST_PLACE / 8, 15];

const direction = (gap: number, least: number, more: Text, less: Text): Text | undefined =>
  Math.abs(gap) < least ? undefined : gap > 0 ? more : less;

/** How the true curve differs from a sketch of the same shape. */
function differenceOf(shape: Shape, drawn: Sketch, truth: Sketch): Text | undefined {
  const [own, real] = [courseOf(drawn), courseOf(truth)];
  // The first peak, or in a dip the trough.
  const turnOf = ({ direction: first, turns }: typeof own): number | undefined =>
    turns[shape === 'waves' && first < 0 ? 1 : 0];
  const [ownPlace = LAST_PLACE, realPlace = LAST_PLACE] = [turnOf(own), turnOf(real)];
  const least = shape === 'waves' ? SIDEWAYS / 2 : SIDEWAYS;
  const parts = [
    direction(
      realPlace - ownPlace,
      least,
      { pt: 'mais à direita', en: 'further right' },
      { pt: 'mais à esquerda', en: 'further left' },
    ),
    direction(
      truth[realPlace] - drawn[ownPlace],
      UPWARDS,
      { pt: 'mais acima', en: 'higher' },
      { pt: 'mais abaixo', en: 'lower' },
    ),
  ].filter((part) => !!part);
  if (!parts.length) return undefined;
  const points: Partial<Record<Shape, Text>> = {
    hump: { pt: 'O pico', en: 'The peak' },
    waves: { pt: 'O primeiro pico', en: 'The first peak' },
    dip: { pt: 'O ponto mais baixo', en: 'The lowest point' },
  };
  const point = points[shape] ?? { pt: 'O fim', en: 'The end' };
  return {
    pt: `${point.pt} da verdadeira fica ${parts.map(({ pt }) => pt).join(' e ')}.`,
    en: `${point.en} of the true one is ${parts.map(({ en }) => en).join(' and ')}.`,
  };
}

export const hasTrueShape = (question: SketchQuestion, sketch: Sketch): boolean =>
  shapeOf(sketch) === shapeOf(truthOf(question));

/** What to say of a sketch, once the true curve is over it. */
export function replyTo(question: SketchQuestion, sketch: Sketch): Text {
  const truth = truthOf(question);
  const [drawn, real] = [shapeOf(sketch), shapeOf(truth)];
  const [own, right] = [SHAPES[drawn], SHAPES[real]];
  if (drawn !== real) {
    // The student's comes last, since the lesson's reply goes on to speak of it.
    const both = {
      pt: `A curva verdadeira ${right.pt}. A tua ${own.pt}.`,
      en: `The true curve ${right.en}. Yours ${own.en}.`,
    };
    return joined(both, question.replies?.[drawn]);
  }
  const same = {
    pt: `Acertaste na forma: ${right.pt}.`,
    en: `You have the shape: it ${right.en}.`,
  };
  return joined(same, differenceOf(real, sketch, truth));
}
