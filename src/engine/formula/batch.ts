import {
  FUNCTIONS,
  type FunctionName,
  isNumber,
  isPairFunction,
  type Operator,
  PAIR_FUNCTIONS,
  type Tree,
} from './tree';

type Operation = Operator | FunctionName | 'negate';
type Kernel = (out: Float64Array, a: Float64Array, b: Float64Array, lanes: number) => void;

// One loop an operation, written out so that each is compiled with its arithmetic inlined.
// The cheapest take four lanes a turn: the loop's own checks cost as much as their arithmetic.
const KERNELS: Partial<Record<Operation, Kernel>> = {
  '+'(out, a, b, lanes) {
    let i = 0;
    for (; i + 3 < lanes; i += 4) {
      out[i] = a[i] + b[i];
      out[i + 1] = a[i + 1] + b[i + 1];
      out[i + 2] = a[i + 2] + b[i + 2];
      out[i + 3] = a[i + 3] + b[i + 3];
    }
    for (; i < lanes; i++) out[i] = a[i] + b[i];
  },
  '-'(out, a, b, lanes) {
    let i = 0;
    for (; i + 3 < lanes; i += 4) {
      out[i] = a[i] - b[i];
      out[i + 1] = a[i + 1] - b[i + 1];
      out[i + 2] = a[i + 2] - b[i + 2];
      out[i + 3] = a[i + 3] - b[i + 3];
    }
    for (; i < lanes; i++) out[i] = a[i] - b[i];
  },
  '*'(out, a, b, lanes) {
    let i = 0;
    for (; i + 3 < lanes; i += 4) {
      out[i] = a[i] * b[i];
      out[i + 1] = a[i + 1] * b[i + 1];
      out[i + 2] = a[i + 2] * b[i + 2];
      out[i + 3] = a[i + 3] * b[i + 3];
    }
    for (; i < lanes; i++) out[i] = a[i] * b[i];
  },
  '/'(out, a, b, lanes) {
    for (let i = 0; i < lanes; i++) out[i] = a[i] / b[i];
  },
  '^'(out, a, b, lanes) {
    for (let i = 0; i < lanes; i++) out[i] = a[i] ** b[i];
  },
  negate(out, a, _, lanes) {
    for (let i = 0; i < lanes; i++) out[i] = -a[i];
  },
  exp(out, a, _, lanes) {
    for (let i = 0; i < lanes; i++) out[i] = Math.exp(a[i]);
  },
};

const kernelFor = (operation: Operation): Kernel =>
  KERNELS[operation] ??
  ((out, a, b, lanes) => {
    const callee: (a: number, b: number) => number = isPairFunction(operation)
      ? PAIR_FUNCTIONS[operation]
      : FUNCTIONS[operation as FunctionName];
    for (let i = 0; i < lanes; i++) out[i] = callee(a[i], b[i]);
  });

/** Registers are cut from blocks of so many. Each block is slow to make, and slow to collect. */
const REGISTERS_A_BLOCK = 32;

export interface Batch {
  /** One array a tree, overwritten by each run. */
  outputs: Float64Array[];
  /** Evaluates the first `trees` trees on the first `lanes` entries of the inputs. */
  run(lanes: number, trees: number): void;
}

/**
 * Evaluates formulas on many inputs at once, one operation at a time, so that the cost of walking
 * the tree is paid once for all lanes. Parts shared between the trees are computed once.
 */
export function compileBatch(
  trees: readonly Tree[],
  inputs: Readonly<Record<string, Float64Array>>,
  capacity: number,
): Batch {
  const steps: { kernel: Kernel; out: Float64Array; a: Float64Array; b: Float64Array }[] = [];
  const registers: Float64Array[] = [];
  const known = new Map<string, number>();
  let spare = new Float64Array(0);

  function fresh(): Float64Array {
    if (spare.length < capacity) spare = new Float64Array(REGISTERS_A_BLOCK * capacity);
    const register = spare.subarray(0, capacity);
    spare = spare.subarray(capacity);
    return register;
  }

  function registerFor(key: string, create: () => Float64Array): number {
    if (!known.has(key)) known.set(key, registers.push(create()) - 1);
    return known.get(key)!;
  }

  function emit(tree: Tree): number {
    if (tree.type === 'name') return registerFor(`$${tree.name}`, () => inputs[tree.name]);
    if (tree.type === 'number') {
      return registerFor(`#${tree.value}`, () => fresh().fill(tree.value));
    }
    const a = emit(tree.type === 'binary' ? tree.left : tree.operand);
    if (tree.type !== 'binary') return apply(tree.type === 'call' ? tree.callee : 'negate', a, a);
    if (tree.operator === '^' && isNumber(tree.right, 2)) return apply('*', a, a);
    return apply(tree.operator, a, emit(tree.right));
  }

  function apply(operation: Operation, a: number, b: number): number {
    return registerFor(`${operation} ${a} ${b}`, () => {
      const out = fresh();
      steps.push({ kernel: kernelFor(operation), out, a: registers[a], b: registers[b] });
      return out;
    });
  }

  const ends: number[] = [];
  const outputs = trees.map((tree) => {
    const register = emit(tree);
    ends.push(steps.length);
    return registers[register];
  });

  return {
    outputs,
    run(lanes, count) {
      for (let i = 0; i < ends[count - 1]; i++) {
        const { kernel, out, a, b } = steps[i];
        kernel(out, a, b, lanes);
      }
    },
  };
}
