import type { Call } from '../../workbook/call.ts';
import type { Pane } from '../pane.ts';

/** Runs a task that makes many calls. It may put one call's refusal in a cell and go on, but a cancelled call ends it all. */
export async function withCalls<T>({ calculator }: Pane, task: (call: Call) => Promise<T>): Promise<T> {
  let cancellation: unknown;
  const result = await task(async (name, args) => {
    if (cancellation) throw cancellation;
    try {
      return (await calculator.call(name, args)).value;
    } catch (error) {
      if ((error as { code?: string }).code === 'cancelled') cancellation = error;
      throw error;
    }
  });
  if (cancellation) throw cancellation;
  return result;
}
