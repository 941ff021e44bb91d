import { ENTRIES } from '../../src/models/catalogue';

export const MODELS = ENTRIES.map(({ id }) => id);

const ALL_ROWS = [
  'drag',
  'slowed',
  'diagram',
  'open',
  'visit',
  'tenfold',
  'memory',
  'files',
  'class',
];

const USUAL_PAGES = [
  'ricker:gamma',
  'ricker:q',
  'holling2-sigmoid',
  'eco-epidemic',
  'harvest-quota',
  'leslie',
  'life-cycle',
  'birth-death',
];

function count(variable: string, usual: number): number {
  const value = Number(process.env[variable] || usual);
  if (Number.isInteger(value) && value > 0) return value;
  throw new Error(`${variable} must be a whole number from 1.`);
}

function known(variable: string, name: string, names: string[]): string {
  if (names.includes(name)) return name;
  throw new Error(`${variable} has "${name}", which is none of: ${names.join(', ')}.`);
}

function list(variable: string, usual: string[], all: string[]): string[] {
  const text = process.env[variable];
  return text === 'all' ? all : text ? [...new Set(text.split(','))] : usual;
}

export const RUNS = count('HIDRA_RUNS', 5);
export const MINUTES = count('HIDRA_MINUTES', 1);

export const ROWS = list('HIDRA_ROWS', ALL_ROWS, ALL_ROWS).map((row) =>
  known('HIDRA_ROWS', row, ALL_ROWS),
);

/** A page that names no parameter has its first slider dragged. */
export const PAGES = list('HIDRA_PAGES', USUAL_PAGES, MODELS).map((name) => {
  const [id, parameter] = name.split(':') as [string, string?];
  return { name, id: known('HIDRA_PAGES', id, MODELS), parameter };
});
