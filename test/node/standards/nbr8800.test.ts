import { describe, expect, test } from 'vitest';
import { STEELS, steel } from '../../../worker/solver/standards/materials.ts';
import * as nbr from '../../../worker/solver/standards/nbr8800.ts';
import { angle, roundBar, tube } from '../../../worker/solver/standards/sections.ts';

const A36 = STEELS.A36;

describe('published results', () => {
  test('a tube 168.3 × 16 in compression (CBCA tubular design manual, 3.7.3)', () => {
    const { chi, resistance } = nbr.compressionResistance(tube(0.1683, 0.016), steel('', 300e6, 415e6, 'user'), 7087e3);
    expect(chi).toBeCloseTo(0.873, 3);
    expect(resistance / 1824e3).toBeCloseTo(1, 2);
  });

  test.each([
    ['plane', 0.0889, 0.00794, 1350e-6, 0.0275, 3.4, 76.58e3, 61.05e3],
    ['space', 0.0508, 0.00635, 604.84e-6, 0.01547, 1, 95.67e3, 70.94e3],
  ] as const)('a single angle in a %s truss (Fakury, Silva and Caldas)', (truss, b, t, area, r, L, Ne, NcRd) => {
    const section = { ...angle(b, b, t), area };
    const elastic = nbr.flexuralLoad(section, A36, nbr.singleAngleSlenderness(L / r, truss));
    expect(elastic / Ne).toBeCloseTo(1, 3);
    expect(nbr.compressionResistance(section, A36, elastic).resistance / NcRd).toBeCloseTo(1, 3);
  });

  test('rupture of a bolted angle (Fakury, Silva and Caldas, 6.10.6)', () => {
    expect(nbr.ruptureResistance(nbr.shearLagFactor(0.0175, 0.05) * 487e-6, A36)).toBeCloseTo(93.79e3, -1);
  });

  test('a 5/8" A325 bolt', () => {
    expect(nbr.boltShearResistance({ diameter: 0.015875, fub: 825e6 })).toBeCloseTo(48.38e3, -1);
    expect(nbr.boltTensionResistance({ diameter: 0.015875, fub: 825e6 })).toBeCloseTo(90.72e3, -1);
  });
});

test('the branches of each curve meet', () => {
  expect(nbr.singleAngleSlenderness(80 + 1e-9, 'plane')).toBeCloseTo(132, 6);
  expect(nbr.singleAngleSlenderness(75 + 1e-9, 'space')).toBeCloseTo(120, 6);
  expect(nbr.bucklingFactor(1.5 + 1e-9)).toBeCloseTo(nbr.bucklingFactor(1.5), 3);
});

test('Q follows Annex F and never passes 1', () => {
  expect(nbr.localBucklingFactor(angle(0.05, 0.05, 0.005), A36)).toBe(1);
  expect(nbr.localBucklingFactor(angle(0.06, 0.06, 0.003), A36)).toBeCloseTo(1.34 - (0.76 * 20) / Math.sqrt(800), 12);
  expect(nbr.localBucklingFactor(angle(0.09, 0.09, 0.003), A36)).toBeCloseTo((0.53 * 800) / 900, 12);
  expect(nbr.localBucklingFactor(tube(0.0885, 0.001), A36)).toBe(1);
  expect(nbr.localBucklingFactor(tube(0.2, 0.001), A36)).toBeCloseTo((0.038 * 800) / 200 + 2 / 3, 12);
  expect(nbr.localBucklingFactor(roundBar(0.02), A36)).toBe(1);
  expect([tube(0.35, 0.001), tube(0.37, 0.001)].map((section) => nbr.isTooThin(section, A36))).toEqual([false, true]);
});

test('bearing is the lesser of tear-out and crushing', () => {
  expect(nbr.bearingResistance(0.012, 0.01, 0.004, A36)).toBeCloseTo((1.2 * 10 * 4 * 400) / 1.35, 6);
  expect(nbr.bearingResistance(0.012, 0.05, 0.004, A36)).toBeCloseTo((2.4 * 12 * 4 * 400) / 1.35, 6);
});

test('a long angle bends about its minor axis, and a short thin one twists first', () => {
  const section = angle(0.06, 0.06, 0.003);
  const euler = (length: number) => (Math.PI ** 2 * 200e9 * section.Imin) / length ** 2;
  expect(nbr.elasticBucklingLoad(section, A36, 3) / euler(3)).toBeCloseTo(1, 12);
  // Near G t²/b² times the area: the plate buckling load of a leg with one free edge.
  expect(nbr.elasticBucklingLoad(section, A36, 0.6) / (77e9 * (3 / 58.5) ** 2 * section.area)).toBeCloseTo(1, 1);
});

test('the cubic of an unequal angle tends to the quadratic of an equal one', () => {
  const loads = [0.06, 0.060001].map((leg) => nbr.elasticBucklingLoad(angle(leg, 0.06, 0.003), A36, 0.8));
  expect(loads[1] / loads[0]).toBeCloseTo(1, 4);
});
