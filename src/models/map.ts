import { nameToText } from '../engine/formula/symbols';
import type { Numbers } from '../engine/formula/tree';
import type { MapRule, MapSpec } from '../engine/maps/one/map';
import { inEach, type Text } from '../language/text';
import {
  type ChoiceField,
  choiceField,
  type Constraint,
  type Domain,
  type Field,
  NON_NEGATIVE,
  type NumberField,
  numberField,
  REAL,
  resolve,
  type Settings,
  stepsField,
  switchField,
  type Varying,
} from './fields';
import { type Model, parameterValues } from './model';
import { storyFields, type YearStory } from './yearStory';

/**
 * Results known on paper, which may use the rule's named parts. The contract test checks each
 * against the numerical analysis.
 */
interface ClosedForms {
  /** f′(0), where zero is an equilibrium. */
  slopeAtZero?: string;
  /** The equilibrium other than zero, if there is never a second; it counts where positive. */
  equilibrium?: string;
  /** f′ at that equilibrium, which the formula calls `x`. */
  slope?: string;
}

interface MapFacts {
  rule: Varying<MapRule>;
  closedForms: Varying<ClosedForms>;
  /** Where the positive equilibrium is proved to attract every orbit: sufficient, not necessary. */
  provedGlobal?: (parameters: Numbers) => boolean;
  stories?: readonly YearStory[];
  /** For a slide or a lesson: a top for the population axes, kept while the orbit suits it. */
  frame?: number;
  /** The name shown for the rule's `x`, such as `N` or `theta`. Addresses and CSV files keep `x`. */
  letter?: string;
  /** Leaves the zoom and the Lyapunov exponent out of the bifurcation diagram, for a beginner. */
  hasPlainDiagram?: boolean;
  /** A student wrote it, so that it may have equilibria in places that mean nothing. */
  isTyped?: boolean;
  /** What `x` counts, with its unit, and what `n` counts. */
  axes?: { population: Text; time: Text; equilibrium?: Text };
}

type Defaulted = 'axes' | 'letter';
type MapView = 'maps/one' | 'maps/hydra';

export interface MapModel<V extends MapView = MapView>
  extends Model<V>, Omit<MapFacts, Defaulted>, Required<Pick<MapFacts, Defaulted>> {}

interface MapDeclaration extends Partial<MapFacts>, Omit<Model, 'view' | 'fields' | 'panels'> {
  rule: MapFacts['rule'];
  /** Choices and other fields of its own. */
  fields?: readonly Field[];
  panels?: Model<'maps/one'>['panels'];
  start: Pick<NumberField, 'initial' | 'range' | 'place'> & { domain?: Domain; meaning?: Text };
  /** Further starting populations, drawn beside the first. */
  otherStarts?: readonly number[];
  steps?: number;
  /** The parameter of the bifurcation diagram; by default the first. */
  sweep?: string;
}

const MOST_OTHER_STARTS = 6;

const words = {
  population: { pt: 'população (un. relativas)', en: 'population (relative units)' },
  time: { pt: 'tempo (anos)', en: 'time (years)' },
  start: { pt: 'população inicial', en: 'starting population' },
  starts: { pt: 'outras populações iniciais', en: 'other starting populations' },
  values: { pt: 'outros valores iniciais', en: 'other starting values' },
  twin: { pt: 'gémea', en: 'twin' },
  tangent: { pt: 'tangente', en: 'tangent' },
  iterate: { pt: 'função a desenhar', en: 'function to draw' },
  sweep: { pt: 'parâmetro do diagrama', en: 'parameter of the diagram' },
  zoom: { pt: 'ampliação do diagrama', en: 'zoom of the diagram' },
  across: { pt: 'eixo horizontal', en: 'horizontal axis' },
  up: { pt: 'eixo vertical', en: 'vertical axis' },
  year: { pt: 'história', en: 'story' },
} satisfies Record<string, Text>;

/** The fields that hold the state of the panels. */
function viewFields({ parameters, stories, sweep }: MapDeclaration): Field[] {
  const choice = (name: keyof typeof words, options: ChoiceField['options'], first = 0): Field =>
    choiceField(name, {
      meaning: words[name],
      place: 'panel',
      options,
      initial: options[first].id,
    });
  const axes = parameters.map(({ name }) => ({ id: name, label: inEach(() => nameToText(name)) }));
  const iterates = ['f', 'f²', 'f³', 'f⁴'].map((f, i) => ({
    id: `${i + 1}`,
    label: inEach(() => f),
  }));
  return [
    switchField('twin', words.twin),
    switchField('tangent', words.tangent, true),
    choice('iterate', iterates),
    ...(axes.length
      ? [
          choice(
            'sweep',
            axes,
            Math.max(
              0,
              axes.findIndex(({ id }) => id === sweep),
            ),
          ),
        ]
      : []),
    {
      type: 'list',
      name: 'zoom',
      meaning: words.zoom,
      place: 'panel',
      initial: [],
      domain: REAL,
      longest: 4,
    },
    ...(axes.length > 1 ? [choice('across', axes), choice('up', axes, 1)] : []),
    ...(stories ? [choice('year', stories), ...stories.flatMap(storyFields)] : []),
  ];
}

function isValidZoom({ lists: { zoom } }: Settings): boolean {
  const isWindow = (from: number, to: number): boolean =>
    to - from > 1e-11 * Math.max(Math.abs(to), 1e-9);
  return !zoom.length || (isWindow(zoom[0], zoom[1]) && isWindow(zoom[2], zoom[3]));
}

const DIFFERENT_AXES: Constraint = {
  names: ['across', 'up'],
  holds: ({ choices }) => choices.across !== choices.up,
  message: {
    pt: 'across e up, os eixos do mapa de destinos, têm de ser parâmetros diferentes.',
    en: 'across and up, the axes of the map of fates, must be different parameters.',
  },
};

/** A model x[n+1] = f(x[n]), with the fields and panels that all such maps share. */
export function defineMap(declaration: MapDeclaration): MapModel<'maps/one'> {
  const {
    parameters,
    start,
    otherStarts = [],
    steps = 30,
    stories,
    fields = [],
    letter = 'x',
    origin = 0,
  } = declaration;
  const { domain = NON_NEGATIVE } = start;
  // N1 followed by a zero would read as N₁₀.
  const startSymbol = /[\d_]/.test(letter) || origin < 0 ? '' : `${letter}${origin}`;
  return {
    view: 'maps/one',
    closedForms: {},
    axes: { population: words.population, time: words.time },
    panels: {
      stage: parameters.length ? ['cobweb', 'series', 'bifurcation'] : ['cobweb', 'series'],
      more: [
        ...(stories ? ['year' as const] : []),
        ...(parameters.length > 1 ? ['plane' as const] : []),
        'terms',
        ...(parameters.length ? ['doublings' as const] : []),
      ],
    },
    ...declaration,
    letter,
    fields: [
      ...parameters,
      ...fields,
      numberField('x0', { meaning: words.start, symbol: startSymbol, ...start, domain }),
      stepsField(steps, undefined, origin),
      {
        type: 'list',
        name: 'starts',
        meaning: domain === REAL ? words.values : words.starts,
        place: 'folded',
        initial: otherStarts,
        domain,
        longest: MOST_OTHER_STARTS,
      },
      ...viewFields(declaration),
    ],
    constraints: [
      ...(declaration.constraints ?? []),
      ...(parameters.length > 1 ? [DIFFERENT_AXES] : []),
      {
        names: ['zoom'],
        holds: isValidZoom,
        message: {
          pt: 'zoom precisa de quatro números: início e fim do parâmetro, início e fim da população, cada par por ordem crescente.',
          en: 'zoom needs four numbers: the ends of the parameter, then those of the population, each pair in increasing order.',
        },
      },
    ],
  };
}

export function specOf(model: MapModel, settings: Settings): MapSpec {
  return {
    rule: resolve(model.rule, settings),
    parameters: parameterValues(model, settings),
  };
}
