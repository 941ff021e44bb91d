import { memo, type ReactNode } from 'react';
import { clamp } from '../../plots/frame';
import { strokeOf } from '../../plots/marks';
import { RichText, widthOf } from '../../plots/RichText';
import { cssColour, type Tone } from '../../ui/tone';
import { type Box, LINE_HEIGHT, type Route } from './diagramLayout';

interface Part {
  em: number;
  tone: Tone;
  lines: readonly string[];
  isUnused?: boolean;
}

const Line = memo(function Line({
  x,
  y,
  text,
  tone,
}: {
  x: number;
  y: number;
  text: string;
  tone: Tone;
}): ReactNode {
  return (
    <text x={x} y={y} textAnchor="middle" fill={cssColour(tone)} fontWeight={600}>
      <RichText text={text} />
    </text>
  );
});

function Caption({
  x,
  y,
  lines,
  em,
  tone,
}: { x: number; y: number } & Omit<Part, 'isUnused'>): ReactNode {
  return lines.map((text, k) => (
    <Line key={k} x={x} y={y + k * LINE_HEIGHT * em} text={text} tone={tone} />
  ));
}

/** A group as a tank, filled to `share` of its height. */
export function Tank({
  box,
  share,
  isUnused,
  ...part
}: { box: Box; share: number } & Part): ReactNode {
  const { left, top, width, height } = box;
  const { em, tone, lines } = part;
  return (
    <g className={isUnused ? 'unused' : undefined}>
      <rect
        x={left}
        y={top + height * (1 - share)}
        width={width}
        height={height * share}
        fill={cssColour(tone)}
        opacity={0.25}
      />
      <rect
        x={left}
        y={top}
        width={width}
        height={height}
        rx={0.2 * em}
        fill="none"
        style={strokeOf({ tone })}
      />
      <Caption
        {...part}
        tone="ink"
        x={left + width / 2}
        y={top + height / 2 + (0.35 - ((lines.length - 1) * LINE_HEIGHT) / 2) * em}
      />
    </g>
  );
}

interface ArrowProps extends Part {
  route: Route;
  /** Its thickness, as a share of the thickest. */
  share: number;
  /** The width of the drawing. */
  room: number;
  /** The caption on what arrives, if that is not what leaves. */
  gain?: readonly string[];
}

export function Arrow({ route, share, room, gain, isUnused, ...part }: ArrowProps): ReactNode {
  const { em, tone } = part;
  const { caption, gainCaption } = route;
  const lines = gain && !gainCaption ? [part.lines.join(' '), gain.join(' ')] : part.lines;
  const thickness = em * (0.07 + 0.95 * share);
  const [[x0, y0], [x, y]] = route.points.slice(-2);
  const [dx, dy] = [Math.sign(x - x0), Math.sign(y - y0)];
  const [length, wing] = [0.55 * em + thickness / 2, 0.3 * em + 0.6 * thickness];
  const [neckX, neckY] = [x - dx * length, y - dy * length];
  const shaft = [...route.points.slice(0, -1), [neckX + dx, neckY + dy]];
  const half = (Math.max(...lines.map(widthOf)) * em) / 2;
  return (
    <g className={isUnused ? 'unused' : undefined}>
      <path
        className="transfer"
        d={`M${shaft.join('L')}`}
        fill="none"
        stroke={cssColour(tone)}
        strokeWidth={thickness}
        strokeLinejoin="round"
      />
      <path
        d={`M${x} ${y}L${neckX + dy * wing} ${neckY + dx * wing}L${neckX - dy * wing} ${neckY - dx * wing}z`}
        fill={cssColour(tone)}
      />
      <Caption {...part} lines={lines} x={clamp(caption[0], [half, room - half])} y={caption[1]} />
      {gain && gainCaption && (
        <Caption {...part} lines={gain} x={gainCaption[0]} y={gainCaption[1]} />
      )}
    </g>
  );
}
