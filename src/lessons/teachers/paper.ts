import { contentOf } from '../draw';
import type { Content, Step } from '../lesson';

/** Whether something must be moved or played with before the question can be answered. */
export const needsScreen = ({ scene, question }: Content): boolean =>
  question.kind === 'own' ||
  question.kind === 'goal' ||
  (!scene?.isHidden && (!!scene?.controls?.length || !!scene?.show?.includes('tools')));

function reworded(step: Step, seed: number): Content | undefined {
  const { paper, ...content } = contentOf(step, seed);
  if (paper === false) return undefined;
  // A question that was written for paper needs none of the scene's controls.
  const isStill = paper?.question && !('scene' in paper) && paper.question.kind !== 'goal';
  const scene =
    isStill && content.scene
      ? {
          ...content.scene,
          controls: [],
          show: content.scene.show?.filter((part) => part !== 'tools'),
        }
      : content.scene;
  return { ...content, scene, ...paper };
}

/** A step in one version of a worksheet, if it is there. One done on screen keeps the numbers that it has there. */
export function onPaper(step: Step, seed: number): Content | undefined {
  const content = reworded(step, seed);
  return content && seed && needsScreen(content) ? reworded(step, 0) : content;
}
