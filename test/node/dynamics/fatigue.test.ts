import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import astm from '../../data/public/astm-e1049-rainflow.json';
import { records, refusal } from '../cables/support.ts';

const { history } = astm.inputs;
const cycles = (series: any, options = '') => (evaluate('RAINFLOW', series, options) as number[][]).slice(1);
const sorted = (rows: number[][]) => rows.map((row) => row.slice(0, 3)).sort();
const block = (range: number, count: number) => [
  ['range [MPa]', 'count'],
  [range, count],
];
const fatigue = (...args: any[]) => records('FATIGUE_DAMAGE', ...args)[0];

describe('RAINFLOW', () => {
  test('ASTM E1049', () => {
    expect(sorted(cycles(history))).toEqual(sorted(astm.expected.cycles));
    expect(cycles(history, 'output=ranges').map(([range, , count]) => [range, count])).toEqual(
      astm.expected.published_counts,
    );
    expect(sorted(cycles(history, 'repeating=true'))).toEqual(sorted(astm.expected.repeating_history.cycles));
    expect(cycles(history, 'bins=3').map(([range, , count]) => [range, count])).toEqual([
      [3, 0.5],
      [6, 2],
      [9, 1.5],
    ]);
  });

  test('flat stretches count once, and a constant record has no cycles', () => {
    expect(cycles([0, 5, 5, 5, -3, -3, 4])).toEqual([
      [5, 2.5, 0.5],
      [8, 1, 0.5],
      [7, 0.5, 0.5],
    ]);
    expect(cycles([0, 5, -3, 4])).toEqual(cycles([0, 5, 5, 5, -3, -3, 4]));
    expect(evaluate('RAINFLOW', [2, 2, 2])).toEqual([['range', 'mean', 'count']]);
    expect(cycles([2, 2], 'repeating=true')).toEqual([]);
  });

  test('the cycles add up to the whole path', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 60 }),
      fc.boolean(),
      (series, repeating) => {
        const path = repeating ? [...series, series[0]] : series;
        const found = cycles(series, `repeating=${repeating}`);
        expect(found.reduce((sum, [range, , count]) => sum + 2 * range * count, 0)).toBe(
          path.slice(1).reduce((sum, value, i) => sum + Math.abs(value - path[i]), 0),
        );
        if (repeating) expect(found.filter(([, , count]) => count !== 1)).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('the record keeps its unit', () => {
    expect(evaluate('RAINFLOW', [['STRESS [MPA]'], [0], ['0.5 GPa']])).toEqual([
      ['range [MPa]', 'mean [MPa]', 'count'],
      [500, 250, 0.5],
    ]);
    expect(
      refusal('RAINFLOW', [
        [0, 1],
        [1, 2],
      ]).message,
    ).toMatch(/Leave the times out/);
    expect(refusal('RAINFLOW', [[0], ['gap'], [1]]).place).toMatchObject({ row: 2 });
  });
});

describe('FATIGUE_DAMAGE', () => {
  test('ASTM E1049, from the history and from its cycles', () => {
    for (const stress of [history, evaluate('RAINFLOW', history), evaluate('RAINFLOW', history, 'language=pt')]) {
      const found = fatigue(stress, 'm=3; C=1e6');
      expect(found.damage).toBeCloseTo(astm.expected.miner_damage, 14);
      expect(found['equivalent range']).toBeCloseTo(astm.expected.equivalent_range_for_total_count, 7);
      expect(found.cycles).toBe(astm.expected.total_count);
    }
    expect(fatigue(history, 'm=3; C=1e6; repeating=true').damage).toBeCloseTo(
      astm.expected.repeating_history.miner_damage,
      14,
    );
  });

  test('the three parts of a curve of EN 1993-1-9', () => {
    const knee = 71 * 0.4 ** (1 / 3);
    expect(fatigue(block(71, 2e6), 71).damage).toBeCloseTo(1, 12);
    expect(fatigue(block(40, 5e6), 'EN 71').damage).toBeCloseTo((40 / knee) ** 5, 12);
    expect(fatigue(block(28.7, 1e12), 71, 'duration=1 h')).toMatchObject({ damage: 0, life: '∞' });
    expect(fatigue(block(71, 2e6), 71, 'stress factor=1.35').damage).toBeCloseTo(1.35 ** 3, 12);
  });

  test('NBR 8800: its allowable range uses up the life, and the threshold holds only while nothing passes it', () => {
    expect(fatigue(block(((327 * 3.9e8) / 1e6) ** 0.333, 1e6), "E'").damage).toBeCloseTo(1, 10);
    expect(fatigue(block(((11e4 * 150e10) / 1e6) ** 0.167, 1e6), 'F').damage).toBeCloseTo(1, 10);
    expect(fatigue(block(30, 1e9), 'E').damage).toBe(0);
    expect(fatigue([...block(30, 1e9), [32, 1]], 'E').damage).toBeGreaterThan(70);
  });

  test("the user's own points, and the life", () => {
    const curve = [
      ['range [MPa]', 'cycles'],
      [50, 8e6],
      [100, 1e6],
      [25, 256e6],
      ['', ''],
    ];
    expect(fatigue(block(200, 125_000), curve).damage).toBeCloseTo(1, 12);
    expect(fatigue(block(40, 1), curve).repeats).toBeCloseTo(8e6 * 1.25 ** 5, 4);
    expect(fatigue(block(40, 1), curve, 'cut-off=41 MPa').damage).toBe(0);
    expect(fatigue(block(100, 1e4), curve, 'duration=0.5 years').life).toBeCloseTo(50, 10);
  });

  test('over a Weibull climate the mean of V⁶ is c⁶ Γ(4)', () => {
    const options = 'm=3; C=1e12; duration=600';
    const ratio =
      fatigue(block(50, 100), `${options}; speed=20; weibull scale=8`).life / fatigue(block(50, 100), options).life;
    expect(ratio * 6 * 0.4 ** 6).toBeCloseTo(1, 5);
  });

  test.each([
    [[[0, 80, 0], 71], /probably MPa/],
    [
      [
        block(100, 1),
        [
          [200, 1e5],
          [50, 6.4e6],
        ],
      ],
      /as in "200 MPa"/,
    ],
    [[[['F [kN]'], [0], [80]], 71], /wrong dimension/],
    [[block(50, 1), 71, 'unit=Pa'], /are in MPa/],
    [[block(50, 1), 70], /not a detail category/],
    [[block(50, 1)], /give one of/],
    [[block(-50, 1), 71], /negative/],
    [
      [
        block(50, 1),
        [
          [1e8, 1e6],
          [5e7, 1e5],
        ],
      ],
      /more cycles/,
    ],
    [[block(50, 1), 71, 'weibull scale=8'], /needs "duration"/],
  ])('%j is refused', (args, message) => expect(refusal('FATIGUE_DAMAGE', ...args).message).toMatch(message));
});
