/** What a SCORM 1.2 platform offers to the page that it launches. Success is the string "true". */
export interface Api {
  LMSInitialize: (nothing: '') => unknown;
  LMSGetValue: (element: string) => unknown;
  LMSSetValue: (element: string, value: string) => unknown;
  LMSCommit: (nothing: '') => unknown;
  LMSFinish: (nothing: '') => unknown;
}

function apiIn(view: Window): Api | undefined {
  try {
    const { API } = view as { API?: Api };
    return API?.LMSInitialize ? API : undefined;
  } catch {
    // Another site's window refuses to be read, and the one above it may not.
    return undefined;
  }
}

const chainOf = (view: Window | null): Window[] =>
  view ? [view, ...(view.parent === view ? [] : chainOf(view.parent))] : [];

/** Looks up the chain of parents, and then up that of the window that opened any of them. */
export function findApi(view: Window): Api | undefined {
  const chain = chainOf(view);
  return [...chain, ...chain.flatMap(({ opener }) => chainOf(opener))].map(apiIn).find(Boolean);
}

export function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/** The longest time that a platform takes, in seconds. */
const LONGEST = 10_000 * 3600 - 1;

export function timespan(milliseconds: number): string {
  const seconds = Math.min(LONGEST, Math.max(0, Math.round(milliseconds / 1000)));
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}
