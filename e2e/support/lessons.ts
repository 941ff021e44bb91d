import type { Locator, Page } from '@playwright/test';
import type { Language } from '../../src/language/text';
import { writeExactly } from '../../src/language/writeNumber';
import { contentOf, optionsOf } from '../../src/lessons/draw';
import { findLesson } from '../../src/lessons/index';
import { missOfNumber, roundedAnswer } from '../../src/lessons/judge';
import type { Content, Move, Step } from '../../src/lessons/lesson';
import { cornersOf } from '../../src/lessons/lessons.test-support';
import { solutionOnSliders } from '../../src/lessons/scene';
import { findEntry } from '../../src/models/catalogue';
import type { Value } from '../../src/models/fields';
import { drag, expect, open, pointIn } from './test';

/** How a student works the page. */
export interface Hands {
  press(target: Locator): Promise<void>;
  /** Writes in a field and presses Enter. */
  write(target: Locator, text: string): Promise<void>;
  slide(slider: Locator, value: number): Promise<void>;
  /** Marks a corner of the cobweb, given as shares of the axes. */
  mark(page: Page, corner: [number, number]): Promise<void>;
  /** Draws a curve across a sketch's plot. Without it, the mouse does. */
  sketch?(pad: Locator): Promise<void>;
}

export const cornerOnScreen = (page: Page, [x, y]: [number, number]) =>
  pointIn(page.locator('.hand-cobweb .plot-surface'), x, 1 - y);

export const MOUSE: Hands = {
  press: (target) => target.click(),
  async write(target, text) {
    await target.fill(text);
    await target.page().keyboard.press('Enter');
  },
  slide: (slider, value) => slider.fill(String(value)),
  mark: async (page, corner) => page.mouse.click(...(await cornerOnScreen(page, corner))),
};

/** Presses without waiting for the button to hold still, which is most of a click's time. */
export const QUICK: Hands = { ...MOUSE, press: (target) => target.dispatchEvent('click') };

const sketchByMouse = async (pad: Locator) =>
  drag(pad.page(), await pointIn(pad, 0.02, 0.6), await pointIn(pad, 0.97, 0.3));

interface Student {
  page: Page;
  language: Language;
  hands: Hands;
}

export const loadLesson = async (id: string) => (await findLesson(id)!.load()).default;

async function set({ page, language, hands }: Student, name: string, value: Value) {
  const control = page.locator(`.step [data-name="${name}"]`);
  if (typeof value === 'number') return hands.slide(control.locator('[type=range]'), value);
  if (typeof value !== 'string') {
    const text = value.map((item) => writeExactly(item, language)).join('; ');
    return hands.write(control.getByRole('textbox'), text);
  }
  if (await control.locator('select').count()) await control.locator('select').selectOption(value);
  else await control.getByRole('checkbox').setChecked(value === '1');
}

async function make(student: Student, moves: readonly Move[]) {
  for (const move of moves) {
    if ('set' in move) await set(student, move.set, move.to);
    else {
      const name = typeof move.press === 'string' ? move.press : move.press[student.language];
      await student.hands.press(
        student.page.locator('.step').getByRole('button', { name, exact: true }),
      );
    }
  }
}

/** Gives the right answer to the question on the page, or a wrong one. */
export async function answer(
  student: Student,
  { scene = {}, question }: Content,
  isRight: boolean,
) {
  const { page, language, hands } = student;
  const loadModel = async () => (await findEntry(scene.model!)!.load()).default;
  if (question.kind === 'predict' || question.kind === 'choice') {
    const index = optionsOf(question).findIndex((option) => option.isRight === isRight);
    await hands.press(page.locator('.options button').nth(index));
  } else if (question.kind === 'number') {
    const right = roundedAnswer(question);
    const wrong = +(question.answer + (2 * question.tolerance || 1)).toPrecision(10);
    expect(missOfNumber(question, wrong)).toBeDefined();
    await hands.write(
      page.locator('.number-answer input'),
      writeExactly(isRight ? right : wrong, language),
    );
  } else if (question.kind === 'goal') {
    const solution = isRight ? solutionOnSliders(await loadModel(), scene, question) : {};
    for (const [name, value] of Object.entries(solution)) await set(student, name, value);
    await hands.press(page.locator('.step-answer > .primary'));
  } else if (question.kind === 'cobweb') {
    const [, ...corners] = cornersOf(await loadModel(), scene, question);
    await page.locator('.hand-cobweb .plot-handle').waitFor();
    for (const corner of isRight ? corners : [corners[1]]) await hands.mark(page, corner);
  } else if (question.kind === 'sketch') {
    await (hands.sketch ?? sketchByMouse)(page.locator('.sketch-pad'));
    await make(student, [{ press: { pt: 'Comparar', en: 'Compare' } }]);
  } else await make(student, isRight ? question.win : question.lose);
}

interface Playing {
  /** Tries a wrong answer before each right one, and misses the first closing question. */
  stumbles?: boolean;
  /** Called at each step, before and after it is answered. */
  look?: (step: string, isDone: boolean) => Promise<void>;
}

/** The content of a closing question, which each student draws afresh. */
export const drawnOnPage = async (page: Page, step: Step) =>
  contentOf(
    step,
    Number(await page.locator(`[data-step="${step.id}"] .step`).getAttribute('data-seed')),
  );

/** Goes through a whole lesson, from its opening to its summary. */
export async function play(student: Student, id: string, { stumbles, look }: Playing = {}) {
  const { page, language, hands } = student;
  const { steps, closing = [] } = await loadLesson(id);
  await open(page, `/lessons/${id}?lang=${language}`);
  await hands.press(page.locator('.lesson-end .primary'));
  let made = 0;
  for (const step of [...steps, ...closing]) {
    const isClosing = closing.includes(step);
    const content = isClosing ? await drawnOnPage(page, step) : contentOf(step, 0);
    const isGuess = ['predict', 'sketch'].includes(content.question.kind);
    if (isGuess) made++;
    await look?.(step.id, false);
    if (stumbles && !isGuess && !isClosing) {
      await answer(student, content, false);
      await expect(page.locator('.step-miss'), step.id).toBeVisible();
    }
    const isMissed = stumbles && step === closing[0];
    await answer(student, content, !isMissed);
    await look?.(step.id, true);
    const ended = `[data-step="${step.id}"]:not(:has([data-failure])) [data-outcome=${isMissed ? 'missed' : 'solved'}]`;
    await hands.press(page.locator(`${ended} .primary`));
  }
  const solved = steps.length - made;
  const counts = [...(stumbles ? [0] : []), solved, ...(made ? [made] : [])];
  await expect(page.locator('.lesson-score dd')).toHaveText(counts.map(String));
  if (!closing.length) return;
  const right = closing.length - Number(!!stumbles);
  await expect(page.locator('.lesson-score')).toContainText(
    { pt: `acertaste ${right} de 3`, en: `${right} of 3 right` }[language],
  );
}
