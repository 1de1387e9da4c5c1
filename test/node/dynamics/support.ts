import { evaluate } from '../../../worker/functions/index.ts';

export const rows = (name: string, ...args: any[]) => (evaluate(name, ...args) as number[][]).slice(1);
export const column = (table: number[][], at: number) => table.map((row) => row[at]);
export const samples = (steps: number, dt: number, at: (t: number) => number[]) =>
  Array.from({ length: steps + 1 }, (_, i) => at(i * dt));
