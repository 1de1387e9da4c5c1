import { toFault } from '../call-error.ts';
import type { Task } from './tasks.ts';
import { inlineThread, reportsOn, type Report, type Spawn, type Thread } from './thread.ts';

/** Threads that run the script at `url`. Where a page may not start one, or it does not load, the page does the work. */
export function webThreads(url: string): Spawn {
  return (receive) => {
    let worker: Worker;
    try {
      worker = new Worker(url);
    } catch {
      return inlineThread(receive);
    }
    let heard = false;
    let first: Task[] = [];
    let standIn: Thread | undefined;
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      heard = true;
      receive(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (heard) return receive({ died: toFault(event) });
      worker.terminate();
      standIn = inlineThread(receive);
      if (first.length > 0) standIn.send(first);
    };
    return {
      send(tasks) {
        if (standIn) return standIn.send(tasks);
        first = heard ? [] : tasks;
        worker.postMessage(tasks);
      },
      stop() {
        worker.terminate();
        standIn?.stop();
      },
    };
  };
}

/** The other end, inside the Web Worker. */
export function serveWebThread(): void {
  addEventListener('message', ({ data }: MessageEvent<Task[]>) => {
    for (const report of reportsOn(data)) postMessage(report);
  });
}
