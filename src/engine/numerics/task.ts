/** How far a long computation has come (0 to 1), with a rough result if it has one. */
interface Progress<Result> {
  done: number;
  draft?: Result;
}

/** A long computation that pauses often, so that it can be shown, shared or dropped. */
export type Task<Result> = Generator<Progress<Result>, Result, void>;

/** A part of a task. It has no drafts, so a task with any result can delegate to it. */
export type Pausing<Result> = Generator<{ done: number }, Result, void>;

/** Runs a task as a part of another, which has come so far. */
export function* within<Result>(task: Task<Result>, done = 0): Pausing<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield { done };
  }
}

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
