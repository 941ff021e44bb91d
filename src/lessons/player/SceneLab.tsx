import { createContext, type ReactNode, useEffectEvent, useLayoutEffect, useState } from 'react';
import type { Loaded } from '../../lab/context';
import { LabProvider } from '../../lab/LabProvider';
import { createLabStore } from '../../lab/store';
import { initialSettings } from '../../models/fields';
import { useFrames } from '../../ui/useFrames';
import { usePrefersStillness } from '../../ui/useMedia';
import { useModel } from '../../views/load';
import type { Content } from '../lesson';
import type { Outcome } from '../progress/format';
import { narrowed, solvedValues } from '../scene';

const PLAY_SECONDS = 4;

/** The words before a step's question. */
export const SaidContext = createContext<Content['say']>([]);

interface SceneLabProps {
  content: Content;
  /** How the question ended, once it has. */
  outcome?: Outcome;
  children: ReactNode;
}

function Started({
  whole,
  content,
  outcome,
  children,
}: SceneLabProps & { whole: Loaded }): ReactNode {
  const scene = content.scene!;
  const [{ loaded, store }] = useState(() => {
    const model = narrowed(whole.model, scene);
    const values = { ...scene.values, ...(outcome && solvedValues(model, content)) };
    const useMarks = scene.show?.includes('thresholds') ? whole.view.useMarks : undefined;
    return {
      // The thresholds on a slider would give answers away.
      loaded: { ...whole, model, view: { ...whole.view, useMarks } },
      store: createLabStore(model, {
        ...initialSettings(model.fields, values),
        ...(scene.scales && { scales: scene.scales }),
      }),
    };
  });

  const prefersStillness = usePrefersStillness();
  const { values = {}, playTo = 0 } = scene.after ?? {};
  const [wasOpen] = useState(outcome === undefined);
  const [hasPlayed, setHasPlayed] = useState(false);
  const isSettling = wasOpen && outcome !== undefined;
  const isPlaying = isSettling && playTo > 0 && !prefersStillness && !hasPlayed;
  const settle = useEffectEvent(() => {
    store.getState().change(outcome === 'solved' ? values : solvedValues(loaded.model, content));
    if (isPlaying) store.setState({ moment: 0 });
  });
  useLayoutEffect(() => {
    if (isSettling) settle();
  }, [isSettling]);
  useFrames(isPlaying, (seconds) => {
    const moment = (store.getState().moment ?? playTo) + (seconds * playTo) / PLAY_SECONDS;
    store.setState({ moment: moment < playTo ? moment : undefined });
    setHasPlayed(moment >= playTo);
  });

  return (
    <LabProvider loaded={loaded} store={store}>
      {children}
    </LabProvider>
  );
}

function Loading({ id, ...rest }: SceneLabProps & { id: string }): ReactNode {
  const whole = useModel(id);
  return whole ? <Started whole={whole} {...rest} /> : <div aria-busy="true" />;
}

/** Gives its children the model of a step's scene, if it has one. */
export function SceneLab(props: SceneLabProps): ReactNode {
  const { model: id, loaded } = props.content.scene ?? {};
  return (
    <SaidContext value={props.content.say}>
      {loaded ? (
        <Started whole={loaded} {...props} />
      ) : id ? (
        <Loading id={id} {...props} />
      ) : (
        props.children
      )}
    </SaidContext>
  );
}
