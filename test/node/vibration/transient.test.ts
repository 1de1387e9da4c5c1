import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import {
  call,
  example,
  gap,
  jsonFile,
  MAST,
  model,
  PENDULUM,
  POST,
  POST_OMEGA,
  refusal,
  said,
  scattered,
  series,
} from './support.ts';

const history = (structure: any, duration: number, dt: number, options: string, start = '', given: any = '') =>
  call('TRANSIENT', structure, duration, dt, 'history', start, given, options);
const G = 9.80665;

test.each([
  ['newmark', 0.01],
  ['wilson', 0.01],
  ['central', 0.00125],
])('the 150 m mast sways as in OpenSees, by %s', (method, dt) => {
  const reference = jsonFile('samples/mast-150m-dynamics');
  const options = `load=wind; factor=0.3; sine=0.5; a0=0.2; guy elements=1; method=${method}; watch=ux; every=${0.01 / dt}`;
  const sway = series(history(MAST, method === 'central' ? 3 : 10, dt, options, 'wind'), 'ux 150');
  const seconds = sway.filter((_, i) => i > 0 && i % 100 === 0);
  expect(gap(seconds, reference['top ux [m] at t = 1, 2, ... 10 s'].slice(0, seconds.length))).toBeLessThan(3e-3);
  if (method !== 'central')
    expect(gap([Math.max(...sway), Math.min(...sway)], reference['top ux [m], largest and smallest'])).toBeLessThan(
      3e-3,
    );
});

test('with vibrating guys, it swings as in OpenSees when a top guy breaks', () => {
  const rows = history(MAST, 2.5, 0.01, 'lose=E.2; a0=0.2; every=25', 'wind').slice(1);
  const expected = jsonFile('vibration/opensees-guy-loss')['top ux, uy [m] every 0.25 s'];
  expect(
    gap(
      rows.map((row) => [row['ux 150'], row['uy 150']]),
      expected,
    ),
  ).toBeLessThan(0.01);
});

describe('a pendulum let go from level', () => {
  /** Runge and Kutta's, on the same elastic rod. */
  function exactAt(time: number) {
    const rate = ([x, z, vx, vz]: number[]) => {
      const pull = 1e4 * (1 / Math.hypot(x, z) - 1);
      return [vx, vz, pull * x, pull * z - G];
    };
    let y = [1, 0, 0, 0];
    const h = time / 20_000;
    const ahead = (slope: number[], by: number) => y.map((value, i) => value + by * slope[i]);
    for (let step = 0; step < 20_000; step++) {
      const k1 = rate(y);
      const k2 = rate(ahead(k1, h / 2));
      const k3 = rate(ahead(k2, h / 2));
      const k4 = rate(ahead(k3, h));
      y = ahead(
        k1.map((k, i) => k + 2 * k2[i] + 2 * k3[i] + k4[i]),
        h / 6,
      );
    }
    return y;
  }
  const [x, z] = exactAt(0.8);
  const options = 'lose=hold; damping ratio=0; watch=ux bob, uz bob, vx bob, vz bob, N rod';

  test.each(['newmark', 'wilson', 'central'])('%s is of second order', (method) => {
    const [coarse, fine] = [0.002, 0.001].map((dt) => {
      const end = history(PENDULUM, 0.8, dt, `${options}; method=${method}`).at(-1);
      return Math.hypot(1 + end?.['ux bob'] - x, end?.['uz bob'] - z);
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.85);
    expect(Math.log2(coarse / fine)).toBeLessThan(2.15);
  });

  test('Newmark keeps its energy over five swings, and the rod takes three times the weight', () => {
    const rows = history(PENDULUM, 12, 0.002, options);
    const energies = rows.map(
      (row) => (row['vx bob'] ** 2 + row['vz bob'] ** 2 + row['N rod'] ** 2 / 1e4) / 2 + G * row['uz bob'],
    );
    expect(Math.max(...energies.map(Math.abs)) / G).toBeLessThan(1e-4);
    expect(Math.max(...series(rows, 'N rod')) / G).toBeCloseTo(3, 1);
  });
});

test('a mass that leaves its slack tie falls freely, and snaps back as energy demands', () => {
  const hung = model(`nodes
    id | z [m] | support | mass [kg]
    1 | 1 | pinned |
    2 | 0 | ux uy | 1
    members
    id | from | to | kind | EA [N] | pretension [N]
    tie | 1 | 2 | tie | 1000 | ${G}
    point loads
    case | on | Fz [N]
    pull | 2 | ${-3 * G}`);
  const args = [hung, 1, 0.001, 'peaks', 'pull', '', 'load=pull; factor=-1; damping ratio=0; watch=uz 2, N tie'];
  const [rise, tension] = call('TRANSIENT', ...args);
  const stretch = G / (1000 + G);
  expect(rise.max / (5 * stretch)).toBeCloseTo(1, 2);
  expect([tension.start, tension.max / 4, tension.min].map((value) => value / G)).toEqual([
    expect.closeTo(4, 6),
    expect.closeTo(1, 2),
    0,
  ]);
  expect(said('TRANSIENT', ...args)).toMatch(/warning: These go slack.*tension tie/);
});

describe.each(['newmark', 'wilson', 'central', 'modal'])('by %s', (method) => {
  test('a sudden push gives the damped step response, and the twist that has no mass follows at once', () => {
    const rows = history(POST, 0.5, 0.001, `load=push; factor=0.01; a0=0.5; a1=0.001; method=${method}; watch=ux, rz`);
    const decay = (0.5 + 0.001 * 300) / 2;
    const omega = Math.sqrt(300 - decay ** 2);
    const exact = rows.map(
      ({ t }) => 1e-4 * (1 - Math.exp(-decay * t) * (Math.cos(omega * t) + (decay / omega) * Math.sin(omega * t))),
    );
    expect(gap(series(rows, 'ux 10'), exact)).toBeLessThan(5e-4);
    expect(
      gap(
        series(rows, 'rz 10'),
        rows.map(() => 2e-4),
      ),
    ).toBeLessThan(1e-3);
  });

  test("a sloping beam with no polar inertia, loaded slowly, has statics' moment between its nodes and its twist", () => {
    const beam = model(`settings
      gravity | 0
      nodes
      id | x [m] | z [m] | support
      1 | 0 | 0 | fixed
      2 | 6 | 8 | pinned
      members
      id | from | to | kind | EA [N] | EIy [N m2] | EIz [N m2] | GJ [N m2] | mass [kg/m]
      b | 1 | 2 | beam | 1e6 | 1e6 | 1e6 | 1e4 | 10
      line loads
      case | on | qy [N/m]
      q | b | 8
      point loads
      case | on | Mx [N m] | Mz [N m]
      q | 2 | 0.6 | 0.8`);
    const ramp = [
      [0, 0],
      [0.3, 1],
    ];
    const end = history(
      beam,
      0.6,
      0.0003,
      `load=q; a0=100; method=${method}; watch=M b, T b, rz 2; mesh frequency=20`,
      '',
      ramp,
    ).at(-1);
    expect(end?.['M b']).toBeCloseTo(100, 0);
    expect(end?.['T b']).toBeCloseTo(1, 2);
  });
});

test('a pulse given as a history leaves the swing of the closed form', () => {
  const pulse = model('t [ms] | factor\n0 | 1\n100 | 1\n100 | 0\n0 | 0');
  const [sway] = call('TRANSIENT', POST, 1, 0.002, '', '', pulse, 'load=push; factor=0.1; damping ratio=0; watch=ux');
  expect(-sway.min / (2e-3 * Math.sin(POST_OMEGA * 0.05))).toBeCloseTo(1, 2);
});

test('modes and steps agree on a small motion of the mast and its guys, forces included', () => {
  const options = 'load=wind; factor=0.002; sine=0.7; a0=2; watch=ux, My 45, tension D.2';
  const [stepped, summed] = ['newmark', 'modal'].map((method) =>
    history(MAST, 1.5, 0.005, `${options}; method=${method}`),
  );
  for (const name of ['ux 150', 'My 45', 'tension D.2']) {
    const [a, b] = [stepped, summed].map((rows) => rows.map((row) => row[name] - rows[0][name]));
    expect(gap(a, b)).toBeLessThan(0.02);
  }
});

test('a lattice sways alike as bars and as a beam', () => {
  const [bars, beam] = ['full', 'beam'].map((shaft) =>
    call(
      'TRANSIENT',
      example('mast-puglia'),
      0.3,
      0.005,
      '',
      '',
      '',
      `load=tap; factor=100; damping ratio=0.01; guy elements=1; model=${shaft}; watch=ux, tilt, M 37`,
    ),
  );
  bars.forEach(({ peak }, i) => expect(Math.abs(beam[i].peak / peak - 1)).toBeLessThan(0.05));
});

test('a run that is cut into advances gives the same cells, to the last digit', () => {
  const args = [MAST, 1, 0.01, 'history', 'wind', '', 'lose=D.3; damping ratio=0.01; guy elements=4; watch=ux, M mast'];
  expect(scattered('TRANSIENT', ...args).value).toEqual(evaluate('TOWER_TRANSIENT', ...args));
  const long = [POST, 40, 0.001, 'peaks', '', '', 'load=push; sine=2; damping ratio=0.001; watch=ux, My'];
  const { advances, value } = scattered('TRANSIENT', ...long);
  expect(advances).toBeGreaterThan(1);
  expect(value).toEqual(evaluate('TOWER_TRANSIENT', ...long));
});

test("central differences are refused past Sturm's limit, which is named", () => {
  const { message, place } = refusal(() => history(POST, 1, 0.021, 'load=push; damping ratio=0; method=central'));
  expect(message).toMatch(/stability limit, 0\.02 s/);
  expect(place).toEqual({ argument: 3 });
});

test('a mast that loses too much falls, and that is no number', () => {
  expect(
    refusal(() => history(MAST, 20, 0.02, 'lose=A.2, B.2, C.2, D.2, E.2; a0=0.1; guy elements=1', 'wind')).code,
  ).toBe('unstable');
});

test('a guy holds until it breaks, and then lets go the pull that it has', () => {
  const options = 'load=wind; a0=6; guy elements=1; watch=ux, tension E.3';
  const [whole, broken] = ['', '; lose=E.3; loss time=3'].map((loss) => history(MAST, 3.3, 0.01, options + loss));
  const sudden = history(MAST, 0.3, 0.01, 'lose=E.3; a0=6; guy elements=1; watch=ux, tension E.3', 'wind');
  for (const name of ['ux 150', 'tension E.3'])
    expect(gap(series(broken.slice(250, 300), name), series(whole.slice(250, 300), name))).toBeLessThan(2e-3);
  expect(broken[300]['tension E.3']).toBe(0);
  expect(gap(series(broken.slice(300), 'ux 150'), series(sudden, 'ux 150'))).toBeLessThan(0.02);
});
