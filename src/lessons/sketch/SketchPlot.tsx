import type { ReactNode } from 'react';
import type { Text } from '../../language/text';
import type { Point } from '../../plots/frame';
import { Label } from '../../plots/Label';
import { Curve, Marker } from '../../plots/marks';
import { Plot } from '../../plots/Plot';
import type { Tone } from '../../ui/tone';
import { useWords } from '../../ui/useWords';
import type { SketchQuestion } from '../lesson';
import { SHAPES } from './reply';
import { shapeOf } from './shape';
import { truthOf } from './sketch';
import './sketch.css';

interface LineProps {
  points: readonly Point[];
  tone: Tone;
  name?: Text;
  isDashed?: boolean;
  width?: number;
}

export function Line({ points, tone, name, isDashed, width }: LineProps): ReactNode {
  const along = [0.7, 0.5, 0.85, 0.3, 0.15].map(
    (share) => points[Math.floor(share * points.length)],
  );
  return (
    <>
      <Curve
        xs={points.map(([x]) => x)}
        ys={points.map(([, y]) => y)}
        tone={tone}
        width={width}
        dash={isDashed ? 'dashed' : undefined}
      />
      {name && (
        <Label x={along[0][0]} y={along[0][1]} or={along.slice(1)} text={name} tone={tone} isFree />
      )}
    </>
  );
}

interface SketchPlotProps {
  question: SketchQuestion;
  showsTruth: boolean;
  /** The sketches, which go under the true curve. */
  children?: ReactNode;
}

export function SketchPlot({ question, showsTruth, children }: SketchPlotProps): ReactNode {
  const { t } = useWords();
  const { across, up, truth, given } = question;
  const shape = SHAPES[shapeOf(truthOf(question))];
  const description = showsTruth
    ? { pt: `A curva verdadeira ${shape.pt}.`, en: `The true curve ${shape.en}.` }
    : {
        pt: 'Eixos para desenhar a curva, com o ponto de partida.',
        en: 'Axes to draw the curve on, with its starting point.',
      };
  return (
    <Plot
      x={{ domain: across.range, label: t(across.label) }}
      y={{ domain: up.range, label: t(up.label) }}
      description={description}
    >
      {given && <Line {...given} tone="muted" />}
      {children}
      {showsTruth && (
        <g className="sketch-truth">
          <Line {...truth} tone="accent" width={3} />
        </g>
      )}
      <Marker x={truth.points[0][0]} y={truth.points[0][1]} tone="accent" />
    </Plot>
  );
}
