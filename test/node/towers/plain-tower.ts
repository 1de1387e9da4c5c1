import { Arguments, entryOf } from '../../../worker/functions/arguments.ts';
import { readTower } from '../../../worker/functions/towers/read-tower.ts';
import { TOWER_SOLVE } from '../../../worker/functions/towers/tower-solve.ts';

/** A model's cells as the solver's plain data. */
export function readModel(model: unknown, shaft?: 'beam' | 'full') {
  const args = new Arguments(entryOf(TOWER_SOLVE), [model]);
  args.read();
  return readTower(args.values.model as any, { shaft }, args);
}
