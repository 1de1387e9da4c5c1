// Calls of each weight, for the tests of where and how a call is computed.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate, prepare } from '../../../worker/functions/index.ts';
import { HTTP_LIMITS } from '../../../worker/http/protocol.ts';

/** A cable as long as its chord, and the force on its top by quadrature. */
export const CABLE = [[[0, 0, 40]], [[30, 0, 0]], 50, 1e7, 10];
export const CABLE_FORCE = [[2007.217479, 0, -2931.26514]];

export const MAST = readCsv(readFileSync('test/data/samples/mast-60m.csv'));

/** The sample with enough load cases to be heavy. Each `variant` is another model. */
export function heavyMast(variant = 0) {
  const rows = Array.from({ length: 250 }, (_, index) => [`gust ${index}`, 'mast', `${(index + 1) / 8 + variant}`]);
  return [...MAST, ...rows.map((row) => MAST[0].map((_, column) => row[column] ?? ''))];
}

/** Work that divides, with just enough pieces for its estimate to pass `cost`, in ms. */
export function inPieces(cost: number = HTTP_LIMITS.batchCost): [string, ...any[]] {
  const [model, heights] = [evaluate('TOWER_MODEL', 'guyed'), [59]];
  while (prepare('TOWER_CAPACITY', [model, heights]).cost <= cost) heights.push(59 - heights.length / 8);
  return ['TOWER_CAPACITY', model, [heights]];
}

/** Engines round some functions differently, so numbers are compared against the largest in their table. */
export function expectClose(found: any, expected: any, tolerance = 1e-9) {
  const masked = (rows: any[][]) => rows.map((row) => row.map((cell) => (typeof cell === 'number' ? 0 : cell)));
  expect(masked(found)).toEqual(masked(expected));
  const [ours, theirs] = [found, expected].map((rows): number[] =>
    rows.flat().filter((cell: unknown) => typeof cell === 'number'),
  );
  const size = theirs.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  const gap = theirs.reduce((most, number, index) => Math.max(most, Math.abs(ours[index] - number)), 0);
  expect(gap).toBeLessThanOrEqual(tolerance * size);
}
