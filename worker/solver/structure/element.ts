import type { MemberLoads } from './loading.ts';

/** The largest parts of a Newton step. */
export interface StepSize {
  translation: number;
  rotation: number;
  force: number;
}

/** Unknowns of an element's own, condensed out of its tangent and solved along with the nodes'. */
export interface Interior {
  /** Adds to `load`, by node freedom, what its own imbalance puts on the nodes. Uses the last tangent. */
  condense(load: Float64Array): void;
  /** Works out its own step from the nodes' step, and raises `size` to it. */
  direct(step: Float64Array, size: StepSize): void;
  move(share: number): void;
  /** Takes more unknowns if it needs them for this accuracy, with its forces so multiplied, and says whether it did. */
  refine(accuracy: number, stressFactor: number): boolean;
}

export interface Element {
  /** Indices into the structure's displacements, six to a node. */
  readonly freedoms: readonly number[];
  /** What it needs from its nodes to stay where it is, its own loads included. */
  readonly force: Float64Array;
  /** Symmetric and whole, by rows. */
  readonly tangent: Float64Array;
  readonly interior?: Interior;
  /** Whether it has gone limp, so that the tangent that it gives when `propped` is not the true one. */
  readonly slack?: boolean;
  load(loads: MemberLoads): void;
  /** Gives `force`. */
  resist(u: Float64Array): void;
  /**
   * Gives `tangent` where it last resisted, with the part that comes from its stresses multiplied by `stressFactor`.
   * Returns how many ways it would buckle with its nodes held.
   */
  stiffen(stressFactor: number, propped: boolean): number;
  /** Its forces and its interior. A mean of two such lists, padded with zeros, is a state between them. */
  save(): number[];
  restore(memory: readonly number[]): void;
}

/** The share of EA/L that a slack member keeps during the search for equilibrium, so that there is a way to go. */
export const PROP = 1e-8;

export const freedomsOf = (node: number, count: 3 | 6): number[] => {
  const at = 6 * node;
  return count === 3 ? [at, at + 1, at + 2] : [at, at + 1, at + 2, at + 3, at + 4, at + 5];
};

/** Writes the tangent [K −K; −K K] of two translating ends, into a matrix of this size. */
export function joinEnds(tangent: Float64Array, size: number, K: Float64Array): void {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const k = K[3 * i + j];
      tangent[size * i + j] = tangent[size * (i + 3) + j + 3] = k;
      tangent[size * i + j + 3] = tangent[size * (i + 3) + j] = -k;
    }
  }
}
