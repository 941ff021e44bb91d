import { type MouseEvent, type ReactNode, useCallback, useMemo } from 'react';
import { Animals, hasAnimals } from '../../lab/animals/Animals';
import { useLab } from '../../lab/context';
import { Control } from '../../lab/controls/Control';
import { LabProvider } from '../../lab/LabProvider';
import { Figure } from '../../lab/panel/Slot';
import { Part, Rule } from '../../lab/Part';
import { Verdict } from '../../lab/Verdict';
import type { Changes } from '../../models/fields';
import { Boundary } from '../../ui/Boundary';
import { Drawing } from '../../ui/drawings/Drawing';
import { Prose } from '../../ui/Prose';
import { useLoaded } from '../../ui/useLoaded';
import { useWords } from '../../ui/useWords';
import type { Own, Scene, View } from '../lesson';
import { viewOf } from '../scene';
import './scene.css';
import { settleFields } from './settleFields';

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
  const { id, model, view: shown, store } = useLab();
  const loaded = useMemo(() => ({ id, model, view: shown }), [id, model, shown]);
  const { controls, show } = view;
  const change = useCallback(
    (changes: Changes) => {
      const isFree = ([name]: [string, unknown]): boolean =>
        !!controls?.includes(name) ||
        model.fields.some((field) => field.name === name && field.place === 'panel');
      store.getState().change(Object.fromEntries(Object.entries(changes).filter(isFree)));
    },
    [model, store, controls],
  );
  return (
    <div className="scene-figure" data-figure={panel} data-handles={!!show?.includes('handles')}>
      <LabProvider loaded={loaded} store={store} change={change}>
        <Figure panel={panel} tools={show?.includes('tools')} />
      </LabProvider>
    </div>
  );
}

function AnimalStrip(): ReactNode {
  const lab = useLab();
  return (
    hasAnimals(lab, lab.settings) && (
      <div className="scene-animals">
        <Animals />
      </div>
    )
  );
}

function Reading({ say }: { say: NonNullable<View['reading']> }): ReactNode {
  return (
    <p className="scene-reading">
      <Prose text={say(useLab().settings)} />
    </p>
  );
}

/** A game's button plays the value in view, or nothing. */
function holdIfUnsettled(event: MouseEvent): void {
  const isMove = (event.target as Element).closest('.button');
  if (isMove && !settleFields(event.currentTarget)) event.stopPropagation();
}

interface SceneViewProps {
  name: string;
  scene?: Scene;
  isDone: boolean;
  /** Goes under the figures. */
  children?: ReactNode;
}

export function SceneView({ name, scene = {}, isDone, children }: SceneViewProps): ReactNode {
  const view = viewOf(scene, isDone);
  const { panels = [], controls = [], show = [], reading } = view;
  const Guard = scene.model ? Part : Boundary;
  const stage = panels === scene.panels ? 'before' : 'after';
  return (
    <div className="scene" data-figures={panels.length} onClickCapture={holdIfUnsettled}>
      <Guard>
        {show.includes('rule') && <Rule />}
        {show.includes('animals') && <AnimalStrip />}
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
        {reading && <Reading say={reading} />}
        {controls.length > 0 && (
          <div className="controls">
            {controls.map((control) => (
              <Control key={control} name={control} />
            ))}
          </div>
        )}
        {show.includes('verdict') && <Verdict />}
      </Guard>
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
