import { expect, test } from 'vitest';
import { emptyLoading } from '../../../worker/solver/structure/loading.ts';
import { StaticSolver } from '../../../worker/solver/structure/statics.ts';
import type { Structure } from '../../../worker/solver/structure/structure.ts';
import { TowerSolver } from '../../../worker/solver/towers/tower-solver.ts';
import { findModes, type Modes } from '../../../worker/solver/vibration/modes.ts';
import { oneBeam } from '../structure/build.ts';
import { readModel } from '../towers/plain-tower.ts';
import { jsonFile, modelFile } from '../towers/support.ts';

const hertz = ({ pairs }: Modes) => pairs.map(({ value }) => Math.sqrt(value) / (2 * Math.PI));
const worst = (found: number[], exact: number[]) =>
  Math.max(...exact.map((value, i) => Math.abs(found[i] / value - 1)));
const unloaded = (structure: Structure, count: number) =>
  findModes(structure, new StaticSolver(structure).settle(emptyLoading(structure)), count);

test.each([
  [1, 'frequencies [Hz], permanent loads, guy elements=1 (200 beams)'],
  [undefined, 'frequencies [Hz], permanent loads, vibrating guys (200 beams, 40 elements a guy)'],
])('the 150 m mast has the frequencies that OpenSees finds (guy elements: %s)', (pieces, key) => {
  const { frame, permanent } = new TowerSolver(readModel(modelFile('samples/mast-150m')).tower);
  const modes = findModes(frame.structure, permanent.equilibrium, 10, pieces);
  expect(worst(hertz(modes), jsonFile('samples/mast-150m-dynamics')[key])).toBeLessThan(3e-3);
});

test("a cantilever has Euler and Bernoulli's frequencies, each twice", () => {
  const roots = [1.875104069, 4.694091133, ...Array.from({ length: 13 }, (_, n) => (n + 2.5) * Math.PI)];
  const exact = roots.flatMap((root) => new Array(2).fill((root ** 2 * Math.sqrt(1e4 / 2)) / 100 / (2 * Math.PI)));
  expect(worst(hertz(unloaded(oneBeam([6, 0, 8], { mass: 2, EA: 1e11 }), 30)), exact)).toBeLessThan(1.2e-3);
});

test('a beam that shears has the frequencies of its sine waves', () => {
  const [L, EI, GAs, mass] = [10, 1e4, 3e3, 2];
  const hinged = oneBeam([L, 0, 0], { mass, GAs }, [
    [0, 1, 2, 3],
    [1, 2],
  ]);
  const exact = [1, 1, 2, 2, 3, 3].map((n) => {
    const k = (n * Math.PI) / L;
    return Math.sqrt(1 / (mass * (1 / (EI * k ** 4) + 1 / (GAs * k * k)))) / (2 * Math.PI);
  });
  expect(worst(hertz(unloaded(hinged, 6)), exact)).toBeLessThan(1.2e-3);
});

test('one mass on a weightless beam has three modes, however many are asked for', () => {
  const bare = oneBeam([0, 0, 10]);
  const found = hertz(unloaded({ ...bare, nodes: [bare.nodes[0], { ...bare.nodes[1], mass: 5 }] }, 8));
  expect(found).toHaveLength(3);
  expect(
    worst(
      found,
      [30, 30, 1e8].map((k) => Math.sqrt(k / 5) / (2 * Math.PI)),
    ),
  ).toBeLessThan(1e-8);
});

test('the modes of twenty like guys are all found, and are orthogonal', () => {
  const { frame, permanent } = new TowerSolver(readModel(modelFile('theses/tower-5.3.1')).tower);
  const { pairs, pencil } = findModes(frame.structure, permanent.equilibrium, 60);
  expect(pairs).toHaveLength(60);
  expect(pencil.countBelow(pairs[59].value * (1 - 1e-6))).toBeLessThan(60);
  const product = new Float64Array(pairs[0].vector.length);
  pairs.forEach(({ vector }, i) => {
    pencil.mass.multiply(vector, product);
    const products = pairs.map((other) => other.vector.reduce((sum, value, k) => sum + value * product[k], 0));
    expect(Math.max(...products.map((value, j) => Math.abs(value - Number(i === j))))).toBeLessThan(1e-4);
  });
});
