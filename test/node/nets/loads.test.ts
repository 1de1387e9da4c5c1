import { describe, expect, test } from 'vitest';
import { members, movements, nodes, pointLoads, temperatures as heat } from '../frames/reference-model.ts';
import { areaLoads, cables, outline, square, temperatures } from './roofs.ts';
import { expectClose, frame, METHODS, net, pick, refusal, sum, warnings } from './support.ts';

/** Not convex, and no corner on a grid line. */
const ELL = [
  ...outline([
    [-21.3, -17.1],
    [22.2, -15.4],
    [19.7, 2.2],
    [3.3, 4.1],
    [1.2, 18.8],
    [-19.1, 16.6],
  ]),
  ...cables([0.012, 3, 6e7], [-0.009, 2.5, 5e7, 60e3]),
];
const ELL_AREA = 1124.84;

const zone = (name: string, corners: number[][]) => [
  ['zones'],
  ['id', 'x [m]', 'y [m]'],
  ...corners.map((corner) => [name, ...corner]),
];
const edgeMoves = (...rows: any[]) => [['movements'], ['case', 'on', 'ux [m]', 'uy [m]', 'uz [m]'], ...rows];
const totals = (rows: any[]) => ['Fx', 'Fy', 'Fz'].map((name) => sum(pick(rows, name)));
const U = 'ux, uy, uz';

describe.each(METHODS)('with %s', (method) => {
  test('the prestress alone moves nothing, on any plan', () => {
    expect(Math.max(...pick(net(ELL, 'displacements', '', method), U).map(Math.abs))).toBeLessThan(1e-10);
    const found = net(ELL, 'cables', '', method);
    expectClose(
      pick(found, 'min H'),
      found.map(({ direction }) => (direction === 'x' ? 45e3 * 3 : 60e3 * 2.5)),
      1e-9,
    );
  });

  test('the edge carries the whole load', () => {
    const found = totals(net([...ELL, ...areaLoads(['', '', 500, 0, 40, -70])], 'reactions', '', method));
    expectClose(found, [-40 * ELL_AREA, 70 * ELL_AREA, 500 * ELL_AREA], 1e-8);
  });

  test('a zone is loaded where it covers the roof', () => {
    const model = [
      ...square(9),
      ...zone('corner', [
        [-14, 40],
        [40, -14],
        [40, 40],
      ]),
      ...areaLoads(['', 'corner', 600]),
    ];
    expectClose(totals(net(model, 'reactions', '', method)), [0, 0, (600 * 34 ** 2) / 2], 1e-8);
    const lowest = net(model, 'displacements', '', method).reduce((a, b) => (b.uz < a.uz ? b : a));
    expect(lowest.x + lowest.y).toBeGreaterThan(26);
  });

  test('an edge that moves as a whole strains nothing', () => {
    const model = [...ELL, ...edgeMoves(['', 'edge', 0.02, -0.01, 0.03])];
    const found = net(model, 'displacements', '', method);
    expectClose(
      pick(found, U),
      found.flatMap(() => [0.02, -0.01, 0.03]),
      1e-8,
    );
  });

  test('a flat net sags as a membrane does, and loses EA α ΔT when warm', () => {
    const model = [...square(29, 0), ...areaLoads(['light', '', 1]), ...temperatures(['warm', 'x', 10])];
    const [light, warm] = net(model, 'summary', '', method);
    expectClose([light['min w']], [(-0.0736714 * 3600) / 60e3], 2e-3);
    expectClose([warm['min H x'], warm['min H y']], [2 * (60e3 - 3e7 * 1.2e-4), 2 * 60e3], 1e-9);
  });
});

describe('under small loads of every kind', () => {
  const model = [
    ...ELL,
    ...zone('west', [
      [-30, -30],
      [-5, -30],
      [0, 30],
      [-30, 30],
    ]),
    ...areaLoads(['part', 'west', 5], ['wind', '', 0, 5], ['drag', '', 0, 0, 5, -3]),
    ...temperatures(['warm', 'y', 0.2]),
    ...edgeMoves(['yield', 2, 1e-4, 2e-4, -3e-4]),
  ];
  test.each(['part', 'wind', 'drag', 'warm', 'yield'])('the three methods agree on %s', (name) => {
    const [discrete, linear, corrected] = METHODS.map((method) => pick(net(model, 'displacements', name, method), U));
    expectClose(corrected, discrete, 0.01);
    expectClose(linear, discrete, 0.1);
  });
});

test('suction acts at right angles to the surface', () => {
  const half = [
    ...square(29),
    ...zone('east', [
      [0, -30],
      [30, -30],
      [30, 30],
      [0, 30],
    ]),
    ...areaLoads(['', 'east', 0, 100]),
  ];
  // The east half rises by 4.5 m, so it shows 4.5 × 60 m² to the west.
  expectClose(totals(net(half, 'reactions')), [100 * 4.5 * 60, 0, -100 * 1800], 1e-3);
});

test("the cables' own weight is that of their length", () => {
  const model = square(29).map((row, n, rows) =>
    n < rows.length - 3 ? row : [...row, n === rows.length - 3 ? 'mass [kg/m]' : 3],
  );
  const length = 30 * Math.hypot(1, 0.3) + Math.asinh(0.3) / 0.01;
  expectClose(totals(net(model, 'reactions')), [0, 0, 2 * 30 * length * 3 * 9.80665], 1e-4);
});

test('the discrete net is the same as its ties typed as a frame', () => {
  const model = [
    ...square(3),
    ...areaLoads(['', '', 700]),
    ...temperatures(['', '', 12]),
    ...edgeMoves(['', 1, 0.01, 0, -0.02]),
  ];
  const points = net(model, 'displacements');
  const free = points.filter(({ x, y }) => Math.abs(x) < 30 && Math.abs(y) < 30);
  const links = net(model, 'geometry').map(({ from, to, z1, z2 }) => {
    return { from, to, kind: 'tie', EA: 3e7 * 15, pretension: 60e3 * Math.hypot(15, z2 - z1) };
  });
  const onEdge = ({ x, y }: any) => (x === -30 || y === -30 ? (-x - y) / 60 : 0);
  const typed = [
    ...nodes(...points.map((p) => [p.node, p.x, p.y, p.z, free.includes(p) ? '' : 'pinned'])),
    ...members(...links),
    ...pointLoads(...free.map(({ node }) => ['', node, 0, 0, -700 * 225])),
    ...heat(['', 'members', 12]),
    ...movements(...points.filter(onEdge).map((p) => ['', p.node, 0.01 * onEdge(p), 0, -0.02 * onEdge(p)])),
  ];
  expectClose(pick(points, U), pick(frame(typed, 'displacements'), U), 1e-7);
  expectClose(pick(net(model, 'forces'), 'N'), pick(frame(typed, 'forces'), 'N'), 1e-7);
});

test('a grid wider than the cables still gives the force in one real cable', () => {
  const plan = outline([
    [-30, -30],
    [30, -30],
    [30, 30],
    [-30, 30],
  ]);
  const [real, coarse] = ['', 6].map((grid) => {
    const model = [
      ...plan,
      ...cables([0.01, 2, 6e7, 60e3, grid], [-0.01, 2, 6e7, '', grid]),
      ...areaLoads(['', '', 600]),
    ];
    return net(model, 'cables').find(({ direction, position }) => direction === 'x' && position === 0)!;
  });
  expectClose(pick([coarse], 'max H, max tension'), pick([real], 'max H, max tension'), 0.01);
});

describe('combinations', () => {
  const model = [
    ...square(5),
    ...areaLoads(['', '', 200], ['live', '', 300], ['wind', '', 0, 500], ['ice', '', 100]),
    ['combinations'],
    ['name', 'case', 'factor'],
    ['ultimate', 'permanent', 1.25],
    ['ultimate', 'live', 1.5],
    ['uplift', 'wind', 1.4],
  ];

  test('are solved whole, with their factors', () => {
    const same = [...square(5), ...areaLoads(['', '', 700])];
    expectClose(pick(net(model, 'displacements', 'Ultimate'), U), pick(net(same, 'displacements'), U), 1e-9);
  });

  test('stand for their cases, and a case that is in none is kept', () => {
    expect(pick(net(model), 'case')).toEqual(['ice', 'ultimate', 'uplift']);
    expect(pick(net(model, 'summary', 'live'), 'case')).toEqual(['live']);
  });

  test('give an envelope that names the governing ones', () => {
    const found = net(model, 'envelope');
    expect([found[2], found[7]].map((row) => [row.cable, row['min case'], row['max case']])).toEqual([
      ['x3', 'uplift', 'ultimate'],
      ['y3', 'ultimate', 'uplift'],
    ]);
    expect(found[2]['max tension']).toBe(net(model, 'cables', 'ultimate')[2]['max tension']);
  });
});

test('a force past what steel bears draws a warning', () => {
  expect(warnings('NET_SOLVE', [...square(5), ...areaLoads(['', '', 5000])]).join()).toMatch(
    /x cables reach .* 1% of their EA/,
  );
});

test.each([METHODS[0], METHODS[2]])('a weightless net that heat leaves loose is refused, with %s', (method) => {
  const error = refusal('NET_SOLVE', [...square(5, 0.01, 3000), ...temperatures(['fire', '', 100])], '', '', method);
  expect(error.message).toMatch(/"fire": no firm equilibrium/);
});
