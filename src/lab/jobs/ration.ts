import { useDragging } from '../../ui/gesture';
import type { Order } from './protocol';
import type { Courier } from './queue';

/** With so few cores, a busy worker takes them from the page and from the painting. */
const FEW_CORES = 4;
/** In milliseconds. */
const FRAME = 16;
const LEAST = 2;
/** The share of a slow frame's cost that is still expected one frame later. */
const FADING = 0.85;

/** Runs `act` once this frame is painted, with the milliseconds that the frame took. */
function afterFrame(act: (took: number) => void): void {
  requestAnimationFrame((start) => setTimeout(() => act(performance.now() - start)));
}

/** A worker that, during a drag on a small machine, works only in what each frame leaves over. */
export function rationed(worker: Worker): Courier {
  const outbox: Order[] = [];
  let isRationed = false;
  let cost = 0;
  const flush = (): void => outbox.splice(0).forEach((order) => worker.postMessage(order));

  function allow(took: number): void {
    isRationed = useDragging.getState();
    // One frame with no input says little about the next.
    cost = Math.max(took, cost * FADING);
    // Painting a frame takes about as long again as making it.
    const time = isRationed ? Math.max(FRAME - 2 * cost, LEAST) : Infinity;
    outbox.unshift({ type: 'allow', time });
    flush();
    if (isRationed) afterFrame(allow);
  }

  function begin(): void {
    if (isRationed || !useDragging.getState() || navigator.hardwareConcurrency > FEW_CORES) return;
    isRationed = true;
    cost = 0;
    afterFrame(allow);
  }

  begin();
  useDragging.subscribe(begin);
  return (order) => {
    outbox.push(order);
    if (!isRationed) flush();
  };
}
