import { describe, expect, test } from 'vitest';
import { expectClose, records, refusal, warnings } from '../cables/support.ts';
import { column, rows } from './support.ts';

const K = 4 * Math.PI ** 2;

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
