import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { type Ruler, rulerOf } from './anchors';
import { type Mark, useInk } from './ink';

/** A stroke of one point is a line of no length, which its round ends make a dot. */
function pathOf({ points }: Mark, [left, top, across, down]: Ruler): string {
  const drawn = points.map(
    ([x, y]) => `${(left + x * across).toFixed(1)} ${(top + y * down).toFixed(1)}`,
  );
  return `M${drawn[0]}L${drawn.join(' ')}`;
}

/** The pen's strokes and the pointer's spot, over the slide that it shares a parent with. */
export function InkLayer(): ReactNode {
  const { strokes, spot } = useInk();
  const layer = useRef<SVGSVGElement>(null);
  const [rulers, setRulers] = useState<Record<string, Ruler | undefined>>({});
  const marks = spot ? [...strokes, spot] : strokes;
  const anchors = [...new Set(marks.map(({ anchor }) => anchor))].join();

  // A part moves with a step, a scroll or a longer number on an axis, and no event tells of them all.
  useLayoutEffect(() => {
    if (!anchors) return;
    let [frame, last] = [0, ''];
    (function measure(): void {
      const { left, top } = layer.current!.getBoundingClientRect();
      const found = anchors.split(',').map((anchor) => {
        const ruler = rulerOf(layer.current!.parentElement!, anchor);
        return [anchor, ruler && [ruler[0] - left, ruler[1] - top, ruler[2], ruler[3]]];
      });
      if (String(found) !== last) setRulers(Object.fromEntries(found));
      last = String(found);
      frame = requestAnimationFrame(measure);
    })();
    return () => cancelAnimationFrame(frame);
  }, [anchors]);

  return (
    <svg ref={layer} className="ink" aria-hidden="true">
      {marks.map((mark, i) => {
        const ruler = rulers[mark.anchor];
        const kind = mark === spot ? 'ink-spot' : 'ink-stroke';
        return ruler && <path key={i} className={kind} d={pathOf(mark, ruler)} />;
      })}
    </svg>
  );
}
