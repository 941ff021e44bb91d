import { type ReactNode, useEffect, useRef, useState } from 'react';
import { both } from '../../../language/tags';
import type { Text } from '../../../language/text';
import { Button } from '../../../ui/Button';
import { Icon, IconButton } from '../../../ui/Icon';
import { useWords } from '../../../ui/useWords';
import { type Activity, LIMITS, type Prompt } from '../activity';
import { changeDraft } from '../draft';
import { differences, newPrompt, timePanelsOf, unanswered } from '../edits';
import { questionName } from '../gaps';
import { KINDS } from '../lessonOf';
import { settingsAt, type Subject } from '../model';
import { Probe } from '../Probe';
import { NumberAnswer, Options, SketchAnswer } from './answers';
import { LabAt, ValuesFold } from './labs';
import { TextField } from './TextField';

const ABOUT: Record<Prompt['kind'], Text> = {
  predict: {
    pt: 'O aluno aposta, e só depois vê a figura.',
    en: 'The student guesses, and only then sees the figure.',
  },
  choice: {
    pt: 'Uma opção certa. A ordem é baralhada.',
    en: 'One right option. They are shuffled.',
  },
  number: {
    pt: 'Um resultado do modelo, com os valores de partida.',
    en: 'One of the model’s results, at the starting values.',
  },
  sketch: {
    pt: 'O aluno desenha a curva, e depois vê a verdadeira.',
    en: 'The student draws the curve, and then sees the true one.',
  },
  words: {
    pt: 'Uma resposta curta, para o professor ler.',
    en: 'A short answer, for you to read.',
  },
};

interface Editing {
  activity: Activity;
  subject: Subject;
}

const changePrompts = (change: (prompts: readonly Prompt[]) => Prompt[]): void =>
  changeDraft((had) => ({ ...had, prompts: change(had.prompts) }));

function Fields({ activity, subject, index }: Editing & { index: number }): ReactNode {
  const { t } = useWords();
  const prompt = activity.prompts[index];
  const { settings } = settingsAt(subject, activity.values, prompt.values);
  const replace = (change: (had: Prompt) => Prompt): void =>
    changePrompts((all) => all.map((had, i) => (i === index ? change(had) : had)));
  const onChange = (change: object): void => replace((had) => ({ ...had, ...change }));
  const hasOwn = Object.keys(prompt.values).length > 0;
  return (
    <>
      <TextField
        label={{ pt: 'Enunciado', en: 'Wording' }}
        value={prompt.text}
        longest={LIMITS.text}
        rows={2}
        onChange={(text) => onChange({ text })}
      />
      {(prompt.kind === 'predict' || prompt.kind === 'choice') && (
        <Options {...{ prompt, onChange }} />
      )}
      {prompt.kind === 'number' && (
        <LabAt {...{ subject, settings }}>
          <NumberAnswer {...{ prompt, onChange }} mystery={activity.mystery} />
        </LabAt>
      )}
      {prompt.kind === 'sketch' && (
        <LabAt {...{ subject, settings }}>
          <Probe panels={timePanelsOf(subject, settings)}>
            {(probed) => <SketchAnswer {...{ prompt, probed, onChange }} />}
          </Probe>
        </LabAt>
      )}
      <details>
        <summary>{t({ pt: 'Pista e explicação', en: 'Hint and explanation' })}</summary>
        <TextField
          label={{ pt: 'Pista, se o aluno a pedir', en: 'Hint, if the student asks' }}
          value={prompt.hint}
          longest={LIMITS.text}
          rows={2}
          onChange={(hint) => onChange({ hint })}
        />
        <TextField
          label={{ pt: 'Explicação, depois da resposta', en: 'Explanation, after the answer' }}
          value={prompt.explanation}
          longest={LIMITS.text}
          rows={2}
          onChange={(explanation) => onChange({ explanation })}
        />
      </details>
      <ValuesFold
        key={JSON.stringify(activity.values)}
        title={
          hasOwn
            ? { pt: 'Esta pergunta tem outros valores', en: 'This question has other values' }
            : { pt: 'Outros valores só nesta pergunta', en: 'Other values for this question only' }
        }
        {...{ subject, settings }}
        onRest={(rest) => {
          const values = differences(subject, rest, settingsAt(subject, activity.values).settings);
          replace((had) =>
            JSON.stringify(had.values) === JSON.stringify(values)
              ? had
              : unanswered({ ...had, values }),
          );
        }}
      />
    </>
  );
}

const spliced = <T,>(all: readonly T[], at: number, count: number, ...added: T[]): T[] => [
  ...all.slice(0, at),
  ...added,
  ...all.slice(at + count),
];

/** The questions. `onVisit` is told which one the teacher is at. */
export function Prompts(props: Editing & { onVisit: (index: number) => void }): ReactNode {
  const { activity, subject, onVisit } = props;
  const { t } = useWords();
  const { prompts } = activity;
  const [removed, setRemoved] = useState<{ prompt: Prompt; index: number }>();
  // The cards start afresh when their order changes, and the focus follows the one concerned.
  const [order, setOrder] = useState<{ count: number; focus?: number }>({ count: 0 });
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (order.focus === undefined) return;
    const card = list.current!.querySelectorAll('.prompt')[order.focus];
    (
      card?.querySelector('textarea') ??
      list.current!.querySelector<HTMLElement>('.prompt-undo button')
    )?.focus();
  }, [order]);
  function rearrange(change: (all: readonly Prompt[]) => Prompt[], focus: number): void {
    changePrompts(change);
    setRemoved(undefined);
    setOrder({ count: order.count + 1, focus });
  }
  function add(kind: Prompt['kind']): void {
    changePrompts((all) => [...all, newPrompt(kind, activity)]);
    setOrder({ ...order, focus: prompts.length });
  }
  const isFull = prompts.length >= LIMITS.prompts;
  return (
    <div ref={list} className="prompts">
      {prompts.map((prompt, i) => (
        <div
          key={`${order.count} ${i}`}
          role="group"
          aria-label={t(questionName(i))}
          className="prompt"
          onFocus={() => onVisit(i)}
        >
          <div className="prompt-head">
            <h3>
              {i + 1}. {t(KINDS[prompt.kind])}
            </h3>
            {i > 0 && (
              <span className="prompt-up">
                <IconButton
                  icon="left"
                  label={both`${questionName(i)}: ${{ pt: 'subir', en: 'move up' }}`}
                  onClick={() =>
                    rearrange((all) => spliced(all, i - 1, 2, all[i], all[i - 1]), i - 1)
                  }
                />
              </span>
            )}
            <IconButton
              icon="close"
              label={both`${questionName(i)}: ${{ pt: 'apagar', en: 'delete' }}`}
              onClick={() => {
                rearrange((all) => spliced(all, i, 1), -1);
                setRemoved({ prompt, index: i });
              }}
            />
          </div>
          <p className="aside">{t(ABOUT[prompt.kind])}</p>
          <Fields {...{ activity, subject }} index={i} />
        </div>
      ))}
      {removed && !isFull && (
        <div className="prompt-undo">
          <Button
            label={{ pt: 'Repor a pergunta apagada', en: 'Bring back the deleted question' }}
            onClick={() =>
              rearrange(
                (all) => spliced(all, removed.index, 0, unanswered(removed.prompt)),
                removed.index,
              )
            }
          />
        </div>
      )}
      {isFull ? (
        <p className="aside">
          {t({
            pt: `Uma atividade tem até ${LIMITS.prompts} perguntas.`,
            en: `An activity has up to ${LIMITS.prompts} questions.`,
          })}
        </p>
      ) : (
        <div
          className="buttons"
          role="group"
          aria-label={t({ pt: 'Juntar uma pergunta', en: 'Add a question' })}
        >
          {(Object.keys(KINDS) as Prompt['kind'][]).map((kind) => (
            <button
              key={kind}
              type="button"
              className="button"
              title={t(ABOUT[kind])}
              onClick={() => add(kind)}
            >
              <Icon name="plus" />
              {t(KINDS[kind])}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
