import { evaluate } from '../../worker/functions/index.ts';
import { measurement, type Measurement } from '../job.ts';

type Rows = (number | string)[][];

/** A triangular tower with twelve bars to a panel. Its load falls with its height, so it bends as much. */
const tower = (panels: number): Rows => [
  ['settings'],
  ['gravity', 0],
  ['lattice'],
  ['top [m]', 'shape', 'width [m]', 'panel [m]', 'bracing', 'leg', 'diagonal', 'horizontal', 'steel'],
  [3 * panels, 'triangular', 8, 3, 'X', 'tube 500x15', 'tube 150x6', 'tube 150x6', 'A36'],
  ['point loads'],
  ['case', 'on', 'at [m]', 'Fx [N]', 'Fz [N]'],
  ['wind', 'mast', 3 * panels, 1500 * (250 / panels) ** 2, -1.2e5 * (250 / panels) ** 2],
];

function solving(bars: number, limits: Partial<Measurement>): Measurement {
  const model = tower(bars / 12);
  const sway = (shaft: string): number => (evaluate('TOWER_SOLVE', model, `model=${shaft}`) as number[][])[1][2];
  return measurement({
    title: `A lattice tower of ${bars.toLocaleString('en')} bars: TOWER_SOLVE with model=full, cells to cells`,
    prepare: () => () => sway('full'),
    error: (found) => Math.abs((found as number) / sway('beam') - 1),
    tolerance: 0.015,
    ...limits,
  });
}

export default [solving(3000, { seconds: 0.3, megabytes: 128 }), solving(30_000, { timesPrevious: 14 })];
