import * as functions from '../../../worker/functions/index.ts';
import { toFault, type Fault } from '../call-error.ts';
import { fromJson } from '../request.ts';
import { perform, type Reply, type Task } from './tasks.ts';

/** After this long a thread reports, whether with its progress or with the replies that it has so far. */
const SLICE_MS = 50;

/** `replies` answers the first tasks of the last message, in order, and frees the thread for the next. */
export type Report = { progress: number } | { replies: Reply[] } | { died: Fault };

export interface Thread {
  send(tasks: Task[]): void;
  stop(): void;
}

export type Spawn = (receive: (report: Report) => void) => Thread;

/** What a thread says about one message. It works only while the next report is being asked for. */
export function* reportsOn(tasks: Task[], prepare = functions.prepare): Generator<Report, void> {
  const replies: Reply[] = [];
  const start = Date.now();
  let reported = start;
  for (const task of tasks) {
    try {
      const { name, args } = fromJson(task.call);
      const work = perform(task, prepare(name, args));
      let step = work.next();
      for (; !step.done; step = work.next()) {
        if (Date.now() - reported < SLICE_MS) continue;
        yield { progress: step.value };
        reported = Date.now();
      }
      replies.push({ result: step.value });
    } catch (error) {
      replies.push({ fault: toFault(error) });
    }
    if (Date.now() - start >= SLICE_MS) break;
  }
  yield { replies };
}

/** For hosts with no threads: it works in slices, and lets the host breathe between them. */
export function inlineThread(receive: (report: Report) => void, prepare = functions.prepare): Thread {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const resume = (reports: Generator<Report, void>): void => {
    timer = setTimeout(() => {
      const { value: report } = reports.next();
      if (!report) return;
      if ('progress' in report) resume(reports);
      receive(report);
    }, 0);
  };
  return { send: (tasks) => resume(reportsOn(tasks, prepare)), stop: () => clearTimeout(timer) };
}
