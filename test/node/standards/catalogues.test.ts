import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import data from '../../data/standards/transcriptions.json';

const { tables } = data;
const strand = (name: string, property: string) => evaluate('STRAND', name, property) as number;
const section = (name: string, property: string) => evaluate('SECTION', name, property) as number;

describe('STRAND', () => {
  test('holds the transcribed rows', () => {
    for (const row of tables['astmA475.strand7'].data) {
      expect(strand(`${row.diameter_mm} mm`, 'area')).toBeCloseTo(row.area_mm2 / 1e6, 12);
      expect(strand(`${row.size_in}"`, 'mass')).toBe(row.mass_kg_m);
      for (const grade of ['SM', 'HS', 'EHS'] as const) {
        expect(strand(`${grade} ${row.size_in}"`, 'breaking load')).toBeCloseTo(row[`${grade}_kN`] * 1000, 6);
      }
    }
    for (const row of tables['astmA475.strand7.large.strength'].data) {
      expect(strand(`EHS ${row.size_in}`, 'breaking load')).toBeCloseTo(row.EHS_kN * 1000, 6);
    }
    for (const row of tables['catalogue.strand19_37'].data.rows) {
      const name = `${row.construction} ${row.size_in}"`;
      expect(strand(name, 'mass')).toBe(row.mass_kg_m);
      expect(strand(name, 'diameter')).toBeCloseTo(row.diameter_mm / 1000, 12);
      expect(strand(`${name} 155`, 'ruptura') / 9806.65).toBeCloseTo(row.breaking_tf_grade155_175, 9);
      expect(strand(name, 'ruptura') / 9806.65).toBeCloseTo(
        row.breaking_tf_grade140_160 ?? row.breaking_tf_grade155_175,
        9,
      );
    }
  });

  test.each([
    ['steel rope 20 mm', 1.21e11],
    ['nylon 20 mm', 3.47e9],
    ['coir 20 mm', 4.06e8],
  ])("%s has the tangent modulus at rupture of Bublitz's Table 4", (name, Ke) => {
    const [EA, nu, Tu, area] = ['EA', 'exponent', 'breaking load', 'area'].map((property) => strand(name, property));
    expect(Tu / (nu * (Tu / EA) ** nu) / area / Ke).toBeCloseTo(1, 2);
  });

  test("never gives a recalled value a standard's name", () => {
    const said = (name: string, property: string) =>
      JSON.stringify(evaluate('STRAND', name, property, 'output=messages'));
    expect(said('5/16"', 'breaking load')).toMatch(/ASTM A475 \(two-source\)/);
    for (const [name, property] of [
      ['5/16"', 'EA'],
      ['5/8"', 'breaking load'],
      ['1/2"', 'mass'],
    ]) {
      expect(said(name, property)).toMatch(/recalled/);
      expect(said(name, property)).not.toMatch(/ASTM/);
    }
  });

  test('follows the output unit, and refuses a size with no unit', () => {
    expect(evaluate('STRAND', '7,94 mm', 'carga de ruptura', 'output units=kN')).toBeCloseTo(49.82, 9);
    for (const name of [8, '8', 46158]) expect(() => evaluate('STRAND', name)).toThrow(/with the unit/);
  });
});

describe('SECTION', () => {
  test("Puglia's leg", () => {
    expect(section('L 25.4x3.175', 'area') * 1e6).toBeCloseTo(151.21, 2);
    expect(section('L 1"x1/8"', 'Imin') * 1e12).toBeCloseTo(3731.1, 1);
  });

  test('an unequal angle, against a sum over small squares', () => {
    const squares: number[][] = [];
    for (let x = 0.125; x < 50; x += 0.25)
      for (let y = 0.125; y < 75; y += 0.25) if (x < 6 || y < 6) squares.push([x, y]);
    const mean = (of: (point: number[]) => number) =>
      squares.reduce((sum, point) => sum + of(point), 0) / squares.length;
    const [cx, cy] = [mean(([x]) => x), mean(([, y]) => y)];
    const [xx, yy, xy] = [
      mean(([x]) => (x - cx) ** 2),
      mean(([, y]) => (y - cy) ** 2),
      mean(([x, y]) => (x - cx) * (y - cy)),
    ];
    const expected = {
      'centroid x': cx,
      'centroid y': cy,
      rx: Math.sqrt(yy),
      ry: Math.sqrt(xx),
      rmin: Math.sqrt((xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy)),
    };
    for (const [property, mm] of Object.entries(expected))
      expect(section('L 75x50x6', property) * 1000).toBeCloseTo(mm, 3);
  });

  test('tubes and round bars', () => {
    expect(section('tubo 168,3x16', 'área') * 1e6).toBeCloseTo(Math.PI * 152.3 * 16, 6);
    expect(section('tube 100x10', 'rmin')).toBeCloseTo(Math.hypot(0.1, 0.08) / 4, 12);
    expect(section('round 20', 'J') * 1e12).toBeCloseTo((Math.PI * 20 ** 4) / 32, 6);
  });
});
