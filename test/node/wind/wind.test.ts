import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { simulateWind } from '../../../worker/solver/wind/simulate.ts';
import { expectClose, numbers, records, refusal, warnings } from '../cables/support.ts';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const variance = (values: number[]) => mean(values.map((value) => value * value)) - mean(values) ** 2;

/** The columns after the time, without the last instant, which closes the period. */
function series(...args: any[]) {
  const rows = (evaluate('WIND_SERIES', ...args) as number[][]).slice(1, -1);
  return rows[0].slice(1).map((_, at) => rows.map((row) => row[at + 1]));
}

/** The complex amplitude of harmonic k, by the plain sum. */
const harmonic = (values: number[], k: number) =>
  [Math.cos, Math.sin].map(
    (part) => 2 * mean(values.map((value, i) => value * part((2 * Math.PI * k * i) / values.length))),
  );

describe('WIND_PROFILE', () => {
  test('the two laws, in the shape of the heights', () => {
    expect(evaluate('WIND_PROFILE', [[10, 40]], 25, 'exponent=0.5')).toEqual([[25, expect.closeTo(50, 12)]]);
    expectClose(numbers('WIND_PROFILE', [0, 0.1, 1, 100], '90 km/h', 'roughness=10 cm'), [0, 0, 12.5, 37.5], 1e-14);
    expectClose(numbers('WIND_PROFILE', 10, 30, 'rugosidade=0.1; altura de referência=100'), [20], 1e-14);
  });

  test("a category gives NBR 6123's ten-minute profile", () => {
    const S2 = [2, 10, 60].map((z) => evaluate('NBR6123_S2', z, 'IV', 600) as number);
    expectClose(numbers('WIND_PROFILE', [2, 10, 60], S2[1], 'category=IV'), S2, 1e-14);
  });

  test('a downburst is fastest at its peak height', () => {
    const [below, peak, above] = numbers('WIND_PROFILE', [59.99, 60, 60.01], 30, 'law=downburst; peak height=60');
    expect(peak).toBeGreaterThan(Math.max(below, above));
  });

  test('the terrain has no default', () => {
    expect(refusal('WIND_PROFILE', 10, 25).message).toMatch(/category=II/);
    expect(refusal('WIND_PROFILE', -1, 25, 'category=II').code).toBe('bad-input');
  });
});

describe('WIND_SPECTRUM', () => {
  const friction = (0.4 * 25) / Math.log(100);
  const f = 0.1;
  const [davenport, harris, kaimal, karman] = [1200 / 25, 1800 / 25, 100 / 37.5, 150 / 37.5].map((time) => f * time);

  test.each([
    ['Davenport', '', (4 * davenport ** 2) / (1 + davenport ** 2) ** (4 / 3), 1e-12],
    ['Harris', '', (4 * harris) / (2 + harris ** 2) ** (5 / 6), 1e-12],
    ['Kaimal', '', (200 * kaimal) / (1 + 50 * kaimal) ** (5 / 3), 1e-12],
    // The textbook's 70.8 is rounded to three digits.
    ['von Kármán', 'length scale=150', (6 * 4 * karman) / (1 + 70.8 * karman ** 2) ** (5 / 6), 5e-4],
  ])('%s is the published form, and its area is the variance', (name, options, reduced, tolerance) => {
    expectClose(
      numbers('WIND_SPECTRUM', f, 25, name, `roughness=0.1; z=100; ${options}`),
      [(reduced * friction ** 2) / f],
      tolerance,
    );
    const frequencies = Array.from({ length: 600 }, (_, i) => Math.exp(0.1 * i - 30));
    const density = numbers('WIND_SPECTRUM', frequencies, 25, name, `intensity=20%; ${options}`);
    expect(density.reduce((sum, value, i) => sum + 0.1 * value * frequencies[i], 0)).toBeCloseTo(25, 6);
  });

  test('the reduced spectrum', () => {
    const expected = (2 * davenport ** 2) / (3 * (1 + davenport ** 2) ** (4 / 3));
    expectClose(numbers('WIND_SPECTRUM', f, 25, 'davenport', 'category=III; output=reduced'), [expected], 1e-12);
  });
});

describe('Shinozuka', () => {
  test.each(['davenport', 'harris', 'kaimal', 'von karman'])(
    '%s: each height has its mean, variance and spectrum',
    (spectrum) => {
      const heights = [80, 10, 35];
      const found = series(heights, 25, 600, 0.2, `category=II; spectrum=${spectrum}`);
      expectClose(found.map(mean), numbers('WIND_PROFILE', heights, 25, 'category=II'), 1e-7);
      heights.forEach((z, at) => {
        const lines = Array.from({ length: 1499 }, (_, k) => (k + 1) / 600);
        const target = numbers('WIND_SPECTRUM', lines, 25, spectrum, `category=II; z=${z}`);
        expect(variance(found[at]) / ((mean(target) * 1499) / 600)).toBeCloseTo(1, 5);
        for (const k of [1, 20, 700, 1499])
          expect((300 * Math.hypot(...harmonic(found[at], k)) ** 2) / target[k - 1]).toBeCloseTo(1, 3);
      });
    },
  );

  test('a long, fine record holds the whole variance', () => {
    expect(variance(series(10, 20, 1800, 0.05, 'category=II; intensity=0.15')[0]) / 9).toBeGreaterThan(0.98);
  });

  test('the coherence of near and far heights is exp(−C f Δz / V), with no lag', () => {
    const profile = { law: 'power', exponent: 0.15, speed: 25, height: 10, floor: 1 } as const;
    const turbulence = { spectrum: 'kaimal', sigma: 4, roughness: 0.07, decay: 10 } as const;
    const heights = [40, 30, 70, 32];
    const all = Array.from({ length: 1500 }, (_, index) => {
      const { speeds } = simulateWind(
        { method: 'shinozuka', profile, turbulence },
        { heights, dt: 1, steps: 32 },
        1 + (index % 500),
        Math.floor(index / 500),
      );
      return heights.map((_, at) => Array.from({ length: 32 }, (_, i) => speeds[4 * i + at]));
    });
    for (const [a, b] of [
      [1, 3],
      [1, 0],
      [0, 2],
      [1, 2],
    ]) {
      for (const k of [1, 4, 12]) {
        const lags = all.map((record) =>
          [a, b].map((at) => Math.atan2(...(harmonic(record[at], k) as [number, number]))).reduce((x, y) => x - y),
        );
        const speed = mean([a, b].map((at) => 25 * (heights[at] / 10) ** 0.15));
        const target = Math.exp((-10 * (k / 32) * Math.abs(heights[a] - heights[b])) / speed);
        // Three standard errors of a mean of 1,500 cosines.
        expect(Math.abs(mean(lags.map(Math.cos)) - target)).toBeLessThan(0.055);
        expect(Math.abs(mean(lags.map(Math.sin)))).toBeLessThan(0.055);
      }
    }
  });

  test('the seed alone decides the record', () => {
    const draw = (options: string) => series([0, 20, 20], 25, 60, 0.5, `category=II; ${options}`);
    expect(draw('')).toEqual(draw('seed=1'));
    expect(draw('seed=2')[1]).not.toEqual(draw('')[1]);
    expectClose(draw('')[1], draw('')[2], 1e-6);
    expectClose(
      draw('output=pressure')[1],
      draw('')[1].map((speed) => 0.613 * speed ** 2),
      1e-6,
    );
  });

  test('a record too short for the turbulence is warned of', () => {
    expect(warnings('WIND_SERIES', 10, 25, 10, 0.1, 'category=II')[0]).toMatch(/% of the variance/);
  });
});

describe('Franco', () => {
  const options = 'method=franco; category=II; frequency=1; gust centre=40';
  const harmonics = () => records('WIND_SERIES', 40, 20.7, 512, 0.05, `${options}; output=harmonics`);

  test("the harmonics are octaves round the resonant one, with their shares of Davenport's spectrum", () => {
    const found = harmonics();
    expect(found.map(({ frequency }) => frequency)).toEqual(Array.from({ length: 12 }, (_, k) => 4 / 2 ** k));
    const beyond = (f: number) => (1 + ((1200 * f) / 20.7) ** 2) ** (-1 / 3);
    const C = found.map(({ frequency }) => Math.sqrt(beyond(frequency / Math.SQRT2) - beyond(frequency * Math.SQRT2)));
    const shares = C.map((value, k) => (value + ([0, 0.25, -0.5, 0.25][k] ?? 0) * C[2]) / (12 * mean(C)));
    expectClose(
      found.map(({ share }) => share),
      shares,
      1e-7,
    );
    expect(found[2].reach).toBeCloseTo(20.7 / 7, 12);
  });

  test('each harmonic keeps one phase, and fades away from the gust centre', () => {
    const found = series([40, 30], 20.7, 512, 0.05, `${options}; output=pressure`);
    [40, 30].forEach((z, at) => {
      const [steady, peak] = [20.7 * (z / 10) ** 0.15, 30 * (z / 10) ** 0.085].map((speed) => 0.613 * speed ** 2);
      expect(mean(found[at]) / steady).toBeCloseTo(1, 6);
      expectClose(
        harmonics().map(({ frequency }) => Math.hypot(...harmonic(found[at], 512 * frequency))),
        harmonics().map(({ share, reach }) => (peak - steady) * share * Math.max(0, 1 - (40 - z) / reach)),
        1e-5,
      );
    });
  });
});

test('a measured record is kept below half its sampling rate, and gains turbulence above', () => {
  const slow = Array.from({ length: 101 }, (_, i) => 20 + 5 * Math.sin((2 * Math.PI * i) / 50));
  const [low, high] = series([10, 40], slow, 100, 0.05, 'category=II; record step=1');
  expect(Math.hypot(...harmonic(low, 2))).toBeCloseTo(5, 1);
  expect(mean(high) / mean(low)).toBeCloseTo(4 ** 0.15, 4);
  const [steady] = series(10, Array(101).fill(20), 100, 0.05, 'category=II; record step=1');
  expect(Math.hypot(...harmonic(steady, 50))).toBeLessThan(1e-6);
  const [target] = numbers('WIND_SPECTRUM', 0.51, 20, 'davenport', 'category=II');
  expect((50 * Math.hypot(...harmonic(steady, 51)) ** 2) / target).toBeCloseTo(1, 4);
});

test('a downburst peaks when and as fast as asked, and then blows from behind', () => {
  const options = 'method=downburst; peak time=150; track offset=0';
  const [low, high, veer] = series([10, 80], 35, 600, 0.5, `${options}; intensity=1e-9`);
  expect(low.indexOf(Math.max(...low))).toBe(300);
  expect(low[300]).toBeCloseTo(35, 4);
  const [greatest] = numbers('WIND_PROFILE', 80, 35, 'law=downburst');
  expect(high[300]).toBeCloseTo(greatest, 4);
  expect(Math.max(...high.slice(600)) / greatest).toBeCloseTo(0.6, 2);
  expect([veer[300], Math.abs(veer[800])]).toEqual([0, 180]);
  const [gusty] = series([10, 80], 35, 600, 0.5, options);
  const intensity = Math.sqrt(variance(gusty.map((speed, i) => speed / low[i])));
  // Kaimal's spectrum holds 1 − (1 + 50 f z / V)^(−2/3) of the variance below f.
  const beyond = (f: number) => (1 + (500 * f) / 35) ** (-2 / 3);
  expect(intensity).toBeCloseTo(0.12 * Math.sqrt(beyond(1 / 1200) - beyond(1)), 3);
});

test.each([
  [[10, 25, 600, 0.1, 'exponent=0.15'], /turbulence needs/],
  [[10, 0, 600, 0.1, 'category=II'], /speed: must be more than 0/],
  [[10, 25, 0.1, 600, 'category=II'], /four steps/],
  [[10, 25, 600, 1e-4, 'category=II'], /limit of 500000/],
  [[10, 25, 600, 0.1, 'category=II; frequency=1'], /only for the method Franco/],
  [[10, 25, 600, 0.1, 'category=II; method=franco'], /first frequency/],
  [[10, 25, 600, 0.2, 'category=II; method=franco; frequency=1'], /under 0.125 s/],
  [[10, 25, 600, 0.1, 'roughness=0.1; method=franco; frequency=1'], /gust factor/],
  [[10, [20, 22, 21], 2, 0.1, 'category=II'], /record step/],
  [[10, [20, 22, 21], 3, 0.1, 'category=II; record step=1'], /lasts 2 s/],
  [[10, Array(11).fill(20), 10, 1, 'category=II; record step=1'], /no harmonic/],
  [[10, 25, 600, 0.1, 'method=downburst; storm speed=50'], /less than the greatest/],
])('WIND_SERIES refuses %j', (args, message) => expect(refusal('WIND_SERIES', ...args).message).toMatch(message));

test('turbulence that turns the wind round is warned of', () => {
  const said = (options: string) => warnings('WIND_SERIES', 10, 25, 600, 0.25, options).join();
  // √6 × 0.4 / ln(10 / 2.5)
  expect(said('category=V')).toMatch(/71% of the mean/);
  expect(said('category=IV') + said('category=V; intensity=0.35')).toBe('');
});
