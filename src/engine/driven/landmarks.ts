import { compileUnary } from '../formula/compile';
import { differentiate } from '../formula/differentiate';
import { kinksOf } from '../formula/kinks';
import { binary, namesIn, partsOf, type Tree } from '../formula/tree';
import { findRoot } from '../numerics/roots';

/** A time at which a step of the integrator must end. */
export interface Landmark {
  time: number;
  /** The rule has a jump or a corner there. */
  isKink: boolean;
}

/** A function of time whose zeros are landmarks. */
interface Watch {
  f: (time: number) => number;
  isKink: boolean;
}

/** No round share of the span, so that the end of a cell does not fall on the start of a season. */
const WIDEST_CELL = Math.SQRT1_2 / 40;
/** How far the argument of a periodic part may move within a cell. */
const MOST_PHASE = 0.23;
const MOST_IDLE_CELLS = 10;
const PERIODIC = ['sin', 'cos', 'tan', 'floor', 'ceil', 'round'];

/** Times nearer than this are one, and this far from a jump is safely on one side of it. */
export const hairAt = (time: number, span: number): number => 1e-13 * (Math.abs(time) + span);

/** The parts of some formulas that depend on time alone, each once, and each after its own parts. */
function partsInTime(trees: readonly Tree[], clock: string): Tree[] {
  const found = new Map<string, Tree>();
  function visit(tree: Tree): void {
    partsOf(tree).forEach(visit);
    if (namesIn(tree).join() === clock) found.set(JSON.stringify(tree), tree);
  }
  trees.forEach(visit);
  return [...found.values()];
}

/** Whether a part may rise and then fall, while its own parts do not. */
const mayTurn = (tree: Tree): boolean =>
  tree.type === 'call'
    ? ['sin', 'cos', 'cosh'].includes(tree.callee)
    : tree.type === 'binary' &&
      (tree.operator === '^' || partsOf(tree).every(({ type }) => type !== 'number'));

function watchesOf(parts: readonly Tree[], clock: string): Watch[] {
  const watches = new Map<string, Watch>();
  function watch(tree: Tree, isKink: boolean): void {
    const key = JSON.stringify(tree) + isKink;
    if (tree.type === 'number' || watches.has(key)) return;
    watches.set(key, { f: compileUnary(tree, clock, {}), isKink });
  }
  for (const part of parts) {
    for (const kink of kinksOf(part)) watch(kink.switch, true);
    // A smooth switch, such as tanh, turns on where its argument is zero.
    if (part.type === 'call') watch(part.operand, false);
    if (mayTurn(part)) watch(differentiate(part, clock), false);
  }
  return [...watches.values()];
}

function phaseOf(tree: Tree): Tree[] {
  if (tree.type === 'call') return PERIODIC.includes(tree.callee) ? [tree.operand] : [];
  const isMod = tree.type === 'binary' && tree.operator === 'mod';
  return isMod ? [binary('/', tree.left, tree.right)] : [];
}

/** The landmarks of a cell. Each watch is read between those of the ones before, where it is monotonic. */
function within(watches: readonly Watch[], from: number, to: number, hair: number): Landmark[] {
  const found: Landmark[] = [];
  for (const { f, isKink } of watches) {
    for (let k = found.length; k >= 0; k--) {
      const [before, after] = [found[k - 1], found[k]];
      const [a, b] = [before ? before.time + hair : from, after ? after.time - hair : to];
      if (a < b && Math.sign(f(a)) * Math.sign(f(b)) < 0) {
        found.splice(k, 0, { time: findRoot(f, a, b), isKink });
      } else if (isKink && before && Math.sign(f(a)) !== Math.sign(f(before.time - hair))) {
        before.isKink = true;
      }
    }
  }
  return found;
}

/**
 * Landmarks without end, from `origin` on. Between two of them, every part of the formulas that
 * depends on time alone is smooth and monotonic, so no season can hide there, however short.
 * `span` is the length of time on show.
 */
export function* landmarks(
  trees: readonly Tree[],
  clock: string,
  origin: number,
  span: number,
): Generator<Landmark, never> {
  const parts = partsInTime(trees, clock);
  const watches = watchesOf(parts, clock);
  const paces = parts
    .flatMap(phaseOf)
    .map((phase) => compileUnary(differentiate(phase, clock), clock, {}));
  const paceAt = (time: number): number => Math.max(0, ...paces.map((f) => Math.abs(f(time)) || 0));
  for (let from = origin + hairAt(origin, span), last = origin, idle = 0; ;) {
    const widest = WIDEST_CELL * Math.max(span, from - origin);
    const hair = hairAt(from, span);
    const guess = Math.min(widest, MOST_PHASE / paceAt(from));
    const to = from + Math.max(10 * hair, Math.min(guess, MOST_PHASE / paceAt(from + guess)));
    const found = within(watches, from, to, hair);
    if (!found.length && (to - last >= widest / 2 || ++idle > MOST_IDLE_CELLS)) {
      found.push({ time: to, isKink: false });
    }
    for (const landmark of found) {
      [last, idle] = [landmark.time, 0];
      yield landmark;
    }
    from = to;
  }
}
