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

/** Takes from x its parts along M-orthonormal vectors, and returns M x. A pass that removes most of x is done again. */
function orthogonalise(x: Float64Array, basis: readonly Float64Array[], mass: Sparse, Mx: Float64Array): number {
  mass.multiply(x, Mx);
  let square = inner(x, Mx);
  for (let pass = 0; pass < 3; pass++) {
    let removed = 0;
    for (const q of basis) {
      const along = inner(q, Mx);
      // Most parts are round-off, and too small to do harm.
      if (along * along <= 1e-22 * square) continue;
      addScaled(x, -along, q);
      removed += along * along;
    }
    if (removed === 0) break;
    mass.multiply(x, Mx);
    square = inner(x, Mx);
    if (removed < square) break;
  }
  return Math.sqrt(Math.max(square, 0));
}

function divide(x: Float64Array, by: number): void {
  for (let i = 0; i < x.length; i++) x[i] /= by;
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
  const Mq = new Float64Array(size);
  const store = new Float64Array(size * Math.min(size + 1, 24));
  const fresh = (step: number): Float64Array =>
    size * (step + 1) <= store.length ? store.subarray(size * step, size * (step + 1)) : new Float64Array(size);
  let q = fresh(0);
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
    const next = fresh(step);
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
      const x = q.fill(0);
      for (let j = 0; j < step; j++) addScaled(x, vectors[k * step + j], basis[found.length + j]);
      // One more step clears the freedoms without mass, which the inner product cannot see.
      const vector = new Float64Array(size);
      mass.multiply(x, vector);
      factors.solve(vector);
      divide(vector, orthogonalise(vector, basis.slice(0, found.length), mass, Mq));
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
