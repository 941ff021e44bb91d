import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import { anchorAt, measured, rulerOf } from './anchors';
import { beginStroke, extendStroke, type Mark, pointAt } from './ink';
import type { Tool } from './talk';

const CONTROLS = 'input, button, select, a, label, .slider, [role=slider]';

type Pointing = PointerEvent<HTMLElement>;

function markAt({ currentTarget, clientX, clientY }: Pointing, from?: string): Mark | undefined {
  const anchor = from ?? anchorAt(currentTarget, [clientX, clientY]);
  const ruler = rulerOf(currentTarget, anchor);
  return ruler && { anchor, points: [measured(ruler, [clientX, clientY])] };
}

/** Handlers that draw or point anywhere on a slide, and leave a drag that begins on a control alone. */
export function useDrawing(tool?: Tool): DOMAttributes<HTMLElement> {
  const held = useRef<{ pointerId: number; anchor?: string }>(undefined);
  if (!tool) return {};
  return {
    onPointerDownCapture(event) {
      if (!event.isPrimary) return;
      held.current = undefined;
      if (event.button || (event.target as Element).closest(CONTROLS)) return;
      // A plot would take the press for a choice of value.
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      const mark = markAt(event);
      held.current = { pointerId: event.pointerId, anchor: mark?.anchor };
      if (tool === 'pointer') pointAt(mark);
      else if (mark) beginStroke(mark);
    },
    onPointerMoveCapture(event) {
      if (tool === 'pointer') return pointAt(markAt(event));
      const { pointerId, anchor } = held.current ?? {};
      const mark =
        anchor && event.buttons && pointerId === event.pointerId && markAt(event, anchor);
      if (mark) extendStroke(mark.points[0]);
    },
    onLostPointerCapture({ target, currentTarget }) {
      if (target === currentTarget) held.current = undefined;
    },
    onPointerLeave: () => pointAt(),
  };
}
