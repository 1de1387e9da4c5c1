import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import bathe from '../../data/public/bathe-two-dof.json';
import chopra from '../../data/public/chopra-sdof.json';
import mounts from '../../data/theses/mounts.json';
import { expectClose, records, refusal, warnings } from '../cables/support.ts';

const rows = (name: string, ...args: any[]) => (evaluate(name, ...args) as number[][]).slice(1);
const column = (table: number[][], at: number) => table.map((row) => row[at]);
const samples = (steps: number, dt: number, at: (t: number) => number[]) =>
  Array.from({ length: steps + 1 }, (_, i) => at(i * dt));
const K = 4 * Math.PI ** 2;

describe('Bathe', () => {
  const { mass, damping, stiffness, load, dt, long_dt } = bathe.inputs;
  const options = 'steps=12; coarse=allow';
  test.each([
    ['wilson', 'WILSON_RESPONSE', dt, 1.4],
    ['newmark', 'TIME_RESPONSE', dt, 'newmark'],
    ['central_difference', 'TIME_RESPONSE', dt, 'central'],
    ['wilson_long_step', 'WILSON_RESPONSE', long_dt, 1.4],
    ['newmark_long_step', 'TIME_RESPONSE', long_dt, 'newmark'],
    ['exact', 'TIME_RESPONSE', dt, 'modal'],
  ] as const)('%s', (key, name, step, method) => {
    const expected = key === 'exact' ? bathe.expected.exact.rows : bathe.expected[key];
    const found = rows(name, mass, damping, stiffness, load, step, method, null, null, options).slice(1);
    for (const at of [0, 1, 2]) expectClose(column(found, at), column(expected, at), 1e-7);
  });

  test('the first acceleration comes from equilibrium', () => {
    const [header, first] = evaluate('WILSON_RESPONSE', mass, 0, stiffness, load, dt, 'steps=1; output=u,v,a') as any[];
    expect(header).toEqual(['t [s]', 'u1 [m]', 'u2 [m]', 'v1 [m/s]', 'v2 [m/s]', 'a1 [m/s²]', 'a2 [m/s²]']);
    expectClose(first, [0, 0, 0, 0, 0, ...bathe.expected.initial_acceleration], 1e-14);
  });

  test('a step past the stability limit is refused with the limit, coarse or not', () => {
    const { message } = refusal('TIME_RESPONSE', mass, 0, stiffness, load, 0.9, 'central', options);
    expect(message).toContain(bathe.expected.central_difference_critical_step.toFixed(6));
  });

  test('one mode of two is that mode alone', () => {
    const found = rows('TIME_RESPONSE', mass, 0, stiffness, load, 0.1, 'modal', 'steps=30; modes=1');
    expectClose(
      column(found, 2),
      found.map(([t]) => (5 / 3) * (1 - Math.cos(Math.SQRT2 * t))),
      1e-12,
    );
  });
});

describe('Chopra', () => {
  const { mass, damping, stiffness, load_samples, dt } = chopra.inputs;
  const force = load_samples.map((value) => [value]);
  test.each([
    ['exact_for_linearly_interpolated_load', 'TIME_RESPONSE', 'modal', ''],
    ['central_difference', 'TIME_RESPONSE', 'central', ''],
    ['newmark_average_acceleration', 'TIME_RESPONSE', 'newmark', ''],
    ['newmark_linear_acceleration', 'TIME_RESPONSE', 'newmark', `beta=${1 / 6}`],
    ['wilson_theta_1.4', 'WILSON_RESPONSE', 1.4, ''],
    ['wilson_theta_1.42', 'WILSON_RESPONSE', null, ''],
  ] as const)('%s', (key, name, method, options) => {
    const expected = [0, ...chopra.expected[key].displacement];
    expectClose(column(rows(name, mass, damping, stiffness, force, dt, method, 0, 0, options), 1), expected, 5e-8);
    const byRatio = rows(name, mass, '', stiffness, force, dt, method, 0, 0, `damping ratio=5%; ${options}`);
    expectClose(column(byRatio, 1), expected, 5e-8);
  });
});

describe('the methods', () => {
  // u = sin 3t + cos 2t solves this system under the load that it implies.
  const errorOf = (method: string, steps: number, options: string, m: number | number[]) => {
    const u = (t: number) => Math.sin(3 * t) + Math.cos(2 * t);
    const load = (t: number) =>
      -9 * Math.sin(3 * t) - 4 * Math.cos(2 * t) + 0.4 * (3 * Math.cos(3 * t) - 2 * Math.sin(2 * t)) + 30 * u(t);
    const each = (value: number) => [m].flat().map(() => value);
    const force = samples(steps, 2 / steps, (t) => each(load(t)));
    const found = rows('TIME_RESPONSE', m, 0.4, 30, force, 2 / steps, method, each(1), each(3), options);
    return Math.max(...found.map((row) => Math.abs(row.at(-1)! - u(row[0]))));
  };

  test.each([
    ['wilson', '', 2],
    ['newmark', '', 2],
    ['newmark', 'gamma=0.7; beta=0.36', 1],
    ['central', '', 2],
    ['modal', '', 2],
  ])('%s %s is of order %d', (method, options, order) => {
    for (const mass of [1, [1, 1]]) {
      expect(Math.log2(errorOf(method, 1600, options, mass) / errorOf(method, 3200, options, mass))).toBeCloseTo(
        order,
        1,
      );
    }
  });

  test('Newmark keeps the energy of an undamped free vibration', () => {
    const { mass, stiffness } = bathe.inputs;
    const found = rows(
      'TIME_RESPONSE',
      mass,
      0,
      stiffness,
      0,
      0.2,
      'newmark',
      [1, 0],
      [0, 2],
      'steps=20000; every=100; output=u v',
    );
    const energy = found.map(([, a, b, va, vb]) => (2 * va * va + vb * vb + 6 * a * a - 4 * a * b + 4 * b * b) / 2);
    expectClose(energy, Array(201).fill(5), 1e-11);
  });

  test('the stability limit of Wilson with a small theta is where its motion starts to grow', () => {
    const limit = Math.sqrt(12 / (1 + 2 * 1.2 - 2 * 1.2 ** 2));
    const last = (dt: number) =>
      rows('WILSON_RESPONSE', 1, 0, 1, 0, dt, 1.2, 1, 0, 'steps=2000; coarse=allow').at(-1)![1];
    expect(Math.abs(last(0.999 * limit))).toBeLessThan(0.2);
    expect(Math.abs(last(0.999999 * limit))).toBeGreaterThan(1);
    expect(refusal('WILSON_RESPONSE', 1, 0, 1, 0, 1.001 * limit, 1.2, 'steps=9; coarse=allow').message).toMatch(
      /stability/,
    );
  });

  test('modal stepping is exact for heavy damping and for a free mass', () => {
    const critical = rows('TIME_RESPONSE', 1, 2, 1, 0, 0.3, 'modal', 1, 0, 'steps=20');
    expectClose(
      column(critical, 1),
      critical.map(([t]) => (1 + t) * Math.exp(-t)),
      1e-13,
    );
    const args = [2, 0, 0, 6, 0.5, 'modal', 'steps=4'];
    expectClose(column(rows('TIME_RESPONSE', ...args), 1), [0, 0.375, 1.5, 3.375, 6], 1e-13);
    expect(warnings('TIME_RESPONSE', ...args)[0]).toMatch(/rigid body/);
  });
});

describe('freedoms without mass', () => {
  test.each(['wilson', 'newmark', 'central', 'modal'])('%s: two springs in series, loaded between them', (method) => {
    const force = samples(1500, 0.01, (t) => [0, 5 * t * t]);
    const found = rows(
      'TIME_RESPONSE',
      [2, 0],
      0,
      [
        [60, -60],
        [-60, 100],
      ],
      force,
      0.01,
      method,
      [0.1, 9],
      0,
      'output=u,v,a',
    );
    const one = rows(
      'TIME_RESPONSE',
      2,
      0,
      24,
      force.map(([, f]) => [0.6 * f]),
      0.01,
      method,
      0.1,
      0,
      'output=u,v,a',
    );
    expectClose(column(found, 1), column(one, 1), 1e-10);
    expectClose(
      column(found, 2),
      one.map(([t, u]) => 0.6 * u + 0.05 * t * t),
      1e-10,
    );
    expectClose(
      column(found, 4),
      one.map(([t, , v]) => 0.6 * v + 0.1 * t),
      1e-10,
    );
    expectClose(
      column(found, 6),
      one.map(([, , , a]) => 0.6 * a + 0.1),
      1e-8,
    );
  });

  test.each(['wilson', 'newmark', 'modal'])("%s: Santos's four freedoms, with dampers that have no mass", (method) => {
    const { mass, damping, stiffness, u } = mounts.four_freedoms;
    const force = samples(5000, 1e-4, (t) => [7200 * Math.sin(20 * t), 3600 * t, 0, 0]);
    const found = rows('TIME_RESPONSE', mass, damping, stiffness, force, 1e-4, method, 'every=1000').slice(1);
    for (const at of [0, 1, 2, 3]) expectClose(column(found, at + 1), column(u, at), 1e-4);
  });

  test('a mass on a rigid offset, which no single freedom lacks', () => {
    const found = rows(
      'TIME_RESPONSE',
      [
        [1, 2],
        [2, 4],
      ],
      0,
      [2, 8],
      [1, 2],
      0.1,
      'modal',
      'steps=40',
    );
    expectClose(
      found.map(([, a, b]) => a + 2 * b),
      found.map(([t]) => 1 - Math.cos(t)),
      1e-12,
    );
  });

  test('any mass matrix of low rank, with a damping ratio, comes to rest at the static answer', () => {
    const lever = fc.oneof(
      fc.constant(0),
      fc.integer({ min: -97, max: 97 }).map((part) => part / 97),
    );
    const levers = fc.array(lever, { minLength: 4, maxLength: 4 });
    const springs = [37_000, 180, 12, 76_000, 20, 1900];
    const property = fc.property(levers, levers, (first, second) => {
      const [g, h] = [
        [1, 0.3, ...first],
        [0.2, -1, ...second],
      ];
      const mass = g.map((_, i) => g.map((_, j) => g[i] * g[j] + h[i] * h[j]));
      const dt = records('MODES', mass, springs)[0].period / 20;
      const found = rows('TIME_RESPONSE', mass, 0, springs, g, dt, 'modal', 'steps=200; every=200; damping ratio=0.5');
      expectClose(
        found[1].slice(1),
        g.map((force, i) => force / springs[i]),
        1e-9,
      );
      expect(warnings('TIME_RESPONSE', mass, 0, springs, g, dt, 'newmark', 'steps=1; damping ratio=0.5')).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('what cannot be stepped is refused or warned of', () => {
    const { mass, damping, stiffness } = mounts.four_freedoms;
    expect(refusal('TIME_RESPONSE', mass, damping, stiffness, 0, 1e-5, 'central', 'steps=5').message).toMatch(
      /no stable step/,
    );
    expect(warnings('WILSON_RESPONSE', mass, damping, stiffness, 0, 0.01, 'steps=5')[0]).toMatch(/relaxes/);
    expect(refusal('WILSON_RESPONSE', [1, 0], 0, [1, 0], 0, 0.1, 'steps=5')).toMatchObject({
      code: 'mechanism',
      message: expect.stringContaining('freedom 2'),
    });
  });
});

describe('edge cases', () => {
  test('a start under load', () => {
    const expected = [0, 0.00615945, 0.02417301, 0.0528804, 0.09051373];
    for (const blank of [0, '', null]) {
      expectClose(
        column(rows('WILSON_RESPONSE', 2, blank, 50, 10, 0.05, blank, blank, blank, 'steps=4'), 1),
        expected,
        1e-7,
      );
    }
    const typed = rows('WILSON_RESPONSE', '0.002 t', 0, '0.05 kN/m', [['F [kN]'], ...Array(5).fill([0.01])], '50 ms');
    expectClose(column(typed, 1), expected, 1e-7);
    expectClose(column(rows('WILSON_RESPONSE', 2, 0, 50, [10, 10, '10 N', 10, 10], 0.05), 1), expected, 1e-7);
  });

  test('a free vibration leaves no standing offset', () => {
    const found = rows('WILSON_RESPONSE', 250, 545.47, 5.67e5, 0, 0.01, null, 0.018, null, 'steps=1000');
    expect(found[10]).toEqual([0.1, expect.closeTo(-2.21386294e-3, 11)]);
    expect(found[1000][1]).toBeCloseTo(3.08e-8, 10);
  });

  test('a step far too long is refused, with a good one named', () => {
    expect(refusal('WILSON_RESPONSE', 1, 0, K, 0, 10, null, 1, null, 'steps=3').message).toMatch(/dt = 0\.05 s/);
    expect(rows('WILSON_RESPONSE', 1, 0, K, 0, 10, null, 1, null, 'steps=3; coarse=allow')[1][1]).toBeCloseTo(
      -583.8827,
      4,
    );
    expect(warnings('WILSON_RESPONSE', 1, 0, K, 0, 0.06, 'steps=3')).toHaveLength(1);
    expect(warnings('WILSON_RESPONSE', 1, 0, K, 0, 0.05, 'steps=3')).toEqual([]);
  });

  test('a million steps are refused as rows, and given as peaks or thinned', () => {
    const args = ['WILSON_RESPONSE', 1, 0, K, K, 0.001] as const;
    expect(refusal(...args, 'steps=1000000')).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/500000.*every=/),
    });
    expect(rows(...args, 'steps=1000000; every=1000').at(-1)![0]).toBe(1000);
    const [u, a] = records(...args, 'steps=1000000; output=peaks,u,a');
    expect(u).toMatchObject({ quantity: 'u1', peak: expect.closeTo(2, 5), 'time of max': 0.5, min: 0 });
    expect(a.peak).toBeCloseTo(K, 3);
    expect(refusal(...args, 'steps=1e9; output=peaks').code).toBe('too-large');
  });

  test.each([
    [[0, 0, 1, 0, 0.1], /mass: is blank/],
    [[-1, 0, 1, 0, 0.1], /mass: is negative/],
    [[1, 0, 1, 0, 0], /dt: is blank/],
    [
      [
        [1, 1],
        0,
        [
          [1, 2],
          [2, 1],
        ],
        0,
        0.1,
      ],
      /stiffness: is negative/,
    ],
    [
      [
        [1, 1],
        0,
        [
          [2, -1],
          [0, 2],
        ],
        0,
        0.1,
      ],
      /row 1, column 2: the matrix must be symmetric/,
    ],
    [
      [
        1,
        0,
        [
          [2, -1],
          [-1, 2],
        ],
        0,
        0.1,
      ],
      /stiffness: has 2 × 2/,
    ],
    [
      [
        1,
        0,
        1,
        [
          [0, 5],
          [0.1, 6],
        ],
        0.1,
      ],
      /none for the time/,
    ],
    [
      [
        [1, 1],
        0,
        1,
        [
          ['F2 [N]', 'F1 [N]'],
          [0, 1],
        ],
        0.1,
      ],
      /out of order/,
    ],
    [[1, 0, 1, [[0], ['#N/A']], 0.1], /row 2, column 1/],
    [[1, 0, 1, [[0], [1]], 0.1, 'steps=5'], /need 6 rows/],
    [[[1, 1], 0, 1, 0, 0.1, null, 1], /u0: needs 2/],
    [[1, 1, 1, 0, 0.1, 'damping ratio=0.02'], /given twice/],
    [[1, 0, 1, 0, 0.1, 'damping ratio=2'], /2% or as 200%/],
    [[1, 0, 1, 0, 0.1, 0.5], /theta: must be at least 1/],
    [[Array(201).fill(1), 0, 1, 0, 0.1], /limit of 200/],
  ])('%j is refused', (args, message) => expect(refusal('WILSON_RESPONSE', ...args).message).toMatch(message));

  test('a ratio typed as the damping is warned of, in Portuguese too', () => {
    expect(warnings('WILSON_RESPONSE', 250, 0.02, 5.67e5, 0, 0.001, 'passos=2; idioma=pt')[0]).toMatch(
      /taxa de amortecimento=0.02/,
    );
  });

  test("another method's option is refused", () => {
    expect(refusal('TIME_RESPONSE', 1, 0, 1, 0, 0.1, 'central', 'beta=0.25').message).toMatch(
      /only for the method newmark/,
    );
  });
});
