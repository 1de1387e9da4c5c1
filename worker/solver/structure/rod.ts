/**
 * Reissner's rod in its own axes, as the stationary point of
 *   Π = ∫ (½ κ·Dκ − ½ N·C⁻¹N − (1 + thermal strain) N₁) ds + n₀·(chord + d),   N = Rᵀn,  n = n₀ − ∫q ds.
 * The force is exact, so nothing locks; only the rotation vector is a polynomial, and the shape is its integral.
 * The unknowns go three at a time: the bubbles, n₀, the two ends' rotations, and d, the ends' relative displacement.
 */
import { doubles, doublesOf, integers } from '../algebra/pool.ts';
import { Turn } from '../algebra/rotation.ts';
import { Skyline } from '../algebra/skyline.ts';
import { TurnedVector } from '../algebra/turned-vector.ts';
import { basisOf, type Basis } from './beam-basis.ts';
import { integrate, recordPoint } from './rod-tangent.ts';
import type { Beam } from './structure.ts';

const turn = new Turn();
const bending = new TurnedVector(turn, 'curvature');
const stretching = new TurnedVector(turn, 'unrotate');

/** A rod at one order. */
export class Rod {
  readonly unknowns: Float64Array;
  /** ∂Π by each unknown. */
  readonly gradient: Float64Array;
  /** Its second derivatives, with the bubbles and n₀ eliminated. */
  readonly matrix: Skyline;
  /** As `gatherLoads` gives them, in the rod's axes. */
  readonly gathered: Float64Array;
  thermalStrain = 0;
  /** Where n₀ stands among the unknowns. */
  readonly n0: number;
  private readonly basis: Basis;
  private readonly D: Float64Array;
  /** Negated, as they stand in Π. */
  private readonly compliances: Float64Array;

  /** `misfit` is the chord less the unstretched length. In `firstOrder` theory its strains do not change any lever. */
  constructor(
    private readonly beam: Beam,
    private readonly misfit: number,
    readonly order: number,
    private readonly firstOrder: boolean,
  ) {
    const size = 3 * order + 9;
    this.n0 = 3 * order - 3;
    this.basis = basisOf(order);
    this.unknowns = doubles(size);
    this.gradient = doubles(size);
    this.gathered = doubles(3 * order + 3);
    this.matrix = new Skyline(integers(size).fill(this.n0, size - 3), this.n0 + 3);
    this.D = doublesOf([beam.GJ, beam.EIy, beam.EIz]);
    this.compliances = doublesOf([-1 / beam.EA, -1 / beam.GAs, -1 / beam.GAs]);
  }

  /** Sets the curvature, the section's force and what does work on them, at Gauss point g. */
  private visit(g: number, stressFactor: number): void {
    const { unknowns: x, order, n0, gathered, D, compliances } = this;
    const { values, slopes } = this.basis;
    let tx = 0,
      ty = 0,
      tz = 0,
      kx = 0,
      ky = 0,
      kz = 0;
    for (let i = 0, at = 0, shape = g * (order + 1); i <= order; i++, at += 3, shape++) {
      if (at === n0) at += 3;
      const value = values[shape],
        slope = slopes[shape];
      tx += value * x[at];
      ty += value * x[at + 1];
      tz += value * x[at + 2];
      kx += slope * x[at];
      ky += slope * x[at + 1];
      kz += slope * x[at + 2];
    }
    const perMetre = 1 / this.beam.length;
    turn.vector[0] = tx;
    turn.vector[1] = ty;
    turn.vector[2] = tz;
    bending.v[0] = kx * perMetre;
    bending.v[1] = ky * perMetre;
    bending.v[2] = kz * perMetre;
    for (let i = 0; i < 3; i++) stretching.v[i] = stressFactor * (x[n0 + i] - gathered[3 * g + i]);
    turn.expand();
    bending.apply();
    stretching.apply();
    for (let i = 0; i < 3; i++) {
      bending.m[i] = stressFactor * D[i] * bending.image[i];
      stretching.m[i] = this.firstOrder ? 0 : compliances[i] * stretching.image[i];
    }
    stretching.m[0] -= this.firstOrder ? 1 : 1 + this.thermalStrain;
  }

  /** Gives `gradient`. */
  resist(): void {
    const { gradient, unknowns, order, n0, compliances } = this;
    const { weights, values, slopes } = this.basis;
    const { length } = this.beam;
    for (let i = 0; i < n0 + 9; i++) gradient[i] = 0;
    for (let g = 0; g < order; g++) {
      this.visit(g, 1);
      bending.pullBack();
      stretching.pullBack();
      const weight = weights[g],
        ds = weight * length;
      for (let c = 0; c < 3; c++) {
        const byTurn = ds * (bending.byTurn[c] + stretching.byTurn[c]);
        const bySlope = weight * (bending.m[c] + bending.byVector[c]);
        for (let i = 0, at = c, shape = g * (order + 1); i <= order; i++, at += 3, shape++) {
          if (i === order - 1) at += 3;
          gradient[at] += values[shape] * byTurn + slopes[shape] * bySlope;
        }
        gradient[n0 + c] += ds * (compliances[c] * stretching.image[c] + stretching.byVector[c]);
      }
    }
    gradient[n0] += this.misfit - length * this.thermalStrain;
    for (let c = 0; c < 3; c++) {
      gradient[n0 + c] += unknowns[n0 + 9 + c];
      gradient[n0 + 9 + c] = unknowns[n0 + c];
    }
  }

  /**
   * Gives `matrix`, and returns how many ways the rod buckles with its ends held. No compliance in the matrix is under
   * `leastCompliance`: a near-rigid member would swamp the others' digits, and the gradient still holds it to its true length.
   */
  stiffen(stressFactor: number, leastCompliance: number): number {
    const { order, n0, matrix, D, compliances } = this;
    for (let g = 0; g < order; g++) {
      this.visit(g, stressFactor);
      recordPoint(g, bending, D, stretching, compliances);
    }
    integrate(matrix, this.basis, this.beam.length, leastCompliance);
    matrix.factorise();
    // The three of n₀ are always negative, since Π is greatest there.
    return Math.max(0, matrix.negatives + matrix.singular.filter((row) => row >= n0).length - 3);
  }
}
