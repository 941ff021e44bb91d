import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useCallback,
  useRef,
} from 'react';
import type { Interval } from '../engine/numerics/grid';
import { beginDrag, beginKeyDrag } from './gesture';
import { TrackContext } from './Marks';
import { cssColour, type Tone } from './tone';
import { useWords } from './useWords';

/** From a value to its place on the track, and back. */
const STRETCHES = {
  log: [Math.log, Math.exp],
  root: [Math.sqrt, (place: number) => place ** 2],
} as const;
const STRETCHED_STOPS = 200;

/** With Shift, a key or the pointer moves the value so many times less. */
const FINER = 10;
const KEYS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

interface SliderProps {
  value: number;
  range: Interval;
  step: number;
  /** Gives more of the track to small values, in place of a step. */
  stretch?: keyof typeof STRETCHES;
  /** Its values are whole numbers, so Shift moves it by one. */
  isWhole?: boolean;
  label: string;
  /** What a screen reader says in place of the value. */
  valueText?: string;
  tone?: Tone;
  /** Its `Marks`. */
  children?: ReactNode;
  onChange: (value: number) => void;
}

export function Slider(props: SliderProps): ReactNode {
  const {
    value,
    range: [min, max],
    step,
    stretch,
    isWhole,
    label,
    tone = 'accent',
    children,
    onChange,
  } = props;
  const { n } = useWords();
  const [place, valueAt] = stretch ? STRETCHES[stretch] : [Number, Number];
  const length = place(max) - place(min);
  const shareOf = useCallback(
    (at: number) => (place(at) - place(min)) / length,
    [place, min, length],
  );
  const share = Math.max(0, Math.min(1, shareOf(value) || 0));
  const track = stretch
    ? { min: 0, max: STRETCHED_STOPS, value: Math.round(share * STRETCHED_STOPS) }
    : { min, max, step, value };
  const valueOf = (stop: number): number =>
    stretch ? +valueAt(place(min) + (length * stop) / STRETCHED_STOPS).toPrecision(3) : stop;

  /** Moves from a value by some fine steps, which lie between the track's own stops. */
  function creep(from: number, steps: number): void {
    const stride = stretch ? length / STRETCHED_STOPS : step;
    const moved = valueAt(place(from) + (steps * stride) / FINER);
    const next = isWhole ? from + steps : +moved.toPrecision(stretch ? 5 : 12);
    onChange(Math.max(Math.min(min, from), Math.min(Math.max(max, from), next)));
  }
  function press(event: KeyboardEvent): void {
    beginKeyDrag(event);
    if (!event.shiftKey || !KEYS[event.key]) return;
    event.preventDefault();
    creep(value, KEYS[event.key]);
  }
  const creeping = useRef<{ from: number; at: number }>(undefined);
  function grab(event: PointerEvent): void {
    beginDrag();
    creeping.current = event.shiftKey ? { from: value, at: event.clientX } : undefined;
    if (event.shiftKey) event.currentTarget.setPointerCapture(event.pointerId);
  }
  function move({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!creeping.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const stops = stretch ? STRETCHED_STOPS : length / step;
    const pixels = clientX - creeping.current.at;
    creep(
      creeping.current.from,
      Math.round((pixels * stops) / currentTarget.clientWidth / (isWhole ? FINER / step : 1)),
    );
  }

  const style = { '--tone': cssColour(tone) } as CSSProperties;
  return (
    <div className="slider">
      <input
        type="range"
        {...track}
        style={style}
        aria-label={label}
        aria-valuetext={props.valueText ?? n(value, 6)}
        onPointerDown={grab}
        onMouseDown={(event) => event.shiftKey && event.preventDefault()}
        onPointerMove={move}
        onKeyDown={press}
        onChange={({ target }) => onChange(valueOf(target.valueAsNumber))}
      />
      {children && <TrackContext value={shareOf}>{children}</TrackContext>}
    </div>
  );
}
