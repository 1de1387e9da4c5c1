import { expect, test } from 'vitest';
import { call, example, gap, model, refusal, said, series } from './support.ts';

const mast = (tensions: number[], stiffnesses = [7000, 7000, 7000]) =>
  model(`sections
    top [m] | EA [kN] | EI [kN m2] | GJ [kN m2] | mass [kg/m]
    60 | 275000 | 16500 | 600 | 28
    guys
    id | z [m] | azimuth | radius [m] | EA [kN] | mass [kg/m] | pretension [kN]
    ${tensions.map((tension, i) => `${'ABC'[i]} | ${19 * (i + 1)} | 0 120 240 | 40 | ${stiffnesses[i]} | 0.3 | ${tension}`).join('\n')}`);
const NOISE = [0.004, -0.003, 0.005, -0.005, 0.001, -0.002, 0.003, -0.004, 0.002];
const noisy = (frequencies: number[]) => frequencies.map((f, i) => f * (1 + NOISE[i]));

test('known tensions are recovered from noisy frequencies, within the uncertainty that it gives', () => {
  const truth = [6.5, 4.2, 3.6];
  const measured = noisy(series(call('MODES', mast(truth), 9), 'frequency')).map((f) => [f]);
  const own = call('MODES', mast(truth), 30).find(({ motion }) => motion === 'A');
  const rows = [...measured, [own?.frequency, own?.mode]];
  const found = call('CALIBRATE', mast([5, 5, 5]), rows, '', 'uncertainty=0.4%; output units=kN; guy elements=6');
  found.forEach(({ status, initial, pretension, uncertainty, misfit }, i) => {
    expect([status, initial]).toEqual(['warning', 5]);
    expect(100 * Math.abs(pretension / truth[i] - 1)).toBeLessThan(2 * uncertainty);
    expect(uncertainty).toBeLessThan(1.5);
    expect(misfit).toBeLessThan(0.5);
  });
});

test('numbered modes keep their rows past a blank one, and are said not to name their guy', () => {
  const args = [mast([5, 5, 5]), [[0.93], [''], [0.94]], 'frequencies', 'guys=B, C'];
  expect(series(call('CALIBRATE', ...args), 'mode')).toEqual([1, 3]);
  expect(said('CALIBRATE', ...args)).toMatch(/warning: .*each other's places/);
});

test("stiffnesses are recovered from the mast's sways", () => {
  const truth = [7000, 5600, 5600];
  const sways = call('MODES', mast([5, 5, 5], truth), 8, '', 'guy elements=1').filter(
    ({ motion }) => motion === 'along y',
  );
  const rows = sways.map(({ frequency }, i) => [frequency, `uy ${i + 1}`]);
  const found = call('CALIBRATE', mast([5, 5, 5]), rows, '', 'adjust=EA; guys=A, B+C; uncertainty=0.2%');
  expect(gap(series(found, 'factor'), [1, 0.8])).toBeLessThan(0.01);
});

test("a plucked cable of a frame gives the taut string's tension", () => {
  const string = model(`nodes
    id | x [m] | support
    1 | 0 | pinned
    2 | 20 | pinned
    members
    id | from | to | kind | EA [N] | length [m] | mass [kg/m]
    c | 1 | 2 | cable | 1e8 | 19.999 | 0.5`);
  const [found] = call(
    'CALIBRATE',
    string,
    [
      [3, 'c'],
      [9, 'c 3'],
    ],
    '',
    'uncertainty=0.1%',
  );
  expect(found.pretension / (0.5 * (2 * 20 * 3) ** 2)).toBeCloseTo(1, 3);
});

test('guys that the data say nothing of are marked, and stay near their start', () => {
  const args = [mast([5, 5, 5]), [[1.5, 'A']]];
  expect(series(call('CALIBRATE', ...args), 'status')).toEqual(['warning', 'undetermined', 'undetermined']);
  expect(said('CALIBRATE', ...args)).toMatch(/cannot determine "B", "C"/);
});

test("Puglia's four frequencies can be met, but cannot determine six levels", () => {
  const args = [example('mast-puglia'), example('frequencies-puglia'), 'frequencies', 'adjust=EA'];
  expect(Math.max(...series(call('CALIBRATE', ...args), 'misfit').map(Math.abs))).toBeLessThan(0.5);
});

test('frequencies that no tension can give are said to miss', () => {
  expect(
    said(
      'CALIBRATE',
      mast([5, 5, 5]),
      [
        [1.5, 'A'],
        [2, 'A 2'],
      ],
      '',
      'guys=A',
    ),
  ).toMatch(/still misses by/);
});

test.each([
  [[[1, 'Z']], '', /row 1.*"Z" is not/],
  [[[1, 2, 3]], '', /a row for each frequency/],
  [[[0, 'A']], '', /has no frequency/],
  [[[1, 'A']], 'guys=A, A.1', /named twice/],
])('it refuses %j %s', (measured, options, message) => {
  expect(refusal(() => call('CALIBRATE', mast([5, 5, 5]), measured, '', options)).message).toMatch(message);
});
