import { createContext, type ReactNode, useContext } from 'react';
import type { TypedSystem } from '../../engine/formula/typed/system';
import { Equations } from '../../lab/Equations';
import { typedLines } from './typedLines';

export const TypedContext = createContext<TypedSystem | null>(null);

/** Stands in for the `Rule` of whichever view shows a typed model. */
export const TypedRule = (): ReactNode => <Equations {...typedLines(useContext(TypedContext)!)} />;
