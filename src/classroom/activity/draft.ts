import { create } from 'zustand';
import { askToKeep } from '../../ui/storage';
import type { Activity } from './activity';
import { asActivity } from './format';

const KEY = 'hidra.activity.1';

/** The activity being made on this device. It may have gaps. */
export function storedDraft(): Activity | undefined {
  try {
    return asActivity(JSON.parse(localStorage.getItem(KEY)!));
  } catch {
    return undefined;
  }
}

interface Draft {
  activity?: Activity;
  /** Changes when the activity is replaced as a whole. */
  edition: number;
  /** The browser would not store it. */
  isUnsaved?: boolean;
}

export const useDraft = create<Draft>(() => ({ activity: storedDraft(), edition: 0 }));

function keep(activity: Activity | undefined, edition: number): void {
  let isUnsaved = false;
  try {
    if (activity) localStorage.setItem(KEY, JSON.stringify(activity));
    else localStorage.removeItem(KEY);
    if (activity?.prompts.length) askToKeep();
  } catch {
    isUnsaved = true;
  }
  useDraft.setState({ activity, edition, isUnsaved });
}

export const replaceDraft = (activity?: Activity): void =>
  keep(activity, useDraft.getState().edition + 1);

export function changeDraft(change: (activity: Activity) => Activity): void {
  const { activity, edition } = useDraft.getState();
  if (activity) keep(change(activity), edition);
}

// Or this tab's next change would undo what was typed in another.
addEventListener('storage', ({ key }) => {
  if (key !== KEY && key !== null) return;
  useDraft.setState(({ edition }) => ({ activity: storedDraft(), edition: edition + 1 }));
});
