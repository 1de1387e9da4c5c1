import { expect, test } from 'vitest';
import type { Vector } from '../../../worker/solver/algebra/vector.ts';
import { addMemberLoads, emptyLoading } from '../../../worker/solver/structure/loading.ts';
import { axialForceOf } from '../../../worker/solver/structure/results.ts';
import { StaticSolver } from '../../../worker/solver/structure/statics.ts';
import type { Structure } from '../../../worker/solver/structure/structure.ts';
import { failureOf, nodeLoad, PINNED } from './build.ts';

const EA = 1e6;

function twoBars(rise: number, kind: 'bar' | 'tie' = 'bar', held = [1], stretch = 1): Structure {
  const positions: Vector[] = [
    [-1, 0, 0],
    [0, 0, rise],
    [1, 0, 0],
  ];
  return {
    nodes: positions.map((position, i) => ({ position, held: i === 1 ? held : PINNED })),
    members: [0, 2].map((from) => ({ kind, from, to: 1, EA, mass: 0, length: stretch * Math.hypot(1, rise) })),
  };
}

/** The downward load that holds the apex at this height. */
const holding = (rise: number, z: number) => 2 * EA * z * (1 / Math.hypot(1, z) - 1 / Math.hypot(1, rise));

test('a shallow truss follows its closed form', () => {
  const structure = twoBars(0.1);
  expect(new StaticSolver(structure).settle(nodeLoad(structure, 1, [0, 0, -holding(0.1, 0.07)])).u[8]).toBeCloseTo(
    -0.03,
    9,
  );
});

test.each([1.05, 2, 5, 30, 300])('at %f times its limit load it is refused, not found on the far side', (times) => {
  const structure = twoBars(0.1);
  const limit = holding(0.1, Math.sqrt(Math.cbrt(1.01) - 1));
  const failure = failureOf(() => new StaticSolver(structure).settle(nodeLoad(structure, 1, [0, 0, -times * limit])));
  expect(failure).toMatchObject({ fault: 'unstable', node: 1, freedom: 2 });
  expect(failure.share).toBeCloseTo(1 / times, 3);
});

test.each([2, 30, 150, 600])('pulled through a soft bar at %f times its limit load, it is refused too', (times) => {
  const truss = twoBars(0.1);
  const structure: Structure = {
    nodes: [...truss.nodes, { position: [0, 0, -1], held: [0, 1] }],
    members: [...truss.members, { kind: 'bar', from: 1, to: 3, EA: EA / 100, mass: 0, length: 1.1 }],
  };
  const limit = holding(0.1, Math.sqrt(Math.cbrt(1.01) - 1));
  expect(
    failureOf(() => new StaticSolver(structure).settle(nodeLoad(structure, 3, [0, 0, -times * limit]))).fault,
  ).toBe('unstable');
});

test('a node between two bars in line is a mechanism, loaded across or not', () => {
  const structure = twoBars(0);
  for (const force of [[0, 0, -1] as const, [1, 0, 0] as const]) {
    expect(failureOf(() => new StaticSolver(structure).settle(nodeLoad(structure, 1, force)))).toMatchObject({
      fault: 'mechanism',
      node: 1,
      freedom: 2,
    });
  }
});

test('a weight hangs on two slack ties, which then hold it sideways too', () => {
  const structure = twoBars(-0.2, 'tie', [], 1.1);
  const state = new StaticSolver(structure).settle(nodeLoad(structure, 1, [0, 0, -500]));
  const depth = 0.2 - state.u[8];
  expect((2 * axialForceOf(state, 0) * depth) / Math.hypot(1, depth)).toBeCloseTo(500, 6);
});

test('a tie whose ends move together carries exactly nothing', () => {
  const structure = twoBars(0, 'tie', [1, 2]);
  const state = new StaticSolver(structure).settle(nodeLoad(structure, 1, [100, 0, 0]));
  expect(axialForceOf(state, 0)).toBeCloseTo(100, 8);
  expect(axialForceOf(state, 1)).toBe(0);
});

test('heat lifts a determinate truss, and leaves it without force', () => {
  const structure = twoBars(0.1);
  const loading = emptyLoading(structure);
  for (const member of [0, 1]) addMemberLoads(loading, member, { thermalStrain: 0.01 });
  const state = new StaticSolver({ ...structure }).settle(loading);
  expect(0.1 + state.u[8]).toBeCloseTo(Math.sqrt(1.01 ** 3 - 1), 9);
  expect(axialForceOf(state, 0)).toBeCloseTo(0, 5);
});
