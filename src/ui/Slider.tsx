import { createContext, type CSSProperties, type ReactNode, useCallback, useContext } from 'react';
import type { Interval } from '../engine/numerics/grid';
import type { Text } from '../language/text';
import { beginDrag, beginKeyDrag } from './gesture';
import { cssColour, type Tone } from './tone';
import { useWords } from './useWords';

/** A value at which the behaviour changes. */
export interface Mark {
  value: number;
  label: Text;
}

/** From a value to its place on the track, and back. */
const STRETCHES = {
  log: [Math.log, Math.exp],
  root: [Math.sqrt, (place: number) => place ** 2],
} as const;
const STRETCHED_STOPS = 200;

/** How far along the track a value lies. */
const ShareContext = createContext<(value: number) => number>(Number);

/** The thresholds under a slider's track; undefined while they are being found. */
export function Marks({ marks }: { marks: readonly Mark[] | undefined }): ReactNode {
  const { t, n } = useWords();
  const shareOf = useContext(ShareContext);
  if (!marks) return <span aria-busy="true" />;
  return marks
    .filter(({ value }) => shareOf(value) >= 0 && shareOf(value) <= 1)
    .map(({ value, label }, i) => (
      <span
        key={i}
        className="slider-mark"
        role="img"
        title={`${n(value)}: ${t(label)}`}
        style={{ '--at': shareOf(value) } as CSSProperties}
      />
    ));
}

interface SliderProps {
  value: number;
  range: Interval;
  step: number;
  /** Gives more of the track to small values, in place of a step. */
  stretch?: keyof typeof STRETCHES;
  label: string;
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
  const style = { '--tone': cssColour(tone) } as CSSProperties;
  return (
    <div className="slider">
      <input
        type="range"
        {...track}
        style={style}
        aria-label={label}
        aria-valuetext={n(value, 6)}
        onPointerDown={beginDrag}
        onKeyDown={beginKeyDrag}
        onChange={({ target }) => onChange(valueOf(target.valueAsNumber))}
      />
      {children && <ShareContext value={shareOf}>{children}</ShareContext>}
    </div>
  );
}
