import { doubles } from './pool.ts';
import type { Skyline } from './skyline.ts';
import { addScaled, inner, type Sparse } from './sparse.ts';
import { tridiagonalEigen } from './tridiagonal.ts';

export interface Eigenpair {
  readonly value: number;
  /** xᵀMx = 1 */
  readonly vector: Float64Array;
}

export interface Slice {
  /** The factors of K − shift × M. */
  readonly factors: Skyline;
  readonly mass: Sparse;
  readonly shift: number;
  readonly low: number;
  readonly high: number;
  /** How many eigenvalues the Sturm counts put between low and high. */
  readonly count: number;
}

/** Of the residual. An eigenvalue's error is its square. */
const TOLERANCE = 1e-6;
const LONGEST_RUN = 80;

/** The square of a loss of orthogonality that leaves the eigenvalues exact. */
const HARMLESS = 1e-18;

const parts: number[] = [];

/** parts[j] = basis[j] · x. Four go together, which quarters the loads from x. */
function projectOn(basis: readonly Float64Array[], x: Float64Array): void {
  let j = 0;
  for (; j + 3 < basis.length; j += 4) {
    const a = basis[j],
      b = basis[j + 1],
      c = basis[j + 2],
      d = basis[j + 3];
    let p = 0,
      q = 0,
      r = 0,
      s = 0;
    for (let i = 0; i < x.length; i++) {
      const value = x[i];
      p += a[i] * value;
      q += b[i] * value;
      r += c[i] * value;
      s += d[i] * value;
    }
    parts[j] = p;
    parts[j + 1] = q;
    parts[j + 2] = r;
    parts[j + 3] = s;
  }
  for (; j < basis.length; j++) parts[j] = inner(basis[j], x);
}

/** x += Σ weights[at + j] basis[first + j], again four together. */
function combine(
  x: Float64Array,
  basis: readonly Float64Array[],
  first: number,
  weights: readonly number[],
  at: number,
  count: number,
): void {
  let j = 0;
  for (; j + 3 < count; j += 4) {
    const a = basis[first + j],
      b = basis[first + j + 1],
      c = basis[first + j + 2],
      d = basis[first + j + 3];
    const p = weights[at + j],
      q = weights[at + j + 1],
      r = weights[at + j + 2],
      s = weights[at + j + 3];
    for (let i = 0; i < x.length; i++) x[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  for (; j < count; j++) addScaled(x, weights[at + j], basis[first + j]);
}

/** Takes from x its parts along M-orthonormal vectors, and returns M x. A pass that removes most of x is done again. */
function orthogonalise(x: Float64Array, basis: readonly Float64Array[], mass: Sparse, Mx: Float64Array): number {
  mass.multiply(x, Mx);
  let square = inner(x, Mx);
  for (let pass = 0; pass < 3; pass++) {
    let removed = 0;
    projectOn(basis, Mx);
    for (let j = 0; j < basis.length; j++) {
      // Most parts are round-off, and too small to do harm.
      if (parts[j] * parts[j] <= HARMLESS * square) continue;
      addScaled(x, -parts[j], basis[j]);
      removed += parts[j] * parts[j];
    }
    if (removed === 0) break;
    mass.multiply(x, Mx);
    square = inner(x, Mx);
    if (removed < square) break;
  }
  return Math.sqrt(Math.max(square, 0));
}

function divide(x: Float64Array, by: number): void {
  const factor = 1 / by;
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** One run of Lanczos on (K − shift M)⁻¹M, clear of the pairs already found. It finds one of each repeated value. */
function run(
  { factors, mass, shift, low, high, count }: Slice,
  found: readonly Eigenpair[],
  attempt: number,
): Eigenpair[] {
  const { size } = factors;
  const basis = found.map(({ vector }) => vector);
  const [alphas, betas]: number[][] = [[], []];
  const Mq = doubles(size);
  let q = doubles(size);
  // A fixed scatter of signs and sizes serves as well as random numbers, and keeps the result pure.
  for (let i = 0; i < size; i++) Mq[i] = (((i + 1) * (i + 2 + attempt) * 0.6180339887498949) % 1) - 0.5;
  mass.multiply(Mq, q);
  factors.solve(q);
  let beta = orthogonalise(q, basis, mass, Mq);
  const isInside = (theta: number): boolean =>
    Math.abs(shift + 1 / theta - (low + high) / 2) <= (high - low) / 2 + 1e-9 * high;

  for (let step = 1; beta > 0; step++) {
    divide(q, beta);
    divide(Mq, beta);
    const next = doubles(size);
    next.set(Mq);
    factors.solve(next);
    if (step > 1) addScaled(next, -beta, basis[basis.length - 1]);
    const alpha = inner(next, Mq);
    addScaled(next, -alpha, q);
    basis.push(q);
    alphas.push(alpha);
    betas.push((beta = orthogonalise((q = next), basis, mass, Mq)));

    const exhausted = beta <= 1e-12 * Math.abs(alphas[0]) || step === LONGEST_RUN || basis.length === size;
    if (!exhausted && (step % 3 !== 0 || step < count - found.length + 6)) continue;
    const { values, vectors: ends } = tridiagonalEigen(alphas, betas, 1);
    const inside = values.flatMap((theta, k) => (isInside(theta) ? k : []));
    const settled = inside.filter((k) => Math.abs(beta * ends[k]) <= TOLERANCE * Math.abs(values[k]));
    if (
      !exhausted &&
      (settled.length === 0 || (settled.length < inside.length && settled.length < count - found.length))
    )
      continue;

    const { vectors } = tridiagonalEigen(alphas, betas, step);
    return settled.map((k) => {
      const vector = doubles(size);
      combine(vector, basis, found.length, vectors, k * step, step);
      // This is one more step for nothing, which clears the freedoms without mass that the inner product cannot see.
      addScaled(vector, ends[k] / values[k], q);
      return { value: shift + 1 / values[k], vector };
    });
  }
  return [];
}

/** The slice's eigenpairs. Fewer than its count means that it must be cut narrower. */
export function solveSlice(slice: Slice): Eigenpair[] {
  const found: Eigenpair[] = [];
  for (let attempt = 0; found.length < slice.count; attempt++) {
    const more = run(slice, found, attempt);
    if (more.length === 0) break;
    found.push(...more);
  }
  return found.sort((a, b) => a.value - b.value);
}
