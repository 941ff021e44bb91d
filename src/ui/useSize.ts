import { type RefObject, useLayoutEffect, useState } from 'react';
import { type Preferences, usePreferences } from './preferences';

export interface Size {
  width: number;
  height: number;
  /** The font size, in pixels. */
  em: number;
}

const isProjecting = ({ projector }: Preferences): boolean => projector;

/** The size of an element, once it has one. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  const projector = usePreferences(isProjecting);
  useLayoutEffect(() => {
    const target = element.current!;
    function measure(): void {
      const { clientWidth: width, clientHeight: height } = target;
      if (!width || !height) return;
      const em = parseFloat(getComputedStyle(target).fontSize);
      setSize((old) =>
        old?.width === width && old.height === height && old.em === em
          ? old
          : { width, height, em },
      );
    }
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, [element, projector]);
  return size;
}
