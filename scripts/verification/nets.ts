import { rowsWhere } from '../../addin/pictures/table.ts';
import one from '../../test/data/theses/net-example-1.json';
import three from '../../test/data/theses/net-example-3.json';
import { areaLoads, exampleOne, exampleThree } from '../../test/node/nets/roofs.ts';
import { cellsOf, columns, comparisonTable, type Cells, type Comparison } from './comparison.ts';

const CONTINUUM = 'method=continuum';
const TOLERANCE = 1e-5;

/** David's w is downwards, and her rows run from the south. */
function deflections(name: string, model: Cells, options: string, rows: (number | null)[][]): Comparison {
  const grid = cellsOf('NET_SOLVE', model, 'w', null, options).slice(1).reverse();
  const found = rows.flatMap((row, j) => row.flatMap((w, i) => (w === null ? [] : -grid[j + 1][i + 3])));
  return { name, found, expected: rows.flat().filter((w) => w !== null), tolerance: TOLERANCE };
}

function changes(name: string, model: Cells, direction: string, prestress: number, expected: number[]): Comparison {
  const cables = rowsWhere(cellsOf('NET_SOLVE', model, 'cables', null, CONTINUUM), 'direction', direction) as Cells;
  const found = columns(cables, 'H per width').map((H) => H - prestress);
  return { name, found: found.slice(0, expected.length), expected, tolerance: TOLERANCE };
}

export function netsSection(): string[] {
  const first = [...exampleOne(), ...areaLoads(['', '', one.load])];
  const middle = cellsOf('NET_SOLVE', exampleThree, 'w', null, CONTINUUM).find((row) => row[1] === 0) ?? [];
  return [
    '## Cable nets',
    "David's examples, solved again apart from Estai: by her linear equations, and as discrete cables with large displacements. Here w is downwards, as in the thesis.",
    comparisonTable('Largest value', [
      deflections(
        'Example 1, continuum: w [m]',
        first,
        CONTINUUM,
        one['continuum w, rows j = 2..11, columns i = 2..8'],
      ),
      changes(
        'Example 1, continuum: change of Hx [N/m]',
        first,
        'x',
        one.Hx0,
        one['continuum change of Hx, j = 2..11'],
      ),
      changes('Example 1, continuum: change of Hy [N/m]', first, 'y', one.Hy0, one['continuum change of Hy, i = 2..8']),
      deflections(
        'Example 1, discrete: w [m]',
        first,
        'method=discrete',
        one['discrete nonlinear w, one cable on each grid line, loads lumped at the nodes'],
      ),
      {
        name: 'Example 3, continuum: w [m]',
        found: middle.slice(3, 7).map((w) => -w),
        expected: three['continuum w on y = 0, x = -36.57 .. 0'],
        printed: three['printed w'][3],
        tolerance: TOLERANCE,
      },
      {
        ...changes(
          'Example 3, continuum: change of Hx [N/m]',
          exampleThree,
          'x',
          three['Hx0 and Hy0'],
          three['continuum change of Hx, y = -36.57 .. 0'],
        ),
        printed: three['printed change of Hx'][3],
      },
    ]),
  ];
}
