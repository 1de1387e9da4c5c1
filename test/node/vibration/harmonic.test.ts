import { expect, test } from 'vitest';
import { call, gap, MAST, model, POST, POST_OMEGA, refusal, series } from './support.ts';

test('one mass has the amplitude and phase of the closed form, with a row at its resonance', () => {
  const rows = call('HARMONIC', POST, 'push', 0, 6, '', 'damping ratio=0.05; points=7; watch=ux, ax, My base, rz');
  expect(rows).toHaveLength(8);
  for (const row of rows) {
    const r = (2 * Math.PI * row.frequency) / POST_OMEGA;
    const gain = 1 / Math.hypot(1 - r * r, 0.1 * r);
    expect(row['ux 10'] / (0.01 * gain)).toBeCloseTo(1, 5);
    expect(row['phase ux 10']).toBeCloseTo((-180 / Math.PI) * Math.atan2(0.1 * r, 1 - r * r), 4);
    expect(row['ax 10']).toBeCloseTo(3 * r * r * gain, 4);
    expect(row['My 0'] / (300 * gain)).toBeCloseTo(1, 5);
    expect(row['rz 10']).toBeCloseTo(0.02, 7);
  }
});

test('a hinged beam under a swinging line load has the exact deflection and moment, between its resonances', () => {
  const beam = model(`settings
    gravity | 0
    nodes
    id | x [m] | support
    1 | 0 | ux uy uz rx
    2 | 5 |
    3 | 10 | uy uz
    members
    id | from | to | kind | EA [N] | EIy [N m2] | EIz [N m2] | GJ [N m2] | mass [kg/m]
    a | 1 | 2 | beam | 1e10 | 1e5 | 1e5 | 1e5 | 10
    b | 2 | 3 | beam | 1e10 | 1e5 | 1e5 | 1e5 | 10
    line loads
    case | on | qz [N/m]
    shake | a | 100
    shake | b | 100`);
  for (const row of call('HARMONIC', beam, 'shake', 1, 9, '', 'damping ratio=0; points=3; watch=uz 2, My b')) {
    const k = ((10 * (2 * Math.PI * row.frequency) ** 2) / 1e5) ** 0.25;
    const [sec, sech] = [1 / Math.cos(5 * k), 1 / Math.cosh(5 * k)];
    expect(row['uz 2'] / Math.abs((100 / (1e5 * k ** 4)) * ((sec + sech) / 2 - 1))).toBeCloseTo(1, 2);
    expect(row['My b'] / Math.abs((100 / (2 * k * k)) * (sec - sech))).toBeCloseTo(1, 2);
  }
});

test('at rest, a small load on the mast and on a guy gives the static answer, however the guys are cut', () => {
  const loaded = [...MAST, ...model('breeze | mast | 0.5\nbreeze | E.1 | 0.01')];
  const solved = (table: string, id: string) => {
    const [before, after] = ['permanent', 'breeze'].map((name) =>
      call('SOLVE', loaded, table, name).at(table === 'guys' ? -3 : 0),
    );
    return Math.abs(after?.[id] - before?.[id]);
  };
  for (const guys of ['guy elements=1', '']) {
    const [row] = call('HARMONIC', loaded, 'breeze', 0, 0.1, '', `damping ratio=0.01; watch=ux, tension E.1; ${guys}`);
    expect(row['ux 150'] / solved('summary', 'top ux')).toBeCloseTo(1, 2);
    expect(row['tension E.1'] / solved('guys', 'top tension')).toBeCloseTo(1, 2);
  }
});

test('a small sine settles, step by step, to the harmonic amplitude', () => {
  const common = 'a0=2; a1=0.003; guy elements=1; watch=ux 100, My 40';
  const [steady] = call('HARMONIC', MAST, 'wind', 1, 1, '', common);
  const late = call('TRANSIENT', MAST, 8, 0.01, 'history', '', '', `load=wind; factor=1e-3; sine=1; ${common}`).slice(
    -100,
  );
  const swings = ['ux 100', 'My 40'].map(
    (name) => (Math.max(...series(late, name)) - Math.min(...series(late, name))) / 2e-3 / steady[name],
  );
  expect(gap(swings, [1, 1])).toBeLessThan(5e-3);
});

test.each([
  [['wind', 0, 1], /damping ratio: has no default/],
  [['wind', 2, 1, '', 'a0=1'], /less than "from"/],
  [['gale', 0, 1, '', 'a0=1'], /^load: "gale" is not a case/],
  [['permanent', 0, 1, '', 'a0=1'], /adds nothing/],
  [['wind', 0, 1, '', 'a0=1; watch=M 30'], /is a size/],
  [['wind', 0, 1, '', 'a0=1; watch=ux 200'], /above the mast's top/],
  [['wind', 0, 5000, '', 'a0=1'], /too fine a mesh/],
])('it refuses %j', (args, message) => {
  expect(refusal(() => call('HARMONIC', MAST, ...args)).message).toMatch(message);
});
