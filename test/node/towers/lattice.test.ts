import { describe, expect, test } from 'vitest';
import { TowerSolver } from '../../../worker/solver/towers/tower-solver.ts';
import { findModes } from '../../../worker/solver/vibration/modes.ts';
import { withEquipment } from '../../../worker/solver/vibration/tower-masses.ts';
import { LATTICE_TOWERS, PATTERNS } from './lattice-models.ts';
import { readModel } from './plain-tower.ts';
import { gap, model, pick, refusal, solve } from './support.ts';

function behaviour(cells: unknown, shaft: 'beam' | 'full') {
  const { tower, loads } = readModel(cells, shaft);
  const solver = new TowerSolver(tower);
  const [wind, torque] = loads.named.map((named) => solver.solve({ loads: [[1, named]] }));
  const { pairs } = findModes(withEquipment(solver.frame), solver.permanent.equilibrium, 5, 1);
  // A zigzag winds like a screw under its own weight, which no beam does, so twist counts from there, as antenna checks do.
  const twist = torque.at(30).rotation[2] - solver.permanent.at(30).rotation[2];
  return [wind.at(30).displacement[0], twist, ...pairs.map(({ value }) => Math.sqrt(value))];
}

// The bounds are those that docs/masts.md states.
describe.each(Object.entries(LATTICE_TOWERS))('a %s lattice and its equivalent beam', (_, tower) => {
  test.each(PATTERNS)('agree on deflection, twist and five frequencies, braced $name', (pattern) => {
    for (const shape of ['triangular', 'square']) {
      const [beam, bars] = (['beam', 'full'] as const).map((shaft) => behaviour(tower(shape, pattern), shaft));
      beam.forEach((value, i) => expect(Math.abs(value / bars[i] - 1)).toBeLessThan(0.015));
    }
  });
});

const SQUARE = `settings
gravity | 0
lattice
top [m] | shape | azimuth | width [m] | panel [m] | bracing | leg | diagonal | horizontal | steel
12 | square | 45 | 2 | 2 | K | L 90x8 | L 50x5 | L 50x5 | A36
point loads
case | on | at [m] | Fx [N]
push | mast | 12 | 8`;

test('the bars and feet of a determinate tower have the forces of statics', () => {
  const lowest = solve(model(SQUARE), 'members').filter(({ panel }) => panel === 1);
  const sizes = (kind: string) => lowest.filter((bar) => bar.kind === kind).map(({ N }) => Math.abs(N));
  // Two legs on each side carry the moment at the K's apex, and two faces carry the shear.
  expect(gap(sizes('leg'), new Array(4).fill((8 * 10) / 2 / 2))).toBeLessThan(1e-5);
  expect(Math.max(...sizes('diagonal'))).toBeCloseTo((8 / 2 / 2) * Math.hypot(1, 2), 4);
  expect(gap(pick(solve(model(SQUARE), 'feet'), 'Fz'), [24, 24, -24, -24])).toBeLessThan(1e-5);
  expect(gap(pick(solve(model(SQUARE), 'reactions'), 'Fx My'), [-8, -96])).toBeLessThan(1e-5);
  expect(gap(pick(solve(model(SQUARE), 'forces', '', 'intervals=4'), 'My'), [96, 72, 48, 24, 0])).toBeLessThan(1e-5);
});

test("the equivalent beam has the legs' stiffness and the bars' mass", () => {
  const [section] = solve(LATTICE_TOWERS.guyed('triangular', PATTERNS[0]), 'sections');
  const [leg, rod] = [(Math.PI / 4) * (0.048 ** 2 - 0.042 ** 2), (Math.PI / 4) * 0.012 ** 2];
  const exact = [
    3 * 200e9 * leg,
    (200e9 * leg * 0.25) / 2,
    (1.5 * 200e9 * rod) / 2 / Math.SQRT2,
    3 * 7850 * (leg + Math.SQRT2 * rod),
  ];
  pick([section], 'EA EIx GAs mass')[0].forEach((value, i) => expect(value / exact[i]).toBeCloseTo(1, 9));
});

test.each([
  [SQUARE.replace('L 50x5 | L 50x5', 'L 50x5 | '), 'K bracing rises to a horizontal'],
  [SQUARE.replace('A36', 'A36\n20 | square | 45 | 1 | 1 | X | L 90x8 | L 50x5 | | A36'), 'Bars cannot step'],
  [SQUARE.replace('A36', 'A36\n20 | triangular | 45 | 2 | 1 | X | L 90x8 | L 50x5 | | A36'), 'the same in every row'],
  [SQUARE.replace('12 | square', '1e6 | square'), 'limit'],
])('a lattice that cannot be built is refused (%#)', (lines, words) => {
  expect(refusal(() => solve(model(lines))).message).toContain(words);
});
