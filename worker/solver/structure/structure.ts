/** A structure as plain data, in SI. A node's six freedoms are ux, uy, uz and the rotation vector rx, ry, rz. */
import { subtract, type Vector } from '../algebra/vector.ts';

export interface Node {
  readonly position: Vector;
  /** The freedoms that a support holds, 0 to 5. A node that no beam, arm or spring turns has no rotations. */
  readonly held?: readonly number[];
  readonly mass?: number;
  /** Rotary inertia about x, y and z. */
  readonly inertia?: Vector;
}

interface Span {
  readonly from: number;
  readonly to: number;
  /** Unstretched. Loads and mass are per metre of it, and positions along it run from `from`. */
  readonly length: number;
  readonly EA: number;
  readonly mass: number;
}

/** Reissner's rod. One element is exact to the accuracy asked, however much it bends, so it needs no mesh. */
export interface Beam extends Span {
  readonly kind: 'beam';
  /** The section's y axis: a unit vector at right angles to the member, whose x runs from `from` to `to`. */
  readonly yAxis: Vector;
  /** About the section's y and z. */
  readonly EIy: number;
  readonly EIz: number;
  readonly GJ: number;
  /** Infinity for no shear strain. */
  readonly GAs: number;
  /** Rotary inertia about its own axis, per metre. */
  readonly polarInertia?: number;
  /** A stiffness, in N/m, that is as good as rigid in this structure. The tangent has none above it; forces are exact. */
  readonly rigid?: number;
}

/** Straight and pin-ended: its line loads go to its ends. A tie carries no compression. */
export interface Bar extends Span {
  readonly kind: 'bar' | 'tie';
}

/** One exact sagging cable. `from` is its top and `to` its anchor. */
export interface CableMember extends Span {
  readonly kind: 'cable';
  readonly exponent: number;
  /** It rests on level ground through its anchor. */
  readonly ground: boolean;
  /** A rigid offset from the node `from` to the cable's top, which turns with the node. */
  readonly arm?: Vector;
}

/** Between a node and the ground, on each of its six freedoms. */
export interface Spring {
  readonly kind: 'spring';
  readonly from: number;
  readonly stiffness: readonly number[];
}

export type Member = Beam | Bar | CableMember | Spring;

/** Nodes round the z axis, with an inertia in their common twist beyond that of their masses. It can be negative. */
export interface Ring {
  readonly nodes: readonly number[];
  readonly inertia: number;
}

export interface Structure {
  readonly nodes: readonly Node[];
  readonly members: readonly Member[];
  readonly rings?: readonly Ring[];
}

/** The ux and uy of each node, which the ring's inertia couples. */
export const ringFreedoms = ({ nodes }: Ring): number[] => nodes.flatMap((node) => [6 * node, 6 * node + 1]);

/** From node to node, before anything moves. */
export const chordOf = ({ nodes }: Structure, { from, to }: Pick<Span, 'from' | 'to'>): Vector =>
  subtract(nodes[to].position, nodes[from].position);

/** The diagonal of the box round the nodes: the length that rotations and moments are measured by. */
export function sizeOf({ nodes }: Structure): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (const { position } of nodes) {
      low = Math.min(low, position[axis]);
      high = Math.max(high, position[axis]);
    }
    sum += (high - low) ** 2;
  }
  return Math.sqrt(sum) || 1;
}
