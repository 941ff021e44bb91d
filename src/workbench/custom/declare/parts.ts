import { nameToText } from '../../../engine/formula/symbols';
import type { TypedSystem } from '../../../engine/formula/typed/system';
import type { Interval } from '../../../engine/numerics/grid';
import { inEach, type Text } from '../../../language/text';
import { type NumberField, numberField, REAL } from '../../../models/fields';
import type { Model } from '../../../models/model';
import { topFor } from '../../../plots/scale';
import { article, words } from '../custom.words';
import type { Opening, Slider } from './opening';

/** More sliders than this would push the verdict off a small screen. */
const MOST_UNFOLDED = 6;

const placeOf = (count: number): NumberField['place'] =>
  count > MOST_UNFOLDED ? 'folded' : 'main';

/** What the declaration of any typed model is made from. */
export interface Parts extends Pick<Opening, 'span' | 'sweep'> {
  system: TypedSystem;
  isSigned: boolean;
  shared: Pick<Model, 'parameters' | 'presets' | 'article'> & { closedForms: object };
  equations: Record<string, string>;
  variables: {
    name: string;
    label: Text;
    start: Slider & Pick<NumberField, 'place'> & { meaning: Text };
  }[];
  /** Where each variable lies, to judge by the slider of its start. */
  frame: Interval[];
}

export function partsOf(system: TypedSystem, opening: Opening, isSigned: boolean): Parts {
  const parameters = system.parameters.map((name, i) =>
    numberField(name, {
      meaning: words.parameter,
      domain: REAL,
      symbol:
        system.symbols && Object.hasOwn(system.symbols, name) ? system.symbols[name] : undefined,
      place: placeOf(i + 1),
      ...opening.parameters[i],
    }),
  );
  const place = placeOf(parameters.length + system.variables.length);
  return {
    system,
    isSigned,
    span: opening.span,
    sweep: opening.sweep,
    shared: { parameters, presets: [], closedForms: {}, article },
    equations: Object.fromEntries(system.variables.map((name, i) => [name, system.formulas[i]])),
    variables: system.variables.map((name, i) => ({
      name,
      label: inEach(() => nameToText(name)),
      start: { meaning: words.start, place, ...opening.starts[i] },
    })),
    frame: opening.starts.map(({ initial, range }) => {
      const top = Math.max(topFor(Math.abs(initial)), ...range.map(Math.abs));
      return [isSigned && (initial < 0 || range[0] < 0) ? -top : 0, top];
    }),
  };
}
