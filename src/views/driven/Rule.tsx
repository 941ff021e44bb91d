import type { ReactNode } from 'react';
import { nameToTex } from '../../engine/formula/symbols';
import { useLab } from '../../lab/context';
import { Equations } from '../../lab/Equations';
import { isDriven } from '../../models/driven';
import { namesOf, variableTex } from './names';

export function Rule(): ReactNode {
  const { model } = useLab(isDriven);
  const { kind, formulas, clock } = model.equation;
  const [names, time] = [namesOf(model), nameToTex(clock)];
  const symbols = Object.fromEntries(names.map((name, i) => [name, variableTex(model, i)]));
  const lines = names
    .map((name, i) => ({
      left: kind === 'map' ? variableTex(model, i, 1) : `{${symbols[name]}}'`,
      formula: formulas[name],
    }))
    // A line that only passes a later term along says nothing.
    .filter(({ left, formula }) => symbols[formula] !== left);
  return <Equations lines={lines} symbols={{ ...symbols, [clock]: time }} />;
}
