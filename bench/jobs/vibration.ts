import reference from '../../test/data/samples/mast-150m-dynamics.json' with { type: 'json' };
import { evaluate } from '../../worker/functions/index.ts';
import { newmark } from '../../worker/solver/dynamics/schemes.ts';
import { TowerSolver } from '../../worker/solver/towers/tower-solver.ts';
import { translationGauge } from '../../worker/solver/vibration/gauges.ts';
import { record } from '../../worker/solver/vibration/history.ts';
import { Mesh } from '../../worker/solver/vibration/mesh.ts';
import { countsFor, findModes, hertzOf, linearise, lowestModes } from '../../worker/solver/vibration/modes.ts';
import { Rig } from '../../worker/solver/vibration/rig.ts';
import { loadsBeyond, sharesOf, timed } from '../../worker/solver/vibration/shares.ts';
import { Stepper } from '../../worker/solver/vibration/stepper.ts';
import { measurement, relativeError } from '../job.ts';
import { MAST_150, plainTower } from '../towers.ts';

const FREQUENCIES = reference['frequencies [Hz], permanent loads, vibrating guys (200 beams, 40 elements a guy)'];
const SWAY = reference['top ux [m] at t = 1, 2, ... 10 s'];

const { tower, loads } = plainTower(MAST_150);
const solver = new TowerSolver(tower);
const { structure, shaft } = solver.frame;
const column = (table: unknown, at: number): number[] => (table as number[][]).slice(1).map((row) => row[at]);

export default [
  measurement({
    title: 'The 150 m mast, ten modes with vibrating guys: the matrices and the eigen solve',
    prepare() {
      const { mesh } = findModes(structure, solver.permanent.equilibrium, 10);
      return () => lowestModes(linearise(mesh), 10);
    },
    error: ({ pairs }) => relativeError(pairs.map(hertzOf), FREQUENCIES),
    tolerance: 3e-3,
    faster: { than: 'modes', times: 3 },
  }),
  measurement({
    title: 'The same, cells to cells, with the statics and the choice of mesh',
    prepare: () => () => evaluate('TOWER_MODES', MAST_150),
    error: (table) => relativeError(column(table, 1), FREQUENCIES),
    tolerance: 3e-3,
  }),
  measurement({
    title: 'The 150 m mast, 1,000 nonlinear steps: the solver',
    prepare() {
      const { equilibrium } = solver.solve({ loads: [[1, loads.named[0]]] });
      const mesh = new Mesh(structure, equilibrium, countsFor(structure, equilibrium, 2 * Math.PI * 2.6, 1));
      const wind = loadsBeyond(equilibrium.loading, solver.permanent.equilibrium.loading);
      const drive = timed(sharesOf(mesh, wind), (t) => 0.3 * Math.sin(Math.PI * t));
      const gauges = [translationGauge([shaft.hubAt(tower.height)], 0)];
      const stepping = {
        scheme: newmark(),
        alpha: 0,
        dt: 0.01,
        damping: { mass: 0.2, stiffness: 0 },
        reach: tower.height,
      };
      const stepper = new Stepper(new Rig(mesh, drive.shares), drive, gauges, stepping);
      return () => record(stepper, { gauges, channels: [(values) => values[0]] }, { every: 100, width: 1 }, 1000).rows;
    },
    error: (rows) => relativeError(rows.slice(1).flat(), SWAY),
    tolerance: 3e-3,
    faster: { than: 'transient', times: 20 },
  }),
  measurement({
    title: 'The same, cells to cells',
    prepare: () => () => {
      const options = 'load=wind; factor=0.3; sine=0.5; a0=0.2; guy elements=1; every=100';
      return evaluate('TOWER_TRANSIENT', MAST_150, 10, 0.01, 'history', 'wind', '', options);
    },
    error: (table) => relativeError(column(table, 1).slice(1), SWAY),
    tolerance: 3e-3,
    faster: { than: 'transient', times: 10 },
  }),
];
