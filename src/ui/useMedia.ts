import { useCallback, useMemo, useSyncExternalStore } from 'react';

function useMedia(query: string): boolean {
  const list = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (notify: () => void) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    },
    [list],
  );
  return useSyncExternalStore(subscribe, () => list.matches);
}

/** A phone, or a much enlarged page, but never paper. The style sheets use the same width. */
export const useIsNarrow = (): boolean => useMedia('screen and (max-width: 56em)');

export const usePrefersStillness = (): boolean => useMedia('(prefers-reduced-motion: reduce)');
