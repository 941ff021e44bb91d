import { openFile } from './openFile';
import type { Order, Report } from './reader';
import { readTable } from './table';

const report = (message: Report): void => self.postMessage(message);

async function obey(order: Order): Promise<void> {
  if ('source' in order) return report({ reading: readTable(order.source, order.answers) });
  const opened = await openFile(order.file, (done) => report({ done }));
  if (opened.refusal) return report({ reading: { refusal: opened.refusal, questions: [] } });
  // In two messages, so that the page takes them in with a pause between.
  report({ source: opened.source });
  report({ reading: readTable(opened.source) });
}

self.onmessage = ({ data }: MessageEvent<Order>) =>
  obey(data).catch(() => report({ failed: true }));
