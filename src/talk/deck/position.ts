import type { Text } from '../../language/text';
import type { Slide } from '../script/slides';

/** Values as an address writes them. */
export type Query = Readonly<Record<string, string>>;

/** Where the talk is. It is all in the address, where `step` counts from 1. */
export interface Position {
  index: number;
  step: number;
  /** The model's values that were moved by hand, away from the script. */
  moved: Query;
}

type Slides = readonly Pick<Slide, 'id' | 'steps'>[];

/** Names in a slide's address that are not the model's. */
export const DECK_NAMES = ['step', 'mode', 'lang', 'route'];

export const startOf = (index: number): Position => ({ index, step: 0, moved: {} });

/** One press of the clicker, forward or back, among the slides `stops`. At either end it stays put. */
export function turn(
  slides: Slides,
  from: Position,
  by: 1 | -1,
  stops: readonly number[] = [...slides.keys()],
): Position {
  const { steps } = slides[from.index];
  const step = from.step + by;
  if (steps[step]) {
    const isScripted = steps[Math.max(step, from.step)].values;
    return { ...from, step, moved: isScripted ? {} : from.moved };
  }
  const index = stops.filter((stop) => by * stop > by * from.index).at(by > 0 ? 0 : -1);
  if (index === undefined) return from;
  return { ...startOf(index), step: by > 0 ? 0 : slides[index].steps.length - 1 };
}

export function writePosition(
  slides: Slides,
  { index, step, moved }: Position,
): { path: string; query: Query } {
  return {
    path: `/talk/${slides[index].id}`,
    query: { ...(step > 0 && { step: String(step + 1) }), ...moved },
  };
}

/** The position that an address asks for, or the nearest there is and the reason. */
export function readPosition(
  slides: Slides,
  { path, query }: { path: string; query: URLSearchParams },
  first = 0,
): { position: Position; fault?: Text } {
  const id = path.slice('/talk/'.length);
  const index = id ? slides.findIndex((slide) => slide.id === id) : first;
  if (index < 0) {
    const name = id.slice(0, 40);
    const fault = {
      pt: `Não há nenhum diapositivo «${name}». A palestra começa aqui.`,
      en: `There is no slide “${name}”. The talk starts here.`,
    };
    return { position: startOf(first), fault };
  }
  const moved = Object.fromEntries([...query].filter(([name]) => !DECK_NAMES.includes(name)));
  const { steps } = slides[index];
  const step = Number(query.get('step') ?? 1) - 1;
  if (steps[step]) return { position: { index, step, moved } };
  const fault = {
    pt: `Neste diapositivo, step tem de ser um número inteiro de 1 a ${steps.length}.`,
    en: `On this slide, step must be a whole number from 1 to ${steps.length}.`,
  };
  return { position: { index, step: 0, moved }, fault };
}
