import { type DOMAttributes, useRef } from 'react';
import { advance, useTalk } from './talk';

const SHORTEST_SWIPE = 50;

/** Handlers that turn the slides when a finger sweeps across anything but a control, unless it draws. */
export function useSwipes(): DOMAttributes<HTMLElement> {
  const start = useRef<[x: number, y: number]>(undefined);
  return {
    onPointerDownCapture({ pointerType, isPrimary, target, clientX, clientY }) {
      const isOnControl = (target as Element).closest('input, [role=slider]');
      const mayBeSwipe =
        pointerType !== 'mouse' && isPrimary && !isOnControl && !useTalk.getState().tool;
      start.current = mayBeSwipe ? [clientX, clientY] : undefined;
    },
    onPointerUpCapture(event) {
      if (!start.current) return;
      const [across, down] = [event.clientX - start.current[0], event.clientY - start.current[1]];
      start.current = undefined;
      if (Math.abs(across) < Math.max(SHORTEST_SWIPE, 1.5 * Math.abs(down))) return;
      // A plot would take the lifted finger for a tap.
      event.stopPropagation();
      advance(across < 0 ? 1 : -1);
    },
  };
}
