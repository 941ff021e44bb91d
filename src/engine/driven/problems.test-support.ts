import type { DrivenRule, Problem } from './rule';

type More = Partial<DrivenRule> & { parameters?: Problem['parameters'] };

const problemOf =
  (kind: DrivenRule['kind'], clock: string) =>
  (formulas: string | Record<string, string>, start: number[], until: number, more: More = {}) => {
    const { parameters = {}, ...rule } = more;
    const named = typeof formulas === 'string' ? { x: formulas } : formulas;
    return {
      rule: { kind, clock, formulas: named, ahead: {}, origin: 0, signed: true, ...rule },
      parameters,
      start,
      until,
    } satisfies Problem;
  };

/** Signed and from time 0, unless `more` says otherwise. A lone formula is that of x. */
export const [flow, map] = [problemOf('flow', 't'), problemOf('map', 'n')];

/** The sequence with this general term, from n = 1. */
export const sequence = (term: string, until = 30): Problem =>
  map(term.replace(/\bn\b/g, '(n+1)'), [], until, {
    origin: 1,
    first: term.replace(/\bn\b/g, '1'),
  });
