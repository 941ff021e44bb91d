import type { ReactNode } from 'react';
import { Panel } from '../../../lab/panel/Panel';
import { about, en, pt } from '../../../language/tags';
import { STAGE_NAMES } from '../../../models/age/frog.words';
import type { Sketch } from '../../../ui/drawings/Drawing';
import frog from '../../../ui/drawings/sketches/frog';
import spawn from '../../../ui/drawings/sketches/spawn';
import tadpole from '../../../ui/drawings/sketches/tadpole';
import { cssColour, series, type Tone } from '../../../ui/tone';
import { useWords } from '../../../ui/useWords';
import './cohorts.css';

export const RING_TITLE = { pt: 'O ciclo', en: 'The cycle' };

/** The four stages in order, with the adults in the accent colour. */
export const STAGES = Object.entries(STAGE_NAMES).map(([id, name], i) => ({
  id,
  name,
  tone: series([4, 5, 3, 0][i]),
}));

const RADIUS = 118;
const FIGURES = [
  { sketch: spawn, size: 0.62 },
  { sketch: tadpole, size: 0.62 },
  { sketch: frog, size: 0.5 },
  { sketch: frog, size: 0.78 },
];
const FEATS = [
  { pt: 'eclodem', en: 'hatch' },
  { pt: 'saem da água', en: 'leave the water' },
  { pt: 'chegam a adultos', en: 'grow up' },
  { pt: 'ovos-fêmea na vida', en: 'female eggs in a life' },
];

/** The stages sit at the corners, clockwise from the top left, and the arrows run between them. */
function pointAt(quarters: number, radius = RADIUS): [number, number] {
  const angle = (Math.PI / 2) * (quarters - 1.5);
  return [1.12 * radius * Math.cos(angle), radius * Math.sin(angle)];
}

function Animal({ sketch, size, tone }: { sketch: Sketch; size: number; tone: Tone }): ReactNode {
  return (
    <g
      transform={`scale(${size}) translate(-60 -48)`}
      fill={cssColour(tone)}
      stroke={cssColour(tone)}
      strokeWidth={1.3 / size}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={sketch.body} fillOpacity={0.14} />
      <path d={sketch.lines} fill="none" />
      {sketch.eyes?.map(([x, y], i) => (
        <circle key={i} cx={x} cy={y} r={2} />
      ))}
    </g>
  );
}

function Arrow({ from, to, isBroken }: { from: number; to: number; isBroken: boolean }): ReactNode {
  const [[x, y], [beforeX, beforeY]] = [pointAt(to), pointAt(to - 0.03)];
  const heading = (Math.atan2(y - beforeY, x - beforeX) * 180) / Math.PI;
  return (
    <g
      fill="none"
      stroke={cssColour(isBroken ? 'warning' : 'muted')}
      strokeWidth={2}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path
        d={`M${pointAt(from)}A${1.12 * RADIUS} ${RADIUS} 0 ${+(to - from > 2)} 1 ${x} ${y}`}
        strokeDasharray={isBroken ? '2 7' : undefined}
      />
      <path d="M-8-5L0 0-8 5" transform={`translate(${x} ${y}) rotate(${heading})`} />
    </g>
  );
}

/** How far short of a stage an arrow stops, in quarters. At the sides it needs length for its words. */
const GAPS = [0.27, 0.24];

interface RingProps {
  /** What one entrant to each stage hands on: four factors, or one for adults alone. */
  links: readonly number[];
  /** Whether the young pass on at a rate, so that their factors are not shares. */
  isByRate?: boolean;
  /** R₀ is left for the reader to work out. */
  isAsked?: boolean;
}

const placed = (links: readonly number[]): { link: number; at: number }[] =>
  links.map((link, i) => ({ link, at: i + 4 - links.length }));

/** The life cycle as a ring: multiply round it and you have R₀. */
export function RingFigure({ links, isByRate, isAsked }: RingProps): ReactNode {
  const { t, n } = useWords();
  const R0 = links.reduce((product, link) => product * link);
  const stages = placed(links);
  const isShare = (at: number): boolean => at < 3 && !isByRate;
  const tone = cssColour(R0 < 1 ? 'warning' : 'accent');
  const ratio = isAsked ? 'R₀ = ?' : t({ pt: pt`R₀ = ${about(R0)}`, en: en`R₀ = ${about(R0)}` });
  const said = stages.map(({ link, at }) => `${t(STAGES[at].name)} × ${n(link, 3)}`);
  return (
    <div className="ring">
      <svg
        viewBox="-195 -162 390 324"
        role="img"
        aria-label={`${said.join('; ')}. ${ratio}`}
        fontSize={14}
      >
        {stages.map(({ link, at }) => {
          const [x, y] = pointAt(at + 0.5);
          // Words go outside the ring above and below it, and on the arrow at its sides.
          const place = at % 2 ? [x, -2] : [0, at ? y + 23 : y - 26];
          const gap = GAPS[links.length > 1 ? at % 2 : 0];
          return (
            <g key={at}>
              <Arrow
                from={at + gap}
                to={at + (links.length > 1 ? 1 : 4) - gap}
                isBroken={link === 0}
              />
              <g transform={`translate(${pointAt(at)})`}>
                <Animal {...FIGURES[at]} tone={STAGES[at].tone} />
                <text
                  y={at < 2 ? -34 : 36}
                  x={at % 3 ? 14 : -14}
                  fill={cssColour(STAGES[at].tone)}
                  fontWeight={600}
                  fontSize={16}
                >
                  {t(STAGES[at].name)}
                </text>
              </g>
              <g transform={`translate(${place})`}>
                {at % 2 === 1 && (
                  <rect x={-12} y={-23} width={24} height={50} fill="var(--paper)" />
                )}
                <text fontSize={19} fontWeight={700} fill={cssColour(link ? 'ink' : 'warning')}>
                  {isShare(at) ? `${n(100 * link, 3)}%` : `× ${n(link, 3)}`}
                </text>
                <text y={16} fill="var(--muted)" fontSize={at === 3 ? 12.5 : undefined}>
                  {t(FEATS[at])}
                </text>
              </g>
            </g>
          );
        })}
        <text y={2} fontSize={Math.min(30, 250 / ratio.length)} fontWeight={700} fill={tone}>
          {ratio}
        </text>
        <text y={22} fill="var(--muted)">
          {t({ pt: 'filhas por mãe', en: 'daughters per mother' })}
        </text>
      </svg>
    </div>
  );
}

export function Ring(props: RingProps): ReactNode {
  return (
    <Panel
      table={() => ({
        columns: ['stage', 'factor'],
        headings: [
          { pt: 'fase', en: 'stage' },
          { pt: 'fator', en: 'factor' },
        ],
        digits: 10,
        rows: placed(props.links).map(({ link, at }) => [STAGES[at], link]),
      })}
    >
      <RingFigure {...props} />
    </Panel>
  );
}
