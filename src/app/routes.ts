import type { ComponentType } from 'react';
import type { Text } from '../language/text';

export interface PageProps {
  /** What follows the route's name in the address: `ricker` in `#/models/ricker`. */
  id?: string;
}

export interface Route {
  /** The first part of the path. */
  name: string;
  /** Its name in the site's header, if it is listed there. */
  label?: Text;
  /** Its page takes the whole window, with no header. */
  isBare?: boolean;
  /** The page stays mounted, and keeps its state, when only `id` changes. */
  persists?: boolean;
  /** On a slow connection its plots are shown without waiting for its formulas. */
  plotsFirst?: boolean;
  /** Its work counts only inside its frame, so it has no link to the full page. */
  staysInFrame?: boolean;
  load: () => Promise<{ default: ComponentType<PageProps> }>;
}

/** In the order of the header. */
export const ROUTES: readonly Route[] = [
  { name: 'about', load: () => import('./About') },
  { name: '', plotsFirst: true, load: () => import('./Home') },
  // The talk, for the projector.
  {
    name: 'talk',
    label: { pt: 'Palestra', en: 'Talk' },
    isBare: true,
    persists: true,
    load: () => import('../talk/Talk'),
  },

  // Lessons, for a student alone.
  {
    name: 'lessons',
    label: { pt: 'Lições', en: 'Lessons' },
    load: () => import('./LessonsPage'),
  },
  // The models.
  {
    name: 'models',
    label: { pt: 'Modelos', en: 'Models' },
    plotsFirst: true,
    load: () => import('./Models'),
  },
  { name: 'stability', load: () => import('./stability/Stability') },
  // The workbench.
  {
    name: 'custom',
    label: { pt: 'O teu modelo', en: 'Your own model' },
    load: () => import('../workbench/custom/CustomPage'),
  },
  {
    name: 'fit',
    label: { pt: 'Ajustar a dados', en: 'Fit to data' },
    load: () => import('../workbench/fit/page/FitPage'),
  },

  // For teachers.
  {
    name: 'teachers',
    label: { pt: 'Professores', en: 'Teachers' },
    load: () => import('../lessons/teachers/Teachers'),
  },
  { name: 'activity', load: () => import('../classroom/activity/ActivityPage') },
  { name: 'class', load: () => import('../classroom/class/ClassPage') },
  { name: 'scorm', staysInFrame: true, load: () => import('../classroom/scorm/ScormPage') },
];
