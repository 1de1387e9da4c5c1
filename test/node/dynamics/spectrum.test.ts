import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { fourier } from '../../../worker/solver/dynamics/fourier.ts';
import { randomStream } from '../../../worker/solver/wind/random.ts';
import { expectClose, records, refusal, warnings } from '../cables/support.ts';

const record = (length: number, at: (t: number) => number) => Array.from({ length }, (_, i) => at(i * 0.01));
const decay = (f: number, ratio: number, t: number) =>
  Math.exp(-2 * Math.PI * f * ratio * t) * Math.sin(2 * Math.PI * f * Math.sqrt(1 - ratio ** 2) * t + 1);

test.each([5, 16, 60, 97])('the transform of %d points is the sum that defines it', (n) => {
  const x = Array.from({ length: 2 * n }, randomStream(n, 0).normal);
  const expected = x.map((_, at) => {
    let sum = 0;
    for (let j = 0; j < n; j++) {
      const angle = (2 * Math.PI * j * (at >> 1)) / n + ((at % 2) * Math.PI) / 2;
      sum += x[2 * j] * Math.cos(angle) + x[2 * j + 1] * Math.sin(angle);
    }
    return sum;
  });
  const values = Float64Array.from(x);
  fourier(n)(values);
  expectClose(values, expected, 1e-12);
});

test('a tone gives back its amplitude and its variance, whatever the offset', () => {
  const cells = [['a [m/s²]'], ...record(4000, (t) => 9.8 + 3 * decay(5, 0, t)).map((value) => [value])];
  expect((evaluate('SIGNAL_SPECTRUM', cells, 0.01) as any[])[0]).toEqual([
    'frequency [Hz]',
    'density [(m/s2)²/Hz]',
    'amplitude [m/s2]',
  ]);
  for (const window of ['hann', 'none']) {
    const lines = records('SIGNAL_SPECTRUM', cells, 0.01, `resolution=0.25; window=${window}`);
    expect(lines[20]).toMatchObject({ frequency: 5, amplitude: expect.closeTo(3, 10) });
    expect(lines.reduce((sum, { density }) => sum + 0.25 * density, 0)).toBeCloseTo(4.5, 10);
  }
});

test('a steady tone between two lines has its frequency, and no damping', () => {
  const args = [record(2000, (t) => decay(5.0234, 0, t)), 0.01, 'peaks'];
  expect(records('SIGNAL_SPECTRUM', ...args)).toMatchObject([
    { frequency: expect.closeTo(5.0234, 3), 'damping ratio': 0 },
  ]);
  expect(warnings('SIGNAL_SPECTRUM', ...args)[0]).toMatch(/steady/);
});

test('a free decay at the four frequencies that Puglia measured', () => {
  const modes = [
    [5.37, 0.01],
    [6.05, 0.01],
    [8.63, 0.02],
    [10.4, 0.005],
  ];
  const signal = record(6000, (t) => modes.reduce((sum, [f, ratio]) => sum + decay(f, ratio, t), 0));
  const peaks = records('SIGNAL_SPECTRUM', signal, 0.01, 'peaks');
  expectClose(
    peaks.map(({ frequency }) => frequency),
    modes.map(([f]) => f),
    5e-4,
  );
  peaks.forEach((peak, i) => expect(peak['damping ratio'] / modes[i][1]).toBeCloseTo(1, 1));
  expect(records('SIGNAL_SPECTRUM', signal, 0.01, 'peaks', 'from=7; to=9')).toMatchObject([
    { frequency: expect.closeTo(8.63, 2) },
  ]);
});

test('ambient vibration gives the damping within its stated error', () => {
  const { normal } = randomStream(3, 0);
  const force = Array.from({ length: 40_000 }, () => [normal()]);
  const response = evaluate(
    'TIME_RESPONSE',
    1,
    0,
    (6 * Math.PI) ** 2,
    force,
    0.01,
    'modal',
    'damping ratio=0.02; header=false',
  );
  const peaks = records(
    'SIGNAL_SPECTRUM',
    (response as number[][]).map(([, u]) => u + 1e-4 * normal()),
    0.01,
    'peaks',
  );
  expect(peaks).toMatchObject([{ frequency: expect.closeTo(3, 1) }]);
  expect(peaks[0]['damping error']).toBeLessThan(0.003);
  expect(Math.abs(peaks[0]['damping ratio'] - 0.02)).toBeLessThan(2.5 * peaks[0]['damping error']);
});

test('noise and a constant have no peaks', () => {
  for (const signal of [record(5000, randomStream(1, 0).normal), record(100, () => 0.1)]) {
    expect(records('SIGNAL_SPECTRUM', signal, 0.01, 'peaks')).toEqual([]);
  }
});

test('a record too short for what is asked is refused', () => {
  expect(refusal('SIGNAL_SPECTRUM', [1, 2, 3], 0.01).message).toMatch(/32 to/);
  expect(refusal('SIGNAL_SPECTRUM', record(100, Math.sin), 0.01, 'resolution=0.1').message).toMatch(
    /allows 1 to 3.125 Hz/,
  );
});

test('two ambient modes a tenth apart are both found, and one is not taken for two', () => {
  const ambient = (seed: number, modes: number[][]) => {
    const { normal } = randomStream(seed, 0);
    const values = new Array(12_000).fill(0);
    for (const [f, ratio] of modes) {
      const turn = 2 * Math.PI * f * 0.05;
      const keep = Math.exp(-ratio * turn);
      let [now, before] = [0, 0];
      for (let i = 0; i < values.length; i++) {
        [now, before] = [2 * keep * Math.cos(turn) * now - keep ** 2 * before + Math.sqrt(ratio) * normal(), now];
        values[i] += now;
      }
    }
    return records('SIGNAL_SPECTRUM', values, 0.05, 'peaks').map(({ frequency }) => frequency);
  };
  for (const seed of [1, 2, 3]) {
    expectClose(
      ambient(seed, [
        [1.3, 0.01],
        [1.45, 0.02],
      ]),
      [1.3, 1.45],
      0.015,
    );
    expectClose(ambient(seed, [[1.3, 0.03]]), [1.3], 0.015);
  }
});
