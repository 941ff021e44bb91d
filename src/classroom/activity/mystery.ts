import { createElement, type ReactNode } from 'react';
import type { PanelView, View } from '../../lab/view';
import { useLoaded } from '../../ui/useLoaded';

// Loaded on demand, so that reading an activity needs no plots.
function Bare({ panel }: { panel: string }): ReactNode {
  const loaded = useLoaded('bare panel', () => import('./BarePanel'));
  return loaded
    ? createElement(loaded.BarePanel, { panel })
    : createElement('div', { 'aria-busy': true });
}

/** Stands in for a panel while there is a mystery value. */
export const barePanel = (view: View, panel: string): PanelView => ({
  title: view.panels[panel].title,
  View: () => createElement(Bare, { panel }),
});
