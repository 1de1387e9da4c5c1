/** Towers as the jobs need them: as cells, and as the solver's plain data. */
import { readFileSync } from 'node:fs';
import { readCsv } from '../cli/csv/read.ts';
import { Arguments, entryOf } from '../worker/functions/arguments.ts';
import type { Cell } from '../worker/functions/index.ts';
import { readTower, type ReadTower } from '../worker/functions/towers/read-tower.ts';
import type { TowerModel } from '../worker/functions/towers/tables.ts';
import { TOWER_SOLVE } from '../worker/functions/towers/tower-solve.ts';

/** With its numbers as numbers, as Excel hands them over. */
export const MAST_150: Cell[][] = readCsv(readFileSync('test/data/samples/mast-150m.csv')).map((row) =>
  row.map((cell) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell))),
);

export function plainTower(cells: Cell[][], shaft?: 'beam' | 'full'): ReadTower {
  const args = new Arguments(entryOf(TOWER_SOLVE), [cells]);
  args.read();
  return readTower(args.values.model as TowerModel, { shaft }, args);
}
