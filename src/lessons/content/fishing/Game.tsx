import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useLab } from '../../../lab/context';
import { Control } from '../../../lab/controls/Control';
import { Verdict } from '../../../lab/Verdict';
import { matchOf } from '../../../views/fisheries/fishery-game/analysis';
import type { AnswerProps } from '../../lesson';
import { missOfGame } from './gameResult';

/** The game's own controls. A good enough score answers the question; playing on is allowed. */
export default function Game({ onRight, onWrong }: AnswerProps): ReactNode {
  const match = matchOf(useLab().settings);
  const { isOver, yours } = match;
  const state = isOver ? (missOfGame(match) ?? 'won') : undefined;
  const judge = useEffectEvent((now: typeof state) => (now === 'won' ? onRight() : onWrong(now)));
  useEffect(() => {
    judge(state);
  }, [state]);
  return (
    <>
      <div className="controls">
        <Control name="catch" />
      </div>
      <Verdict />
      {(isOver || !yours.years.length) && (
        <div className="controls">
          <Control name="seed" />
        </div>
      )}
    </>
  );
}
