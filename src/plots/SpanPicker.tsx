import { bisectCenter } from 'd3-array';
import {
  Fragment,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import type { Interval } from '../engine/numerics/grid';
import type { Text } from '../language/text';
import { isDragging, useDragging } from '../ui/gesture';
import { cssColour } from '../ui/tone';
import { pointAt, useFrame } from './frame';
import { Grip } from './Grip';
import { Band } from './marks';
import { useHover } from './Readout';

interface SpanPickerProps {
  /** Where its ends may be, in rising order and without repeats. */
  stops: readonly number[];
  /** Undefined for the whole. */
  span?: Interval;
  labels: readonly [from: Text, to: Text];
  write: (value: number) => string;
  /** The name under which the hovered value is shared. */
  link: string;
  onSpan: (span: [from: number, to: number] | undefined) => void;
}

/** A pointer that moves less than this many pixels is clicking. */
const SLACK = 8;
/** Milliseconds to wait for the next arrow key. */
const PAUSE = 300;

/** Chooses a stretch of the horizontal axis, by a sideways drag or by its two handles. */
export function SpanPicker({
  stops,
  span,
  labels,
  write,
  link,
  onSpan,
}: SpanPickerProps): ReactNode {
  const frame = useFrame();
  const last = stops.length - 1;
  const nearest = (x: number): number => bisectCenter(stops, x);
  /** Places in `stops`, while they are being chosen. */
  const [draft, setDraft] = useState<Interval>();
  const [isSweeping, setIsSweeping] = useState(false);
  const pressed = useRef<{ clientX: number; clientY: number }>(undefined);
  const ends = draft ?? (span ? span.map(nearest) : [0, last]);

  function commit(): void {
    setDraft(undefined);
    if (!draft || draft[0] === draft[1]) return;
    onSpan(draft[1] - draft[0] < last ? [stops[draft[0]], stops[draft[1]]] : undefined);
  }
  const isHeld = useDragging() || isSweeping;
  const settle = useEffectEvent(commit);
  useEffect(() => {
    if (!draft || isHeld) return undefined;
    const timer = setTimeout(() => settle(), PAUSE);
    return () => clearTimeout(timer);
  }, [draft, isHeld]);

  function moveEnd(side: number, x: number): void {
    // A key always reaches the next stop, however far that is.
    const isStuck = !isDragging() && nearest(x) === ends[side];
    const place = isStuck ? ends[side] + Math.sign(x - stops[ends[side]]) : nearest(x);
    setDraft(
      side
        ? [ends[0], Math.min(last, Math.max(ends[0] + 1, place))]
        : [Math.max(0, Math.min(ends[1] - 1, place)), ends[1]],
    );
  }

  function sweep(event: PointerEvent): void {
    const [x, y] = pointAt(frame, event);
    const from = pressed.current;
    if (!from) return useHover.setState({ [link]: x, [`${link} up`]: y }, true);
    if (!isSweeping && Math.abs(event.clientX - from.clientX) < SLACK) return;
    const places = [pointAt(frame, from)[0], x].map(nearest);
    useHover.setState({}, true);
    setIsSweeping(true);
    setDraft([Math.min(...places), Math.max(...places)]);
  }

  function release({ type }: PointerEvent): void {
    pressed.current = undefined;
    if (!isSweeping) return;
    setIsSweeping(false);
    // The browser cancels a finger that turns out to be scrolling.
    if (type === 'pointerup') commit();
    else setDraft(undefined);
  }

  return (
    <>
      {(draft ?? span) && (
        <Band x={[stops[ends[0]], stops[ends[1]]]} opacity={draft ? 0.18 : 0.07} />
      )}
      {createPortal(
        <div
          className="plot-zoomer"
          onPointerDown={({ button, clientX, clientY, currentTarget, pointerId, isPrimary }) => {
            if (button || !isPrimary) return;
            currentTarget.setPointerCapture(pointerId);
            pressed.current = { clientX, clientY };
          }}
          onPointerMove={sweep}
          onPointerUp={release}
          onPointerCancel={release}
          onPointerLeave={() => useHover.setState({}, true)}
        />,
        frame.above,
      )}
      {ends.map((end, side) => (
        <Fragment key={side}>
          <path
            d={`M${frame.x(stops[end])} ${frame.height}v${-1.1 * frame.em}l${(side ? -0.7 : 0.7) * frame.em} ${1.1 * frame.em}z`}
            fill={cssColour('accent')}
            fillOpacity={0.6}
          />
          <Grip
            x={stops[end]}
            y={frame.y.domain[0]}
            moves="x"
            label={labels[side]}
            valueText={write(stops[end])}
            onMove={([x]) => moveEnd(side, x)}
          />
        </Fragment>
      ))}
    </>
  );
}
