import { flushSync } from 'react-dom';

const UNSETTLED = '.control .typed:not([data-settled])';

/**
 * Has the controls take what was typed in them, and says whether all did. Pressing a button does not
 * take the focus from a field in every browser.
 */
export function settleFields(within: Element): boolean {
  flushSync(() => within.querySelector<HTMLElement>(`${UNSETTLED}:focus`)?.blur());
  const refused = within.querySelector<HTMLElement>(UNSETTLED);
  refused?.focus();
  return !refused;
}
