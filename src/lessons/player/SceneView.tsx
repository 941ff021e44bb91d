import { type ReactNode, useMemo } from 'react';
import { LabScope, useLab } from '../../lab/context';
import { Control } from '../../lab/controls/Control';
import { Figure } from '../../lab/panel/Slot';
import type { Changes } from '../../models/fields';
import { Boundary } from '../../ui/Boundary';
import { Drawing } from '../../ui/drawings/Drawing';
import { Prose } from '../../ui/Prose';
import { useLoaded } from '../../ui/useLoaded';
import { useWords } from '../../ui/useWords';
import type { Own, Scene, View } from '../lesson';
import { viewOf } from '../scene';
import './scene.css';

interface OwnViewProps<Props> {
  /** Stands for `load`. */
  name: string;
  load: Own<Props>;
  props: Props;
}

export function OwnView<Props extends object>({
  name,
  load,
  props,
}: OwnViewProps<Props>): ReactNode {
  const loaded = useLoaded(`lesson view ${name}`, load);
  return loaded ? <loaded.default {...props} /> : <div aria-busy="true" />;
}

/** A panel that a stray tap cannot set at odds with the question. */
function GuardedFigure({ panel, view }: { panel: string; view: View }): ReactNode {
  const lab = useLab();
  const { controls, show } = view;
  const guarded = useMemo(() => {
    const isFree = (name: string): boolean =>
      !!controls?.includes(name) ||
      lab.model.fields.some((field) => field.name === name && field.place === 'panel');
    const change = (changes: Changes): void =>
      lab.change(Object.fromEntries(Object.entries(changes).filter(([name]) => isFree(name))));
    return { ...lab, change };
  }, [lab, controls]);
  return (
    <div className="scene-figure" data-handles={!!show?.includes('handles')}>
      <LabScope value={guarded}>
        <Figure panel={panel} tools={show?.includes('tools')} />
      </LabScope>
    </div>
  );
}

interface SceneViewProps {
  name: string;
  scene?: Scene;
  isDone: boolean;
  /** Goes under the figures. */
  children?: ReactNode;
}

export function SceneView({ name, scene = {}, isDone, children }: SceneViewProps): ReactNode {
  const lab = useLab();
  const view = viewOf(scene, isDone);
  const { panels = [], controls = [], show = [], reading } = view;
  const stage = panels === scene.panels ? 'before' : 'after';
  return (
    <div className="scene" data-figures={panels.length}>
      <Boundary retryOn={lab?.settings}>
        {show.includes('rule') && <lab.kind.Rule />}
        {panels.map((panel, i) =>
          typeof panel === 'string' ? (
            <GuardedFigure key={panel} panel={panel} view={view} />
          ) : (
            <div key={`${stage} ${i}`} className="scene-figure">
              <OwnView name={`${name} ${stage} ${i}`} load={panel} props={{}} />
            </div>
          ),
        )}
        {children}
        {reading && (
          <p className="scene-reading">
            <Prose text={reading(lab.settings)} />
          </p>
        )}
        {controls.length > 0 && (
          <div className="controls">
            {controls.map((control) => (
              <Control key={control} name={control} />
            ))}
          </div>
        )}
        {show.includes('verdict') && <lab.kind.Verdict />}
      </Boundary>
    </div>
  );
}

/** Stands where a hidden scene will be. */
export function Curtain({ drawing }: { drawing: string }): ReactNode {
  return (
    <div className="curtain">
      <Drawing name={drawing} />
      {useWords().t({
        pt: 'A figura aparece quando responderes.',
        en: 'The figure appears when you answer.',
      })}
    </div>
  );
}
