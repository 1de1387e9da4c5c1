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
import { basisOf, HIGHEST_ORDER, type Basis } from './beam-basis.ts';
import type { Beam } from './structure.ts';

const turn = new Turn();
const bending = new TurnedVector(turn, 'curvature');
const stretching = new TurnedVector(turn, 'unrotate');

/** For each Gauss point, five 3×3 second derivatives: by θθ, θ′θ, θ′θ′, nθ and nn. */
const second = new Float64Array(45 * (HIGHEST_ORDER + 1));
/** For each Gauss point, what multiplies a row's shape and what multiplies its slope, for one column's shape. */
const halves = new Float64Array(18 * (HIGHEST_ORDER + 1));

/** second[at…] = keep × itself + B + Xᵀ diag(D) Y */
function addProduct(
  at: number,
  keep: number,
  B: Float64Array,
  X: Float64Array,
  D: Float64Array,
  Y: Float64Array,
): void {
  for (let i = 0; i < 3; i++) {
    const a = X[i] * D[0],
      b = X[3 + i] * D[1],
      c = X[6 + i] * D[2],
      row = at + 3 * i;
    second[row] = (keep && second[row]) + B[3 * i] + a * Y[0] + b * Y[3] + c * Y[6];
    second[row + 1] = (keep && second[row + 1]) + B[3 * i + 1] + a * Y[1] + b * Y[4] + c * Y[7];
    second[row + 2] = (keep && second[row + 2]) + B[3 * i + 2] + a * Y[2] + b * Y[5] + c * Y[8];
  }
}

const NONE = new Float64Array(9);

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
    this.gathered = doubles(3 * order + 6);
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
    for (let g = 0; g <= order; g++) {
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
    for (let g = 0, at = 0; g <= order; g++, at += 45) {
      this.visit(g, stressFactor);
      bending.differentiate();
      stretching.differentiate();
      addProduct(at, 0, bending.turnTurn, bending.slope, D, bending.slope);
      addProduct(at, 1, stretching.turnTurn, stretching.slope, compliances, stretching.slope);
      addProduct(at + 9, 0, bending.vectorTurn, bending.matrix, D, bending.slope);
      addProduct(at + 18, 0, NONE, bending.matrix, D, bending.matrix);
      addProduct(at + 27, 0, stretching.vectorTurn, stretching.matrix, compliances, stretching.slope);
      addProduct(at + 36, 0, NONE, stretching.matrix, compliances, stretching.matrix);
    }
    matrix.values.fill(0);
    for (let j = 0; j <= order; j++) this.addColumn(j);
    this.addForceRows(leastCompliance);
    matrix.factorise();
    // The three of n₀ are always negative, since Π is greatest there.
    return Math.max(0, matrix.negatives + matrix.singular.filter((row) => row >= n0).length - 3);
  }

  /** The blocks of shape j with itself and with the later shapes. */
  private addColumn(j: number): void {
    const { order } = this;
    const { weights, values, slopes } = this.basis;
    const { values: a, base } = this.matrix;
    const { length } = this.beam;
    const count = order + 1;
    for (let g = 0; g < count; g++) {
      const value = weights[g] * values[g * count + j],
        slope = weights[g] * slopes[g * count + j];
      const valueDs = value * length,
        slopePerMetre = slope / length;
      for (let r = 0, from = 45 * g, to = 18 * g; r < 3; r++) {
        for (let c = 0; c < 3; c++, from++, to++) {
          halves[to] = valueDs * second[from] + slope * second[45 * g + 9 + 3 * c + r];
          halves[to + 9] = value * second[from + 9] + slopePerMetre * second[from + 18];
        }
      }
    }
    const column = j < order - 1 ? 3 * j : 3 * j + 3;
    for (let i = j; i < count; i++) {
      let k0 = 0,
        k1 = 0,
        k2 = 0,
        k3 = 0,
        k4 = 0,
        k5 = 0,
        k6 = 0,
        k7 = 0,
        k8 = 0;
      for (let g = 0, h = 0; g < count; g++, h += 18) {
        const value = values[g * count + i],
          slope = slopes[g * count + i];
        k0 += value * halves[h] + slope * halves[h + 9];
        k1 += value * halves[h + 1] + slope * halves[h + 10];
        k2 += value * halves[h + 2] + slope * halves[h + 11];
        k3 += value * halves[h + 3] + slope * halves[h + 12];
        k4 += value * halves[h + 4] + slope * halves[h + 13];
        k5 += value * halves[h + 5] + slope * halves[h + 14];
        k6 += value * halves[h + 6] + slope * halves[h + 15];
        k7 += value * halves[h + 7] + slope * halves[h + 16];
        k8 += value * halves[h + 8] + slope * halves[h + 17];
      }
      const row = i < order - 1 ? 3 * i : 3 * i + 3;
      const p = base[row] + column,
        q = base[row + 1] + column,
        r = base[row + 2] + column;
      a[p] = k0;
      a[q] = k3;
      a[q + 1] = k4;
      a[r] = k6;
      a[r + 1] = k7;
      a[r + 2] = k8;
      if (i === j) continue;
      a[p + 1] = k1;
      a[p + 2] = k2;
      a[q + 2] = k5;
    }
  }

  private addForceRows(leastCompliance: number): void {
    const { order, n0, beam } = this;
    const { weights, values } = this.basis;
    const { values: a, base } = this.matrix;
    const count = order + 1;
    for (let r = 0; r < 3; r++) {
      const row = base[n0 + r];
      for (let j = 0; j < count; j++) {
        let x = 0,
          y = 0,
          z = 0;
        for (let g = 0, at = 27 + 3 * r; g < count; g++, at += 45) {
          const weight = beam.length * weights[g] * values[g * count + j];
          x += weight * second[at];
          y += weight * second[at + 1];
          z += weight * second[at + 2];
        }
        const at = 3 * j;
        if (j < order - 1) {
          a[row + at] = x;
          a[row + at + 1] = y;
          a[row + at + 2] = z;
        } else {
          a[base[at + 3] + n0 + r] = x;
          a[base[at + 4] + n0 + r] = y;
          a[base[at + 5] + n0 + r] = z;
        }
      }
      for (let c = 0; c <= r; c++) {
        for (let g = 0; g < count; g++) a[row + n0 + c] += beam.length * weights[g] * second[45 * g + 36 + 3 * r + c];
      }
      a[row + n0 + r] -= leastCompliance;
      a[base[n0 + 9 + r] + n0 + r] = 1;
    }
  }
}
