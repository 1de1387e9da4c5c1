import { LIMITS, prepare } from '../../worker/functions/index.ts';
import type { CallRequest } from '../../worker/http/protocol.ts';
import type { Argument } from './types.ts';

/** NaN when one of the cells is a number that is not finite. */
function countCells(given: unknown): number {
  if (!Array.isArray(given)) return typeof given === 'number' && !Number.isFinite(given) ? NaN : 1;
  let count = 0;
  for (let index = 0; index < given.length && count <= LIMITS.inputCells; index++) count += countCells(given[index]);
  return count;
}

/** A call as JSON, which is its key in the cache, its form between threads, and a copy that the caller cannot change. */
export function toJson(name: string, args: Argument[]): string {
  // The function's own refusal comes first: JSON would make a blank of NaN, and 50 MB of whole columns (A:J).
  if (!(countCells(args) <= LIMITS.inputCells)) prepare(name, args);
  return JSON.stringify({ name: name.toUpperCase(), args } satisfies CallRequest);
}

export const fromJson = (json: string): CallRequest => JSON.parse(json) as CallRequest;
