import { describe, expect, test } from 'vitest';
import { Assembly } from '../../../worker/solver/structure/assembly.ts';
import { BeamProfile } from '../../../worker/solver/structure/beam-profile.ts';
import { addMemberLoads, emptyLoading } from '../../../worker/solver/structure/loading.ts';
import { bucklingFactors } from '../../../worker/solver/structure/stability.ts';
import { StaticSolver } from '../../../worker/solver/structure/statics.ts';
import { beam, failureOf, FIXED, nodeLoad, oneBeam } from './build.ts';

const [L, EI] = [10, 1e4];
const EULER = (Math.PI ** 2 * EI) / L ** 2;
const HINGES = [
  [0, 1, 2, 3],
  [1, 2],
];

describe('one element', () => {
  test('bends into a circle under an end moment', () => {
    const structure = oneBeam([L, 0, 0]);
    const angle = 2.5;
    const state = new StaticSolver(structure).settle(nodeLoad(structure, 1, [0, 0, 0], [0, 0, (angle * EI) / L]));
    const middle = new BeamProfile(structure, state, 0).at(L / 2);
    expect(state.u[6]).toBeCloseTo((L / angle) * Math.sin(angle) - L, 7);
    expect(state.u[7]).toBeCloseTo((L / angle) * (1 - Math.cos(angle)), 7);
    expect(middle.displacement[1]).toBeCloseTo((L / angle) * (1 - Math.cos(angle / 2)), 4);
    expect(middle.moment[2] / ((angle * EI) / L)).toBeCloseTo(1, 8);
  });

  test("gives the elastica's elliptic integrals at PL²/EI = 10", () => {
    const structure = oneBeam([L, 0, 0], { EA: 1e14 });
    const { u } = new StaticSolver(structure).settle(nodeLoad(structure, 1, [0, (10 * EI) / L ** 2, 0]));
    expect([-u[6] / L, u[7] / L, u[11]].map((value) => value.toFixed(5))).toEqual(['0.55500', '0.81061', '1.43029']);
  });

  test.each([-0.9, 0.5, 400])('gives the beam-column its mid-span moment at N = %f times the Euler load', (ratio) => {
    const structure = oneBeam([L, 0, 0], { EA: 1e18 }, HINGES);
    const [q, k] = [1e-5, Math.sqrt((Math.abs(ratio) * EULER) / EI)];
    const loading = nodeLoad(structure, 1, [ratio * EULER, 0, 0]);
    addMemberLoads(loading, 0, { uniform: [0, 0, -q] });
    const profile = new BeamProfile(structure, new StaticSolver(structure).settle(loading), 0);
    const exact = (q / k ** 2) * Math.abs(1 / (ratio < 0 ? Math.cos : Math.cosh)((k * L) / 2) - 1);
    expect(Math.abs(profile.at(L / 2).moment[1]) / exact).toBeCloseTo(1, ratio > 1 ? 3 : 6);
    expect(profile.greatest(({ moment }) => Math.abs(moment[1])) / exact).toBeCloseTo(1, ratio > 1 ? 3 : 6);
  });

  test.each([true, false])('takes shear strain and a load on part of its length (first order: %s)', (firstOrder) => {
    const [q, a, GAs] = [1e-4, 3.7, 2e3];
    const structure = oneBeam([0, 0, L], { GAs });
    const loading = emptyLoading(structure);
    addMemberLoads(loading, 0, { lines: [{ from: 0, to: a, load: [q, 0, 0] }] });
    const state = new StaticSolver(structure, { firstOrder }).settle(loading);
    expect(state.u[6] / ((q * a ** 3 * (4 * L - a)) / (24 * EI) + (q * a * a) / (2 * GAs))).toBeCloseTo(1, 8);
    expect(new BeamProfile(structure, state, 0, firstOrder).at(1).moment[1] / ((q * (a - 1) ** 2) / 2)).toBeCloseTo(
      1,
      8,
    );
    expect(state.reactions[4] / ((-q * a * a) / 2)).toBeCloseTo(1, 8);
  });

  test('has a tangent that equals a finite difference, far from rest', () => {
    const structure = oneBeam([3, 4, 5], { EA: 3e4, GAs: 1e4, EIz: 2e4 }, [FIXED, FIXED]);
    const solver = new StaticSolver(structure, { accuracy: 1e-8 });
    const moved = (nudged: number, by: number) => {
      const loading = emptyLoading(structure);
      loading.movements.set([0.1, 0, 0.2, 0.3, -0.2, 0.1, 0.5, 0.4, 0.6, -0.2, 0.4, 0.5]);
      loading.movements[nudged] += by;
      addMemberLoads(loading, 0, { uniform: [30, -20, 50], thermalStrain: 0.01 });
      return solver.settle(loading);
    };
    const [state, assembly] = [moved(0, 0), new Assembly(structure)];
    assembly.load(state.loading);
    assembly.restore(state);
    assembly.resist();
    assembly.stiffen();
    for (let j = 0; j < 12; j++) {
      const [more, less] = [moved(j, 1e-4).memory[0], moved(j, -1e-4).memory[0]];
      for (let i = 0; i < 12; i++)
        expect(assembly.elements[0].tangent[12 * i + j]).toBeCloseTo((more[i] - less[i]) / 2e-4, 2);
    }
  });
});

describe('buckling', () => {
  test("finds Euler's loads, each twice", () => {
    const structure = oneBeam([L, 0, 0], { EA: 1e13 }, HINGES);
    const solver = new StaticSolver(structure);
    const factors = bucklingFactors(solver.assembly, solver.settle(nodeLoad(structure, 1, [-EULER / 5, 0, 0])), {
      count: 6,
    });
    [5, 5, 20, 20, 45, 45].forEach((exact, i) => expect(factors[i] / exact).toBeCloseTo(1, 5));
  });

  test("finds Greenhill's height under self-weight", () => {
    const structure = oneBeam([0, 0, L], { EA: 1e13 });
    const [solver, loading] = [new StaticSolver(structure), emptyLoading(structure)];
    addMemberLoads(loading, 0, { uniform: [0, 0, -EI / L ** 3] });
    expect(bucklingFactors(solver.assembly, solver.settle(loading))[0]).toBeCloseTo(7.837347, 4);
  });

  test('refuses a column past its load, even one that buckles between held ends', () => {
    const structure = oneBeam([L, 0, 0], {}, [FIXED, [1, 2, 3, 4, 5]]);
    const loading = nodeLoad(structure, 1, [-5 * EULER, 0, 0]);
    const failure = failureOf(() => new StaticSolver(structure).settle(loading));
    expect(failure).toMatchObject({ fault: 'unstable', member: 0 });
    expect(failure.share).toBeCloseTo(0.8, 3);
    expect(new StaticSolver(structure, { allowUnstable: true }).settle(loading)).toMatchObject({
      stable: false,
      unstable: 2,
    });
  });

  test('follows a nudged column past its load, to the side that it was nudged', () => {
    const structure = oneBeam([0, 0, L], { EA: 1e13, EIz: 1e6, GJ: 1e6 });
    // The elastica turns its tip by 60° at 1.15172 times the critical load.
    const { u } = new StaticSolver(structure).settle(nodeLoad(structure, 1, [1e-4 * EULER, 0, (-1.15172 * EULER) / 4]));
    expect((u[10] * 180) / Math.PI).toBeCloseTo(60, 0);
  });
});

test('a beam a millionth as long as its neighbour changes nothing', () => {
  const heights = [0, 5, 5.00001, 10];
  const structure = {
    nodes: heights.map((z) => ({ position: [0, 0, z] as const, held: z === 0 ? FIXED : [] })),
    members: [0, 1, 2].map((i) => beam([0, 0, heights[i]], [0, 0, heights[i + 1]], { from: i, to: i + 1 })),
  };
  const whole = oneBeam([0, 0, 10]);
  const [cut, one] = [structure, whole].map((s) =>
    new StaticSolver(s).settle(nodeLoad(s, s.nodes.length - 1, [20, 5, -100])),
  );
  for (let i = 0; i < 6; i++) expect(cut.u[18 + i]).toBeCloseTo(one.u[6 + i], 7);
});
