import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { expectClose, numbers, records, refusal, warnings } from './support.ts';

const ENDS = [
  [0, 0, 40],
  [30, 0, 0],
];
const GUY = [...ENDS, 50, 1e7, 10];

describe('arguments and options', () => {
  it('reads units, columns and Portuguese, and writes other force units', () => {
    const typed = numbers('CABLE_FB', [[0], [''], ['4000 cm']], [30, null, 0], '0,05 km', '10 MN', '0,01 kN/m');
    expectClose(typed, numbers('CABLE_FB', ...GUY), 1e-12);
    const onAnchor = numbers('CABLE_FB', ...GUY, 'extremidade=ancoragem; unidades de saída=kN');
    expectClose(onAnchor, [-2.007217479, 0, 2.43126514], 1e-8);
  });

  it("gives Bublitz's B as minus K", () => {
    expect(numbers('GUY_SPRING', ...GUY, 'matrix=B')).toEqual(numbers('GUY_SPRING', ...GUY).map((k) => 0 - k));
  });

  it.each([0, '', null])('takes the factor for a length left as %j, and ignores empty load rows', (blank) => {
    const loads = [[20, blank, blank, -100], Array(4).fill(blank)];
    const found = numbers('CABLE_FB', ...ENDS, blank, 1e7, 10, loads, 'factor=1.001');
    expectClose(found, numbers('CABLE_FB', ...ENDS, 50.05, 1e7, 10, [[20, 0, 0, -100]]), 1e-11);
  });

  it('adds thermal strain to elastic strain', () => {
    const [Fx] = numbers('CABLE_FB', [0, 0, 0], [100, 0, 0], 100, 1e7, 0, 'temperature=-30');
    expectClose([Fx], [1e7 * 30 * 1.2e-5], 1e-11);
    const [row] = records('CATENARY', 100, 0, 99.9, 0, 1e7, 'temperature=20; exponent=0.8');
    expectClose([row.H], [1e7 * (0.1 / 99.9 - 20 * 1.2e-5) ** 1.25], 1e-11);
    expectClose([row.elongation], [0.1], 1e-11);
  });

  it('names the columns in both languages', () => {
    const header = (...args: [string, ...any[]]) => (evaluate(...args) as string[][])[0].join(', ');
    expect(header('CABLE_SHAPE', ...GUY)).toBe('s [m], x [m], y [m], z [m], tension [N]');
    expect(header('CATENARY', 30, 40, 50, 10, 1e7)).toBe(
      'H [N], top tension [N], anchor tension [N], top angle [deg], anchor angle [deg], sag [m], grounded length [m], elongation [m]',
    );
    expect(header('CATENARY', 30, 40, 50, 10, 'rígido', 'idioma=pt; temperatura=10')).toContain('flecha [m]');
  });
});

describe('CABLE_SHAPE', () => {
  it('has 21 rows from end to end, and one for each point load that is not among them', () => {
    const loads = [12.3, 25, 12.3].map((s) => [s, 0, 0, -100]);
    const rows = records('CABLE_SHAPE', ...GUY, loads);
    expect(rows.map(({ s }) => s).slice(4, 8)).toEqual([10, 12.3, 12.5, 15]);
    expect(rows).toHaveLength(22);
    expect([rows[0], rows[21]]).toMatchObject([
      { s: 0, x: 0, y: 0, z: 40 },
      { s: 50, x: 30, y: 0, z: 0 },
    ]);
    expect(records('CABLE_SHAPE', ...GUY, 'points=2')).toHaveLength(2);
  });

  it('keeps a cable on the ground, also where wind pushes it along', () => {
    const rows = records('CABLE_SHAPE', [0, 0, 30], [90, 0, 0], 100, 1e7, [0, 2, -10], 'ground=true');
    expect(Math.min(...rows.map(({ z }) => z))).toBeGreaterThan(-1e-12);
    expect(rows[18].z).toBeCloseTo(0, 12);
    expect(rows[18].y).toBeGreaterThan(0.5);
  });
});

describe('CABLE_LENGTH', () => {
  it('inverts a reference cable, from either end', () => {
    const length = (vertical: number, options?: string) =>
      evaluate('CABLE_LENGTH', ...ENDS, Math.hypot(2007.217479, vertical), 1e7, 10, options) as number;
    expectClose([length(2431.26514), length(2931.26514, 'end=top')], [50, 50], 1e-10);
  });

  it('inverts the tie, the vertical cable and the grounded one', () => {
    expectClose([evaluate('CABLE_LENGTH', [0, 0, 0], [100, 0, 0], 10010.01001, 1e7, 0) as number], [99.9], 1e-11);
    expectClose([evaluate('CABLE_LENGTH', [0, 0, 100], [0, 0, 0], 9510.51001, 1e7, 10) as number], [99.9], 1e-11);
    const grounded = evaluate('CABLE_LENGTH', [0, 0, 30], [90, 0, 0], 511.24212, 1e7, 10, 'ground=true');
    expectClose([grounded as number], [100], 1e-8);
  });

  it('gives the least tension when there is no solution, and the taut length just above it', () => {
    // On a level span the tension is w (span / 2) cosh(u) / u, which is least where u tanh(u) = 1.
    const u = 1.19967864025773;
    const [least, length] = [(500 * Math.cosh(u)) / u, (100 * Math.sinh(u)) / u];
    const args = (tension: number) => [[0, 0, 0], [100, 0, 0], tension, 'rigid', 10];
    const error = refusal('CABLE_LENGTH', ...args(700));
    expect(error).toMatchObject({ code: 'no-solution', place: { argument: 3 } });
    expect(error.message).toContain(`${Number(least.toPrecision(6))} N`);
    const found = evaluate('CABLE_LENGTH', ...args(least * (1 + 1e-8))) as number;
    expect(length - found).toBeGreaterThan(0);
    expect(length - found).toBeLessThan(0.02);
  });
});

describe('warnings', () => {
  it('has none for an ordinary guy', () => expect(warnings('CABLE_FB', ...GUY)).toEqual([]));

  it.each([
    [/dips .* below its anchor/, 'CABLE_FB', [0, 0, 10], [80, 0, 0], 100, 1e7, 10],
    [/dips/, 'GUY_SPRING', [0, 0, 10], [80, 0, 0], 90, 1e7, 0, [[45, 0, 0, -10]]],
    [/dips/, 'CATENARY', 80, 10, 100, 10, 1e7, 'ground=false'],
    [/stretches by .*unit of EA/, 'CABLE_FB', ...ENDS, 50, 1e4, 10],
    [/whole cable lies on the ground/, 'CATENARY', 100, 0, 105, 10, 1e7],
    [/slack/, 'CATENARY', 50, 30, 100, 10, 1e7],
    [/slack/, 'CABLE_FB', ...ENDS, 51, 1e7, 0],
    [/row 1, column 1: s is blank/, 'CABLE_FB', ...GUY, [['', 0, 0, -5]]],
  ] as [RegExp, string, ...unknown[]][])('%s from %s', (pattern, name, ...args) => {
    expect(warnings(name, ...args).join('\n')).toMatch(pattern);
  });
});

describe('refusals', () => {
  it.each([
    [/length: is blank/, 3, 'CABLE_FB', ...ENDS, 0, 1e7, 10],
    [/so is the option factor/, 3, 'CABLE_FB', ...GUY, 'factor=1.01'],
    [/EA: is blank/, 5, 'CATENARY', 30, 40, 51, 10, ''],
    [/wrong dimension/, 4, 'CABLE_FB', ...ENDS, 50, '200 GPa', 10],
    [/weight, which acts down/, 5, 'CABLE_FB', ...ENDS, 50, 1e7, -10],
    [/three cells/, 1, 'GUY_SPRING', [0, 40], ...GUY.slice(1)],
    [/four cells/, 6, 'CABLE_FB', ...GUY, [[10, 0, -5]]],
    [/row 2, column 1: s = 51 m is not on/, 6, 'CABLE_SHAPE', ...GUY, [1, 51].map((s) => [s, 0, 0, -5])],
    [/at most 1000 point loads/, 6, 'CABLE_FB', ...GUY, Array(1001).fill([1, 0, 0, -5])],
    [/row 1, column 3: holds the error/, 1, 'CABLE_FB', [0, 0, '#N/A'], ...GUY.slice(1)],
    [/below the ground.*ground=false/, 6, 'CATENARY', 60, -20, 70, 10, 1e7],
    [/abaixo do solo/, 6, 'CATENARY', 60, -20, 70, 10, 1e7, 'idioma=pt'],
    [/no finite vertical stiffness/, 1, 'GUY_SPRING', [0, 0, 0], [9, 0, 0], 8.99, 1e7, 1, 'ground=true'],
    [/no length/, 2, 'CABLE_LENGTH', [1, 2, 3], [1, 2, 3], 100, 1e7, 10],
    [/nearest is "exponent"/, 6, 'CABLE_FB', ...GUY, 'ground=true; exponnent=1'],
  ] as [RegExp, number, string, ...unknown[]][])('%s', (pattern, argument, name, ...args) => {
    const error = refusal(name, ...args);
    expect(error.message).toMatch(pattern);
    expect(error.place?.argument).toBe(argument);
  });
});
