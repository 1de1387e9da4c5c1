import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import mounts from '../../data/theses/mounts.json';
import { expectClose, records, refusal, warnings } from '../cables/support.ts';
import { column, rows, samples } from './support.ts';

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
      // The step does not resolve the second mode, and may say so. It must see no damper without mass.
      const said = warnings('TIME_RESPONSE', mass, 0, springs, g, dt, 'newmark', 'steps=1; damping ratio=0.5');
      expect(said.filter((one) => !/the exact one is/.test(one))).toEqual([]);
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
