import { records } from '../cables/support.ts';

export { expectClose, records, refusal, warnings } from '../cables/support.ts';

/** Some columns of a result, row after row. */
export const pick = (rows: Record<string, any>[], names: string): number[] =>
  rows.flatMap((row) => names.split(/, ?/).map((name) => row[name]));

export const frame = (...args: any[]) => records('FRAME_SOLVE', ...args);
