import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Text } from '../language/text';
import { beginDrag } from '../ui/gesture';
import { useWords } from '../ui/useWords';
import { clamp, freePointAt, type Point, roundFor, useFrame } from './frame';
import type { Scale } from './scale';

export interface GripProps {
  x: number;
  y: number;
  /** The directions in which it moves. */
  moves: 'x' | 'y' | 'both';
  /** The least that an arrow key moves it, where its values are whole numbers. */
  step?: number;
  /** It can be taken past the far end of an axis, which then widens to hold it. */
  isOpen?: boolean;
  label: Text | string;
  /** What a screen reader says in place of the value. */
  valueText?: string;
  onMove: (point: Point) => void;
}

export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The unseen part of a handle that is held. It is HTML: not every browser lets an SVG shape refuse to scroll. */
export function Grip(props: GripProps): ReactNode {
  const { x: atX, y: atY, moves, step = 0, isOpen, label, onMove } = props;
  const frame = useFrame();
  const { x, y, width, height, above } = frame;
  const { n, t } = useWords();
  // The scales of the press serve the whole drag, or a widening axis would feed on itself.
  const grip = useRef({ offset: [0, 0], frame });
  const [left, top] = [x(clamp(atX, x.domain)), y(clamp(atY, y.domain))];

  function moveTo([toX, toY]: Point, scales = frame): void {
    const along = (value: number, scale: Scale): number =>
      clamp(roundFor(value, scale), [scale.domain[0], isOpen ? Infinity : scale.domain[1]]);
    onMove([
      moves === 'y' ? atX : along(toX, scales.x),
      moves === 'x' ? atY : along(toY, scales.y),
    ]);
  }

  function grab(event: PointerEvent): void {
    const box = event.currentTarget.getBoundingClientRect();
    const offset = [
      event.clientX - box.left - box.width / 2,
      event.clientY - box.top - box.height / 2,
    ];
    grip.current = { offset, frame };
    event.currentTarget.setPointerCapture(event.pointerId);
    beginDrag();
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { offset, frame: pressed } = grip.current;
    const pointer = { clientX: clientX - offset[0], clientY: clientY - offset[1] };
    moveTo(freePointAt(pressed, pointer), pressed);
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey) return;
    event.preventDefault();
    const [right, up] = moves === 'both' ? arrow : [arrow[0] + arrow[1], arrow[0] + arrow[1]];
    const share = event.shiftKey ? 1 / 300 : 0.02;
    const across = Math.max(share * width, step && x(atX + step) - x(atX));
    const upwards = Math.max(share * height, step && y(atY) - y(atY + step));
    moveTo([x.invert(left + right * across), y.invert(top - up * upwards)]);
  }

  const [value, [min, max]] = moves === 'y' ? [atY, y.domain] : [atX, x.domain];
  return createPortal(
    <div
      className="plot-handle"
      style={{ transform: `translate(${left}px, ${top}px)` }}
      role="slider"
      tabIndex={0}
      aria-label={t(label)}
      aria-valuenow={value}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuetext={props.valueText ?? (moves === 'both' ? `${n(atX)}; ${n(atY)}` : n(value))}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={nudge}
    />,
    above,
  );
}
