import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { type ListField, rangedAt, resolve } from '../../models/fields';
import { Toggle } from '../../ui/choices';
import { useLab } from '../context';
import { NumberControl } from './NumberControl';

/** A switch for a number that may be left out, and its slider while it is there. */
export function OptionalControl({ label, number }: NonNullable<ListField['optional']>): ReactNode {
  const { settings, store, change } = useLab();
  const { name, meaning, initial } = number;
  const value = useStore(store, (state) => state.settings.lists[name].at(0));
  return (
    <div>
      <Toggle
        label={label}
        isOn={value !== undefined}
        onChange={(isOn) => change({ [name]: isOn ? [initial] : [] })}
      />
      {value !== undefined && (
        <NumberControl
          field={rangedAt(number, settings)}
          meaning={resolve(meaning, settings)}
          value={value}
          onAttempt={(wanted, written) => store.getState().attempt({ [name]: [wanted] }, written)}
        />
      )}
    </div>
  );
}
