import { type RefObject, useLayoutEffect, useRef } from 'react';
import { useFrame } from './frame';
import { type Box, separate } from './separate';

const crowds = new WeakMap<Element, { boxes: Map<SVGElement, Box>; isDue: boolean }>();

/** Keeps a label that takes up `box` clear of the plot's other labels. */
export function useClearance(box: Box): RefObject<SVGTextElement | null> {
  const { above, height } = useFrame();
  const label = useRef<SVGTextElement>(null);
  useLayoutEffect(() => {
    const element = label.current;
    const crowd = crowds.get(above) ?? { boxes: new Map<SVGElement, Box>(), isDue: false };
    crowds.set(above, crowd);
    if (element) crowd.boxes.set(element, box);
    // Once for all the labels of this render, and still before the paint.
    if (!crowd.isDue) {
      crowd.isDue = true;
      queueMicrotask(() => {
        crowd.isDue = false;
        for (const gone of crowd.boxes.keys()) if (!gone.isConnected) crowd.boxes.delete(gone);
        const labels = [...crowd.boxes.keys()];
        separate([...crowd.boxes.values()], height).forEach((shift, i) => {
          if (shift) labels[i].setAttribute('transform', `translate(0 ${shift.toFixed(1)})`);
          else labels[i].removeAttribute('transform');
        });
      });
    }
  });
  return label;
}
