import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useRoom } from '../../ui/room';

/** Figures shrink this far before the top of the page is given up. */
const COMFORTABLE = 0.5;
/** In pixels: for the row with the hint, and for a margin. */
const HELP = 44;
const MARGIN = 6;

const topOf = (element: Element): number => element.getBoundingClientRect().top + scrollY;

/** Sizes the figures, and scrolls no further than the step's title or a notice above it. */
function fit(step: HTMLElement, fold: Element): void {
  const resize = (share: number): void => step.style.setProperty('--fit', share.toFixed(3));
  const [least, most] = [0, 1].map((share) => (resize(share), topOf(fold)));
  const shareAt = (top: number, below: number): number =>
    (top + innerHeight - below - least) / Math.max(1, most - least);
  const stops = ['.lesson-head', '.lesson > [role=alert], .step-title'].flatMap((selector) => {
    const element = document.querySelector(selector);
    return element ? Math.floor(topOf(element)) - 2 : [];
  });
  const roomy = [0, ...stops].find((top) => shareAt(top, HELP) >= COMFORTABLE);
  const top = roomy ?? stops.at(-1) ?? 0;
  const share =
    roomy === undefined ? Math.min(COMFORTABLE, shareAt(top, MARGIN)) : shareAt(top, HELP);
  resize(Math.max(0, Math.min(1, share)));
  scrollTo(0, top);
}

const TOUCHES = ['pointerdown', 'keydown', 'wheel', 'input'];

/**
 * On a phone, brings all of a step that comes before it into view. It sets `--fit`, from 0 to 1,
 * which takes each figure from its least height to its full one. It follows the parts as they load,
 * and stops at the student's first touch, so that nothing moves under a finger.
 */
export function Fold(): ReactNode {
  const fold = useRef<HTMLDivElement>(null);
  const isNarrow = useRoom((room) => room === 'narrow');
  useLayoutEffect(() => {
    const mark = fold.current!;
    const step = mark.closest<HTMLElement>('.step');
    if (!isNarrow || !step) return;
    let frame = 0;
    // Resizing from within an observer is reported as an error.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fit(step, mark));
    });
    function stop(): void {
      observer.disconnect();
      cancelAnimationFrame(frame);
      for (const type of TOUCHES) removeEventListener(type, stop, true);
    }
    fit(step, mark);
    observer.observe(step.parentElement!);
    for (const type of TOUCHES) addEventListener(type, stop, { capture: true, passive: true });
    return stop;
  }, [isNarrow]);
  return <div ref={fold} className="fold" />;
}
