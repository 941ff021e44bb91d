import { type ReactNode, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { StillContext } from '../../lab/animals/still';
import type { Loaded } from '../../lab/context';
import { LabProvider } from '../../lab/LabProvider';
import { writeQuery } from '../../lab/query';
import { createLabStore } from '../../lab/store';
import { useFrames } from '../../ui/useFrames';
import { usePrefersStillness } from '../../ui/useMedia';
import type { Query } from '../deck/position';
import type { Script } from '../script/script';
import { glide, type Glide, type Pose } from './glide';
import { poseAt, scriptedModel, staged } from './scripted';

interface SlideLabProps {
  loaded: Loaded;
  script: Script;
  step: number;
  moved: Query;
  /** Told of each move by hand. Without it the slide is a still picture. */
  onMove?: (moved: Query) => void;
  children: ReactNode;
}

/** A slide's model, which follows the script from step to step and may be moved by hand. */
export function SlideLab(props: SlideLabProps): ReactNode {
  const { script, step, moved, onMove, children } = props;
  const [loaded] = useState(() => staged(props.loaded, script));
  const { model } = loaded;
  const isStill = usePrefersStillness() || !onMove;
  const [store] = useState(() => {
    const pose = poseAt(model, script, step, moved);
    const created = createLabStore(model, pose.settings);
    created.setState(pose);
    return created;
  });
  const [motion, setMotion] = useState<Glide>();
  const elapsed = useRef(0);
  /** What the store shows, or is on its way to. */
  const shown = useRef({ step, moved });
  const isPosing = useRef(false);

  function pose(next: Partial<Pose>): void {
    isPosing.current = true;
    store.setState({ ...next, isPlaying: false });
    isPosing.current = false;
  }

  const follow = useEffectEvent(() => {
    if (shown.current.step === step && shown.current.moved === moved) return;
    const target = poseAt(model, script, step, moved);
    const { replays, seconds } = step > shown.current.step ? script.steps[step] : {};
    const way = glide(model.fields, replays ? { ...target, moment: 0 } : store.getState(), target);
    const glides = !isStill && shown.current.step !== step && way.seconds > 0;
    shown.current = { step, moved };
    elapsed.current = 0;
    setMotion(glides ? { ...way, seconds: seconds ?? way.seconds } : undefined);
    pose(glides ? way.at(0) : target);
  });
  useLayoutEffect(() => follow(), [step, moved]);

  useFrames(!!motion, (seconds) => {
    if (!motion) return;
    elapsed.current += seconds;
    pose(motion.at(elapsed.current / motion.seconds));
    if (elapsed.current >= motion.seconds) setMotion(undefined);
  });

  const report = useEffectEvent(() => {
    const moves = writeQuery(scriptedModel(model, script, step), store.getState().settings);
    shown.current = { step, moved: moves };
    if (motion) pose({ moment: motion.at(1).moment });
    setMotion(undefined);
    onMove?.(moves);
  });
  useLayoutEffect(
    () =>
      store.subscribe(({ settings }, before) => {
        if (settings !== before.settings && !isPosing.current) report();
      }),
    [store],
  );

  return (
    <LabProvider loaded={loaded} store={store}>
      <StillContext value={!onMove}>{children}</StillContext>
      {motion && <span hidden aria-busy="true" />}
    </LabProvider>
  );
}
