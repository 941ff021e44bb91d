import { type Batch, compileBatch } from '../../formula/batch';
import { bind } from '../../formula/tree';
import { needsLogarithm } from './lyapunov';
import { type MapSpec, treeOf } from './map';

/** Orbits are compared with themselves this many steps earlier: a multiple of the usual periods. */
export const BLOCK = 24;

/** One array of values for each parameter that differs between the members. */
export type Varied = Readonly<Record<string, Float64Array>>;

/** Receives states: `x[i]` belongs to member `members[i]`, for i below `count`. */
export type Visitor = (x: Float64Array, members: Int32Array, count: number) => void;

/** Copies the new states in, turning those below `least` into NaN. */
function accept(x: Float64Array, image: Float64Array, count: number, least: number): void {
  for (let i = 0; i < count; i++) {
    const next = image[i];
    x[i] = next;
    if (next < least) x[i] = NaN;
  }
}

/** Many orbits of one map, each with its own parameter values, advanced together. */
export class Ensemble {
  /** Each member's latest state; NaN once its run has ended. */
  readonly states: Float64Array;
  /** Members that repeat every BLOCK steps, and those that do not yet. */
  readonly settled: number[] = [];
  restless: number[];
  readonly zeroAttracts: Uint8Array;

  private readonly inputs: Record<string, Float64Array>;
  private readonly batch: Batch;
  private readonly loaded: Int32Array;
  private readonly least: number;

  constructor(
    spec: MapSpec,
    private readonly varied: Varied,
    private readonly start: number,
  ) {
    const size = Object.values(varied)[0].length;
    this.least = spec.rule.signed ? -Infinity : 0;
    this.states = new Float64Array(size);
    this.loaded = new Int32Array(size);
    this.restless = Array.from({ length: size }, (_, member) => member);
    this.inputs = Object.fromEntries(
      ['x', ...Object.keys(varied)].map((name) => [name, new Float64Array(size)]),
    );
    const fixed = Object.fromEntries(
      Object.entries(spec.parameters).filter(([name]) => !(name in varied)),
    );
    const trees = [0, 1].map((order) => bind(treeOf(spec, order), fixed));
    this.batch = compileBatch(trees, this.inputs, size);

    this.load(this.restless);
    this.batch.run(size, 2);
    const [image, slope] = this.batch.outputs;
    this.zeroAttracts = new Uint8Array(size).map((_, i) => +(!image[i] && Math.abs(slope[i]) < 1));
    this.states.fill(start);
  }

  private load(members: readonly number[]): void {
    this.loaded.set(members);
    for (const [name, input] of Object.entries(this.inputs)) {
      const source = name === 'x' ? this.states : this.varied[name];
      for (let i = 0; i < members.length; i++) input[i] = source[members[i]];
    }
  }

  /** Runs the transient. A member stops costing time as soon as it repeats itself. */
  settle(steps: number): void {
    const { x } = this.inputs;
    const [image] = this.batch.outputs;
    for (let done = 0; done < steps && this.restless.length; done += BLOCK) {
      const members = this.restless;
      this.load(members);
      for (let step = 0; step < BLOCK; step++) {
        this.batch.run(members.length, 1);
        accept(x, image, members.length, this.least);
      }
      this.restless = [];
      for (let i = 0; i < members.length; i++) {
        const member = members[i];
        const size = Math.abs(x[i]);
        const isExtinct =
          this.zeroAttracts[member] && size < 1e-7 * Math.min(Math.abs(this.start), 1);
        const repeats = Math.abs(x[i] - this.states[member]) <= 1e-10 * size;
        this.states[member] = isExtinct ? 0 : size < Infinity ? x[i] : NaN;
        if (size < Infinity) (isExtinct || repeats ? this.settled : this.restless).push(member);
      }
    }
  }

  /** Advances `members`, showing each state to `visit` and adding ln|f′| to their `logSlopes`. */
  follow(members: readonly number[], steps: number, logSlopes: Float64Array, visit: Visitor): void {
    const count = members.length;
    const { x } = this.inputs;
    const { batch, loaded } = this;
    const [image, slope] = batch.outputs;
    const product = new Float64Array(count).fill(1);
    this.load(members);
    for (let step = 0; step < steps; step++) {
      visit(x, loaded, count);
      batch.run(count, 2);
      for (let i = 0; i < count; i++) {
        const next = product[i] * Math.abs(slope[i]);
        product[i] = next;
        if (needsLogarithm(next)) {
          logSlopes[loaded[i]] += Math.log(next);
          product[i] = 1;
        }
      }
      accept(x, image, count, this.least);
    }
    for (let i = 0; i < count; i++) {
      logSlopes[members[i]] += Math.log(product[i]);
      this.states[members[i]] = x[i];
    }
  }
}
