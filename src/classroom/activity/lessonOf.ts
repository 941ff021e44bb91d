import { nameToTex } from '../../engine/formula/symbols';
import { evenlySpaced } from '../../engine/numerics/grid';
import { both, digits, listed } from '../../language/tags';
import { inEach, type Text } from '../../language/text';
import type { Lesson, LessonEntry, Question, SketchQuestion, Step } from '../../lessons/lesson';
import { resolve, type Settings, valuesOf } from '../../models/fields';
import type { Typesetter } from '../../ui/typesetter';
import { type Activity, type Curve, type NumberPrompt, type Prompt, stepId } from './activity';
import { fingerprintOf } from './format';
import { loadSubject, settingsAt, type Subject } from './model';
import { toProse } from './prose';
import { sceneOf } from './scene';

export const KINDS: Record<Prompt['kind'], Text> = {
  predict: { pt: 'Previsão', en: 'Prediction' },
  choice: { pt: 'Escolha', en: 'Choice' },
  number: { pt: 'Número', en: 'Number' },
  sketch: { pt: 'Esboço', en: 'Sketch' },
  words: { pt: 'Por palavras', en: 'In words' },
};

/** An answer of zero has no per cents, and this stands for rounding. */
const AROUND_ZERO = 0.005;
const NEARLY_ZERO = 1e-12;

export const toleranceOf = ({ answer, margin }: NumberPrompt): number =>
  Math.abs(answer ?? 0) > NEARLY_ZERO ? Math.abs(answer!) * (margin / 100) : AROUND_ZERO;

const say = (text: string, typeset: Typesetter): Text => inEach(() => toProse(text, typeset));

const paragraphs = (text: string, typeset: Typesetter): Text[] =>
  text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => say(line, typeset));

export function sketchOf({
  across,
  up,
  heights,
}: Curve): Omit<SketchQuestion, 'prompt' | 'explanation'> {
  const times = evenlySpaced(across.range, heights.length);
  const [low, high] = up.range;
  const points = heights.map((each, i) => [times[i], low + ((high - low) * each) / 1000] as const);
  return {
    kind: 'sketch',
    across,
    up,
    truth: { name: { pt: 'o modelo', en: 'the model' }, points },
  };
}

function questionOf(prompt: Prompt, typeset: Typesetter): Question {
  const asked = {
    prompt: say(prompt.text, typeset),
    hint: prompt.hint.trim() ? say(prompt.hint, typeset) : undefined,
    explanation: paragraphs(prompt.explanation, typeset),
  };
  switch (prompt.kind) {
    case 'predict': {
      const options = prompt.options.map((option) => say(option, typeset));
      return { kind: 'predict', ...asked, options, outcome: prompt.right, isOrdered: true };
    }
    case 'choice': {
      const options = prompt.options.map((option) => say(option, typeset));
      const why = { pt: 'Não é essa. Tenta outra vez.', en: 'Not that one. Try again.' };
      const wrong = options.filter((_, i) => i !== prompt.right).map((label) => ({ label, why }));
      return { kind: 'choice', ...asked, right: options[prompt.right], wrong };
    }
    case 'number':
      return { kind: 'number', ...asked, answer: prompt.answer!, tolerance: toleranceOf(prompt) };
    case 'sketch':
      return { ...asked, ...sketchOf(prompt.curve!) };
    case 'words':
      return { kind: 'words', ...asked };
  }
}

/** The values that are not as in the question before, which a student might not notice. */
function changeOf(
  subject: Subject,
  mystery: string,
  before: Settings,
  now: Settings,
): Text | undefined {
  const changes = subject.loaded.model.fields.flatMap((field) => {
    const [value, was] = [now, before].map((settings) => valuesOf(settings)[field.name]);
    if (String(value) === String(was)) return [];
    const meaning = resolve(field.meaning, now);
    if (field.type === 'choice')
      return [both`${meaning}: ${field.options.find(({ id }) => id === value)!.label}`];
    if (field.type === 'list') return [both`${meaning}: ${listed(now.lists[field.name])}`];
    const number = digits(now.numbers[field.name], 12);
    const symbol = field.symbol ?? field.name;
    if (field.name === mystery) return [both`$${nameToTex(symbol)} = {?}$`];
    return [symbol ? both`$${nameToTex(symbol)} = ${number}$` : both`${meaning}: ${number}`];
  });
  return changes.length
    ? both`${{ pt: 'Nesta pergunta', en: 'In this question' }}, ${listed(changes)}.`
    : undefined;
}

/** The activity, which must have no gaps, as the lesson player takes it. Throws a `Misfit`. */
export function lessonWith(activity: Activity, subject: Subject, typeset: Typesetter): Lesson {
  const { prompts, values, mystery, intro } = activity;
  const at = (index: number): Settings =>
    settingsAt(subject, values, prompts[index]?.values ?? {}).settings;
  const steps = prompts.map((prompt, i): Step => {
    const scene = sceneOf(activity, subject, prompt.values);
    return {
      id: stepId(i),
      title: KINDS[prompt.kind],
      say: [],
      change: changeOf(subject, mystery, at(i - 1), at(i)),
      scene:
        prompt.kind === 'sketch'
          ? {
              ...scene,
              panels: [],
              controls: [],
              show: scene.show?.filter((part) => part === 'rule'),
            }
          : { ...scene, isHidden: prompt.kind === 'predict' },
      question: questionOf(prompt, typeset),
    };
  });
  const nothing = inEach(() => '');
  return {
    opening: say(intro, typeset),
    aims: [],
    steps,
    summary: [],
    teacher: { prerequisites: [], misconceptions: [], discussion: nothing },
  };
}

/** Rejects with a `Misfit` if the activity asks for what its model does not have. */
export async function lessonOf(activity: Activity): Promise<Lesson> {
  const [subject, katex] = await Promise.all([loadSubject(activity), import('katex')]);
  return lessonWith(activity, subject, katex.default.renderToString);
}

const MINUTES_A_PROMPT = 2;

/** The activity as one more lesson. A student's work at it is kept under its `id`. */
export const entryOf = (activity: Activity): LessonEntry => ({
  id: `activity-${fingerprintOf(activity)}`,
  title: inEach(() => activity.title),
  minutes: MINUTES_A_PROMPT * activity.prompts.length,
  steps: activity.prompts.length,
  isActivity: true,
  models: [],
  drawing: 'hydra',
  load: async () => ({ default: await lessonOf(activity) }),
});
