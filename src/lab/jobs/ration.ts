import { useDragging } from '../../ui/gesture';
import type { Order } from './protocol';
import type { Courier } from './queue';

/** With so few cores, a busy worker takes them from the page and from the painting. */
const FEW_CORES = 4;
/** In milliseconds. */
const FRAME = 16;

/** Runs `act` once this frame is painted, with the milliseconds that the frame took. */
function afterFrame(act: (took: number) => void): void {
  requestAnimationFrame((start) => setTimeout(() => act(performance.now() - start)));
}

/** A worker that, during a drag on a small machine, works only in what each frame leaves over. */
export function rationed(worker: Worker): Courier {
  const outbox: Order[] = [];
  let isRationed = false;
  const flush = (): void => outbox.splice(0).forEach((order) => worker.postMessage(order));

  function allow(took: number): void {
    isRationed = useDragging.getState();
    const time = isRationed ? Math.max(FRAME - took, took / 4) : Infinity;
    outbox.unshift({ type: 'allow', time });
    flush();
    if (isRationed) afterFrame(allow);
  }

  function begin(): void {
    if (isRationed || !useDragging.getState() || navigator.hardwareConcurrency > FEW_CORES) return;
    isRationed = true;
    afterFrame(allow);
  }

  begin();
  useDragging.subscribe(begin);
  return (order) => {
    outbox.push(order);
    if (!isRationed) flush();
  };
}
