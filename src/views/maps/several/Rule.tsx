import type { ReactNode } from 'react';
import { expand } from '../../../engine/formula/rule';
import { nameToTex } from '../../../engine/formula/symbols';
import { bind, isNumber } from '../../../engine/formula/tree';
import { useLab } from '../../../lab/context';
import { Equations, type Line, typeset } from '../../../lab/Equations';
import { termsOf } from '../../../models/system';
import { isSystem } from '../../../models/views';
import { Paragraphs } from '../../../ui/Prose';
import { DisplayedTex } from '../../../ui/Tex';
import { useWords } from '../../../ui/useWords';
import { type SystemAnalysis, useAnalysis } from './analysis';
import './system.css';

/** A longer equation goes on two lines, so that it need not shrink. */
const MOST_TERMS_IN_LINE = 4;

/** Whether a term is zero at every step, because a group in it is absent. */
export function isUnused(formula: string, { spec, present }: SystemAnalysis): boolean {
  const names = Object.keys(spec.rule.next);
  const absent = names.filter((_, i) => !present[i]);
  if (!absent.length) return false;
  const tree = expand(formula, [...names, ...Object.keys(spec.parameters)]);
  return isNumber(bind(tree, Object.fromEntries(absent.map((name) => [name, 0]))), 0);
}

const faded = (tex: string, isFaded: boolean): string =>
  isFaded ? `\\htmlClass{unused}{${tex}}` : tex;

export function Rule(): ReactNode {
  const { rule, transfers } = useLab(isSystem).model;
  const analysis = useAnalysis();
  const lines = Object.entries(rule.next).map(([name, formula], i): Line => {
    const isAbsent = !analysis.present[i];
    const terms = termsOf(transfers, name);
    const wrapsAt = terms.length >= MOST_TERMS_IN_LINE ? terms.length / 2 : Infinity;
    const arrange: Line['arrange'] = (typeset) =>
      terms.reduce(
        (tex, term, k) =>
          tex +
          (k === Math.ceil(wrapsAt) ? '\\\\[-0.3em]&\\quad' : '') +
          faded(`{}${term.sign}${typeset(term.formula)}`, isUnused(term.formula, analysis)),
        faded(typeset(name), isAbsent),
      );
    const left = faded(`${nameToTex(name)}_{n+1}`, isAbsent);
    return { left, formula, arrange: terms.length ? arrange : undefined };
  });
  const symbols = Object.keys(rule.next).map((name) => [name, `${nameToTex(name)}_n`]);
  return <Equations lines={lines} symbols={Object.fromEntries(symbols)} where={rule.where} />;
}

const isWritten = (forms: Readonly<Record<string, unknown>>): forms is Record<string, string> =>
  Object.values(forms).every((form) => typeof form === 'string');

export function Mathematics(): ReactNode {
  const lab = useLab(isSystem);
  const words = useWords();
  const { groups, closedForms } = lab.model;
  if (!closedForms.equilibria?.every(isWritten)) return null;
  const symbols = Object.fromEntries(groups.map(({ name }) => [name, `${nameToTex(name)}^*`]));
  const rows = closedForms.equilibria.map((formulas) =>
    groups
      .map(({ name }) => `${symbols[name]}&=${typeset(formulas[name], symbols, lab, words)}`)
      .join('&'),
  );
  const heading = {
    pt: 'Os equilíbrios, um por linha. Só contam quando nenhum valor é negativo.',
    en: 'The equilibria, one to a line. Each counts only where none of its values is negative.',
  };
  return (
    <>
      <Paragraphs texts={[heading]} />
      <DisplayedTex tex={`\\begin{aligned}${rows.join('\\\\')}\\end{aligned}`} />
    </>
  );
}
