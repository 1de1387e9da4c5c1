import { Sparse } from '../algebra/sparse.ts';
import type { Rig } from './rig.ts';

/** C = mass × M + stiffness × K, with the tangent stiffness of each instant. */
export interface Damping {
  readonly mass: number;
  readonly stiffness: number;
}

const MOST_ITERATIONS = 25;
/** Of the last correction, which is still applied: over the motion that a step adds, and over the largest force. */
const TOLERANCE = { motion: 2e-3, force: 1e-4 };

/**
 * Newton's method for the accelerations of one instant, with u = ũ + (β τ²) a and v = ṽ + (γ τ) a.
 * The elements stand at u + stiffness damping × v. That gives them the damping force of their present tangent for
 * nothing: none in a slack guy, and none for a rigid turn. The factors are kept until convergence slows.
 */
export class Balance {
  /** By equation: ũ, ṽ, and a, which comes in as a guess. */
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly a: Float64Array;
  /** By equation: what the inertia takes from the step before, in Bossak's method. */
  readonly lagging: Float64Array;
  /** The most that a step has added to the motion so far, which the tolerance follows as the motion dies down. */
  liveliest = 0;
  private readonly mass: Sparse;
  private readonly inertial: Float64Array;
  private readonly inertia: Float64Array;
  /** What turns each equation's motion into a length. */
  private readonly lengths: Float64Array;
  private readonly isMassive: Uint8Array;
  /** The factor on the mass in the matrix that was factorised, or 0 when that is stale. */
  private factorised = 0;
  /** The largest force of any kind. In free fall the elements have none. */
  private forceScale = 0;

  constructor(
    private readonly rig: Rig,
    private readonly massValues: Float64Array,
    private readonly damping: Damping,
  ) {
    const { matrix, numbering, structure, size } = rig.assembly;
    const fresh = (): Float64Array => new Float64Array(matrix.size);
    [this.u, this.v, this.a] = [fresh(), fresh(), fresh()];
    [this.lagging, this.inertial, this.inertia] = [fresh(), fresh(), fresh()];
    this.mass = new Sparse(matrix, massValues);
    const beams = structure.members.flatMap((member) => (member.kind === 'beam' ? member.length : []));
    const arm = beams.reduce((sum, length) => sum + length / beams.length / 8, 0) || size / 100;
    this.lengths = Float64Array.from(numbering.freedoms, (freedom) => (freedom % 6 < 3 ? 1 : arm));
    this.isMassive = Uint8Array.from(numbering.freedoms, (freedom, i) =>
      Number(freedom % 6 < 3 && this.mass.diagonal[i] > 0),
    );
  }

  /** To be called when something else has used the assembly's matrix. */
  forget(): void {
    this.factorised = 0;
  }

  /** `onU` and `onV` are β τ² and γ τ, and the inertia is M (onA a + lagging). Returns whether it converged. */
  solve(onU: number, onV: number, onA: number, dt: number): boolean {
    const { u, v, a, lengths, isMassive, damping } = this;
    const { assembly } = this.rig;
    const {
      step,
      numbering: { freedoms },
    } = assembly;
    const lead = onU + damping.stiffness * onV;
    const onMass = (onA + damping.mass * onV) / lead;
    // An explicit method hardly moves the masses while it finds their accelerations.
    const weight = Math.max(1, (dt * dt) / (4 * lead));
    for (let i = 0; i < u.length; i++) assembly.u[freedoms[i]] = u[i] + damping.stiffness * v[i] + lead * a[i];

    let previous = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      assembly.resist();
      if (this.factorised !== onMass) this.factorise(onMass);
      const unbalanced = this.addInertia(onV, onA);
      const force = Math.max(assembly.solve().force, unbalanced);
      let [correction, bent, travelled] = [0, 0, 0];
      for (let i = 0; i < u.length; i++) {
        correction = Math.max(correction, Math.abs(step[freedoms[i]]) * (isMassive[i] ? weight : lengths[i]));
        if (isMassive[i]) bent = Math.max(bent, Math.abs(a[i] + step[freedoms[i]] / lead));
        travelled = Math.max(travelled, lengths[i] * Math.abs(v[i]));
      }
      const motion = dt * Math.min(dt * bent, travelled || Infinity);
      const allowed = TOLERANCE.motion * Math.max(motion, this.liveliest / 10) + 1e-12 * assembly.size;
      const error = Math.max(correction / allowed, force / (TOLERANCE.force * this.forceScale) || 0);
      if (!(correction < assembly.size)) break;
      // Halving a step that gained nothing breaks the cycles that slack members cause.
      const share = iteration >= 8 && error >= previous ? 0.5 : 1;
      assembly.move(share);
      for (let i = 0; i < u.length; i++) a[i] += (share * step[freedoms[i]]) / lead;
      if (error <= 1) {
        this.liveliest = Math.max(this.liveliest, motion);
        if (iteration > 2) this.forget();
        return true;
      }
      if (error > previous / 4) this.forget();
      previous = error;
    }
    this.forget();
    return false;
  }

  private factorise(onMass: number): void {
    const { assembly } = this.rig;
    const { values } = assembly.matrix;
    assembly.stiffen(1, true);
    for (let i = 0; i < values.length; i++) values[i] += onMass * this.massValues[i];
    assembly.matrix.factorise();
    this.factorised = onMass;
  }

  /** Completes the assembly's imbalance, and returns its largest force. */
  private addInertia(onV: number, onA: number): number {
    const { v, a, lagging, inertial, inertia } = this;
    const { applied, assembly } = this.rig;
    const {
      imbalance,
      numbering: { freedoms },
    } = assembly;
    for (let i = 0; i < a.length; i++) inertial[i] = onA * a[i] + lagging[i] + this.damping.mass * (v[i] + onV * a[i]);
    this.mass.multiply(inertial, inertia);
    let largest = 0;
    this.forceScale = assembly.forceScale;
    for (let i = 0; i < a.length; i++) {
      const force = (imbalance[freedoms[i]] += applied[freedoms[i]] - inertia[i]);
      if (freedoms[i] % 6 >= 3) continue;
      largest = Math.max(largest, Math.abs(force));
      this.forceScale = Math.max(this.forceScale, Math.abs(inertia[i]), Math.abs(applied[freedoms[i]]));
    }
    return largest;
  }
}
