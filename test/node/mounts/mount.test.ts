import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { angle } from '../../../worker/solver/standards/sections.ts';
import mounts from '../../data/theses/mounts.json';
import { expectClose, numbers, records, refusal, warnings } from '../cables/support.ts';

const [santos, panel] = ['santos', 'panel'].map(
  (name) => readCsv(readFileSync(`examples/mount-${name}.csv`)) as any[][],
);
const mountModel = (language: string) => evaluate('TOWER_MODEL', 'mount', `language=${language}`) as any[][];
const VARIANTS = ['without pads', 'with pads'] as const;

const without = (model: any[][], ...keys: string[]) => model.filter(([key]) => !keys.includes(key));
const changed = (model: any[][], key: string, value: any) => model.map((row) => (row[0] === key ? [key, value] : row));
const noClimate = (model: any[][]) => without(model, 'Weibull scale [m/s]');
const sideBySide = (...args: any[]) =>
  Object.fromEntries(
    records('MOUNT_RESPONSE', ...args).map((row) => [row.quantity, VARIANTS.map((name) => row[name])]),
  );

describe("Santos's mount", () => {
  const { corrected, printed } = mounts;

  test('it has the corrected stiffnesses and frequencies, to their last digit', () => {
    const found = sideBySide(santos, 'stiffness');
    expect(found['pad sway k1'][1]).toBeCloseTo(corrected.k1, 0);
    expect(found['arm turn k2'][1]).toBeCloseTo(corrected.k2, 0);
    expect(found['pad turn k3'][1]).toBeCloseTo(corrected.k3, 1);
    expect(found['arm sway k4'][1]).toBeCloseTo(corrected.k4, 0);
    expect(found['uncoupled sway stiffness Ku'][1]).toBeCloseTo(corrected.Ku, 0);
    expect(found['uncoupled turn stiffness Kθ'][1]).toBeCloseTo(corrected.Ktheta, 1);
    expect(found['uncoupled sway frequency']).toEqual([
      expect.closeTo(corrected.bare_sway_frequency, 3),
      expect.closeTo(corrected.sway_frequency, 4),
    ]);
    expect(found['uncoupled turn frequency']).toEqual([
      expect.closeTo(corrected.bare_turn_frequency, 3),
      expect.closeTo(corrected.turn_frequency, 4),
    ]);
  });

  test('it turns by about 2 rad, and the result says that it does not work', () => {
    const found = sideBySide(noClimate(santos));
    const [force] = found['static force'];
    expectClose([force, found['static leg torque'][1]], [printed.force, printed.torque], 1e-3);
    const bare = (force * 0.5 ** 2) / (2 * 2 * 200e9 * 7.9e-8);
    expectClose(
      found['static tilt'],
      [bare, bare + (force * 0.5) / corrected.k3].map((turn) => (turn * 180) / Math.PI),
      1e-4,
    );
    expect(found.status).toEqual(['warning', 'warning']);
    expect(found.verdict[1]).toMatch(/^fail: tilt, arm stress/);
    expect(warnings('MOUNT_RESPONSE', santos, 'modes').join()).toMatch(/With pads, the mount does not work/);
    // Steel tables give an L 2" × 1/8" a section modulus of 2.13 cm³.
    expect(found['static arm stress'][0] / ((force * 0.5) / (2 * 2.13))).toBeCloseTo(1, 1);
  });

  test('without pads it dies away as one damped mass', () => {
    const rows = records('MOUNT_RESPONSE', santos, 'free', 'duration=2');
    const omega = Math.sqrt(corrected.k4 / 250);
    const damped = omega * Math.sqrt(1 - 0.02 ** 2);
    const start = (1.2 * (0.357 + 2.25 * Math.PI) * 0.613 * 36.3 ** 2) / corrected.k4;
    const sway = rows.map(
      ({ t }) =>
        start * Math.exp(-0.02 * omega * t) * (Math.cos(damped * t) + ((0.02 * omega) / damped) * Math.sin(damped * t)),
    );
    expectClose(
      rows.map((row) => row['sway without pads']),
      sway,
      1e-9,
    );
    expectClose(
      rows.map((row) => row['leg torque without pads']),
      sway.map((u) => 0.5 * corrected.k4 * u),
      1e-9,
    );
  });

  test('the example is the starting model, in both languages', () => {
    const modes = (model: any) => evaluate('MOUNT_RESPONSE', model, 'modes', 'language=en');
    expect(santos.map((row) => row.map(String))).toEqual(mountModel('en').map((row) => row.map(String)));
    expect(modes(mountModel('pt'))).toEqual(modes(santos));
    expect((evaluate('MOUNT_RESPONSE', mountModel('pt'), 'rigidez') as any[])[0]).toEqual([
      'grandeza',
      'unidade',
      'sem borrachas',
      'com borrachas',
    ]);
  });
});

describe('a panel on a leg that twists', () => {
  test('the modes and deflections are those of a beam model in absolute coordinates', () => {
    const modes = records('MOUNT_RESPONSE', panel, 'modes');
    const found = sideBySide(noClimate(panel));
    VARIANTS.forEach((name, i) => {
      const expected = mounts.panel[name];
      const own = modes
        .filter(({ mount }) => mount === name)
        .flatMap((mode) => [mode.frequency, mode['damping ratio']]);
      expectClose(
        own.map((value, at) => value / expected.modes.flat()[at]),
        [1, 1, 1, 1],
        1e-6,
      );
      expectClose([found['static sway'][i]], [expected.sway_per_newton * found['static force'][i]], 1e-9);
      expectClose(
        [(found['static tilt'][i] * Math.PI) / 180],
        [expected.tilt_per_newton * found['static force'][i]],
        1e-9,
      );
    });
    expect(found.status).toEqual(['ok', 'ok']);
    expect(found.verdict).toEqual(['pass', 'pass']);
  });

  test("the leg's stress is von Mises's, from torsion and from bending in the worst direction", () => {
    const found = sideBySide(noClimate(panel));
    const [force] = found['static force'];
    const { J, Imax, Imin, centroidX: c } = angle(0.1016, 0.1016, 0.0095);
    const corners = [
      [0, 0],
      [0.1016, 0],
      [0.1016, 0.0095],
    ];
    const perMoment = corners.map(([x, y]) => Math.hypot((x - y) / Imax, (x + y - 2 * c) / Imin) / Math.SQRT2);
    const [bending, shear] = [((force * 0.8) / 4) * Math.max(...perMoment), (((force * 0.55) / 2) * 0.0095) / J];
    expect(found['static leg stress'][0]).toBeCloseTo(Math.sqrt(bending ** 2 + 3 * shear ** 2) / 1e6, 8);
  });

  test('with pads the free vibration decays at the true damping ratio', () => {
    const tilt = records('MOUNT_RESPONSE', panel, 'free').map((row) => row['tilt with pads']);
    const peaks = records('SIGNAL_SPECTRUM', tilt, 0.005, 'peaks', 'to=20');
    expectClose([peaks[0]['damping ratio']], [mounts.panel['with pads'].modes[0][1]], 0.01);
  });

  test.each(['shinozuka', 'franco'])('%s: the history of the gusts holds the peak of the summary', (method) => {
    const stress = records('MOUNT_RESPONSE', panel, 'gusts', `method=${method}; duration=2`).map(
      (row) => row['leg stress without pads'],
    );
    expect(Math.max(...stress)).toBe(sideBySide(noClimate(panel), 'summary', `method=${method}`)['gust leg stress'][0]);
  });
});

test("the storm's mean and variance are those of random vibration theory", () => {
  const rows = records('MOUNT_RESPONSE', santos, 'gusts', 'duration=600; every=7');
  const sway = rows.map((row) => row['sway without pads']);
  const [dragArea, k, at10] = [1.2 * (0.357 + 2.25 * Math.PI), mounts.corrected.k4, 30 * 1.1 * 0.69];
  const speed = at10 * 4 ** 0.15;
  const perSpeed = 2 * 0.613 * dragArea * speed;
  const damping = 2 * 0.02 * Math.sqrt(250 * k) + perSpeed;
  const lines = Array.from({ length: 30_000 }, (_, i) => (i + 1) / 600);
  const density = numbers('WIND_SPECTRUM', lines, at10, 'davenport', 'category=II');
  const sum = (of: (omega: number) => number) =>
    lines.reduce((total, f, i) => total + (of(2 * Math.PI * f) * density[i]) / 600, 0);
  const mean = sway.reduce((total, u) => total + u) / sway.length;
  expectClose([mean], [(0.613 * dragArea * (speed ** 2 + sum(() => 1))) / k], 2e-3);
  const variance = sway.reduce((total, u) => total + (u - mean) ** 2, 0) / sway.length;
  // The theory drops the square of the gusts, which adds a few percent.
  expectClose(
    [variance],
    [sum((omega) => perSpeed ** 2 / ((k - 250 * omega ** 2) ** 2 + (damping * omega) ** 2))],
    0.06,
  );
});

describe('fatigue', () => {
  test("the pads lengthen the panel's lives", () => {
    const rows = records('MOUNT_RESPONSE', panel, 'fatigue');
    expect(rows).toMatchObject(
      ['arm', 'leg'].map((part) => ({ part, 'effect of pads': 'longer life', 'verdict with pads': 'pass' })),
    );
    expect(sideBySide(panel)['leg life']).toEqual(VARIANTS.map((name) => rows[1][`life ${name}`]));
  });

  test("the life agrees with FATIGUE_DAMAGE's, scaled from one storm of the speed that does most damage", () => {
    const soft = changed(changed(changed(panel, 'mass [kg]', 1500), 'detail', "E'"), 'damping ratio', 0.2);
    const model = changed(soft, 'V0 [m/s]', 14 / 0.69 / 1.1);
    const stress = records('MOUNT_RESPONSE', model, 'gusts', 'duration=600').map((row) => [
      row['leg stress without pads'],
    ]);
    const [scaled] = records(
      'FATIGUE_DAMAGE',
      stress,
      "E'",
      'unit=MPa; repeating=true; duration=600; speed=14; weibull scale=8',
    );
    const life = records('MOUNT_RESPONSE', model, 'fatigue')[1]['life without pads'];
    // One record scatters, and the scaling holds the rate of the cycles fixed.
    expect(Math.abs(Math.log(life / scaled.life))).toBeLessThan(Math.log(1.3));
  });

  test('it needs a climate and the details', () => {
    expect(refusal('MOUNT_RESPONSE', noClimate(panel), 'fatigue').message).toMatch(/Weibull scale.*is needed/);
    expect(refusal('MOUNT_RESPONSE', without(panel, 'detail'), 'fatigue').message).toMatch(/arm \(detail\)/);
  });
});

test('a model without pads has one column', () => {
  const [from, to] = ['pads', 'leg'].map((title) => panel.findIndex(([key]) => key === title));
  const model = noClimate([...panel.slice(0, from), ...panel.slice(to)]);
  expect((evaluate('MOUNT_RESPONSE', model) as any[])[0]).toEqual(['quantity', 'unit', 'without pads']);
});

test.each([
  [without(santos, 'diameter [m]', 'area [m2]'), /diameter, the area/],
  [without(santos, 'tilt [deg]'), /"tilt" is missing/],
  [without(santos, 'S1'), /"S1" is missing/],
  [changed(santos, 'I [cm4]', 79), /far from the section's own/],
  [changed(santos, 'thickness [mm]', '40 m'), /at most 0.3 m/],
  [changed(santos, 'hardness', 90), /at most 70/],
  [changed(santos, 'z [m]', 400), /gradient height/],
])('a model is refused: %#', (model, message) => expect(refusal('MOUNT_RESPONSE', model).message).toMatch(message));

test('a history too long for a sheet is refused', () => {
  expect(refusal('MOUNT_RESPONSE', santos, 'gusts', 'duration=600').message).toMatch(/every=10/);
});
