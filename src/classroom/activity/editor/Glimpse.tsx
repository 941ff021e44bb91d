import { memo, type ReactNode } from 'react';
import { SceneLab } from '../../../lessons/player/SceneLab';
import { SceneView } from '../../../lessons/player/SceneView';
import { SketchPlot } from '../../../lessons/sketch/SketchPlot';
import { inEach } from '../../../language/text';
import { useWords } from '../../../ui/useWords';
import type { Activity, Prompt } from '../activity';
import { sketchOf } from '../lessonOf';
import { asMisfit, Misfit, type Subject } from '../model';
import { sceneOf } from '../scene';

const UNASKED = { prompt: inEach(() => ''), explanation: [] };

interface GlimpseProps {
  activity: Activity;
  subject: Subject;
  prompt?: Prompt;
}

function attempt<T>(make: () => T): T | Misfit {
  try {
    return make();
  } catch (error) {
    return asMisfit(error);
  }
}

/** All that the figure depends on. */
const lookOf = ({ activity, prompt }: GlimpseProps): string =>
  JSON.stringify([
    { ...activity, title: '', intro: '', prompts: [] },
    prompt?.values ?? {},
    prompt?.kind === 'sketch' && prompt.curve,
  ]);

/** The figure of a question, or of the activity, as the student gets it. Typing leaves it alone. */
export const Glimpse = memo(
  function Glimpse(props: GlimpseProps): ReactNode {
    const { activity, subject, prompt } = props;
    const { t } = useWords();
    if (prompt?.kind === 'sketch' && prompt.curve) {
      return (
        <div className="scene-figure">
          <SketchPlot question={{ ...UNASKED, ...sketchOf(prompt.curve) }} showsTruth />
        </div>
      );
    }
    const scene = attempt(() => sceneOf(activity, subject, prompt?.values ?? {}));
    if (scene instanceof Misfit) return <p className="alert">{t(scene.why)}</p>;
    return (
      <SceneLab
        key={lookOf(props)}
        content={{ say: [], scene, question: { kind: 'words', ...UNASKED } }}
      >
        <SceneView name="glimpse" scene={scene} isDone={false} />
      </SceneLab>
    );
  },
  (before, now) => lookOf(before) === lookOf(now),
);
