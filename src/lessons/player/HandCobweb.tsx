import { type ReactNode, useState } from 'react';
import { orbit } from '../../engine/maps/one/orbit';
import { useLab } from '../../lab/context';
import { isMap } from '../../models/views';
import { cobwebCorners } from '../../plots/cobwebCorners';
import { type Point, pointAt, useFrame } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import { Label } from '../../plots/Label';
import { Curve, Dots } from '../../plots/marks';
import { Plot } from '../../plots/Plot';
import { useWords } from '../../ui/useWords';
import { useAnalysis } from '../../views/maps/one/analysis';
import { Graphs } from '../../views/maps/one/Cobweb';
import { CORNER_REACH, missOfCorner } from '../judge';
import type { AnswerProps, CobwebQuestion } from '../lesson';

interface PenProps {
  from: Point;
  at: Point;
  onMove: (point: Point) => void;
  onMark: (point: Point) => void;
}

/** Marks a corner where it is let go, or on Enter. */
function Pen({ from, at, onMove, onMark }: PenProps): ReactNode {
  const frame = useFrame();
  const label = useWords().t({
    pt: 'Caneta: move-a com as setas e marca o canto com Enter',
    en: 'Pen: move it with the arrows, and mark the corner with Enter',
  });
  return (
    <g
      onPointerUp={(event) => onMark(pointAt(frame, event))}
      onKeyDown={({ key }) => key === 'Enter' && onMark(at)}
    >
      <Curve xs={[from[0], at[0]]} ys={[from[1], at[1]]} dash="dashed" width={1.5} />
      <Handle x={at[0]} y={at[1]} moves="both" label={label} onMove={onMove} />
    </g>
  );
}

export default function HandCobweb(props: AnswerProps<CobwebQuestion>): ReactNode {
  const { question, isDone, onRight, onWrong } = props;
  const { steps, top } = question;
  const { t, n } = useWords();
  const { model, settings } = useLab(isMap);
  const { values } = orbit(useAnalysis().map, settings.numbers.x0, steps);
  const { xs, ys } = cobwebCorners(values, steps);
  const [marked, setMarked] = useState(0);
  const [pen, setPen] = useState<Point>();
  const legs = isDone ? 2 * steps : marked;
  const corner = (index: number): Point => [xs[index], ys[index]];
  const here = corner(legs);

  function mark(point: Point, byKeyboard = false): void {
    if (isDone) return;
    const why = missOfCorner(here, corner(legs + 1), point, top);
    if (!why || !byKeyboard) setPen(undefined);
    if (why && Math.hypot(point[0] - here[0], point[1] - here[1]) < CORNER_REACH * top) return;
    onWrong(why);
    if (why) return;
    setMarked(legs + 1);
    if (legs + 1 === 2 * steps) onRight();
  }

  const drawn = { xs: xs.slice(0, legs + 1), ys: ys.slice(0, legs + 1) };
  const known = Array.from(values.subarray(0, (legs >> 1) + 1));
  const [x, y] = here.map((value) => n(value, 3));
  return (
    <>
      <div className="scene-figure hand-cobweb">
        <Plot
          x={{ domain: [0, top], label: `${t(model.axes.population)}, $x_n$` }}
          y={{
            domain: [0, top],
            label: `${t({ pt: 'no passo seguinte', en: 'one step later' })}, $x_{n+1}$`,
          }}
          isSquare
          onPick={(point, isFirst) => isFirst && mark(point)}
          description={t({
            pt: 'O gráfico da regra e a diagonal, para desenhares a teia.',
            en: 'The graph of the rule and the diagonal, for you to draw the cobweb on.',
          })}
        >
          <Graphs />
          {known.map((value, i) => (
            <g key={i}>
              <Curve
                xs={[value, value]}
                ys={[0, i && value]}
                tone="faint"
                width={1}
                dash="dotted"
              />
              <Label x={value} y={0} text={`$x_${i}$`} tone="accent" side="above-right" />
            </g>
          ))}
          <Curve {...drawn} />
          <Dots {...drawn} />
          {!isDone && (
            <Pen
              from={here}
              at={pen ?? here}
              onMove={setPen}
              onMark={(point) => mark(point, point === pen)}
            />
          )}
        </Plot>
      </div>
      {!isDone && (
        <p className="scene-reading" role="status">
          {t({
            pt: `Traços: ${legs} de ${2 * steps}. Estás em (${x}; ${y}).`,
            en: `Strokes: ${legs} of ${2 * steps}. You are at (${x}, ${y}).`,
          })}
        </p>
      )}
      {!isDone && (
        <p className="aside scene-how">
          {t({
            pt: 'Toca no canto seguinte ou arrasta a caneta até lá.',
            en: 'Tap the next corner, or drag the pen there.',
          })}{' '}
          <span className="by-keyboard">
            {t({
              pt: 'No teclado: setas (com Shift, passos finos) e Enter.',
              en: 'By keyboard: the arrows (finer with Shift) and Enter.',
            })}
          </span>
        </p>
      )}
    </>
  );
}
