import type { Page } from '@playwright/test';
import { classOf } from '../src/classroom/class/class.test-support';
import { writeCode } from '../src/classroom/handin/code';
import { findLesson } from '../src/lessons/index';
import { test } from './support/sites';
import { inTurn, reportRatio } from './support/table';

/** Milliseconds from the drop until every student's row is painted and nothing is busy. */
async function drop(page: Page, codes: string[]): Promise<number> {
  await page.goto('#/class?lang=en');
  await page.locator('.class-entry').waitFor();
  const time = await page.evaluate(
    (texts) =>
      new Promise<number>((resolve, reject) => {
        const dataTransfer = new DataTransfer();
        texts.forEach((text, i) => dataTransfer.items.add(new File([text], `${i}.txt`)));
        const start = performance.now();
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
        (function look() {
          const isShown =
            document.querySelectorAll('.class-register tbody tr').length === texts.length &&
            !document.querySelector('[aria-busy=true]');
          if (isShown) setTimeout(() => resolve(performance.now() - start));
          else if (performance.now() - start < 60_000) requestAnimationFrame(look);
          else reject(new Error('The class is not shown after a minute.'));
        })();
      }),
    codes,
  );
  await page.context().close();
  return time;
}

// The first has most sketches, and the second the closing questions that are slowest to draw.
for (const id of ['hydra', 'chaos']) {
  test(`class ${id}`, { tag: '@class' }, async ({ newTab, sites }) => {
    const lesson = (await findLesson(id)!.load()).default;
    const classes = [300, 30].map((size) => classOf(id, lesson, size).map(writeCode));
    const sides = await inTurn(classes, async (codes) => drop(await newTab(sites[0]), codes));
    reportRatio(`class, ${id}: 300 hand-ins against 30`, 'ms', sides, ['≤', 10]);
  });
}
