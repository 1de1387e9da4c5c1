import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import bathe from '../../data/public/bathe-two-dof.json';
import chopra from '../../data/public/chopra-sdof.json';
import { expectClose, refusal, warnings } from '../cables/support.ts';
import { column, rows, samples } from './support.ts';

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
    expect(header).toEqual(['t [s]', 'u1 [m]', 'u2 [m]', 'v1 [m/s]', 'v2 [m/s]', 'a1 [m/s2]', 'a2 [m/s2]']);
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

describe('a step under a twentieth of the period that still errs', () => {
  const resonance = (steps: number) => {
    const force = samples(80 * steps, 1 / steps, (t) => [Math.sin(2 * Math.PI * t)]);
    return warnings('WILSON_RESPONSE', 1, 0, 4 * Math.PI ** 2, force, 1 / steps, '', '', '', 'damping ratio=0.01');
  };

  test('a detuned resonance is warned of, with its true peak', () => {
    // 50 / 4π² = 1.267, less what 80 cycles leave to build up and what straight lines cut from the sine.
    expect(String(resonance(21))).toMatch(/exact one is 1\.2[45]/);
    expect(resonance(55)).toHaveLength(0);
  });

  test("Wilson's overshoot of a stiff mode is warned of", () => {
    const said = warnings('WILSON_RESPONSE', [1, 1], 0, [40, 4e5], [0, 0], 0.04, '', [0, 0.01], '', 'steps=50');
    expect(String(said)).toMatch(/u2 .* exact one is 0\.01\./);
  });
});
