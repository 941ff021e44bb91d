import { memo, type ReactNode, useCallback, useRef } from 'react';
import { useDragging } from '../ui/gesture';
import { cssColour, type Tone } from '../ui/tone';
import { clamp, type Point, useFrame } from './frame';
import { Grip, type GripProps } from './Grip';

interface KnobProps {
  x: number;
  y: number;
  tone?: Tone;
}

const Knob = memo(function Knob({ x: atX, y: atY, tone = 'accent' }: KnobProps): ReactNode {
  const { x, y, em, clip } = useFrame();
  const [left, top] = [x(clamp(atX, x.domain)), y(clamp(atY, y.domain))];
  return (
    <g className="plot-knob" fill={cssColour(tone)}>
      {/* On an axis, it keeps off the numbers there. */}
      <circle cx={left} cy={top} r={em * 0.85} fillOpacity={0.25} clipPath={clip} />
      <circle
        cx={left}
        cy={top}
        r={em * (left < 1 ? 0.36 : 0.45)}
        stroke="var(--paper)"
        strokeWidth={left < 1 ? 0 : 1.5}
      />
    </g>
  );
});

/** A point to drag, or to move with the arrow keys (further with Shift). */
export function Handle({ x, y, tone, onMove, ...rest }: KnobProps & GripProps): ReactNode {
  const grip = useRef({ x, y, onMove, isInUse: false }).current;
  // Most handles stay put while a slider moves, and need not be drawn again for a new callback.
  grip.onMove = onMove;
  const move = useCallback(
    (point: Point) => {
      grip.isInUse = true;
      grip.onMove(point);
    },
    [grip],
  );
  // While something else is dragged it cannot be gripped, so its grip waits for the end.
  const isDragging = useDragging();
  grip.isInUse &&= isDragging;
  if (!isDragging || grip.isInUse) Object.assign(grip, { x, y });
  return (
    <>
      <Knob x={x} y={y} tone={tone} />
      <Grip {...rest} x={grip.x} y={grip.y} onMove={move} />
    </>
  );
}
