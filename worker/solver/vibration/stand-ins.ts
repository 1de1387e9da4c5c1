/** Puts something simpler in a member's place, with loads on its nodes that keep the structure where it stands. */
import { rotate } from '../algebra/rotation.ts';
import { add, cross, dot, norm, normalise, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import { addNodeLoad, copyLoading, emptyLoading, NO_LOADS, type Loading } from '../structure/loading.ts';
import { Assembly } from '../structure/assembly.ts';
import { cableEndsOf, cableForcesOf, rotationOf } from '../structure/results.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { Bar, CableMember, Structure } from '../structure/structure.ts';

export interface Standing {
  readonly structure: Structure;
  readonly state: Equilibrium;
}

function pullOnEnds(
  loading: Loading,
  state: Equilibrium,
  member: Bar | CableMember,
  top: Vector,
  anchor: Vector,
): void {
  const arm = member.kind === 'cable' && member.arm ? rotate(rotationOf(state, member.from), member.arm) : ZERO;
  addNodeLoad(loading, member.from, top, cross(arm, top));
  addNodeLoad(loading, member.to, anchor);
}

/**
 * Each cable becomes a straight string under its own tension, whose stiffness along the chord is EA/L, or Veletsos's
 *   (EA / Le) / (1 + λ² / 12),  Le = L (1 + (qL / T)² / 8),  λ² = (qL / T)² EA L / (T Le),  q the load across the chord.
 */
export function withSprings({ structure, state }: Standing, law: 'axial' | 'veletsos'): Standing {
  const [loading, memory] = [copyLoading(state.loading), [...state.memory]];
  const members = structure.members.map((member, index) => {
    if (member.kind !== 'cable') return member;
    const [ends, { top, anchor }] = [cableEndsOf(structure, state, index), cableForcesOf(state, index)];
    const chord = subtract(ends.anchor, ends.top);
    const [L, along] = [norm(chord), normalise(chord)];
    const T = dot(subtract(top, anchor), along) / 2;
    if (!(T > 0)) return member;
    const EA = (member.EA / member.exponent) * (T / member.EA) ** (1 - member.exponent);
    const droop = (norm(cross(add(top, anchor), along)) / T) ** 2;
    const Le = L * (1 + droop / 8);
    const k = law === 'axial' ? EA / member.length : EA / Le / (1 + (droop * EA * L) / (12 * T * Le));
    // A string too soft to hold this tension with any length keeps a little.
    const length = Math.max(L - T / k, 0.1 * L);
    const pull = scale(along, k * (L - length));
    pullOnEnds(loading, state, member, subtract(top, pull), add(anchor, pull));
    loading.members[index] = NO_LOADS;
    memory[index] = [...pull, ...scale(pull, -1)];
    return {
      ...member,
      length,
      EA: k * length,
      mass: (member.mass * member.length) / length,
      exponent: 1,
      ground: false,
    };
  });
  return { structure: { ...structure, members }, state: { ...state, loading, memory } };
}

/** Without these cables, ties or bars. `pulls` is what they exerted, which stays on until it is taken off. */
export function without({ structure, state }: Standing, lost: readonly number[]): Standing & { pulls: Loading } {
  const assembly = new Assembly(structure);
  assembly.load(state.loading);
  assembly.restore(state);
  assembly.resist();
  const [pulls, loading] = [emptyLoading(structure), copyLoading(state.loading)];
  const [members, memory] = [[...structure.members], [...state.memory]];
  for (const index of lost) {
    const member = members[index] as Bar | CableMember;
    const { force } = assembly.elements[index];
    const [top, anchor] = [0, 3].map((at): Vector => [-force[at], -force[at + 1], -force[at + 2]]);
    for (const onto of [pulls, loading]) pullOnEnds(onto, state, member, top, anchor);
    // A spring of no stiffness keeps the other members' numbers.
    members[index] = { kind: 'spring', from: member.from, stiffness: [0, 0, 0, 0, 0, 0] };
    memory[index] = [0, 0, 0, 0, 0, 0];
    loading.members[index] = NO_LOADS;
  }
  return { structure: { ...structure, members }, state: { ...state, loading, memory }, pulls };
}
