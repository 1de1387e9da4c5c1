import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gap, pick, solve } from './support.ts';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

const masts = fc.record({
  height: between(20, 120),
  levels: fc.integer({ min: 2, max: 5 }),
  ways: fc.integer({ min: 3, max: 5 }),
  spread: between(0.4, 1),
  arm: between(0.2, 1),
  anchorZ: between(-8, 3),
  pretension: between(4000, 12_000),
  base: fc.constantFrom('fixed', 'pinned', 'ball'),
  shear: fc.constantFrom(0, 2e7),
  wind: between(50, 700),
  direction: between(0, 360),
  torque: between(-800, 800),
  heat: between(-25, 25),
});

type Mast = typeof masts extends fc.Arbitrary<infer Value> ? Value : never;

const east = (azimuth: number) => Math.sin((azimuth * Math.PI) / 180);
const north = (azimuth: number) => Math.cos((azimuth * Math.PI) / 180);

/** With forces in a unit of `N` newtons and lengths in one of `m` metres. */
function cells(mast: Mast, turn = 0, [F, N] = ['N', 1], [L, m] = ['m', 1]) {
  const { height, levels, ways, wind } = mast;
  const [x, y] = [east, north].map((part) => part(mast.direction + turn));
  const azimuths = Array.from({ length: ways }, (_, i) => turn + (360 * i) / ways).join(' ');
  const guy = (level: number) => [
    ...[
      `L${level}`,
      (0.95 * height * level) / levels / m,
      mast.arm / m,
      azimuths,
      (mast.spread * height) / m,
      mast.anchorZ / m,
    ],
    ...[1.2e7 / N, (5 * m) / N, mast.pretension / N],
  ];
  return [
    ['settings'],
    ['base', mast.base],
    ['sections'],
    [`top [${L}]`, `EA [${F}]`, `EI [${F} ${L}2]`, `GJ [${F} ${L}2]`, `GAs [${F}]`, `weight [${F}/${L}]`],
    [height / m, 6e8 / N, 2e8 / N / m ** 2, 8e6 / N / m ** 2, mast.shear / N, (400 * m) / N],
    ['guys'],
    [
      'id',
      `z [${L}]`,
      `arm [${L}]`,
      'azimuth',
      `radius [${L}]`,
      `anchor z [${L}]`,
      `EA [${F}]`,
      `weight [${F}/${L}]`,
      `pretension [${F}]`,
    ],
    ...Array.from({ length: levels }, (_, i) => guy(i + 1)),
    ['point loads'],
    ['case', 'on', `at [${L}]`, `Mz [${F} ${L}]`],
    ['storm', 'mast', (0.8 * height) / m, mast.torque / N / m],
    ['line loads'],
    ['case', 'on', `qx [${F}/${L}]`, `qy [${F}/${L}]`],
    ['storm', 'mast', (wind * x * m) / N, (wind * y * m) / N],
    ['storm', 'guys', (8 * x * m) / N, (8 * y * m) / N],
    ['temperatures'],
    ['case', 'on', 'change [°C]'],
    ['storm', 'guys', mast.heat],
  ];
}

const holds = (check: (mast: Mast, turn: number) => void) =>
  fc.assert(fc.property(masts, between(0, 360), check), { seed: 7, numRuns: 40 });

test('the reactions balance the loads', () => {
  holds((mast) => {
    const guys = solve(cells(mast), 'guys').reduce((sum, { length }) => sum + length, 0);
    const sideways = mast.wind * mast.height + 8 * guys;
    const totals = ['Fx', 'Fy', 'Fz'].map((name) =>
      solve(cells(mast), 'reactions').reduce((sum, row) => sum - row[name], 0),
    );
    expect(
      gap(totals, [sideways * east(mast.direction), sideways * north(mast.direction), -400 * mast.height - 5 * guys]),
    ).toBeLessThan(1e-7);
  });
});

test('the moments along the shaft are those of its forces about its deformed axis', () => {
  holds((mast) => {
    const [places, forces] = ['displacements', 'forces'].map((table) =>
      solve(cells(mast), table, '', 'intervals=2000').slice(1, 200),
    );
    let My = forces[0].My;
    for (let i = 1; i < places.length; i++) {
      const [dx, dz] = [
        places[i].ux - places[i - 1].ux,
        places[i].z + places[i].uz - places[i - 1].z - places[i - 1].uz,
      ];
      My -= (dz * (forces[i].Fx + forces[i - 1].Fx) - dx * (forces[i].Fz + forces[i - 1].Fz)) / 2;
    }
    expect(Math.abs(My - forces.at(-1)!.My) / solve(cells(mast))[0]['max moment']).toBeLessThan(1e-6);
  });
});

test('turning the model turns the answer', () => {
  holds((mast, turn) => {
    const [first, turned] = [0, turn].map((angle) => solve(cells(mast, angle), 'displacements'));
    const expected = first.map(({ ux, uy, uz }) => [
      ux * north(turn) + uy * east(turn),
      uy * north(turn) - ux * east(turn),
      uz,
    ]);
    expect(gap(pick(turned, 'ux uy uz'), expected)).toBeLessThan(1e-6);
  });
});

test('units change nothing', () => {
  holds((mast) => {
    const forces = (model: unknown) => pick(solve(model, 'forces', '', 'intervals=7'), 'Fx Fy Fz Mx My Mz');
    expect(gap(forces(cells(mast, 0, ['kgf', 9.80665], ['cm', 0.01])), forces(cells(mast)))).toBeLessThan(1e-7);
  });
});
