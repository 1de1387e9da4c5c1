import { LIMITS, prepare } from '../../worker/functions/index.ts';
import type { CallRequest } from '../../worker/http/protocol.ts';
import type { Argument } from './types.ts';

function sizeOf(argument: unknown): number {
  if (!Array.isArray(argument)) return 1;
  return argument.reduce((cells: number, row: unknown) => cells + (Array.isArray(row) ? row.length : 1), 0);
}

/** JSON would turn NaN into null, which is a blank cell. As in Excel, it is an error instead. */
function copy(given: unknown): unknown {
  if (Array.isArray(given)) return given.map(copy);
  return typeof given === 'number' && !Number.isFinite(given) ? '#NUM!' : given;
}

/** One spelling for each call, whichever host made it, in a copy that the caller cannot change. */
export function toRequest(name: string, given: Argument[]): CallRequest {
  // Whole columns (A:J) are refused by the function's own guard, before they are copied.
  if (given.reduce((cells: number, argument) => cells + sizeOf(argument), 0) > LIMITS.inputCells) prepare(name, given);
  return { name: name.toUpperCase(), args: given.map((argument) => copy(argument ?? null)) };
}
