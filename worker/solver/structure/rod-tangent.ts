/** Integrates a rod's second derivatives into its matrix: `recordPoint` at each Gauss point, and then `integrate`. */
import type { Skyline } from '../algebra/skyline.ts';
import type { TurnedVector } from '../algebra/turned-vector.ts';
import { HIGHEST_ORDER, type Basis } from './beam-basis.ts';

/** For each Gauss point, five 3×3 second derivatives: by θθ, θ′θ, θ′θ′, nθ and nn. */
const second = new Float64Array(45 * HIGHEST_ORDER);
/** For each Gauss point, what multiplies a row's shape and what multiplies its slope, for one column's shape. */
const halves = new Float64Array(18 * HIGHEST_ORDER);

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

export function recordPoint(
  g: number,
  bending: TurnedVector,
  D: Float64Array,
  stretching: TurnedVector,
  compliances: Float64Array,
): void {
  const at = 45 * g;
  bending.differentiate();
  stretching.differentiate();
  addProduct(at, 0, bending.turnTurn, bending.slope, D, bending.slope);
  addProduct(at, 1, stretching.turnTurn, stretching.slope, compliances, stretching.slope);
  addProduct(at + 9, 0, bending.vectorTurn, bending.matrix, D, bending.slope);
  addProduct(at + 18, 0, NONE, bending.matrix, D, bending.matrix);
  addProduct(at + 27, 0, stretching.vectorTurn, stretching.matrix, compliances, stretching.slope);
  addProduct(at + 36, 0, NONE, stretching.matrix, compliances, stretching.matrix);
}

export function integrate(matrix: Skyline, basis: Basis, length: number, leastCompliance: number): void {
  matrix.values.fill(0);
  for (let j = 0; j <= basis.weights.length; j++) addColumn(matrix, basis, length, j);
  addForceRows(matrix, basis, length, leastCompliance);
}

/** The blocks of shape j with itself and with the later shapes. */
function addColumn({ values: a, base }: Skyline, { weights, values, slopes }: Basis, length: number, j: number): void {
  const order = weights.length;
  const count = order + 1;
  for (let g = 0; g < order; g++) {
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
    for (let g = 0, h = 0; g < order; g++, h += 18) {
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

function addForceRows(
  { values: a, base }: Skyline,
  { weights, values }: Basis,
  length: number,
  leastCompliance: number,
): void {
  const order = weights.length;
  const count = order + 1;
  const n0 = 3 * order - 3;
  for (let r = 0; r < 3; r++) {
    const row = base[n0 + r];
    for (let j = 0; j < count; j++) {
      let x = 0,
        y = 0,
        z = 0;
      for (let g = 0, at = 27 + 3 * r; g < order; g++, at += 45) {
        const weight = length * weights[g] * values[g * count + j];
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
      for (let g = 0; g < order; g++) a[row + n0 + c] += length * weights[g] * second[45 * g + 36 + 3 * r + c];
    }
    a[row + n0 + r] -= leastCompliance;
    a[base[n0 + 9 + r] + n0 + r] = 1;
  }
}
