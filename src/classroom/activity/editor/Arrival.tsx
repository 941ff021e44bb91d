import { type ReactNode, useEffect, useState } from 'react';
import { MAKE_ACTIVITY } from '../../../lab/link';
import { Button } from '../../../ui/Button';
import { useWords } from '../../../ui/useWords';
import type { Activity } from '../activity';
import { replaceDraft, useDraft } from '../draft';
import { startFrom } from '../edits';
import { asActivity, fingerprintOf, FLAWS } from '../format';
import { settingsAt } from '../model';
import { Opened, Refusal } from '../Played';
import { WithSubject } from './WithSubject';

/** Leaves no entry in the history, so that "Back" returns to where the teacher came from. */
const toEditor = (): void => location.replace(`${location.href.split('#')[0]}#/activity`);

function take(activity: Activity): void {
  replaceDraft(activity);
  toEditor();
}

/** Makes an activity the draft, after asking if that would lose another. */
function Adopt({ activity }: { activity: Activity }): ReactNode {
  const { t } = useWords();
  const [arrived] = useState(activity);
  const [held] = useState(() => {
    const draft = useDraft.getState().activity;
    const isWorth = draft && (draft.title || draft.intro || draft.prompts.length > 0);
    return isWorth && fingerprintOf(draft) !== fingerprintOf(activity) ? draft : undefined;
  });
  useEffect(() => {
    if (!held) take(arrived);
  }, [held, arrived]);
  if (!held) return <div aria-busy="true" />;
  const name = held.title.trim() || t({ pt: 'sem título', en: 'untitled' });
  return (
    <div className="page activity">
      <h1>{t(MAKE_ACTIVITY)}</h1>
      <p>
        {t({
          pt: `Este aparelho guarda um só rascunho, e já tem «${name}». Se o substituir, só o recupera pela ligação dele.`,
          en: `This device keeps one draft, and it already has “${name}”. If you replace it, only its link can bring it back.`,
        })}
      </p>
      <div className="buttons">
        <Button
          label={{ pt: 'Voltar a esse rascunho', en: 'Back to that draft' }}
          onClick={toEditor}
        />
        <Button
          isPrimary
          label={{ pt: 'Substituir o rascunho', en: 'Replace the draft' }}
          onClick={() => take(arrived)}
        />
      </div>
    </div>
  );
}

export function FromPage({ model, page }: { model: string; page: string }): ReactNode {
  const values = Object.fromEntries(new URLSearchParams(page));
  return (
    <WithSubject key={model + page} of={{ model, values }}>
      {(subject) => {
        const [fault] = settingsAt(subject, values).faults;
        const activity = asActivity(startFrom(subject, values));
        if (fault || !activity) return <Refusal why={fault ?? FLAWS['too-large']} />;
        return <Adopt activity={activity} />;
      }}
    </WithSubject>
  );
}

export const FromLink = ({ code }: { code: string }): ReactNode => (
  <Opened key={code} code={code}>
    {(activity) => <Adopt activity={activity} />}
  </Opened>
);
