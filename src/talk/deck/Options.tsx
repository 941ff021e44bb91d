import type { ReactNode } from 'react';
import { Prose } from '../../ui/Prose';
import type { Question } from '../script/script';

/** A question's options in a row, for paper. The right one is in bold. */
export function Options({ question: { options, answer } }: { question: Question }): ReactNode {
  return options.map((option, i) => {
    const Weight = i === answer ? 'b' : 'span';
    return (
      <Weight key={i} className="paper-option">
        {`${'ABCD'[i]}) `}
        <Prose text={option} />{' '}
      </Weight>
    );
  });
}
