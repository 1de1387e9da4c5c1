import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { model, records, refusal } from '../towers/support.ts';
import { mast } from './support.ts';

const rigging = (cells: any, temperatures?: unknown, options?: string) =>
  records(evaluate('TOWER_RIGGING', cells, temperatures as any, options));

/** A rigid mast, so that each guy hangs between fixed points 60 m apart and 80 m up. */
const rigid = model(`settings\nbase|fixed\nexpansion|1e-20
  sections\ntop [m]|EA [N]|EI [N m2]|GJ [N m2]\n80|1e15|1e15|1e15
  guys\nid|z [m]|azimuth|radius [m]|strand|pretension [N]\nA|80|0 120 240|60|3/8"|6850`);
const [m, EA] = [0.406, 159e9 * 51.1e-6];
const W = m * 9.80665 * 100;

test('at the reference temperature: the parabola, and the taut string', () => {
  const [guy] = rigging(rigid, 20, 'reference temperature=20');
  const mean = 6850 + 0.4 * W;
  expect(guy['anchor tension']).toBeCloseTo(6850, 3);
  expect(guy.share).toBeCloseTo(10, 6);
  expect(guy['top tension'] / (6850 + 0.8 * W)).toBeCloseTo(1, 3);
  expect(guy.sag / ((0.6 * W * 100) / (8 * mean))).toBeCloseTo(1, 2);
  expect(guy['ten pulses'] / (20 * 100 * Math.sqrt(m / mean))).toBeCloseTo(1, 2);
  expect(guy['cut length']).toBeCloseTo(100 * (1 - mean / EA + (0.6 * W) ** 2 / (24 * mean ** 2)), 3);
  // The inextensible catenary of this span, weight and anchor tension.
  expect(guy.intercept / 2.8197).toBeCloseTo(1, 2);
});

test('at other temperatures: the equation of change of state', () => {
  const rows = rigging(rigid, [[-5, 20, 45]], 'reference temperature=20').slice(0, 3);
  const strain = ({ 'anchor tension': tension, temperature }: any) => {
    const mean = tension + 0.4 * W;
    return mean / EA - (0.6 * W) ** 2 / (24 * mean ** 2) + 1.2e-5 * temperature;
  };
  for (const row of rows) expect(strain(row) / strain(rows[1])).toBeCloseTo(1, 3);
  expect(rows[2]['cut length'] / rows[1]['cut length']).toBeCloseTo(1 + 25 * 1.2e-5, 12);
});

test("the site's range gives the temperatures, and the reference is never guessed", () => {
  const site = 'category|II\nS1|1\nS3|1\nedition|2023\nreference temperature|22\nmin temperature|8\nmax temperature|30';
  const rows = rigging(mast({ site }));
  expect(rows.filter(({ id }) => id === 'B.3').map(({ temperature }) => temperature)).toEqual([
    8, 10, 15, 20, 22, 25, 30,
  ]);
  expect(
    rigging(mast({ site }), '0 10')
      .slice(0, 2)
      .map(({ temperature }) => temperature),
  ).toEqual([0, 10]);
  expect(refusal(() => rigging(mast())).message).toMatch(/reference temperature: is needed/);
  expect(refusal(() => rigging(mast({ site }), '', 'reference temperature=15')).message).toMatch(/the site gives 22/);
});

test('a guy that carries an insulator has no time of pulses', () => {
  const insulated = [...rigid, ...model('point loads\non|at [m]|Fz [N]\nA.2|30|-100')];
  expect(rigging(insulated, 20, 'reference temperature=20').map((row) => row['ten pulses'] === '')).toEqual([
    false,
    true,
    false,
  ]);
});
