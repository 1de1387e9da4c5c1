/** Reads nodes, bars and cables out of a state. Beams are in beam-profile.ts. */
import { rotate } from '../algebra/rotation.ts';
import { add, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { Cable } from '../cable/cable.ts';
import type { State } from './assembly.ts';
import type { Equilibrium } from './statics.ts';
import type { CableMember, Structure } from './structure.ts';

export const displacementOf = ({ u }: State, node: number): Vector => vectorAt(u, 6 * node);

export const rotationOf = ({ u }: State, node: number): Vector => vectorAt(u, 6 * node + 3);

/** Of a bar or a tie, tension positive. */
export const axialForceOf = ({ memory }: State, member: number): number => memory[member][0];

/** What a cable exerts on its two ends. */
export const cableForcesOf = ({ memory }: State, member: number): { top: Vector; anchor: Vector } => ({
  top: vectorAt(memory[member], 0),
  anchor: vectorAt(memory[member], 3),
});

/** Where a cable's ends are now. */
export function cableEndsOf(
  { nodes, members }: Structure,
  state: State,
  member: number,
): { top: Vector; anchor: Vector } {
  const { from, to, arm = ZERO } = members[member] as CableMember;
  const place = (node: number): Vector => add(nodes[node].position, displacementOf(state, node));
  return { top: add(place(from), rotate(rotationOf(state, from), arm)), anchor: place(to) };
}

/** A cable of its own, solved in this state, for its stiffness and its shape. */
export function cableOf(structure: Structure, state: Equilibrium, member: number): Cable {
  const cable = new Cable(structure.members[member] as CableMember, state.loading.members[member]);
  const { top, anchor } = cableEndsOf(structure, state, member);
  cable.topForce.set(cableForcesOf(state, member).top);
  cable.solve(...subtract(anchor, top));
  return cable;
}
