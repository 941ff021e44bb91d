import { createContext, type ReactNode } from 'react';

export interface Shared {
  /** From the `#` on, with every value and `lang`. */
  route: string;
  /** Plain text, which may be a teacher's. */
  title: string;
}

/** What the Share dialog offers besides the link. The app's shell hands it down. */
export const DeliveryContext = createContext<(shared: Shared) => ReactNode>(() => null);
