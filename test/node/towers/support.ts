import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate } from '../../../worker/functions/index.ts';

const data = (path: string) => readFileSync(new URL(`../../data/${path}`, import.meta.url));
export const modelFile = (path: string): any[][] => readCsv(data(`${path}.csv`));
export const jsonFile = (path: string) => JSON.parse(data(`${path}.json`).toString());

/** A result table as records, keyed by its headers without their units. */
export function records(value: unknown): Record<string, any>[] {
  const [header, ...rows] = value as any[][];
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name.replace(/ \[.*/, ''), row[i]])));
}

export const solve = (model: any, table?: string, loadCase?: string, options?: string) =>
  records(evaluate('TOWER_SOLVE', model, table, loadCase, options));

export const pick = (rows: Record<string, any>[], names: string) =>
  rows.map((row) => names.split(' ').map((name) => row[name]));

/** The largest difference, over the largest expected value. */
export function gap(found: unknown[], expected: unknown[]) {
  const [a, b] = [found.flat() as number[], expected.flat() as number[]];
  expect(a.length).toBe(b.length);
  return Math.max(...a.map((value, i) => Math.abs(value - b[i]))) / Math.max(...b.map(Math.abs));
}

/** A model from lines of cells between bars. */
export const model = (lines: string): any[][] =>
  lines
    .split('\n')
    .map((line) =>
      line.split('|').map((cell) => (/^\s*-?[\d.]+(e-?\d+)?\s*$/.test(cell) ? Number(cell) : cell.trim())),
    );

export function refusal(act: () => unknown): { code: string; message: string; place?: any } {
  try {
    act();
  } catch (error: any) {
    if (error.name === 'EstaiError') return { code: error.code, message: error.message, place: error.place };
    throw error;
  }
  throw new Error('It was not refused.');
}
