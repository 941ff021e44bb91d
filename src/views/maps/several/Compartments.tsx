import { type ReactNode, useRef } from 'react';
import { compileTogether } from '../../../engine/formula/compile';
import { toTex } from '../../../engine/formula/print';
import { expand } from '../../../engine/formula/rule';
import { bind, type Tree } from '../../../engine/formula/tree';
import { lastStep, stateAt } from '../../../engine/maps/several/orbit';
import { layOutDiagram } from '../../../lab/charts/diagramLayout';
import { Arrow, Tank } from '../../../lab/charts/diagramParts';
import { toneOf, useLab, useMoment } from '../../../lab/context';
import { Panel } from '../../../lab/panel/Panel';
import { remember } from '../../../lab/remember';
import { en, pt } from '../../../language/tags';
import { resolve } from '../../../models/fields';
import { type SystemModel, topsOf, type Transfer } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { useHover } from '../../../plots/Readout';
import { plainText } from '../../../plots/RichText';
import { largestOf } from '../../../plots/scale';
import { useTrailing } from '../../../ui/useHeld';
import { useSize } from '../../../ui/useSize';
import { useWords } from '../../../ui/useWords';
import { analyse, useAnalysis } from './analysis';
import { briefNoticeOf, groupTone, labelOf, symbolOf } from './names';
import { StepPlayer } from './Phase';
import { isUnused } from './Rule';

interface Amount {
  formula: string;
  tex: string;
  /** At each step of the orbit. */
  values: number[];
}

/** For each transfer, what leaves and, where it differs, what arrives. */
const amountsOf = remember((model: SystemModel, settings): Amount[][] => {
  const { spec, orbit } = analyse(model, settings);
  const names = model.groups.map(({ name }) => name);
  const known = [...names, ...Object.keys(spec.parameters)];
  const trees: Tree[] = [];
  const amounts = model.transfers.map(({ amount, gain }) =>
    [amount, ...(gain ? [gain] : [])].map((formula): Amount => {
      const tree = expand(formula, known);
      trees.push(bind(tree, spec.parameters));
      return { formula, tex: toTex(tree).replaceAll('\\,', ''), values: [] };
    }),
  );
  const all = amounts.flat();
  const measure = compileTogether(trees, names);
  const [state, sizes] = [names, all].map((list) => list.map(() => NaN));
  for (let step = 0; step <= lastStep(orbit); step++) {
    for (let i = 0; i < state.length; i++) state[i] = orbit.values[i][step];
    measure(state, sizes);
    for (let k = 0; k < all.length; k++) all[k].values.push(sizes[k]);
  }
  return amounts;
});

function Diagram(): ReactNode {
  const lab = useLab(isSystem);
  const { model, settings } = lab;
  const { t, n } = useWords();
  const analysis = useAnalysis();
  const { orbit, present } = analysis;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [moment, hovered] = [useMoment(), useHover((reading) => reading.time)];
  const step = Math.min(Math.floor(moment ?? hovered ?? Infinity), lastStep(orbit));
  const amounts = amountsOf(model, settings);
  const thickest = largestOf(...amounts.map(([{ values }]) => values)) || 1;
  const fullest = largestOf(...orbit.values) || 1;
  // Below this a number would be all exponent and no meaning.
  const negligible = 1e-3 * Math.min(thickest, ...topsOf(model, settings));
  const equals = (value: number, digits: number): string =>
    value && value < negligible ? '≈ 0' : `= ${value < Infinity ? n(value, digits) : '∞'}`;

  const placeOf = (name: Transfer['from']): number =>
    model.groups.findIndex((group) => group.name === name);
  const arrows = model.transfers.map(({ from, to, amount, label }, k) => {
    const [leaving, arriving] = amounts[k].map(
      ({ tex, values }) => `$${tex}$ ${equals(values[step], 2)}`,
    );
    return {
      from: placeOf(from),
      to: placeOf(to),
      lines: [t(resolve(label, settings)), leaving],
      gain: arriving ? [t({ pt: 'rende', en: 'yields' }), arriving] : undefined,
      tone: toneOf(model, amount.split('*')[0]) ?? 'muted',
      share: Math.min(1, amounts[k][0].values[step] / thickest) || 0,
      isUnused: isUnused(amount, analysis),
    };
  });
  const tanks = stateAt(orbit, step).map((x, i) => ({
    lines: [...t(labelOf(lab, i)).split(' '), `$${symbolOf(lab, i)}$ ${equals(x, 3)}`],
    tone: groupTone(i),
    share: x / fullest,
    isUnused: !present[i],
  }));
  const worded = useTrailing({ arrows, tanks });
  const layout = size && layOutDiagram(tanks.length, arrows, size);
  const when = t({ pt: pt`passo ${step}`, en: en`step ${step}` });
  const description = [
    when,
    ...worded.tanks.map(({ lines }) => lines.join(' ')),
    ...worded.arrows.map(({ lines, gain = [] }) => [...lines, ...gain].join(' ')),
  ];
  return (
    <div ref={frame} className="plot">
      {size && layout && (
        <svg
          width={size.width}
          height={size.height}
          fontSize={layout.em}
          role="img"
          aria-label={plainText(description.join('; '))}
        >
          <text x={size.width - 2} y={layout.em} textAnchor="end" fill="var(--muted)">
            {when}
          </text>
          {worded.arrows.map((arrow, k) => (
            <Arrow
              key={k}
              {...arrow}
              share={arrows[k].share}
              route={layout.routes[k]}
              em={layout.em}
              room={size.width}
            />
          ))}
          {worded.tanks.map((tank, i) => (
            <Tank key={i} {...tank} share={tanks[i].share} box={layout.boxes[i]} em={layout.em} />
          ))}
        </svg>
      )}
    </div>
  );
}

export function Compartments(): ReactNode {
  const lab = useLab(isSystem);
  const { orbit } = useAnalysis();
  const amounts = amountsOf(lab.model, lab.settings).flat();
  return (
    <Panel
      table={() => ({
        columns: ['n', ...amounts.map(({ formula }) => formula)],
        headings: ['$n$', ...amounts.map(({ tex }) => `$${tex}$`)],
        rows: Array.from(orbit.values[0], (_, step) => [
          step,
          ...amounts.map(({ values }) => values[step]),
        ]),
      })}
      notice={briefNoticeOf(orbit.stop)}
      tools={<StepPlayer />}
    >
      <Diagram />
    </Panel>
  );
}
