import { type ReactNode, useState } from 'react';
import { useLoaded } from '../../../ui/useLoaded';
import type { Activity } from '../activity';
import { asMisfit, loadSubject, Misfit, type Subject } from '../model';
import { Refusal } from '../Played';

interface WithSubjectProps {
  /** Read once. */
  of: Pick<Activity, 'model' | 'values'>;
  children: (subject: Subject) => ReactNode;
}

export function WithSubject({ of, children }: WithSubjectProps): ReactNode {
  const [first] = useState(of);
  const subject = useLoaded(`subject ${JSON.stringify([first.model, first.values])}`, () =>
    loadSubject(first).catch(asMisfit),
  );
  if (!subject) return <div aria-busy="true" />;
  return subject instanceof Misfit ? <Refusal why={subject.why} /> : children(subject);
}
