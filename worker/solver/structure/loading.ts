/** All that acts on a structure at one time. Loads keep their direction, moments too. */
import { doubles, doublesOf } from '../algebra/pool.ts';
import { add, norm, scale, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import type { CableLoads } from '../cable/cable.ts';
import type { Structure } from './structure.ts';

/** Only a cable takes `points`. */
export type MemberLoads = CableLoads;

export interface Loading {
  /** Six for each node: force, then moment. */
  readonly nodal: Float64Array;
  /** Six for each node. Only those of held freedoms count. */
  readonly movements: Float64Array;
  /** An entry is replaced, never changed, so copies can share them. */
  readonly members: MemberLoads[];
}

export const NO_LOADS: MemberLoads = { uniform: ZERO, lines: [], points: [], thermalStrain: 0 };

export const emptyLoading = ({ nodes, members }: Structure): Loading => ({
  nodal: doubles(6 * nodes.length),
  movements: doubles(6 * nodes.length),
  members: members.map(() => NO_LOADS),
});

export const copyLoading = ({ nodal, movements, members }: Loading): Loading => ({
  nodal: doublesOf(nodal),
  movements: doublesOf(movements),
  members: [...members],
});

export function addNodeLoad({ nodal }: Loading, node: number, force: Vector, moment: Vector = ZERO): void {
  for (let i = 0; i < 3; i++) {
    nodal[6 * node + i] += force[i];
    nodal[6 * node + 3 + i] += moment[i];
  }
}

export function addMemberLoads({ members }: Loading, member: number, more: Partial<MemberLoads>): void {
  const { uniform, lines, points, thermalStrain } = members[member];
  members[member] = {
    uniform: more.uniform ? add(uniform, more.uniform) : uniform,
    lines: more.lines ? [...lines, ...more.lines] : lines,
    points: more.points ? [...points, ...more.points] : points,
    thermalStrain: thermalStrain + (more.thermalStrain ?? 0),
  };
}

/** The weight of the members' and the nodes' masses. */
export function selfWeight(structure: Structure, gravity: number): Loading {
  const loading = emptyLoading(structure);
  structure.nodes.forEach(({ mass = 0 }, node) => (loading.nodal[6 * node + 2] -= mass * gravity));
  structure.members.forEach((member, index) => {
    if (member.kind !== 'spring' && member.mass * gravity !== 0)
      addMemberLoads(loading, index, { uniform: [0, 0, -member.mass * gravity] });
  });
  return loading;
}

function mixLoads(a: MemberLoads, p: number, b: MemberLoads, q: number): MemberLoads {
  const parts = [[a, p] as const, [b, q] as const];
  return {
    uniform: add(scale(a.uniform, p), scale(b.uniform, q)),
    lines: parts.flatMap(([{ lines }, factor]) =>
      lines.map(({ from, to, load }) => ({ from, to, load: scale(load, factor) })),
    ),
    points: parts.flatMap(([{ points }, factor]) =>
      points.map(({ at, force }) => ({ at, force: scale(force, factor) })),
    ),
    thermalStrain: p * a.thermalStrain + q * b.thermalStrain,
  };
}

export function mixValues(a: Float64Array, p: number, b: Float64Array, q: number): Float64Array {
  const mixed = doubles(a.length);
  for (let i = 0; i < a.length; i++) mixed[i] = p * a[i] + q * b[i];
  return mixed;
}

/** p·a + q·b */
export function mixLoadings(a: Loading, p: number, b: Loading, q: number): Loading {
  return {
    nodal: mixValues(a.nodal, p, b.nodal, q),
    movements: mixValues(a.movements, p, b.movements, q),
    members: a.members.map((loads, i) =>
      loads === b.members[i] && p + q === 1 ? loads : mixLoads(loads, p, b.members[i], q),
    ),
  };
}

/** The sum of the forces' sizes. */
export function totalLoad({ nodes, members }: Structure, loading: Loading): number {
  let total = 0;
  for (let node = 0; node < nodes.length; node++) total += norm(vectorAt(loading.nodal, 6 * node));
  members.forEach((member, index) => {
    const { uniform, lines, points } = loading.members[index];
    if (member.kind !== 'spring') total += norm(uniform) * member.length;
    for (const { from, to, load } of lines) total += norm(load) * (to - from);
    for (const { force } of points) total += norm(force);
  });
  return total;
}
