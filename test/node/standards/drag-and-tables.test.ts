import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { number, printed, rows, warnings } from './support.ts';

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
