import { type ReactNode, useMemo } from 'react';
import { inputsOf, treesOf } from '../../engine/driven/rule';
import { compile } from '../../engine/formula/compile';
import { useLab } from '../../lab/context';
import type { Text } from '../../language/text';
import { isTimed, problemOf } from '../../models/driven';
import { Slopes } from '../../plots/Slopes';

export const WITH_SLOPES: Text = { pt: 'Solução e declives', en: 'Solution and slopes' };

/** The slope field of a single equation, as a layer of its plot against time. */
export function SlopeField(): ReactNode {
  const { model, settings } = useLab(isTimed);
  const slopeAt = useMemo(() => {
    const problem = problemOf(model, settings);
    const rate = compile(treesOf(problem)[0], inputsOf(problem.rule), {});
    return (time: number, value: number): number => rate([value, time]);
  }, [model, settings]);
  return <Slopes slopeAt={slopeAt} />;
}
