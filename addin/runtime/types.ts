/** What every host sees of the calculator: Excel's cells, the task pane, the browser sheet and the terminal. */

import type { Signal } from './stopper.ts';

export type Cell = number | string | boolean | null;
export type Argument = Cell | Cell[][];
export type Value = number | string | (number | string)[][];

export interface Outcome {
  value: Value;
  messages: { level: string; message: string }[];
}

export interface Settings {
  /** The Worker's origin. Blank means the origin that served the add-in. */
  address: string;
  key: string;
  /** "Never send my data": every case is computed on this computer, whatever `run=` says. */
  localOnly: boolean;
}

export interface CallOptions {
  /** An AbortSignal. Aborting rejects the call with the code `cancelled`, and stops the work once no other caller waits for it. */
  signal?: Signal;
  /** Called with the share of the work that is done, 0 to 1, by calls that can tell. */
  onProgress?: (share: number) => void;
}

/** A heavy call under way. Light calls end too soon to be listed. */
export interface RunningCall {
  id: number;
  name: string;
  where: 'local' | 'worker';
  /** 0 to 1; undefined when the call cannot tell. */
  progress: number | undefined;
  /** Stops it for all who wait for it. */
  cancel(): void;
}

/** What the Worker last did, so that a host can say why heavy cases are being computed locally. */
export type WorkerStatus = 'untried' | 'ready' | 'unreachable' | 'unauthorised' | 'refusing' | 'other-version' | 'off';

export interface Calculator {
  /** Rejects with a `CallError`, and with nothing else. The outcome is shared with other callers: do not change it. */
  call(name: string, args: Argument[], options?: CallOptions): Promise<Outcome>;
  running(): RunningCall[];
  workerStatus(): WorkerStatus;
  /** Tries the Worker with the present settings. It sends a fixed call, and nothing of the user's. */
  testWorker(): Promise<WorkerStatus>;
  settings(): Settings;
  /** Throws a `CallError` with the code `address` or `key`, and changes nothing, when that setting cannot be used. */
  configure(change: Partial<Settings>): void;
  /** Calls back when `running`, `workerStatus` or `settings` may have changed. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}
