import { createContext } from 'react';

/** True where the first frame is all that will be seen, as on paper. */
export const StillContext = createContext(false);
