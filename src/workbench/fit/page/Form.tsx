import type { ReactNode } from 'react';
import { useLab } from '../../../lab/context';
import { Prose } from '../../../ui/Prose';
import { schoolForm } from '../schoolForm';
import { originOfTime } from '../units';
import { useFitting } from './context';

/** The origin of a curve's time and, for the logistic, the sliders' curve as schools write it. */
export function Form(): ReactNode {
  const { candidate, prepared, result, isByHand } = useFitting();
  const { numbers } = useLab().settings;
  if (candidate.method !== 'trajectory' || candidate.model.kind !== 'curve') return null;
  const estimates = result && result.status !== 'failed' ? result.estimates : undefined;
  const isKnown = estimates?.every(
    ({ name, state, value }) =>
      name === 'x0' || state !== 'undetermined' || numbers[name] !== value,
  );
  return (
    <p className="fit-form">
      {candidate.id === 'logistic' && (isByHand || isKnown) && (
        <span>
          <Prose text={schoolForm(numbers, prepared.problem.inputs[0].at(-1) || 1)} />
        </span>
      )}
      <span className="unbroken">
        <Prose text={originOfTime(prepared)} />
      </span>
    </p>
  );
}
