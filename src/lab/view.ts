import type { ComponentType, ReactNode } from 'react';
import type { Text } from '../language/text';
import type { NumberField, Varying } from '../models/fields';
import type { PanelsOf, TypedFlowPanel, ViewId } from '../models/views';
import type { Mark } from '../ui/Marks';
import type { Census } from './animals/census';
import type { Finding } from './finding';
import type { Numbers } from './Results';

export interface PanelView {
  /** Two or three words: on a phone it names a tab. */
  title: Varying<Text>;
  /** Its plot is square, and the stage makes room for that. */
  isSquare?: boolean;
  /** Renders a `Panel`. */
  View: ComponentType;
}

/** How some models are shown. Its parts get the model and its settings from `useLab`. */
export interface View<PanelId extends string = string> {
  /** The equations, above the controls. */
  Rule: ComponentType;
  /** What is happening now, and why. */
  useVerdict: () => Finding;
  /** Sets what can be done next around the verdict, wherever that is shown. */
  AroundVerdict?: ComponentType<{ children: ReactNode }>;
  /** Every computed result. */
  useNumbers: () => Numbers;
  /** Goes after the article's story. */
  Guide?: ComponentType;
  /** Results typeset from the declaration, shown after the article's mathematics. */
  Mathematics?: ComponentType;
  /** The thresholds to mark on a slider; undefined while they are being found. */
  useMarks?: (field: NumberField) => readonly Mark[] | undefined;
  /** The main run, for `Animals` to draw. */
  useCensus?: () => Census;
  panels: Readonly<Record<PanelId, PanelView>>;
}

/** A view that offers just the panels that its models may ask for. */
export type ViewFor<V extends ViewId> = View<Exclude<PanelsOf[V], TypedFlowPanel>>;
