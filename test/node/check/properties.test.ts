import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { records, refusal } from '../towers/support.ts';
import { check, example, mast, summary } from './support.ts';

const between = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

const masts = fc.record({
  shape: fc.constantFrom('triangular', 'square'),
  bracing: fc.constantFrom('single', 'X', 'K'),
  V0: between(30, 45),
  z: between(9, 18),
  side: between(1, 359),
  area: between(0.25, 1),
});

type Drawn = typeof masts extends fc.Arbitrary<infer Value> ? Value : never;

const cellsOf = ({ shape, bracing, V0, z, side, area }: Drawn, more = '', turn = 0) =>
  mast({
    ...{ shape, bracing, turn, V0: String(V0) },
    directions: [0, 60, 135, 270].map((direction) => direction + turn).join(' '),
    antennas: `a|${z}|${side + turn}|0.6|${area}|1.2|40|\n${more}`,
    more: 'limits\ntilt [deg]|twist [deg]\n2|4',
  });

const capacity = (cells: any, height?: unknown, options?: string) =>
  records(evaluate('TOWER_CAPACITY', cells, height as any, options));

test('more wind or more antenna never lowers the governing utilisation', () => {
  fc.assert(
    fc.property(masts, between(1.25, 1.5), (drawn, more) => {
      const { utilisation } = summary(cellsOf(drawn));
      expect(summary(cellsOf({ ...drawn, V0: drawn.V0 * (more - 0.24) })).utilisation).toBeGreaterThan(utilisation);
      expect(summary(cellsOf({ ...drawn, area: drawn.area * more })).utilisation).toBeGreaterThan(utilisation);
    }),
    { seed: 6123, numRuns: 15 },
  );
});

test('turning the mast and its winds together changes nothing', () => {
  fc.assert(
    fc.property(masts, between(1, 359), (drawn, turn) => {
      const [still, turned] = [0, turn].map((by) =>
        check(cellsOf(drawn, '', by)).filter(({ utilisation }) => utilisation !== ''),
      );
      expect(turned.map(({ item }) => item)).toEqual(still.map(({ item }) => item));
      turned.forEach(({ utilisation }, i) => expect(utilisation).toBeCloseTo(still[i].utilisation, 4));
    }),
    { seed: 8800, numRuns: 10 },
  );
});

test('with the spare area added, or at the limit V0, a mast checks at 1.00 and still passes', () => {
  fc.assert(
    fc.property(masts, between(6, 18), (drawn, z) => {
      const modest = { ...drawn, V0: 30, area: 0.3 };
      const [found] = capacity(cellsOf(modest), z, 'Ca=1.3; mass=60; offset=0.5; azimuth=200');
      expect(found['spare drag area']).toBeCloseTo(1.3 * found['spare area'], 12);
      const loaded = summary(cellsOf(modest, `new|${z}|200|0.5|${found['spare area']}|1.3|60|proposed`));
      for (const { utilisation, verdict } of [loaded, summary(cellsOf({ ...modest, V0: found['limit V0'] }))]) {
        expect(utilisation).toBeCloseTo(1, 3);
        expect(verdict).toBe('pass');
      }
      expect(loaded.governing).toContain(found['area limited by']);
    }),
    { seed: 5908, numRuns: 5 },
  );
});

test('a mast that fails has no spare area, and a limit V0 under its own', () => {
  const cells = (V0: number) => mast({ V0: String(V0), antennas: 'big|18|0|0.5|3|1.2|40|' });
  const [found] = capacity(cells(45));
  expect(found).toMatchObject({ z: 18, 'spare area': 0, verdict: 'fail' });
  expect(summary(cells(found['limit V0'])).utilisation).toBeCloseTo(1, 3);
});

test('a range of heights gives a row each, and a shaft of unknown strength no capacity', () => {
  const [low, high] = capacity(mast(), [[15], [''], [18]]);
  expect(low['spare area']).toBeGreaterThan(high['spare area']);
  const sections = [
    ...example('mast-60m'),
    ['site'],
    ['V0', 40],
    ['category', 'II'],
    ['S1', 1],
    ['S3', 1],
    ['edition', 2023],
  ];
  expect(refusal(() => capacity(sections)).message).toMatch(/"width" of each section/);
});
