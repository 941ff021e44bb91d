import { type ReactNode, useState } from 'react';
import { nameToTex, nameToText } from '../../engine/formula/symbols';
import type { Interval } from '../../engine/numerics/grid';
import { useLab } from '../../lab/context';
import { readNumber } from '../../language/readNumber';
import { writeExactly } from '../../language/writeNumber';
import type { NumberField } from '../../models/fields';
import { Tex } from '../../ui/Tex';
import { TypedField } from '../../ui/TypedField';
import { useWords } from '../../ui/useWords';
import { badRange, isOwnSlider, isRange } from './draft';

type OnRange = (name: string, range: Interval) => void;

const ENDS = [
  { pt: 'Mínimo de', en: 'Lowest' },
  { pt: 'Máximo de', en: 'Highest' },
];

function Range({
  field: { name, range },
  onChange,
}: {
  field: NumberField;
  onChange: OnRange;
}): ReactNode {
  const { t, language } = useWords();
  const [badEnd, setBadEnd] = useState<number>();
  function commit(end: number, typed: string): boolean {
    const ends = range.map((old, i) => (i === end ? readNumber(typed, language)?.value : old));
    setBadEnd(isRange(ends) ? undefined : end);
    if (isRange(ends)) onChange(name, ends);
    return isRange(ends);
  }
  return (
    <div>
      <Tex tex={nameToTex(name)} />
      {ENDS.map((label, end) => (
        <TypedField
          key={end}
          shown={writeExactly(range[end], language)}
          label={`${t(label)} ${nameToText(name)}`}
          isInvalid={badEnd === end}
          onCommit={(typed) => commit(end, typed)}
          onCancel={() => setBadEnd(undefined)}
        />
      ))}
      {badEnd !== undefined && (
        <p role="alert" className="alert">
          {t(badRange(nameToText(name)))}
        </p>
      )}
    </div>
  );
}

/** The two ends of each slider, to be typed over. */
export function Ranges({ onChange }: { onChange: OnRange }): ReactNode {
  const { fields } = useLab().model;
  return (
    <details className="ranges">
      <summary>
        {useWords().t({ pt: 'Intervalos dos cursores', en: 'Ranges of the sliders' })}
      </summary>
      {fields.map(
        (field) =>
          isOwnSlider(field) && <Range key={field.name} field={field} onChange={onChange} />,
      )}
    </details>
  );
}
