import { rowsWhere } from '../../addin/pictures/table.ts';
import bend from '../../test/data/public/bathe-bolourchi-bend.json';
import truss from '../../test/data/public/frame3dd-a-truss.json';
import pyramid from '../../test/data/public/frame3dd-b-pyramid.json';
import lewis from '../../test/data/public/lewis-flat-net.json';
import elastica from '../../test/data/public/mattiasson-elastica.json';
import catenary from '../../test/data/public/opensees-catenary-example.json';
import { movements, pointLoads, referenceModel, type Rows } from '../../test/node/frames/reference-model.ts';
import { cellsOf, columns, comparisonTable, type Cells, type Comparison } from './comparison.ts';
import { credits } from './credits.ts';

const XYZ = ['ux', 'uy', 'uz'];

const withoutIds = (rows: number[][]): number[] => rows.flatMap((row) => row.slice(1));
const permanent = (loads: number[][]): Rows => pointLoads(...loads.map((load) => ['', ...load]));

const inCases = (cases: Record<string, number[][]>): Rows =>
  pointLoads(...Object.entries(cases).flatMap(([name, loads]) => loads.map((load) => [`load ${name}`, ...load])));

/** Of these nodes, each in every case. */
function displacements(model: Rows, nodes: number[], names: string[] = XYZ, options: string = ''): number[] {
  const table = cellsOf('FRAME_SOLVE', model, 'displacements', null, options);
  return nodes.flatMap((node) => columns(rowsWhere(table, 'node', String(node)) as Cells, ...names));
}

const ofNodes = (name: string, model: Rows, rows: number[][], tolerance: number, options?: string): Comparison => ({
  name,
  found: displacements(
    model,
    rows.map(([node]) => node),
    XYZ,
    options,
  ),
  expected: withoutIds(rows),
  tolerance,
});

function frame3dd(analysis: 'linear' | 'nonlinear'): Comparison[] {
  const { loads, support_movements } = truss.inputs.load_cases['case 1'];
  const moved = support_movements.map(([node, axis, by]) => [
    '',
    node,
    ...[...'xyz'].map((a) => (a === axis ? by : 0)),
  ]);
  const apex = [1, ...pyramid.expected[analysis].displacement_of_node_1.slice(0, 3)];
  const options = `analysis=${analysis}`;
  return [
    ofNodes(
      `Frame3DD's truss, case 1, ${analysis} [m]`,
      [...referenceModel(truss.inputs), ...permanent(loads), ...movements(...moved)],
      truss.expected['case 1'][analysis].displacements,
      1e-6,
      options,
    ),
    ofNodes(
      `Frame3DD's pyramid, ${analysis} [m]`,
      [...referenceModel(pyramid.inputs, ['mass']), ...permanent(pyramid.inputs.loads)],
      [apex],
      analysis === 'linear' ? 1e-6 : 1e-3,
      options,
    ),
  ];
}

export function framesSection(): string[] {
  return [
    '## Frames',
    comparisonTable('Largest displacement', [
      ...frame3dd('linear'),
      ...frame3dd('nonlinear'),
      {
        name: 'The bend of Bathe and Bolourchi [its own units]',
        found: displacements([...referenceModel(bend.inputs), ...inCases(bend.inputs.load_cases)], [9]),
        expected: withoutIds(bend.expected.tip_displacement),
        printed: bend.expected.published_tip_displacement['Bathe and Bolourchi'][1][3],
        tolerance: 1e-4,
      },
      {
        name: 'The elastica [m]',
        found: displacements(
          [...referenceModel(elastica.inputs), ...inCases(elastica.inputs.load_cases)],
          [21],
          ['ux', 'uz'],
        ),
        expected: elastica.expected.rows.flatMap((row) => row.slice(1, 3)),
        tolerance: 1e-5,
      },
      {
        ...ofNodes(
          "Lewis's flat net [m]",
          [...referenceModel(lewis.inputs, ['length']), ...permanent(lewis.inputs.loads)],
          lewis.expected.displacements,
          1e-5,
        ),
        printed: lewis.expected.published_z_displacement.rows[0][1],
      },
      {
        ...ofNodes('Two heated cables [m]', referenceModel(catenary.inputs), catenary.expected.displacements, 1e-6),
        printed: catenary.expected.published_displacements[0][1],
      },
    ]),
    credits([truss, pyramid, bend, elastica, lewis, catenary]),
  ];
}
