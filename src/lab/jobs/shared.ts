import type { Pausing, Task } from '../../engine/numerics/task';

/** How many searches are kept. The sliders of one page ask for up to eight at a time. */
const KEPT = 12;

interface Search<Result> {
  steps: Task<Result>;
  end?: () => Result;
}

/** Lets the jobs that need the same slow result share one search. Whichever has the turn moves it on. */
export function shared<Request, Result>(
  begin: (request: Request) => Task<Result>,
): (request: Request) => Pausing<Result> {
  const searches = new Map<string, Search<Result>>();
  return function* (request) {
    const key = JSON.stringify(request);
    const search = searches.get(key) ?? { steps: begin(request) };
    searches.set(key, search);
    for (const old of [...searches.keys()].slice(0, -KEPT)) searches.delete(old);
    while (!search.end) {
      try {
        const step = search.steps.next();
        if (step.done) search.end = () => step.value;
        else yield { done: step.value.done };
      } catch (error) {
        search.end = () => {
          throw error;
        };
      }
    }
    return search.end();
  };
}
