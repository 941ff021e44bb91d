import type { Text } from '../language/text';

/** The lengths of the talk, in minutes. Each route holds all the slides of the shorter ones. */
export const ROUTES = [15, 30, 45] as const;
export type Route = (typeof ROUTES)[number];

export interface Heading {
  /** Its address is `#/talk/<id>`, for ever. */
  id: string;
  /** The shortest route that holds it. The detour is in none, and may be added to any. */
  route: Route | 'detour';
  title: Text;
  /** The model of the catalogue that it shows. */
  model?: string;
}

interface Part {
  title: Text;
  slides: readonly Heading[];
}

const slide = <Id extends string>(
  id: Id,
  route: Heading['route'],
  model: string | undefined,
  title: Text,
): Heading & { id: Id } => ({ id, route, model, title });

const BH = 'beverton-holt';
const LV = 'lotka-volterra-map';
const ECO = 'eco-epidemic';

/** The running order, without the slides' contents: cheap to import. */
// prettier-ignore
export const PARTS = [
  {
    title: { pt: 'Regras que se repetem', en: 'Rules that repeat' },
    slides: [
      slide('title', 15, undefined, { pt: 'O lago, o vírus e a hidra', en: 'The lake, the virus and the hydra' }),
      slide('rice', 15, 'linear', { pt: 'Arroz num tabuleiro de xadrez', en: 'Rice on a chessboard' }),
      slide('interest', 45, 'linear', { pt: 'Dinheiro a render', en: 'Money in the bank' }),
      slide('law', 15, 'linear', { pt: 'Uma lei de evolução', en: 'A law of change' }),
    ],
  },
  {
    title: { pt: 'Um lago com limites', en: 'A lake with limits' },
    slides: [
      slide('first-terms', 15, BH, { pt: 'Num lago não cabe tudo', en: 'A lake has only so much room' }),
      slide('extinction', 45, BH, { pt: 'Quando nascem poucos', en: 'When too few are born' }),
      slide('persistence', 30, BH, { pt: 'Quando nascem bastantes', en: 'When enough are born' }),
      slide('two-lakes', 30, BH, { pt: 'Dois lagos, dois destinos', en: 'Two lakes, two fates' }),
      slide('cobweb', 15, BH, { pt: 'Ver o futuro sem fazer contas', en: 'The future, without the sums' }),
      slide('mortality', 45, BH, { pt: 'Durante o ano: as mortes', en: 'Through the year, fish die' }),
      slide('breeding', 45, BH, { pt: 'No fim do ano: a desova', en: 'At the end of the year, they breed' }),
      slide('whole-year', 45, BH, { pt: 'De um ano sai a regra', en: 'One year gives the rule' }),
      slide('k-and-c', 45, BH, { pt: 'Cada letra tem uma história', en: 'Every letter has a story' }),
      slide('equilibrium', 30, BH, { pt: 'Populações que não mudam', en: 'Populations that do not change' }),
      slide('threshold', 30, BH, { pt: 'A fronteira da extinção', en: 'The edge of extinction' }),
    ],
  },
  {
    title: { pt: 'O efeito hidra', en: 'The hydra effect' },
    slides: [
      slide('hump', 15, 'hydra', { pt: 'Outro lago, outro peixe', en: 'Another lake, another fish' }),
      slide('harvest', 15, 'hydra', { pt: 'Chegam os pescadores', en: 'The boats arrive' }),
      slide('more-fishing', 15, 'hydra', { pt: 'E se pescarmos mais?', en: 'What if we fish more?' }),
      slide('two-counts', 15, 'hydra', { pt: 'Um lago, duas contagens', en: 'One lake, two counts' }),
      slide('hydra', 15, 'hydra', { pt: 'O efeito hidra', en: 'The hydra effect' }),
      slide('saw-tooth', 30, 'hydra', { pt: 'O segredo está no vaivém', en: 'The secret is in the swing' }),
    ],
  },
  {
    title: { pt: 'Desvio: da calma ao caos', en: 'Detour: from calm to chaos' },
    slides: [
      slide('salmon', 'detour', 'ricker', { pt: 'Um rio de salmões', en: 'A river of salmon' }),
      slide('doublings', 'detour', 'ricker', { pt: 'O caminho para o caos', en: 'The road to chaos' }),
    ],
  },
  {
    title: { pt: 'Epidemias', en: 'Epidemics' },
    slides: [
      slide('compartments', 30, 'sir', { pt: 'Uma epidemia em três caixas', en: 'An epidemic in three boxes' }),
      slide('sir', 30, 'sir', { pt: 'Cada seta é uma parcela', en: 'Every arrow is a term' }),
      slide('outbreak', 30, 'sir', { pt: 'A doença passa ou fica?', en: 'Does the disease go or stay?' }),
      slide('total', 45, 'sir', { pt: 'Quantos somos ao todo?', en: 'How many are we in all?' }),
      slide('total-formula', 45, 'sir', { pt: 'Uma progressão escondida', en: 'A geometric sequence in hiding' }),
      slide('endemic', 30, 'sir', { pt: 'Dois finais possíveis', en: 'Two possible endings' }),
      slide('condition', 30, 'sir', { pt: 'Quando pode a doença ficar?', en: 'When can the disease stay?' }),
      slide('r0', 30, 'sir', { pt: 'O número que decide', en: 'The number that decides' }),
      slide('two-towns', 45, 'sir', { pt: 'Duas vilas, dois destinos', en: 'Two towns, two fates' }),
    ],
  },
  {
    title: { pt: 'As mesmas equações', en: 'The same equations' },
    slides: [
      slide('predators', 45, LV, { pt: 'Presas e predadores', en: 'Prey and predators' }),
      slide('spiral', 45, LV, { pt: 'Às voltas: aonde vai dar?', en: 'Round and round: where to?' }),
      slide('goodwin', 45, LV, { pt: 'Empregos e salários', en: 'Jobs and wages' }),
      slide('customers', 45, 'sir', { pt: 'Uma moda é uma epidemia', en: 'A craze is an epidemic' }),
      slide('eco-epidemic', 45, ECO, { pt: 'Predadores e presas doentes', en: 'Predators and sick prey' }),
      slide('eco-parts', 45, ECO, { pt: 'Dois modelos dentro de um', en: 'Two models inside one' }),
    ],
  },
  {
    title: { pt: 'Para acabar', en: 'To finish' },
    slides: [
      slide('summary', 30, undefined, { pt: 'Três ideias para levar', en: 'Three ideas to take home' }),
      slide('thanks', 15, undefined, { pt: 'Agora é a tua vez', en: 'Now it is your turn' }),
    ],
  },
] as const satisfies readonly Part[];

export type SlideId = (typeof PARTS)[number]['slides'][number]['id'];

export const HEADINGS = PARTS.flatMap<Heading & { id: SlideId }>((part) => part.slides);

/** The slides of a route, in the order of the talk. */
export const slidesOn = (minutes: Route, hasDetour = false): typeof HEADINGS =>
  HEADINGS.filter(({ route }) => (route === 'detour' ? hasDetour : route <= minutes));

/** The slides that show a model, in the order of the talk. */
export const slidesShowing = (model: string): Heading[] =>
  HEADINGS.filter((heading) => heading.model === model);
