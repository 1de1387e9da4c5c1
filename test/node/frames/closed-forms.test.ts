import { describe, expect, test } from 'vitest';
import { lineLoads, members, movements, nodes, pointLoads, temperatures } from './reference-model.ts';
import { expectClose, frame, pick, records, refusal, warnings } from './support.ts';

const BEAM = { kind: 'beam', EA: 1e12, EIy: 2e6, EIz: 5e5, GJ: 3e5 };
const LINEAR = 'analysis=linear';

const cantilever = (tip: number[], more = {}) => [
  ...nodes([1, 0, 0, 0, 'fixed'], [2, ...tip]),
  ...members({ from: 1, to: 2, ...BEAM, ...more }),
];

describe("a member's axes", () => {
  const give = (EI: number) => (100 * 4 ** 3) / (3 * EI);
  const tip = (model: any, load: number[]) =>
    pick([frame([...model, ...pointLoads(['', 2, ...load])], 'displacements', '', LINEAR)[1]], 'ux, uy, uz');

  test('y is level', () => {
    expectClose(tip(cantilever([4, 0, 0]), [0, 100, 100]), [0, give(5e5), give(2e6)], 1e-9);
    expectClose(tip(cantilever([0, 4, 0]), [100, 0, 100]), [give(5e5), 0, give(2e6)], 1e-9);
  });

  test.each([
    [0, 0, 4],
    [0, 0, -4],
    [0, 1e-9, 4],
  ])('y is global y in a vertical member to %d, %d, %d', (...end) => {
    expectClose(tip(cantilever(end), [100, 100, 0]), [give(2e6), give(5e5), 0], 1e-8);
  });

  test('roll turns y towards z', () => {
    const [soft, stiff] = [give(5e5), give(2e6)];
    const expected = [0, (soft - stiff) / 2, (soft + stiff) / 2];
    expectClose(tip(cantilever([4, 0, 0], { roll: 45 }), [0, 0, 100]), expected, 1e-9);
  });

  test('GAs adds the shear strain', () => {
    expectClose(tip(cantilever([4, 0, 0], { GAs: 1e6 }), [0, 0, 100]), [0, 0, give(2e6) + 400 / 1e6], 1e-9);
  });

  test('a section gives stiffness and weight', () => {
    const [area, I] = [(Math.PI * 0.1 ** 2) / 4, (Math.PI * 0.1 ** 4) / 64];
    const model = [
      ...nodes([1, 0, 0, 0, 'fixed'], [2, 4]),
      ...members({ from: 1, to: 2, kind: 'beam', section: 'round 100' }),
    ];
    const sag = (7850 * area * 9.80665 * 4 ** 4) / (8 * 200e9 * I);
    expectClose(tip(model, [0, 0, 0]), [0, 0, -sag], 1e-9);
  });
});

describe('a simply supported beam', () => {
  const beam = [...nodes([1, 0, 0, 0, 'pinned rx'], [2, 8, 0, 0, 'uy uz']), ...members({ from: 1, to: 2, ...BEAM })];

  test('has its greatest moment between the nodes, under a part load', () => {
    const [row] = frame([...beam, ...lineLoads(['', 1, 0, 0, -1000, 0, 3])], 'forces', '', LINEAR);
    const left = (3000 * 6.5) / 8;
    expectClose([row.V, row.M], [left, left ** 2 / 2000], 1e-7);
  });

  test('is bent further by a thrust, as the secant formula has it', () => {
    const model = [...beam, ...lineLoads(['', 1, 0, 0, -10]), ...pointLoads(['', 2, -7e4])];
    const k = Math.sqrt(7e4 / 2e6);
    const moment = (10 / k ** 2) * (1 / Math.cos(4 * k) - 1);
    const middle = frame(model, 'diagrams', '', 'intervals=2')[1];
    expectClose([frame(model)[0]['max moment'], -middle.My], [moment, moment], 1e-5);
    expectClose([middle.s, middle.N], [4, -7e4], 1e-6);
    expectClose([middle.uz], [-(moment - 80) / 7e4], 1e-5);
  });

  test("has Euler's buckling factors about both axes", () => {
    const euler = (Math.PI ** 2 * 5e5) / 64 / 1000;
    const found = frame([...beam, ...pointLoads(['', 2, -1000])], 'buckling', '', 'modes=4');
    expectClose(pick(found, 'factor'), [euler, 4 * euler, 4 * euler, 9 * euler], 1e-5);
  });

  test('has no buckling factor in tension', () => {
    expect(frame([...beam, ...pointLoads(['', 2, 1000])], 'buckling')[0].factor).toBe('none');
  });

  test('is refused past its Euler load, with the share that it bears', () => {
    const model = [...beam, ...pointLoads(['thrust', 2, (-1.25 * Math.PI ** 2 * 5e5) / 64])];
    const { code, message } = refusal('FRAME_SOLVE', model);
    expect(code).toBe('unstable');
    expect(message).toMatch(/"thrust".* buckles at (80|79\.9)%/);
    expect(frame(model, 'summary', '', 'unstable=allow')[0].status).toBe('unstable');
    expectClose(pick(frame(model, 'buckling', '', 'unstable=allow'), 'factor'), [0.8], 1e-5);
  });
});

test("a narrow cantilever tips over at Prandtl's load", () => {
  const model = [...cantilever([4, 0, 0], { EIy: 5e11 }), ...pointLoads(['', 2, 0, 0, -1000])];
  expectClose(pick(frame(model, 'buckling'), 'factor'), [(4.0126 * Math.sqrt(5e5 * 3e5)) / 16 / 1000], 1e-4);
});

test('an end moment rolls a cantilever into a half circle', () => {
  const plane = [['settings'], ['plane', 'xz']];
  const model = [
    ...plane,
    ...cantilever([4, 0, 0], { EIz: 2e8, GJ: 2e8 }),
    ...pointLoads(['', 2, 0, 0, 0, 0, (Math.PI * 2e6) / 4]),
  ];
  expectClose(pick([frame(model, 'displacements')[1]], 'ux, uz, ry'), [-4, -8 / Math.PI, Math.PI], 1e-6);
  expect(frame(model)[0].status).toBe('warning');
});

describe('a clamped beam', () => {
  const beam = (more = {}) => [
    ...nodes([1, 0, 0, 0, 'fixed'], [2, 5, 0, 0, 'fixed']),
    ...members({ from: 1, to: 2, ...BEAM, EA: 1e8, ...more }),
  ];

  test('is pressed by heat, and pulled by a pretension', () => {
    expectClose(
      pick(frame([...beam(), ...temperatures(['', 'members', 20])], 'forces'), 'N'),
      [-1e8 * 1.2e-5 * 20],
      1e-9,
    );
    expectClose(pick(frame(beam({ pretension: 5000 }), 'forces'), 'N'), [5000], 1e-9);
  });

  test('is bent by a support that sinks or turns', () => {
    const model = [...beam(), ...movements(['sinks', 2, 0, 0, -0.01], ['turns', 2, 0, 0, 0, 0, 0.001])];
    expectClose(pick(frame(model, 'forces', '', LINEAR), 'M'), [(6 * 2e6 * 0.01) / 25, (4 * 2e6 * 0.001) / 5], 1e-9);
  });

  test('buckles between its nodes when it is too hot', () => {
    expect(refusal('FRAME_SOLVE', [...beam(), ...temperatures(['fire', 1, 700])]).message).toMatch(
      /at 94%.*member "1"/,
    );
  });
});

describe('a shallow truss of two bars', () => {
  const [half, rise, EA] = [5, 0.5, 1e7];
  const length = Math.hypot(half, rise);
  const loadAt = (height: number) => 2 * EA * height * (1 / Math.hypot(half, height) - 1 / length);
  const peak = loadAt(Math.sqrt((half ** 2 * length) ** (2 / 3) - half ** 2));
  const model = (load: number) => [
    ...nodes([1, -half, 0, 0, 'pinned'], [2, half, 0, 0, 'pinned'], [3, 0, 0, rise, 'uy']),
    ...members({ from: 1, to: 3, kind: 'bar', EA }, { from: 2, to: 3, kind: 'bar', EA }),
    ...pointLoads(['snow', 3, 0, 0, -load]),
  ];

  test('follows its exact curve up to the peak', () => {
    expectClose([frame(model(loadAt(0.3)), 'displacements')[2].uz], [-0.2], 1e-7);
  });

  test.each([1.02, 2, 10, 100])('is refused at %d times its peak, though it could hang inverted', (times) => {
    const { code, message } = refusal('FRAME_SOLVE', model(times * peak));
    expect(code).toBe('unstable');
    expect(Number(/at ([\d.]+)%/.exec(message)![1])).toBeCloseTo(100 / times, 0);
  });
});

describe('a cable with a pretension', () => {
  const ends = nodes(['top', 0, 0, 40, 'pinned'], ['foot', 30, 0, 0, 'pinned']);
  const cable = { kind: 'cable', EA: 1e7, weight: 10, pretension: 2000 };

  test('has it at its lower end, whichever way it was typed', () => {
    const [down, up] = frame(
      [...ends, ...members({ from: 'top', to: 'foot', ...cable }, { from: 'foot', to: 'top', ...cable })],
      'forces',
    );
    expectClose([down['N to'], up['N from'], down.N], [2000, 2000, up.N], 1e-9);
  });

  test('has it with the permanent loads on, and not with those of a case', () => {
    const model = [
      ...ends,
      ...members({ from: 'top', to: 'foot', ...cable }),
      ...lineLoads(['', 1, 0, 0, -20, 5, 25], ['ice', 1, 0, 0, -30]),
    ];
    expectClose(pick(frame(model, 'forces', 'permanent'), 'N to'), [2000], 1e-9);
    expect(frame(model, 'forces', 'ice')[0]['N to']).toBeGreaterThan(4000);
  });

  test('is drawn as CABLE_SHAPE draws it', () => {
    const model = [...ends, ...members({ from: 'top', to: 'foot', kind: 'cable', EA: 1e7, weight: 10, length: 52 })];
    const shape = records('CABLE_SHAPE', [[0, 0, 40]], [[30, 0, 0]], 52, 1e7, 10, '', 'points=5');
    const found = frame(model, 'diagrams').flatMap(({ ux, uz, N }, n) => [7.5 * n + ux, 40 - 10 * n + uz, N]);
    expectClose(found, pick(shape, 'x, z, tension'), 1e-9);
  });
});

test('a bar past its Euler load is named', () => {
  const strut = (load: number) => [
    ...nodes([1, 0, 0, 0, 'pinned'], [2, 4, 0, 0, 'uy uz']),
    ...members({ id: 'strut', from: 1, to: 2, kind: 'bar', EA: 1e9, EI: 1600 }),
    ...pointLoads(['', 2, -load * 100 * Math.PI ** 2]),
  ];
  expect(frame(strut(0.99))[0].status).toBe('ok');
  expect(frame(strut(1.5))[0].status).toBe('warning');
  expect(warnings('FRAME_SOLVE', strut(1.5)).join()).toMatch(/1\.5 times their Euler load.*"strut"/);
});

test('gravity 0 leaves mass without weight, and a typed weight still acts', () => {
  const carried = (gravity: number, more: object) => {
    const model = [
      ['settings'],
      ['gravity', gravity],
      ...nodes([1, 0, 0, 0, 'fixed'], [2, 0, 0, 4, '', 10]),
      ...members({ from: 1, to: 2, ...BEAM, ...more }),
    ];
    return frame(model, 'reactions')[0].Fz;
  };
  expectClose([carried(10, { mass: 2 }), carried(0, { mass: 2 }), carried(0, { weight: 7 })], [180, 0, 28], 1e-9);
});
