import { iterateWithSlope, type Map1D } from './map';

/** The graph of f applied `times` times, through `xs`, with a NaN at each jump taller than `least`. */
export function graphOf(
  map: Map1D,
  times: number,
  xs: readonly number[],
  least: number,
): { xs: number[]; ys: number[] } {
  const at = (x: number): [x: number, y: number, slope: number] => [
    x,
    ...iterateWithSlope(map, x, times),
  ];
  type Place = ReturnType<typeof at>;
  /** The rise between two places that their slopes do not account for. */
  const surprise = (a: Place, b: Place): number =>
    Math.abs(b[1] - a[1] - ((a[2] + b[2]) / 2) * (b[0] - a[0]));
  const places = xs.map(at);
  const drawn = places.flatMap((place, i) => {
    let [a, b] = [places[i - 1], place];
    for (let halvings = 0; a && surprise(a, b) > least; halvings++) {
      if (halvings === 24) return [a, [a[0], NaN], b, place];
      const middle = at((a[0] + b[0]) / 2);
      if (Number.isNaN(middle[1]) || Math.abs(middle[1]) === Infinity) return [[a[0], NaN], place];
      if (surprise(a, middle) > surprise(middle, b)) b = middle;
      else a = middle;
    }
    return [place];
  });
  return { xs: drawn.map(([x]) => x), ys: drawn.map(([, y]) => y) };
}
