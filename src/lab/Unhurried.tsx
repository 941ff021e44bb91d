import { createContext, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { useDragging } from '../ui/gesture';
import { LabScope, useLab } from './context';
import { useLabWith, useSettings } from './following';

/** How long the settings must rest before what is out of sight catches up, in milliseconds. */
const REST = 150;

/** Jobs asked for where this is false give way to the others. */
export const InViewContext = createContext(true);

export const useIsInView = (): boolean => useContext(InViewContext);

/** While out of sight, its children wait for the settings to rest, and so cost a drag nothing. */
export function Unhurried({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  const lab = useLab();
  const isDragging = useDragging();
  const box = useRef<HTMLDivElement>(null);
  const [isInView, setIsInView] = useState(false);
  const [rested, setRested] = useState(lab);
  const live = useLabWith(lab, useSettings(lab.store, !isInView));
  const shown = useRef(lab);
  if (isInView) shown.current = live;
  else if (rested === lab && !isDragging) shown.current = lab;

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setIsInView(entries.at(-1)!.isIntersecting),
      { rootMargin: '-8px 0px' },
    );
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (isInView || isDragging) return undefined;
    const timer = setTimeout(() => setRested(lab), REST);
    return () => clearTimeout(timer);
  }, [lab, isInView, isDragging]);

  return (
    <div
      ref={box}
      className={className}
      aria-busy={!isInView && (isDragging || shown.current !== lab)}
    >
      <InViewContext value={isInView}>
        <LabScope value={shown.current}>{children}</LabScope>
      </InViewContext>
    </div>
  );
}
