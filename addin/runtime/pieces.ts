import type { Plan } from './local/tasks.ts';

/** Small enough to spread over threads or requests and to lose little in a failure, large enough to be worth sending. */
const RANGE_COST_MS = 1000;

/** Pieces `from` to `to - 1`. */
export interface Range {
  from: number;
  to: number;
}

/** Runs all the pieces of a call, a range at a time, and gives their states in order. */
export async function fanOut(
  { pieces, cost }: Plan,
  runRange: (range: Range, onProgress: (share: number) => void) => Promise<unknown[]>,
  report: (share: number) => void,
): Promise<unknown[]> {
  const length = Math.max(1, Math.floor((RANGE_COST_MS * pieces) / cost));
  let done = 0;
  const running = Array.from({ length: Math.ceil(pieces / length) }, async (_, index) => {
    const range = { from: index * length, to: Math.min(pieces, (index + 1) * length) };
    let counted = 0;
    const onProgress = (share: number): void => {
      done += (share - counted) * (range.to - range.from);
      counted = share;
      report(Math.min(1, done / pieces));
    };
    const states = await runRange(range, onProgress);
    onProgress(1);
    return states;
  });
  // Awaited in order, so that the error is the first piece's, however the work was split.
  for (const range of running) range.catch(() => undefined);
  const states: unknown[][] = [];
  for (const range of running) states.push(await range);
  return states.flat();
}
