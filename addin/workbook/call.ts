import type { Argument, Value } from '../runtime/types.ts';

/** Computes an ESTAI function, named without its namespace: on this thread, in a Web Worker or on the Worker. */
export type Call = (name: string, args: Argument[]) => Value | Promise<Value>;
