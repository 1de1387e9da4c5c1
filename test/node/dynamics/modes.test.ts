import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import bathe from '../../data/public/bathe-two-dof.json';
import mounts from '../../data/theses/mounts.json';
import { expectClose, numbers, records, refusal, warnings } from '../cables/support.ts';

const { mass, stiffness } = bathe.inputs;
const santos = mounts.four_freedoms;

/** Springs from the ground to the first mass, and from each mass to the next. */
const chain = (k: number[]) =>
  k.map((_, i) => k.map((_, j) => (i === j ? k[i] + (k[i + 1] ?? 0) : Math.abs(i - j) === 1 ? -k[Math.max(i, j)] : 0)));

describe('MODES', () => {
  test("Bathe's two masses", () => {
    const modes = records('MODES', mass, stiffness);
    expectClose(
      modes.map(({ omega }) => omega),
      bathe.expected.circular_frequencies,
      1e-8,
    );
    expectClose(
      modes.flatMap((mode) => [mode.u1, mode.u2, mode['modal mass']]),
      [1, 1, 3, -0.5, 1, 1.5],
      1e-12,
    );
    expect(records('MODES', mass, stiffness, 'normalise=mass; count=1')).toMatchObject([
      { u1: expect.closeTo(3 ** -0.5, 12) },
    ]);
  });

  test('a chain of forty masses', () => {
    const found = records('MODES', Array(40).fill(2), chain(Array(40).fill(50))).map(({ omega }) => omega);
    expectClose(
      found,
      found.map((_, i) => 10 * Math.sin(((2 * i + 1) * Math.PI) / 162)),
      1e-12,
    );
  });

  test('classical damping keeps the modes real', () => {
    const damping = numbers(
      'RAYLEIGH',
      Math.SQRT2 / (2 * Math.PI),
      Math.sqrt(5) / (2 * Math.PI),
      [0.04, 0.05],
      mass,
      stiffness,
    );
    const modes = records('MODES', mass, stiffness, [damping.slice(0, 2), damping.slice(2)]);
    expectClose(
      modes.map((mode) => mode['damping ratio']),
      [0.04, 0.05],
      1e-12,
    );
    expect(modes[0]).not.toHaveProperty('phase1');
  });

  test("the true damping of Santos's four freedoms", () => {
    const modes = records('MODES', santos.mass, santos.stiffness, santos.damping);
    expect(modes).toHaveLength(2);
    modes.forEach((mode, i) => {
      expect(mode.frequency / santos.modes[i][0]).toBeCloseTo(1, 8);
      expect(mode['damping ratio'] / santos.modes[i][1]).toBeCloseTo(1, 8);
    });
  });

  test('every complex mode solves (λ² M + λ C + K) φ = 0', () => {
    const three = (min: number, max: number) =>
      fc.array(fc.double({ min, max, noNaN: true }), { minLength: 3, maxLength: 3 });
    const property = fc.property(
      three(1, 10),
      three(100, 1000),
      fc.double({ min: 0.5, max: 3, noNaN: true }),
      (m, k, c) => {
        const K = chain(k);
        const modes = records('MODES', m, K, [c, 0, 0]);
        expect(modes).toHaveLength(3);
        for (const mode of modes) {
          const [re, im] = [-mode['damping ratio'] * mode.omega, 2 * Math.PI * mode['damped frequency']];
          const [x, y] = [Math.cos, Math.sin].map((part) =>
            [1, 2, 3].map((i) => mode[`u${i}`] * part((mode[`phase${i}`] * Math.PI) / 180)),
          );
          m.forEach((mi, i) => {
            const [a, b] = [mi * (re * re - im * im) + (i ? 0 : c * re), 2 * mi * re * im + (i ? 0 : c * im)];
            const elastic = (part: number[]) => K[i].reduce((sum, kij, j) => sum + kij * part[j], 0);
            expect(Math.hypot(a * x[i] - b * y[i] + elastic(x), a * y[i] + b * x[i] + elastic(y))).toBeLessThan(1e-8);
          });
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('one mass on levers of very different lengths', () => {
    const [levers, springs] = [
      [1, 4.56e-7, 3.94e-6, -0.0647, 0],
      [15, 80, 16_500, 10, 11_000],
    ];
    const modes = records(
      'MODES',
      levers.map((a) => levers.map((b) => a * b)),
      springs,
      'damping ratio=0.03',
    );
    const omega = levers.reduce((sum, lever, i) => sum + lever ** 2 / springs[i], 0) ** -0.5;
    expect(modes).toMatchObject([{ omega: expect.closeTo(omega, 11), 'damping ratio': expect.closeTo(0.03, 11) }]);
  });

  test('rigid, repeated and overdamped modes', () => {
    expect(
      records(
        'MODES',
        [1, 1],
        [
          [2, -2],
          [-2, 2],
        ],
      ),
    ).toMatchObject([{ frequency: 0, period: '∞' }, { omega: expect.closeTo(2, 12) }]);
    expectClose(
      records('MODES', [1, 1, 1], 9).map(({ omega }) => omega),
      [3, 3, 3],
      1e-14,
    );
    expect(refusal('MODES', 250, 545, 5.67e5).message).toMatch(/order is mass, stiffness, damping/);
  });
});

describe('RAYLEIGH', () => {
  test("Santos's coefficients for steel", () => {
    const [{ a0, a1 }] = records('RAYLEIGH', ...mounts.printed.omegas.map((omega) => omega / (2 * Math.PI)), '2%');
    expect(a0).toBeCloseTo(mounts.printed.alpha0_steel, 2);
    expect(a1).toBeCloseTo(mounts.printed.alpha1_steel, 5);
  });

  test('ratios that make the damping negative, or cannot be met', () => {
    expect(warnings('RAYLEIGH', 1, 2, [0.05, 0.01])[0]).toMatch(/negative above/);
    expect(refusal('RAYLEIGH', 1, 1, [0.05, 0.01]).code).toBe('bad-input');
    expect(refusal('RAYLEIGH', 1, 2, 0.02, 5).code).toBe('missing');
  });
});

describe('CONDENSE', () => {
  test("Santos's mount has Kθ = 1,682.7 N·m, not the 7.22e4 printed", () => {
    const [Ku, coupling, , Ktheta] = numbers('CONDENSE', santos.stiffness, [1, 2]);
    expect(Ku).toBeCloseTo(mounts.corrected.Ku, 0);
    expect(Ktheta).toBeCloseTo(mounts.corrected.Ktheta, 1);
    expect(coupling).toBe(0);
    expectClose(numbers('CONDENSE', santos.stiffness, '2 1'), [Ktheta, 0, 0, Ku], 1e-12);
  });

  test("a cantilever's tip, and Guyan's mass of 33/140", () => {
    const K = [
      [12, -6],
      [-6, 4],
    ];
    const M = [
      [156, -22],
      [-22, 4],
    ].map((row) => row.map((value) => value / 420));
    expectClose(numbers('CONDENSE', K, 1), [3], 1e-14);
    expectClose(numbers('CONDENSE', K, 1, M), [33 / 140], 1e-14);
    expectClose(numbers('CONDENSE', K, 1, 'output=shapes'), [1, 1.5], 1e-14);
  });

  test('a free freedom, and numbers that name none', () => {
    expect(refusal('CONDENSE', [1, 0, 1], 1).message).toMatch(/freedom 2 is free/);
    for (const keep of [3, 0, [1, 1]]) expect(refusal('CONDENSE', stiffness, keep).message).toMatch(/from 1 to 2/);
  });
});
