import { type ReactNode, useMemo, useRef, useState } from 'react';
import { useDragging } from '../../ui/gesture';
import { LabScope, useLab } from '../context';

/** A box of menus and buttons. It stands still during a drag that began elsewhere, to save the frame. */
export function AfterDrag({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  const lab = useLab();
  const [isTouched, setIsTouched] = useState(false);
  const isStill = useDragging() && !isTouched;
  const held = useRef({ lab, children });
  if (!isStill) held.current = { lab, children };
  const shown = held.current;
  return useMemo(
    () => (
      <div
        className={className}
        onPointerDownCapture={() => setIsTouched(true)}
        onPointerLeave={({ buttons }) => buttons || setIsTouched(false)}
      >
        <LabScope value={shown.lab}>{shown.children}</LabScope>
      </div>
    ),
    [className, shown],
  );
}
