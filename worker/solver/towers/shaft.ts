import type { Vector } from '../algebra/vector.ts';
import type { Section } from '../structure/beam-profile.ts';
import type { Loading } from '../structure/loading.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { Member, Node, Structure } from '../structure/structure.ts';
import type { LineLoad, Tower } from './tower.ts';

export type Side = 'below' | 'above';

/** A solved shaft, along its height. A section's force is what the part above exerts on the part below. */
export interface ShaftProfile {
  at(z: number, side?: Side): Section;
  /** Over the whole height. */
  greatest(measure: (section: Section) => number): number;
}

/** A shaft as nodes and members, to which the guys are then added: a beam, or a lattice's bars. */
export interface Shaft {
  readonly nodes: Node[];
  readonly members: Member[];
  /** The heights that have nodes, from 0 up. */
  readonly levels: readonly number[];
  /** The nodes that stand on the ground: one, or a lattice's feet. */
  readonly feet: readonly number[];
  /** The node, with rotations, that holds a guy at this height. */
  hubAt(z: number): number;
  /** The nodes of a level, whose mean motion is the axis's. */
  nodesAt(level: number): readonly number[];
  addPoint(loading: Loading, z: number, force: Vector, moment: Vector): void;
  addLines(loading: Loading, lines: readonly LineLoad[]): void;
  /** The members that its temperature acts on. */
  readonly heated: readonly number[];
  profile(structure: Structure, state: Equilibrium): ShaftProfile;
}

/** Heights closer than this share of the tower's are one. */
export const SAME_HEIGHT = 1e-9;

/** The index of the last level at or under z, short of the top one. */
export function levelUnder(levels: readonly number[], z: number): number {
  let [low, high] = [0, levels.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (levels[middle] <= z) low = middle;
    else high = middle;
  }
  return low;
}

export function nearestLevel(levels: readonly number[], z: number): number {
  const under = levelUnder(levels, z);
  return z - levels[under] <= levels[under + 1] - z ? under : under + 1;
}

/** The span between two levels that holds this side of z. */
export function spanAt(levels: readonly number[], z: number, side: Side): number {
  const nudge = SAME_HEIGHT * levels[levels.length - 1];
  return levelUnder(levels, side === 'below' ? z - nudge : z + nudge);
}

const BASE_HOLDS = { fixed: [0, 1, 2, 3, 4, 5], pinned: [0, 1, 2, 5], ball: [0, 1, 2] };

/** What is held at a node on the axis. */
export function heldOnAxis({ base, plane }: Tower, z: number): number[] {
  return [...new Set([...(z === 0 ? BASE_HOLDS[base] : []), ...(plane ? [1, 3, 5] : [])])];
}

export function baseSpring({ springs }: Tower, node: number): Member[] {
  return springs.some((k) => k > 0) ? [{ kind: 'spring', from: node, stiffness: [0, 0, 0, ...springs] }] : [];
}
