import { useEffect } from 'react';

/** Names the browser's tab after the page. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Hidra`;
  }, [title]);
}

/** What the page in view gave to `useTitle`. */
export const pageTitle = (): string => document.title.replace(/ · Hidra$/, '');
