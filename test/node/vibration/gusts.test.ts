import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { gumbelFitter } from '../../../worker/solver/vibration/gumbel.ts';
import { randomStream } from '../../../worker/solver/wind/random.ts';
import { call, gap, MAST, model, POST, said, scattered, series } from './support.ts';

/** 10 kg on a spring of 40 N/m, 10 m up, with 4 N of mean drag. */
const FLAG = model(`nodes
  id | x [m] | z [m] | support | mass [kg]
  wall | 0 | 10 | pinned |
  flag | 10 | 10 | uy uz | 10
  members
  id | from | to | kind | EA [N]
  spring | wall | flag | bar | 400
  point loads
  case | on | Fx [N]
  drag | flag | 4`);
const BREEZE = 'load=drag; speed=10; category=II; intensity=0.03; damping ratio=0.01; watch=ux flag';

test.each([
  ['newmark', true],
  ['modal', true],
  ['modal', false],
])('by %s, with aerodynamic damping %s, the variance is that of spectral theory', (method, damps) => {
  const options = `wind=shinozuka; ${BREEZE}; method=${method}; aerodynamic damping=${damps}; every=4`;
  const sway = series(call('TRANSIENT', FLAG, 2000, 0.05, 'history', '', '', options), 'ux flag');
  const variance = sway.reduce((sum, u) => sum + (u - 0.1) ** 2, 0) / sway.length;
  // Davenport's spectrum, a force of 2F/V for each m/s of gust, and as much damping.
  const damping = 2 * 0.01 * 20 + (damps ? 0.8 : 0);
  let exact = 0;
  for (let f = 0.0005; f < 3; f += 0.0005) {
    const [x, omega] = [120 * f, 2 * Math.PI * f];
    const density = (0.3 ** 2 * (2 / 3) * x * x) / (f * (1 + x * x) ** (4 / 3));
    exact += (0.0005 * density * 0.8 ** 2) / ((40 - 10 * omega ** 2) ** 2 + (damping * omega) ** 2);
  }
  expect(Math.abs(variance / exact - 1)).toBeLessThan(0.04);
});

test("Gumbel's fit finds the fractile, and its interval holds it 95 times in 100, from ten records", () => {
  const random = randomStream(7, 3);
  const draw = (count: number) =>
    Array.from({ length: count }, () => 5 - 2 * Math.log(-Math.log(random.phase() / (2 * Math.PI))));
  const exact = 5 - 2 * Math.log(-Math.log(0.95));
  const fit = gumbelFitter(10, 0.95);
  expect(fit(draw(50_000)).fractile / exact).toBeCloseTo(1, 1);
  const held = Array.from({ length: 3000 }, () => fit(draw(10))).filter(
    ({ lower, upper }) => lower < exact && exact < upper,
  );
  expect(Math.abs(held.length / 3000 - 0.95)).toBeLessThan(0.015);
});

test('the summary follows from the records, the first of which is that of TOWER_TRANSIENT', () => {
  const peaks = series(call('GUSTS', FLAG, 6, 100, 0.1, 'records', '', BREEZE), 'ux flag');
  const [summary] = call('GUSTS', FLAG, 6, 100, 0.1, '', '', BREEZE);
  const mean = peaks.reduce((sum, peak) => sum + peak / 6, 0);
  const deviation = Math.sqrt(peaks.reduce((sum, peak) => sum + (peak - mean) ** 2 / 5, 0));
  expect(new Set(peaks).size).toBe(6);
  expect(peaks[0]).toBe(call('TRANSIENT', FLAG, 100, 0.1, '', '', '', `wind=shinozuka; ${BREEZE}`)[0].max);
  expect(summary.characteristic).toBeCloseTo(mean + 1.866 * deviation, 5);
  expect(summary.static).toBeCloseTo(0.1 * 1.09 ** 2, 6);
  expect(summary.ratio).toBeCloseTo(summary.characteristic / summary.static, 12);
  expect(call('GUSTS', FLAG, 6, 100, 0.1, '', '', `${BREEZE}; seed=2`)[0].characteristic).not.toBe(
    summary.characteristic,
  );
});

test.each(['method=newmark', 'method=modal; wind=Franco'])(
  'records run anywhere and in any order, with %s',
  (options) => {
    const args = [
      MAST,
      3,
      3,
      0.04,
      '',
      '',
      `load=wind; speed=25; category=II; damping ratio=0.01; guy elements=2; ${options}`,
    ];
    expect(scattered('GUSTS', ...args).value).toEqual(evaluate('TOWER_GUSTS', ...args));
  },
);

test.each(['guyed', 'self-supporting'])("the static answer of a %s tower on its site is TOWER_SOLVE's", (kind) => {
  const tower = evaluate('TOWER_MODEL', kind);
  const args = [
    tower,
    3,
    1,
    0.01,
    '',
    '',
    'direction=30; damping ratio=0.01; method=modal; guy elements=3; watch=ux, uy',
  ];
  const [solved] = call('SOLVE', tower, '', 'wind 30');
  expect(gap(series(call('GUSTS', ...args), 'static'), [solved['top ux'], solved['top uy']])).toBeLessThan(0.02);
  expect(said('GUSTS', ...args)).toMatch(/warning: duration: a storm shorter[^]*own method, and no standard's/);
});

test('guys that are one piece take a slow rise of the wind as cut ones do', () => {
  const args = [evaluate('TOWER_MODEL', 'guyed'), 9, 0.025, '', '', [[25], [30], [35], [35]]];
  const options =
    'wind=measured; record step=3; intensity=0.0001; direction=0; damping ratio=0.05; watch=uy, tension B.1';
  const [whole, cut] = [1, 6].map((pieces) => call('TRANSIENT', ...args, `${options}; guy elements=${pieces}`));
  whole.forEach(({ peak }, i) => expect(Math.abs(peak / cut[i].peak - 1)).toBeLessThan(5e-3));
});

test('a stiff post follows the square of a measured record, and of a downburst from still air', () => {
  const wind = 'load=push; category=II; intensity=0.001; damping ratio=0.05; watch=ux';
  const [measured] = call(
    'TRANSIENT',
    POST,
    20,
    0.01,
    '',
    '',
    [[10], [20], [30], [30], [10]],
    `wind=measured; record step=5; ${wind}`,
  );
  expect(Math.abs(measured.max / (0.01 * 1.5 ** 2) - 1)).toBeLessThan(0.02);
  const [burst] = call('TRANSIENT', POST, 60, 0.015, '', '', '', `wind=downburst; speed=30; radius=100; ${wind}`);
  expect(burst.start).toBe(0);
  expect(Math.abs(burst.max / 0.01 - 1)).toBeLessThan(0.02);
});
