import { type ReactNode, useLayoutEffect, useState } from 'react';
import { nameToTex } from '../../engine/formula/symbols';
import { toneOf, useLab } from '../../lab/context';
import { LabProvider } from '../../lab/LabProvider';
import { createLabStore } from '../../lab/store';
import { withChanges } from '../../models/fields';
import { inTone, Tex } from '../../ui/Tex';
import { useWords } from '../../ui/useWords';
import './figures.css';

interface CaseProps {
  name: string;
  value: number;
  figure: ReactNode;
}

/** The slide's model with one parameter held. It keeps the slide's time, and hands it any drag. */
function Case({ name, value, figure }: CaseProps): ReactNode {
  const { id, model, view, settings, store: slide, change } = useLab();
  const { tex } = useWords();
  const [loaded] = useState({ id, model, view });
  const [store] = useState(() => createLabStore(model, withChanges(settings, { [name]: value })));
  useLayoutEffect(
    () => store.setState({ settings: withChanges(settings, { [name]: value }) }),
    [store, settings, name, value],
  );
  useLayoutEffect(() => {
    const keepTime = (): void => store.setState({ moment: slide.getState().moment });
    keepTime();
    return slide.subscribe(keepTime);
  }, [store, slide]);
  return (
    <div className="versus-case">
      <Tex tex={`${inTone(nameToTex(name), toneOf(model, name)!)}=${tex(value)}`} />
      <LabProvider {...{ loaded, store, change }}>{figure}</LabProvider>
    </div>
  );
}

/** One figure twice, side by side, for two values of a parameter. */
export function Versus(props: Omit<CaseProps, 'value'> & { values: [number, number] }): ReactNode {
  const { values, ...shared } = props;
  return (
    <div className="versus">
      {values.map((value) => (
        <Case key={value} value={value} {...shared} />
      ))}
    </div>
  );
}
