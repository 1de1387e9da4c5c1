import reference from '../../test/data/samples/mast-150m.json' with { type: 'json' };
import { evaluate, forgetResults } from '../../worker/functions/index.ts';
import { TowerSolver } from '../../worker/solver/towers/tower-solver.ts';
import { measurement, relativeError } from '../job.ts';
import { MAST_150, plainTower } from '../towers.ts';

const OPERATIONS = 20;
const top = reference.displacement[reference.displacement.length - 1];

function repeated<Result>(solve: () => Result): () => Result {
  return () => {
    for (let run = 1; run < OPERATIONS; run++) solve();
    return solve();
  };
}

export default [
  measurement({
    title: 'The 150 m mast, static: the solver, with the building of its elements',
    operations: OPERATIONS,
    prepare() {
      const { tower, loads } = plainTower(MAST_150);
      return repeated(() => new TowerSolver(tower).solve({ loads: [[1, loads.named[0]]] }));
    },
    error: (state) =>
      relativeError(
        reference.z.flatMap((z) => state.at(z).displacement),
        reference.displacement.flat(),
      ),
    tolerance: 1e-6,
    faster: { than: 'static', times: 10 },
  }),
  measurement({
    title: 'The 150 m mast, static: cells to cells',
    operations: OPERATIONS,
    prepare: () =>
      repeated(() => {
        forgetResults();
        return evaluate('TOWER_SOLVE', MAST_150) as number[][];
      }),
    error: ([, summary]) => relativeError(summary.slice(2, 5), top),
    tolerance: 1e-6,
    faster: { than: 'static', times: 5 },
  }),
];
