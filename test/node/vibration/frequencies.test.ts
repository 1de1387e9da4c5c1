import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { call, example, gap, jsonFile, MAST, model, POST, refusal, said, series } from './support.ts';

const hertz = (...args: any[]) => series(call('MODES', ...args), 'frequency');
const worst = (found: number[], exact: number[]) =>
  Math.max(...exact.map((value, i) => Math.abs(found[i] / value - 1)));

describe("Irvine's sagging cables", () => {
  const { inputs, expected } = jsonFile('public/irvine-cable-frequencies');
  test.each<any>(inputs.cables.map((row: any[], i: number) => [...row, expected.cables[i].exact_hz]))(
    '%s',
    (_, EA, length, __, mass, exact) => {
      const cable = model(`nodes
        id | x [m] | support
        1 | 0 | pinned
        2 | 100 | pinned
        members
        id | from | to | kind | EA [N] | length [m] | mass [kg/m]
        c | 1 | 2 | cable | ${EA} | ${length} | ${mass}`);
      const nearest = (found: number[]) =>
        exact.map((f: number) => found.reduce((best, own) => (Math.abs(own - f) < Math.abs(best - f) ? own : best)));
      expect(worst(nearest(hertz(cable, 10)), exact)).toBeLessThan(1e-3);
      expect(worst(nearest(hertz(cable, 10, '', 'guy elements=120')), exact)).toBeLessThan(1e-4);
    },
  );
});

test('the 150 m mast tells the modes of its guys from its own, and parts repeated ones along x and y', () => {
  const reference = jsonFile('samples/mast-150m-dynamics');
  const [vibrating, sprung] = [call('MODES', MAST), call('MODES', MAST, 10, '', 'guy elements=1')];
  const [sprungHz, vibratingHz] = Object.values<number[]>(reference).slice(1, 3);
  expect(worst(series(vibrating, 'frequency'), vibratingHz)).toBeLessThan(3e-3);
  expect(worst(series(sprung, 'frequency'), sprungHz)).toBeLessThan(3e-3);
  expect(vibrating[0]).toMatchObject({ kind: 'guy', motion: 'E' });
  expect(sprung[0]).toMatchObject({ kind: 'mast', motion: 'along x', 'effective mass y': 0 });
  expect(sprung[1]).toMatchObject({ kind: 'mast', motion: 'along y', 'effective mass x': 0 });
});

const CANTILEVER = model(`settings
  base | fixed
  gravity | 0
  sections
  top [m] | EA [N] | EI [N m2] | GJ [N m2] | mass [kg/m] | polar inertia [kg m2/m]
  20 | 1e10 | 1e6 | 1e5 | 10 | 2`);

test("a cantilever has the textbook's effective masses, shape and mode of twist", () => {
  const modes = call('MODES', CANTILEVER, 7);
  const shares = series(modes, 'effective mass x').filter(Boolean);
  expect(
    gap(
      shares,
      [0.6131, 0.1883, 0.0647].map((share) => 200 * share),
    ),
  ).toBeLessThan(1e-3);
  const twist = modes.find(({ motion }) => motion === 'twist');
  expect(twist?.frequency / (Math.sqrt(1e5 / 2) / 80)).toBeCloseTo(1, 3);

  const shape = call('MODES', CANTILEVER, 1, '', 'output=shapes');
  const exact = (x: number) => (Math.cosh(x) - Math.cos(x) - 0.734096 * (Math.sinh(x) - Math.sin(x))) / 2;
  expect(shape.length).toBeGreaterThan(40);
  expect(
    gap(
      series(shape, 'ux'),
      shape.map(({ z }) => exact((1.875104 * z) / 20)),
    ),
  ).toBeLessThan(3e-3);
});

test("a case's compression lowers a column's frequency as 1 − P / Euler's load", () => {
  const column = model(`nodes
    id | z [m] | support
    1 | 0 | ux uy uz rz
    2 | 10 | ux uy
    members
    id | from | to | kind | EA [N] | EIy [N m2] | EIz [N m2] | GJ [N m2] | mass [kg/m]
    c | 1 | 2 | beam | 1e11 | 1e5 | 1e6 | 1e6 | 5
    point loads
    case | on | Fz [N]
    squeeze | 2 | ${-0.75 * Math.PI ** 2 * 1e3}
    settings
    gravity | 0`);
  expect(hertz(column, 1, 'squeeze')[0] / ((Math.PI / 400) * Math.sqrt(2e4))).toBeCloseTo(1, 2);
});

test("Veletsos's spring is all but the tangent one, and EA/L is what its name says", () => {
  const [tangent, veletsos] = ['tangent', 'Veletsos'].map((law) => hertz(MAST, 6, '', `guy springs=${law}`));
  expect(worst(veletsos, tangent)).toBeLessThan(2e-3);
  const hung = model(`nodes
    id | x [m] | support | mass [kg]
    1 | 0 | pinned |
    2 | 100 | uy uz | 950
    3 | 200 | pinned |
    members
    id | from | to | kind | EA [N] | length [m] | mass [kg/m]
    a | 1 | 2 | cable | 1e7 | 100 | 0.5
    b | 2 | 3 | cable | 1e7 | 100 | 0.5`);
  expect(hertz(hung, 1, '', 'guy springs=EA/L')[0]).toBeCloseTo(Math.sqrt(2e5 / 1000) / (2 * Math.PI), 6);
});

test("Puglia's mast has the same frequencies as bars and as a beam, with springs or cables", () => {
  const mast = example('mast-puglia');
  for (const guys of ['guy springs=EA/L', '']) {
    const [bars, beam] = ['full', 'beam'].map((shaft) => hertz(mast, 8, '', `model=${shaft}; ${guys}`));
    expect(worst(beam, bars)).toBeLessThan(0.01);
  }
});

test('guys clear of the ground vibrate, whether or not they could rest on it', () => {
  expect(hertz([['settings'], ['ground', true], ...MAST.slice(1)], 3)).toEqual(hertz(MAST, 3));
});

test('it says what it left out', () => {
  expect(said('MODES', POST)).toMatch(/only 3 modes/);
  expect(said('MODES', MAST, 1)).toMatch(/note: .*polar inertia/);
  const loaded = [...MAST, ...model('point loads\non | at [m] | Fz [kN]\nmast | 150 | -20')];
  expect(said('MODES', loaded, 1)).toMatch(/warning: .*2040 kg, but have no mass/);
  const ball = [...MAST, ...model('point loads\non | at [m] | Fz [N]\nA.1 | 20 | -500')];
  expect(said('MODES', ball, 1)).toMatch(/warning: .*51 kg.*their guy/);
  const clad = [...example('frame-boom'), ...model('line loads\non | qz [kN/m]\nstay N | -0.05')];
  expect(said('MODES', example('frame-boom'), 1)).not.toMatch(/no mass/);
  expect(said('MODES', clad, 1)).toMatch(/have no mass/);
  expect((evaluate('TOWER_MODES', MAST, 1, '', 'language=pt') as any)[1][3]).toBe('estai');
});

test('it refuses what has no mass, and a mesh that could not be accurate', () => {
  expect(refusal(() => hertz(POST.slice(0, 6))).code).toBe('missing');
  expect(refusal(() => hertz(MAST, 1000, '', 'guy elements=400')).code).toBe('too-large');
  expect(refusal(() => hertz(MAST, 1, '', 'guy elements=5; guy springs=EA/L')).message).toMatch(/a spring is one/);
});

test.each(['guyed', 'self-supporting'])('the %s tower twists at one frequency as bars and as a beam', (kind) => {
  const [bars, beam] = ['full', 'beam'].map((shaft) => {
    const modes = call('MODES', evaluate('TOWER_MODEL', kind), 8, null, `model=${shaft}; guy elements=1`);
    return modes.find(({ motion }) => motion === 'twist')!.frequency;
  });
  expect(Math.abs(beam / bars - 1)).toBeLessThan(0.02);
});
