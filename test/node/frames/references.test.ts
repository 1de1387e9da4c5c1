import { describe, expect, test } from 'vitest';
import own from '../../data/frames/opensees-frames.json';
import bend from '../../data/public/bathe-bolourchi-bend.json';
import truss from '../../data/public/frame3dd-a-truss.json';
import pyramid from '../../data/public/frame3dd-b-pyramid.json';
import lewis from '../../data/public/lewis-flat-net.json';
import elastica from '../../data/public/mattiasson-elastica.json';
import catenary from '../../data/public/opensees-catenary-example.json';
import peyrot from '../../data/public/peyrot-thermal-cable.json';
import suspended from '../../data/public/suspended-cable-point-load.json';
import { lineLoads, members, movements, nodes, pointLoads, referenceModel } from './reference-model.ts';
import { expectClose, frame, pick } from './support.ts';

/** Without the first column, which numbers the node. */
const values = (rows: number[][]) => rows.flatMap((row) => row.slice(1));

const only = (found: any[], key: string, rows: number[][]) => rows.map(([id]) => found.find((row) => row[key] === id));

function expectWithin(found: number[], expected: number[], gap: number) {
  expect(found).toHaveLength(expected.length);
  expect(Math.max(...found.map((value, i) => Math.abs(value - expected[i])))).toBeLessThanOrEqual(gap);
}

const loadsOf = (cases: Record<string, number[][]>) =>
  pointLoads(...Object.entries(cases).flatMap(([name, loads]) => loads.map((load) => [`load ${name}`, ...load])));

describe.each(['linear', 'nonlinear'] as const)('%s analysis', (analysis) => {
  const option = `analysis=${analysis}`;

  test.each(Object.entries(truss.inputs.load_cases))('the truss, %s', (name, { loads, support_movements }) => {
    const moved = (support_movements as any[]).map(([node, axis, by]) => [
      name,
      node,
      ...[...'xyz'].map((a) => (a === axis ? by : 0)),
    ]);
    const model = [
      ...referenceModel(truss.inputs),
      ...pointLoads(...loads.map((load) => [name, ...load])),
      ...movements(...moved),
    ];
    const expected = (truss.expected as any)[name][analysis];
    expectClose(pick(frame(model, 'displacements', name, option), 'ux, uy, uz'), values(expected.displacements), 1e-6);
    expectClose(pick(frame(model, 'forces', name, option), 'N'), expected.axial_forces, 1e-6);
    const reactions = only(frame(model, 'reactions', name, option), 'support', expected.reactions);
    expectClose(pick(reactions, 'Fx, Fy, Fz'), values(expected.reactions), 1e-6);
  });

  test('the pyramid', () => {
    const model = [...referenceModel(pyramid.inputs, ['mass']), ...pointLoads(['', ...pyramid.inputs.loads[0]])];
    const { displacement_of_node_1: apex, reactions } = pyramid.expected[analysis];
    const tolerance = analysis === 'linear' ? 1e-6 : 1e-3;
    const [top] = frame(model, 'displacements', '', option);
    expectClose(pick([top], 'ux, uy, uz'), apex.slice(0, 3), tolerance);
    expectClose(pick([top], 'rx, ry, rz'), apex.slice(3), tolerance);
    const found = frame(model, 'reactions', '', option);
    expectClose(
      pick(found, 'Fx, Fy, Fz'),
      reactions.flatMap((row) => row.slice(1, 4)),
      tolerance,
    );
    expectClose(
      pick(found, 'Mx, My, Mz'),
      reactions.flatMap((row) => row.slice(4)),
      tolerance,
    );
  });
});

test('the bend of Bathe and Bolourchi', () => {
  const model = [...referenceModel(bend.inputs), ...loadsOf(bend.inputs.load_cases)];
  const tips = frame(model, 'displacements').filter(({ node }) => node === 9);
  expectWithin(
    pick(tips, 'ux, uy, uz'),
    values(bend.expected.tip_displacement),
    bend.tolerance.tip_displacement_absolute_converged_mesh,
  );
  expectClose(pick(frame(model, 'reactions'), 'Mx, My, Mz'), values(bend.expected.support_moment), 1e-3);
});

describe('the elastica', () => {
  const { rows } = elastica.expected;
  const whole = [
    ...nodes([1, 0, 0, 0, 'fixed'], [21, 10, 0, 0]),
    ...members({ from: 1, to: 21, kind: 'beam', EA: 1e11, EI: 1e5, GJ: 1e5 }),
  ];
  test.each([
    ['as twenty members', referenceModel(elastica.inputs)],
    ['as one member', whole],
  ])('%s', (_, beam) => {
    const model = [...beam, ...loadsOf(elastica.inputs.load_cases)];
    const tips = frame(model, 'displacements').filter(({ node }) => node === 21);
    expectWithin(
      pick(tips, 'ux, uz'),
      rows.flatMap((row) => row.slice(1, 3)),
      1e-4,
    );
    expectWithin(
      pick(tips, 'ry'),
      rows.map((row) => row[3]),
      1e-5,
    );
    expectClose(
      pick(frame(model, 'reactions'), 'My'),
      rows.map((row) => row[4]),
      1e-5,
    );
    expectClose(
      pick(frame(model), 'max moment'),
      rows.map((row) => -row[4]),
      1e-5,
    );
  });
});

test.each(['length', 'pretension'])("Lewis's flat net, without its %s", (leftOut) => {
  const model = [
    ...referenceModel(lewis.inputs, [leftOut]),
    ...pointLoads(...lewis.inputs.loads.map((load) => ['', ...load])),
  ];
  const { displacements, tensions, reactions } = lewis.expected;
  const found = only(frame(model, 'displacements'), 'node', displacements);
  expectWithin(pick(found, 'ux, uy, uz'), values(displacements), lewis.tolerance.displacement_absolute);
  expectClose(pick(frame(model, 'forces'), 'N'), tensions, 1e-6);
  expectClose(pick(frame(model, 'reactions'), 'Fx, Fy, Fz'), values(reactions), 1e-6);
});

test.each([
  ['two heated cables', referenceModel(catenary.inputs), '', catenary.expected],
  [
    'a hanging cable',
    [...referenceModel(suspended.inputs), ...loadsOf(suspended.inputs.load_cases)],
    'permanent',
    suspended.expected.weight_only,
  ],
  [
    'a loaded cable',
    [...referenceModel(suspended.inputs), ...loadsOf(suspended.inputs.load_cases)],
    'load loaded',
    suspended.expected.loaded,
  ],
])('%s', (_, model, name, expected) => {
  expectWithin(pick([frame(model, 'displacements', name)[1]], 'ux, uy, uz'), values(expected.displacements), 1e-5);
  expectClose(pick(frame(model, 'forces', name), 'N from, N to'), expected.tensions_at_from_and_to.flat(), 1e-6);
  expectClose(pick(frame(model, 'reactions', name), 'Fx, Fy, Fz'), values(expected.reactions), 1e-6);
});

test('the loaded cable as one member, with its load between the nodes', () => {
  const model = [
    ...nodes([1, 0, 0, 0, 'pinned'], [3, 304.8, 0, 0, 'pinned']),
    ...members({ id: 'c', from: 1, to: 3, kind: 'cable', EA: 71840400, length: 312.702, weight: 46.12 }),
    ...pointLoads(['', 'c', 0, 0, -35586, 0, 0, 0, 125.847]),
  ];
  expectClose(pick(frame(model, 'reactions'), 'Fx, Fy, Fz'), values(suspended.expected.loaded.reactions), 1e-6);
});

test.each(peyrot.expected.rows)("Peyrot's cable, drawn out to %d m", (x, x2, z2, x1, z1, lower, upper) => {
  const model = referenceModel({ ...peyrot.inputs, nodes: [peyrot.inputs.nodes[0], [2, x, 0, 30]] });
  const found = [...pick(frame(model, 'reactions'), 'Fx, Fz'), ...pick(frame(model, 'forces'), 'N, N from, N to')];
  expectClose(found, [x1, z1, x2, z2, upper, upper, lower], 1e-6);
});

test.each(Object.entries(own.frames))('the %s agrees with OpenSees', (_, given: any) => {
  const permanent = (rows: number[][]) => rows.map((row) => ['', ...row]);
  const model = [
    ...nodes(...given.nodes),
    ...members(...given.members),
    ...pointLoads(...permanent(given['point loads'])),
    ...lineLoads(...permanent(given['line loads'])),
    ...movements(...permanent(given.movements)),
  ];
  expectClose(pick(frame(model, 'displacements'), 'ux, uy, uz'), values(given.displacements), 1e-4);
});
