// The entry of each thread of the terminal.
import { parentPort } from 'node:worker_threads';
import type { Task } from '../addin/runtime/local/tasks.ts';
import { reportsOn } from '../addin/runtime/local/thread.ts';

parentPort?.on('message', (tasks: Task[]) => {
  for (const report of reportsOn(tasks)) parentPort?.postMessage(report);
});
