/** FNV-1a: the same 32 bits for the same text, in every browser. */
export const hashOf = (text: string): number =>
  [...text].reduce((hash, sign) => Math.imul(hash ^ sign.charCodeAt(0), 16777619), 2166136261) >>>
  0;
