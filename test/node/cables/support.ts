import { expect } from 'vitest';
import { EstaiError, evaluate, prepare } from '../../../worker/functions/index.ts';

export const numbers = (name: string, ...args: any[]) => (evaluate(name, ...args) as number[][]).flat();

/** A table's rows, each by its headers less their units. */
export function records(name: string, ...args: any[]) {
  const [header, ...rows] = evaluate(name, ...args) as any[][];
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i].replace(/ \[.*/, ''), cell])));
}

export const warnings = (name: string, ...args: any[]) =>
  prepare(name, args)
    .run()
    .messages.flatMap(({ level, message }) => (level === 'warning' ? [message] : []));

export function refusal(name: string, ...args: any[]) {
  try {
    evaluate(name, ...args);
  } catch (error) {
    if (error instanceof EstaiError) return error;
    throw error;
  }
  throw new Error(`${name} gave a result`);
}

/** Within `tolerance` of the largest expected magnitude. */
export function expectClose(found: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  expect(found.length).toBe(expected.length);
  const gaps = Array.from(expected, (value, i) => Math.abs(found[i] - value));
  expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance * Math.max(...Array.from(expected, Math.abs)));
}
