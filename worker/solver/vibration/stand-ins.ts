/** Puts a spring in a cable's place, with loads on its nodes that keep the structure where it stands. */
import { rotate } from '../algebra/rotation.ts';
import { add, cross, dot, norm, normalise, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import { addNodeLoad, copyLoading, NO_LOADS, type Loading } from '../structure/loading.ts';
import { cableEndsOf, cableForcesOf, rotationOf } from '../structure/results.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { CableMember, Structure } from '../structure/structure.ts';

export interface Standing {
  readonly structure: Structure;
  readonly state: Equilibrium;
}

function pullOnEnds(loading: Loading, state: Equilibrium, member: CableMember, top: Vector, anchor: Vector): void {
  const arm = member.arm ? rotate(rotationOf(state, member.from), member.arm) : ZERO;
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
