/** The one door to the functions, for the package, the add-in, the terminal and the Worker. */
import type { Argument } from './cells/range.ts';
import type { Value } from './cells/results.ts';
import { createLibrary } from './library.ts';
import { DEFINITIONS } from './registry.ts';

export const { prepare, describeFunctions } = createLibrary(DEFINITIONS);

/** Computes one function as a cell would. Throws `EstaiError`. */
export function evaluate(name: string, ...args: Argument[]): Value {
  return prepare(name, args).run().value;
}

export { withDecimalMark } from './cells/numbers.ts';
export type { Argument, Cell, Range } from './cells/range.ts';
export type { Value } from './cells/results.ts';
export type { Language, Text } from './cells/text.ts';
export type { Advance, Json } from './define.ts';
export { describeCommonOptions } from './describe.ts';
export type { FieldDescription, FunctionDescription, TableDescription } from './describe.ts';
export { EstaiError } from './errors.ts';
export type { ErrorCode, Message, Place } from './errors.ts';
export type { Call, Library, Outcome } from './library.ts';
export { LIMITS, VERSION } from './limits.ts';
export { forgetResults } from './memory.ts';
