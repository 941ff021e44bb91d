import { writeQuery } from '../../lab/query';
import { resolve, type Settings } from '../../models/fields';
import { type Activity, LIMITS, MYSTERY, type Prompt, type Values } from './activity';
import { settingsAt, type Subject } from './model';
import { canShow, panelsOf, slidersOf } from './scene';

const FIRST_SLIDERS = 3;
const FIRST_MARGIN = 2;

/** An activity with no questions yet, from a model's page. Its kept runs are left behind. */
export function startFrom(subject: Subject, page: Values): Activity {
  const { id, model } = subject.loaded;
  const own = Object.fromEntries(
    Object.entries(page).filter(([name]) => !/^kept\.|^lang$/.test(name)),
  );
  const { settings } = settingsAt(subject, own);
  return {
    title: '',
    intro: '',
    model: id,
    values: { ...own, ...writeQuery(model, settings, true) },
    panels: resolve(model.panels, settings).stage.slice(0, LIMITS.panels),
    sliders: slidersOf(model, settings)
      .filter(({ type, place = 'main' }) => type === 'number' && place === 'main')
      .slice(0, FIRST_SLIDERS)
      .map(({ name }) => name),
    show: ['formula'],
    mystery: '',
    prompts: [],
  };
}

/** The panels that may be plots against time. */
export function timePanelsOf({ loaded: { model } }: Subject, settings: Settings): string[] {
  const { stage } = resolve(model.panels, settings);
  const isLikely = (panel: string): boolean =>
    panel === 'series' || stage.some((id) => id === panel);
  return panelsOf(model, settings).filter(isLikely);
}

export function newPrompt(kind: Prompt['kind'], { mystery }: Activity): Prompt {
  const asked = { text: '', hint: '', explanation: '', values: {} };
  if (kind === 'number')
    return { kind, ...asked, result: mystery && MYSTERY, margin: FIRST_MARGIN };
  if (kind === 'sketch') return { kind, ...asked, line: '' };
  if (kind === 'words') return { kind, ...asked };
  return { kind, ...asked, options: ['', ''], right: -1 };
}

/** Without the answer that was computed for other values. */
export function unanswered(prompt: Prompt): Prompt {
  if (prompt.kind === 'number') return { ...prompt, answer: undefined };
  return prompt.kind === 'sketch' ? { ...prompt, curve: undefined } : prompt;
}

/** The values of some settings that are not those of others. */
export function differences(
  { loaded: { model } }: Subject,
  settings: Settings,
  from: Settings,
): Values {
  const usual = writeQuery(model, from, true);
  const pairs = Object.entries(writeQuery(model, settings, true));
  return Object.fromEntries(pairs.filter(([name, value]) => value !== usual[name]));
}

export const withValues = (activity: Activity, values: Values): Activity => ({
  ...activity,
  values: { ...activity.values, ...values },
  prompts: activity.prompts.map(unanswered),
});

/** With another mystery value, or none, and without what would tell it. `plots` are the panels against time. */
export function withMystery(
  activity: Activity,
  { loaded }: Subject,
  mystery: string,
  plots: readonly string[],
): Activity {
  const kept = activity.panels.filter((panel) => !mystery || plots.includes(panel));
  return {
    ...activity,
    mystery,
    panels: kept.length || !mystery ? kept : plots.slice(0, 1),
    sliders: activity.sliders.filter((name) => name !== mystery),
    show: activity.show.filter((part) => canShow(loaded, mystery, part)),
    prompts: activity.prompts.map((prompt) =>
      prompt.kind === 'number' && prompt.result === MYSTERY ? unanswered(prompt) : prompt,
    ),
  };
}
