import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import data from '../../data/standards/transcriptions.json';
import { number, printed, rows, warnings } from './support.ts';

describe('published examples', () => {
  test.each(data.examples as any[])('$id', ({ inputs: { V0, S1, S3, category, class: size, L_m }, points }) => {
    for (const { z_m, expected } of points) {
      const options = `output=steps${L_m ? `; height=${L_m}` : ''}`;
      const [[, , S2, , Vk, q]] = rows('NBR6123_Q', z_m, V0, category, size ?? 'annex A', S1, S3, options);
      expect(S2).toBeCloseTo(expected.S2, 5);
      expect(Vk).toBeCloseTo(expected.Vk, 3);
      expect(q).toBeCloseTo(expected.q, 2);
    }
  });
});

describe('NBR6123_S2', () => {
  test('is its formula, with the floor at the foot', () => {
    const { categories, Fr } = printed('nbr6123.s2');
    for (const [category, { b, p, zMin_m, zg_m }] of Object.entries<any>(categories)) {
      for (const [i, size] of ['A', 'B', 'C'].entries()) {
        for (const z of [0, 3, 7, 33, zg_m]) {
          const formula = b[i] * Fr[i] * (Math.max(z, zMin_m) / 10) ** p[i];
          expect(number('NBR6123_S2', z, category, size)).toBeCloseTo(formula, 14);
        }
      }
    }
  });

  test.each([
    [1988, 0.01, ['420 IV-B', '450 V-A']],
    [2023, 0.00501, []],
  ])('is within rounding of the printed table of %i', (year, tolerance, misprints) => {
    const { columns, rows: table } = printed(`nbr6123.s2.table.${year}`);
    const beyond = table.flatMap(({ z_m, S2 }: any) =>
      columns
        .filter(
          (name: string, i: number) =>
            S2[i] && Math.abs(number('NBR6123_S2', z_m, ...name.split('-')) - S2[i]) > tolerance,
        )
        .map((name: string) => `${z_m} ${name}`),
    );
    expect(beyond).toEqual(misprints);
  });

  test('takes the averaging times of Annex A', () => {
    const { t_s, rows: table } = printed('nbr6123.annexA.table');
    for (const { category, z_m, S2 } of table) {
      for (const [i, time] of t_s.entries())
        expect(Math.abs(number('NBR6123_S2', z_m, category, time) - S2[i])).toBeLessThan(0.0071);
    }
    expect(number('NBR6123_S2', 10, 2, '10 min')).toBeCloseTo(0.69, 12);
  });

  test('keeps the shape of a range of heights', () => {
    expect(
      evaluate(
        'NBR6123_S2',
        [
          [10, 10],
          [10, 10],
          [10, 10],
        ],
        'ii',
        'b',
      ),
    ).toEqual([
      [0.98, 0.98],
      [0.98, 0.98],
      [0.98, 0.98],
    ]);
  });

  test('passes from the site to the upwind terrain after a change of roughness', () => {
    const S2 = (z: number, site: string, options = '') => number('NBR6123_S2', z, site, 'A', options);
    const [zi, zx] = [0.36 * 500 ** 0.75, (0.63 - 0.03 * Math.log(1 / 0.07)) * 500 ** 0.8];
    const rougher = 'upwind=II; distance=500';
    expect(S2(zi - 1, 'IV', rougher)).toBe(S2(zi - 1, 'IV'));
    expect(S2(zx + 1, 'IV', rougher)).toBe(S2(zx + 1, 'II'));
    expect(S2((zi + zx) / 2, 'IV', rougher)).toBeCloseTo((S2(zi, 'IV') + S2(zx, 'II')) / 2, 12);
    const top = (0.73 - 0.03 * Math.log(1 / 0.07)) * 0.07 * (500 / 0.07) ** 0.8;
    expect(S2(top - 1, 'II', 'upwind=IV; distance=500')).toBeCloseTo(S2(top, 'IV'), 12);
  });

  test('refuses what the standard does not define', () => {
    expect(() => evaluate('NBR6123_S2', 301, 'II', 'A')).toThrow(/gradient height of category II, 300 m/);
    expect(() => evaluate('NBR6123_S2', -1, 'II', 'A')).toThrow(/at least 0/);
    expect(() => evaluate('NBR6123_S2', 10, 'VI', 'A')).toThrow(/not known/);
    for (const size of [2, 4000, 'D', 0, '']) expect(() => evaluate('NBR6123_S2', 10, 'II', size)).toThrow(/class/);
  });
});

test('NBR6123_S1 on each kind of ground', () => {
  const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
  const crest = (z: number, slope: number) => number('NBR6123_S1', z, 'crest', slope, 50);
  expect([number('NBR6123_S1', 10, 'plano'), number('NBR6123_S1', 10, 'valley')]).toEqual([1, 0.9]);
  expect([crest(10, 2), crest(125, 30), crest(200, 60)]).toEqual([1, 1, 1]);
  expect(crest(25, 10)).toBeCloseTo(1 + 2 * tan(7), 12);
  expect(crest(25, 4.5)).toBeCloseTo(1 + tan(3), 12);
  expect(crest(25, 31)).toBeCloseTo(1 + tan(14) + 0.31, 12);
  expect(crest(25, 70)).toBeCloseTo(1.62, 12);
  expect(() => evaluate('NBR6123_S1', 10, 'crest', 10)).toThrow(/rise/);
  expect(() => evaluate('NBR6123_S1', 10, 'flat', 10, 50)).toThrow(/belongs to a crest/);
});

describe('NBR6123_S3', () => {
  test('by group, in each edition, and never without one', () => {
    for (const { group, S3 } of printed('nbr6123.s3.1988')) expect(number('NBR6123_S3', group, 1988)).toBe(S3);
    for (const { group, S3 } of printed('nbr6123.s3.2023').groups) expect(number('NBR6123_S3', group, '2023')).toBe(S3);
    expect(() => evaluate('NBR6123_S3', 2)).toThrow(/renumbered/);
    expect(() => evaluate('NBR6123_S3', 6, 2023)).toThrow(/at most 5/);
  });

  test("by probability and life, but not below the group's", () => {
    const { Pm, rows: table } = printed('nbr6123.annexB.table');
    for (const { m_years, S3 } of table) {
      for (const [i, p] of Pm.entries())
        expect(number('NBR6123_S3', `probability=${p}; life=${m_years}`)).toBeCloseTo(S3[i], 2);
    }
    expect(number('NBR6123_S3', 1, 2023, 'probability=63%; life=10')).toBe(1.11);
    expect(warnings('NBR6123_S3', 1, 2023, 'probability=63%; life=10')).toMatch(/below the least of group 1/);
  });
});

test('NBR6123_Q takes S1 by height, and warns of a V0 in km/h', () => {
  const q = evaluate('NBR6123_Q', [[10], [10]], 40, 'II', 'A', [[1], [1.5]], 1) as number[][];
  expect(q[0][0]).toBeCloseTo(980.8, 9);
  expect(q[1][0]).toBeCloseTo(2206.8, 9);
  expect(warnings('NBR6123_Q', 10, 144, 'II', 'A', 1, 1)).toMatch(/"144 km\/h": 40 m\/s/);
  expect(number('NBR6123_Q', 10, '144 km/h', 'II', 'A', 1, 1)).toBeCloseTo(980.8, 9);
  expect(() => evaluate('NBR6123_Q', 10, 40, 'II', 'A', 1, '')).toThrow(/S3/);
});
