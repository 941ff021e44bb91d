import type { Typesetter } from '../../ui/typesetter';

const LONGEST_FORMULA = 200;
const MOST_COMMANDS = 30;
const DEEPEST = 5;

/** School mathematics. None of these defines, links, colours, spaces at will or sets a size. */
const COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
  rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
  frac dfrac tfrac sqrt binom sum prod int lim ln log exp sin cos tan min max operatorname
  cdot times div pm mp le leq ge geq ne neq lt gt approx sim equiv propto to rightarrow leftarrow
  Rightarrow Leftrightarrow iff implies mapsto in notin subset cup cap forall exists land lor
  infty partial prime circ ast star ldots cdots dots mid left right quad
  bar hat dot ddot vec tilde overline text mathrm mathbf mathbb , ; % { } |`
    .split(/\s+/)
    .concat(' '),
);

/** As in Pandoc, no space follows the first sign or comes before the last, so that prices stay prices. */
const FORMULA = /(\$\$[^$]+\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d))/;

function depthOf(tex: string): number {
  let [depth, deepest] = [0, 0];
  for (const sign of tex.replace(/\\./g, '')) {
    depth += Number(sign === '{') - Number(sign === '}');
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** The TeX to set for what was typed between dollar signs, if it is allowed and well formed. */
function texOf(formula: string, typeset: Typesetter): string | undefined {
  const typed = formula.replaceAll('$', '');
  const commands = typed.match(/\\([a-zA-Z@]+|[^]?)/g) ?? [];
  const isAllowed =
    typed.length <= LONGEST_FORMULA &&
    commands.length <= MOST_COMMANDS &&
    commands.every((command) => COMMANDS.has(command.slice(1))) &&
    depthOf(typed) <= DEEPEST &&
    // KaTeX stacks combining accents without end.
    !/\p{M}/u.test(typed);
  if (!isAllowed) return undefined;
  // To TeX a bare % starts a comment, and a comma is followed by a space.
  const tex = typed.replace(/\\?%/g, '\\%').replace(/(\d),(?=\d)/g, '$1{,}');
  try {
    typeset(tex, { strict: 'ignore' });
    return tex;
  } catch {
    return undefined;
  }
}

/** Text in which `Prose` finds no markup. */
export const escaped = (text: string): string => text.replace(/[\\$*_[]/g, '\\$&');

/** A teacher's text for `Prose`: its sound formulas are typeset, and all the rest stays as typed. */
export const toProse = (text: string, typeset: Typesetter): string =>
  text
    .split(FORMULA)
    .map((piece, i) => {
      const tex = i % 2 ? texOf(piece, typeset) : undefined;
      return tex ? `$${tex}$` : escaped(piece);
    })
    .join('');

/** The formulas in a text that will be shown as typed. */
export const badFormulas = (text: string, typeset: Typesetter): string[] =>
  text.split(FORMULA).filter((piece, i) => i % 2 && !texOf(piece, typeset));
