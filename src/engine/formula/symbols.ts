export const GREEK: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    epsilon: 'ε',
    eta: 'η',
    theta: 'θ',
    kappa: 'κ',
    lambda: 'λ',
    Lambda: 'Λ',
    mu: 'μ',
    nu: 'ν',
    pi: 'π',
    rho: 'ρ',
    sigma: 'σ',
    tau: 'τ',
    phi: 'φ',
    omega: 'ω',
    zeta: 'ζ',
    iota: 'ι',
    xi: 'ξ',
    upsilon: 'υ',
    chi: 'χ',
    psi: 'ψ',
    Gamma: 'Γ',
    Delta: 'Δ',
    Theta: 'Θ',
    Sigma: 'Σ',
    Phi: 'Φ',
    Psi: 'Ψ',
    Omega: 'Ω',
  }),
);

function split(name: string): [letters: string, digits: string] {
  const letters = name.replace(/\d+$/, '');
  return [letters, name.slice(letters.length)];
}

/** `mu0` as `\mu_{0}`, and `e_max` as `e_{max}`. */
export function nameToTex(name: string): string {
  const [letters, digits] = /^([a-z]+)_([a-z]+)$/i.exec(name)?.slice(1) ?? split(name);
  const latin = letters.length > 1 ? `\\mathit{${letters}}` : letters;
  // TeX's own \phi is ϕ, which looks like another letter beside the φ of a plot.
  const greek = letters === 'phi' ? '\\varphi' : `\\${letters}`;
  return (GREEK.has(letters) ? greek : latin) + (digits && `_{${digits}}`);
}

/** `mu0` as `μ₀`. */
export function nameToText(name: string): string {
  const [letters, digits] = split(name);
  return (GREEK.get(letters) ?? letters) + digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);
}
