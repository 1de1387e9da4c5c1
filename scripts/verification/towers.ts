import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCsv } from '../../cli/csv/read.ts';
import dynamics from '../../test/data/samples/mast-150m-dynamics.json';
import mast150 from '../../test/data/samples/mast-150m.json';
import mast60 from '../../test/data/samples/mast-60m.json';
import theses from '../../test/data/theses/towers.json';
import { ROOT } from '../build/paths.ts';
import { cellsOf, columns, comparisonTable, type Cells, type Comparison } from './comparison.ts';

interface Reference {
  readonly z: number[];
  readonly displacement: number[][];
  readonly moment: number[][];
  readonly 'guy top tension': number[];
  readonly 'thesis top x, y'?: number[] | null;
}

const TOLERANCE = 1e-5;

const modelIn = (path: string): unknown => readCsv(readFileSync(join(ROOT, path)));

function comparisons(name: string, path: string, reference: Reference, options: string): Record<string, Comparison> {
  const model = modelIn(`test/data/${path}.csv`);
  const atHeights = (table: string): Cells => {
    const [header, ...rows] = cellsOf('TOWER_SOLVE', model, table, null, options);
    return [header, ...reference.z.map((z) => rows.find((row) => Math.abs(Number(row[1]) - z) < 1e-6) ?? [])];
  };
  const compared = (found: number[], expected: number[]): Comparison => ({
    name,
    found,
    expected,
    tolerance: TOLERANCE,
  });
  return {
    displacement: {
      ...compared(columns(atHeights('displacements'), 'ux', 'uy', 'uz'), reference.displacement.flat()),
      shown: 3 * (reference.z.length - 1),
      printed: reference['thesis top x, y']?.[0],
    },
    moment: compared(columns(atHeights('forces'), 'Mx', 'My', 'Mz'), reference.moment.flat()),
    tension: compared(columns(cellsOf('TOWER_SOLVE', model, 'guys'), 'top tension'), reference['guy top tension']),
  };
}

export function towersSection(): string[] {
  const towers = [
    ...Object.entries(theses).map(([file, reference]) =>
      comparisons(file.replace('tower-', 'Bublitz '), `theses/${file}`, reference, 'intervals=6'),
    ),
    comparisons('`mast-60m.csv`', 'samples/mast-60m', mast60, ''),
    comparisons('`mast-150m.csv`', 'samples/mast-150m', mast150, ''),
  ];
  const table = (heading: string, key: string): string =>
    comparisonTable(
      heading,
      towers.map((tower) => tower[key]),
    );
  return [
    '## Guyed masts',
    "The references come from multiple shooting on the exact equations of Reissner's rod, with elastic guys. [masts.md](masts.md#lattices) compares a lattice's equivalent beam with its bars, and [worked-example.md](worked-example.md) follows a check clause by clause.",
    table('Top ux [m]', 'displacement'),
    table('Largest moment [N m]', 'moment'),
    table('Largest guy tension [N]', 'tension'),
  ];
}

export function towerDynamicsSection(): string[] {
  const model = modelIn('test/data/samples/mast-150m.csv');
  const modes = (name: string, options: string, expected: number[]): Comparison => ({
    name: `First frequency, ${name} [Hz]`,
    found: columns(cellsOf('TOWER_MODES', model, expected.length, null, options), 'frequency'),
    expected,
    shown: 0,
    tolerance: 3e-3,
  });
  const swaying = 'load=wind; factor=0.3; sine=0.5; a0=0.2; guy elements=1; watch=ux 150; every=100';
  const sway: Comparison = {
    name: 'Top ux at each of 10 s, the largest [m]',
    found: columns(cellsOf('TOWER_TRANSIENT', model, 10, 0.01, 'history', 'wind', null, swaying), 'ux 150').slice(1),
    expected: dynamics['top ux [m] at t = 1, 2, ... 10 s'],
    tolerance: 3e-3,
  };
  return [
    '## Vibration of a mast',
    'The reference is OpenSees 3.8.0 on the 150 m mast, with lumped masses: 200 beams, and 40 elements in each vibrating guy. The history starts at rest under the wind, and adds 0.3 sin(πt) of that load. It has 150 beams, guys as springs, C = 0.2 M, and Newmark steps of 0.01 s.',
    comparisonTable('`mast-150m.csv`', [
      modes(
        'guys as springs',
        'guy elements=1',
        dynamics['frequencies [Hz], permanent loads, guy elements=1 (200 beams)'],
      ),
      modes(
        'vibrating guys',
        '',
        dynamics['frequencies [Hz], permanent loads, vibrating guys (200 beams, 40 elements a guy)'],
      ),
      sway,
    ]),
  ];
}
