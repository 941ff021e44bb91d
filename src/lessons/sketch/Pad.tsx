import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { clamp, type Point, pointAt, useFrame } from '../../plots/frame';
import { Marker } from '../../plots/marks';
import { useWords } from '../../ui/useWords';
import type { SketchQuestion } from '../lesson';
import { LAST_PLACE, markOf, type Marks, pointOf, stroked } from './sketch';

/** By keyboard the pen stops at ten places. */
const STRIDE = LAST_PLACE / 10;

/**
 * Chrome takes a stroke that ends at speed for a fling, despite `touch-action`, and spends the next
 * tap on stopping it. React's own touch listeners are passive, and cannot prevent that.
 */
function preventFling(pad: HTMLElement | null): void {
  pad?.addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });
}

interface PadProps {
  question: SketchQuestion;
  marks: Marks;
  onChange: (change: (marks: Marks) => Marks) => void;
  onEnter: () => void;
}

/** Covers the plot, and takes strokes from a finger, a mouse or the arrow keys. */
export function Pad({ question, marks, onChange, onEnter }: PadProps): ReactNode {
  const frame = useFrame();
  const { t, n } = useWords();
  const last = useRef<Point>(undefined);
  const [pen, setPen] = useState<Point>();

  function draw(event: PointerEvent): void {
    const to = markOf(question, pointAt(frame, event));
    const from = last.current ?? to;
    last.current = to;
    onChange((old) => stroked(old, from, to));
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') return onEnter();
    const rise = event.shiftKey ? 1 : 5;
    const move = {
      ArrowRight: [STRIDE, 0],
      ArrowLeft: [-STRIDE, 0],
      ArrowUp: [0, rise],
      ArrowDown: [0, -rise],
    }[event.key];
    if (!move) return;
    event.preventDefault();
    const [from, height] = pen ?? [0, marks.get(0)!];
    // The start is given, so the first key also moves off it.
    const place = clamp(from + move[0], [STRIDE, LAST_PLACE]);
    const to: Point = [
      place,
      clamp(((place !== from && marks.get(place)) || height) + move[1], [0, 100]),
    ];
    setPen(to);
    onChange((old) => stroked(old, to, to));
  }

  const at = pen && pointOf(question, pen);
  const pad = (
    <div
      ref={preventFling}
      className="sketch-pad"
      role="application"
      tabIndex={0}
      aria-label={t({
        pt: 'Desenho. As setas para os lados movem a caneta, as de cima e de baixo mudam a altura, e Enter compara.',
        en: 'Drawing. Left and right arrows move the pen, up and down change its height, and Enter compares.',
      })}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        last.current = undefined;
        setPen(undefined);
        draw(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && draw(event)
      }
      onKeyDown={press}
    >
      <span className="visually-hidden" aria-live="polite">
        {at && `${n(at[0], 3)}: ${n(at[1], 3)}`}
      </span>
    </div>
  );
  return (
    <>
      {at && <Marker x={at[0]} y={at[1]} tone="series-1" />}
      {createPortal(pad, frame.above)}
    </>
  );
}
