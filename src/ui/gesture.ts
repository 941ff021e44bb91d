import { create } from 'zustand';

/** Whether a slider or a handle is being dragged. Axes hold still meanwhile. */
export const useDragging = create<boolean>(() => false);

const endDrag = (): void => useDragging.setState(false, true);

/** Call when a pointer goes down on something that drags; it ends when the pointer is let go. */
export const beginDrag = (): void => useDragging.setState(true, true);

/** A key held down on a slider drags it, until the key is let go. */
export function beginKeyDrag({ repeat, key }: { repeat: boolean; key: string }): void {
  if (!repeat || !key.startsWith('Arrow') || useDragging.getState()) return;
  beginDrag();
  addEventListener('keyup', endDrag, { once: true, capture: true });
}

for (const end of ['pointerup', 'pointercancel', 'blur']) {
  addEventListener(end, endDrag);
}
