import { describe, expect, test } from 'vitest';
import { evaluate, prepare } from '../../../worker/functions/index.ts';
import data from '../../data/standards/transcriptions.json';

const printed = (id: string): any => (data.tables as any)[id].data;
const number = (name: string, ...args: any[]) => evaluate(name, ...args) as number;
const rows = (name: string, ...args: any[]) => (evaluate(name, ...args) as any[][]).slice(1);
const warnings = (name: string, ...args: any[]) =>
  prepare(name, args)
    .run()
    .messages.filter(({ level }) => level === 'warning')
    .map(({ message }) => message)
    .join('\n');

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

describe('NBR6123_CA', () => {
  const Ca = (...args: any[]) => number('NBR6123_CA', ...args);

  test('bars, with their length factor', () => {
    for (const { ReFrom, Ca: tabled } of printed('nbr6123.bars.round'))
      expect(Ca('cylinder', '', 1, (ReFrom + 1) / 70000)).toBe(tabled);
    const { lengthOverWidth, flatSided, roundSubcritical, roundSupercritical } = printed('nbr6123.bars.K');
    for (const [i, ratio] of lengthOverWidth.entries()) {
      expect(Ca('flat bar', '', 1, '', `length=${ratio}`)).toBeCloseTo(2 * flatSided[i], 12);
      expect(Ca('round bar', '', 1, 1, `length=${ratio}`)).toBeCloseTo(1.2 * roundSubcritical[i], 12);
      expect(Ca('round bar', '', 1, 40, `length=${ratio}`)).toBeCloseTo(0.8 * roundSupercritical[i], 12);
    }
    expect(warnings('NBR6123_CA', 'flat bar', '', 1, '', 'length=1')).toMatch(/outside the table/);
    expect(warnings('NBR6123_CA', 'tube', '', '168 mm', 40)).toMatch(/slower wind loads the bar more/);
  });

  test('wires and strands', () => {
    for (const [i, shape] of ['smooth wire', 'galvanised wire', 'fine strand', 'cordoalha'].entries()) {
      const { ReLow, CaLow, ReHigh, CaHigh } = printed('nbr6123.cables')[i];
      const at = (Re: number) => Ca(shape, '', 0.1, Re / 7000);
      expect([at(ReLow / 2), at(2 * ReHigh)]).toEqual([CaLow, CaHigh]);
      expect(at(Math.sqrt(ReLow * ReHigh))).toBeCloseTo((CaLow + CaHigh) / 2, 12);
    }
  });

  test('plane lattices and their shielding', () => {
    const { phi, Ca: tabled } = printed('nbr6123.lattice.plane');
    for (let i = 1; i < phi.length; i++) expect(Ca('plane lattice', phi[i])).toBe(tabled[i]);
    const { spacingOverDepth, etaPlateau } = printed('nbr6123.lattice.shielding');
    for (const [i, spacing] of spacingOverDepth.entries())
      expect(Ca('shielding', 0.8, `spacing=${spacing}`)).toBeCloseTo(etaPlateau[i], 12);
    expect(Ca('plane lattice', 0.3, 'spacing=1; count=3')).toBeCloseTo(1.7 * (1 + 2 * 0.7), 12);
    expect(warnings('NBR6123_CA', 'shielding', 0.3, 'spacing=9')).toMatch(/outside the table/);
    expect(() => Ca('plane lattice', 30)).toThrow(/at most 1/);
    expect(() => Ca('plane lattice', 0.3, 'spacing=1')).toThrow(/count: is needed/);
  });

  test("towers, only under another standard's name", () => {
    expect(() => Ca('square tower', 0.2)).toThrow(/charts for towers are not in Estai/);
    expect(Ca('square tower', 0.2, 'method=TIA-222; incidence=0')).toBeCloseTo(2.98, 12);
    expect(Ca('square tower', 0.2, 'method=ASCE 7')).toBeCloseTo(2.98 * 1.15, 12);
    expect(Ca('triangular tower', 0.2, 'method=TIA-222')).toBeCloseTo(2.596, 12);
    expect(Ca('triangular tower', 0.2, 'method=TIA-222; incidence=60')).toBeCloseTo(2.596 * 0.8, 12);
    expect(Ca('triangular tower', 0.2, 'method=TIA-222; incidence=90')).toBeCloseTo(2.596 * 0.85, 12);
    expect(Ca('triangular tower', 0.2, 'method=ASCE 7; round share=1')).toBeCloseTo(2.596 * 0.5904, 12);
    expect(Ca('triangular tower', 0.2, 'method=TIA-222; round share=1')).toBeCloseTo(2.596 * 0.57448, 12);
    expect(rows('NBR6123_CA', 'square tower', 0.2, 'method=TIA-222; output=messages')[0][1]).toMatch(/^TIA-222-G/);
  });

  test('refuses an input that the shape would ignore', () => {
    expect(() => Ca('round bar', 0.05, 0.05, 40)).toThrow(/solidity: does not apply/);
  });
});

describe('NBR6123_DYNAMIC', () => {
  test('the simplified model at the top', () => {
    const [[, mean, fluctuating]] = rows('NBR6123_DYNAMIC', 50, 45, 'II', 1, 1, 1.5, 'height=50; gamma=1.7');
    const q0 = 0.613 * 31.05 ** 2;
    expect(mean).toBeCloseTo(q0 * 5 ** 0.3, 9);
    expect(fluctuating).toBeCloseTo((q0 * 5 ** 0.15 * 4.4 * 1.5) / 2.85, 9);
  });

  test('the discrete model of a uniform cantilever tends to the simplified one', () => {
    const heights = Array.from({ length: 500 }, (_, i) => (i + 0.5) / 10);
    const levels = heights.map((z) => [z, 7, 0.1, -3 * (z / 50) ** 1.7]);
    const discrete = rows('NBR6123_DYNAMIC', levels, 45, 'IV', 1, 1, 1.5);
    const simplified = rows(
      'NBR6123_DYNAMIC',
      heights.map((z) => [z]),
      45,
      'IV',
      1,
      1,
      1.5,
      'height=50; gamma=1.7',
    );
    for (const [i, row] of discrete.entries()) expect(row[3] / 0.1 / simplified[i][3]).toBeCloseTo(1, 5);
    expect(discrete[99][4]).toBeCloseTo(discrete[99][3] / 3, 12);
  });

  test('has no default for xi, and keeps to its scope', () => {
    expect(() => evaluate('NBR6123_DYNAMIC', 50, 45, 'II', 1, 1, '', 'height=50; gamma=1.7')).toThrow(/xi/);
    expect(() => evaluate('NBR6123_DYNAMIC', 50, 45, 'II', 1, 1, 1, 'height=250; gamma=1.7')).toThrow(/up to 200 m/);
    expect(() => evaluate('NBR6123_DYNAMIC', 60, 45, 'II', 1, 1, 1, 'height=50; gamma=1.7')).toThrow(/above the top/);
  });
});

describe('NBR6123_TABLE', () => {
  test('every table carries its clause, edition and evidence', () => {
    const listed = rows('NBR6123_TABLE');
    expect(listed).toHaveLength(12);
    for (const [name] of listed) {
      for (const row of rows('NBR6123_TABLE', name))
        expect(row.slice(-3).join(' | ')).toMatch(/^\S.* \| (1988|2023).* \| (one|two)-source$/);
    }
  });

  test('Annex A is the transcribed one', () => {
    const { t_s, b, p, Fr } = printed('nbr6123.annexA.parameters');
    const expected = Object.keys(b).flatMap((key) =>
      t_s.map((t: number, i: number) => [key, t, b[key][i], p[key][i], Fr[i]]),
    );
    expect(rows('NBR6123_TABLE', 'annex A').map((row) => row.slice(0, 5))).toEqual(expected);
  });

  test('the editions stand side by side, and one that was not seen is not assumed', () => {
    expect(
      rows('NBR6123_TABLE', 'S3')
        .map((row) => `${row[4]} ${row[1]}`)
        .filter((_, i) => i % 5 === 1),
    ).toEqual(['1988 1', '2023 1.06']);
    expect(() => evaluate('NBR6123_TABLE', 'cables', 1988)).toThrow(/2023 edition only/);
  });
});
