import type { Call, Json } from '../../../worker/functions/index.ts';
import type { Fault } from '../call-error.ts';
import type { Range } from '../pieces.ts';
import type { Outcome } from '../types.ts';

/** Below this, a call ends before its progress could be read, and `run` may know a quicker way than its pieces. */
const WATCHED_FROM_MS = 1000;

/** What routing needs to know of a call that is not light. */
export interface Plan {
  cost: number;
  pieces: number;
  where: 'local' | 'worker';
  /** It has `run=worker`, so this computer may not stand in. */
  forced: boolean;
}

/** `call` is JSON, which crosses to a thread several times faster than its cells would. */
export type Task = { call: string } & (
  | { kind: 'first'; lightCost: number }
  | { kind: 'whole' }
  | ({ kind: 'pieces' } & Range)
  | { kind: 'join'; states: unknown[] }
);

export interface Results {
  /** Every call starts here: its input is read, and it is answered at once if it is light. */
  first: Outcome | Plan;
  whole: Outcome;
  pieces: unknown[];
  join: Outcome;
}

export type Reply = { result: Results[Task['kind']] } | { fault: Fault };

function* runPieces(call: Call, { from, to }: Range): Generator<number, Json[]> {
  const states: Json[] = [];
  for (let piece = from; piece < to; piece++) {
    let step = call.advance(piece);
    for (; !step.done; step = call.advance(piece, step.state)) yield (piece - from + step.progress) / (to - from);
    states.push(step.state);
    if (piece + 1 < to) yield (piece + 1 - from) / (to - from);
  }
  return states;
}

/** Yields the share that is done, as often as the work can tell. */
export function* perform(task: Task, call: Call): Generator<number, Results[Task['kind']]> {
  const { cost, pieces, where } = call;
  switch (task.kind) {
    case 'first':
      if (cost < task.lightCost && where !== 'worker') return call.run();
      return { cost, pieces, where: where ?? 'worker', forced: where === 'worker' };
    case 'whole':
      return cost < WATCHED_FROM_MS ? call.run() : call.join(yield* runPieces(call, { from: 0, to: pieces }));
    case 'pieces':
      return yield* runPieces(call, task);
    case 'join':
      return call.join(task.states as Json[]);
  }
}
