import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { SolverError } from '../solver-error.ts';

/** M a + C v + K u = f, with small, dense, symmetric matrices. */
export interface System {
  readonly mass: Matrix;
  readonly damping: Matrix;
  readonly stiffness: Matrix;
}

/**
 * A system in coordinates q that can be stepped: the first `inertial` have mass, and the rest only damping.
 * Motions with neither follow the others and the load: u = shape q + flexibility f.
 */
export interface Reduced extends System {
  readonly inertial: number;
  /** Absent when q is u. */
  readonly basis?: { readonly shape: Matrix; readonly flexibility: Matrix; readonly coordinates: Matrix };
}

/** Relative to the diagonal, an eigenvalue smaller than this is rounding. */
const ROUNDING = 1e-13;

export const count = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);

export const project = (matrix: Matrix, shape: Matrix): Matrix => shape.transpose().mmul(matrix).mmul(shape);

/** Eigenvalues, rising, and their vectors as columns. */
export function symmetricEigen(matrix: Matrix): { values: number[]; vectors: Matrix } {
  const symmetric = Matrix.add(matrix, matrix.transpose()).div(2);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(symmetric, { assumeSymmetric: true });
  return { values: realEigenvalues, vectors: eigenvectorMatrix };
}

/** The motions that a matrix resists, those that it leaves free, and whether any has negative energy. */
export function splitMotions(matrix: Matrix): { resisted: number[][]; free: number[][]; negative: boolean } {
  // Scaled to a unit diagonal, so that metres and radians, or a stiff part and a soft one, count alike.
  const scale = matrix.diag().map((value) => 1 / Math.sqrt(Math.abs(value) || 1));
  const { values, vectors } = symmetricEigen(matrix.clone().mulRowVector(scale).mulColumnVector(scale));
  const motions = vectors.mulColumnVector(scale).transpose().to2DArray();
  const least = ROUNDING * values[values.length - 1];
  return {
    resisted: motions.filter((_, i) => values[i] > least),
    free: motions.filter((_, i) => values[i] <= least),
    negative: values[0] < -1e-9,
  };
}

/** The inverse of a symmetric positive definite matrix. */
export function invert(matrix: Matrix): Matrix {
  const scale = matrix.diag().map((value) => 1 / Math.sqrt(value));
  const scaled = (a: Matrix): Matrix => a.mulRowVector(scale).mulColumnVector(scale);
  return scaled(inverse(scaled(matrix.clone())));
}

/** L⁻¹, where L Lᵀ is a positive definite matrix. */
export function inverseRoot(matrix: Matrix): Matrix {
  return inverse(new CholeskyDecomposition(Matrix.add(matrix, matrix.transpose()).div(2)).lowerTriangularMatrix);
}

const columns = (vectors: number[][]): Matrix => new Matrix(vectors).transpose();

/** Static condensation: how the `kept` motions drag the `dropped` ones along, and how those yield to a load. */
export function condense(
  stiffness: Matrix,
  kept: number[][],
  dropped: number[][],
): { shape: Matrix; flexibility: Matrix } {
  const shape = columns(kept);
  if (dropped.length === 0) return { shape, flexibility: Matrix.zeros(stiffness.rows, stiffness.rows) };
  const others = columns(dropped);
  const theirs = project(stiffness, others);
  const { free } = splitMotions(theirs);
  if (free.length > 0) {
    const motion = others.mmul(Matrix.columnVector(free[0])).abs();
    throw new SolverError('mechanism', 'free-freedom', { freedom: motion.maxIndex()[0] + 1 });
  }
  const flexibility = project(invert(theirs), others.transpose());
  return { shape: Matrix.sub(shape, flexibility.mmul(stiffness).mmul(shape)), flexibility };
}

/** Takes out exactly the motions that have neither mass nor damping. They need not be single freedoms. */
export function reduce(system: System): Reduced {
  const { mass, damping, stiffness } = system;
  const { resisted: inertial, free: massless } = splitMotions(mass);
  if (massless.length === 0) return { ...system, inertial: mass.rows };
  if (inertial.length === 0) throw new SolverError('no-solution', 'no-mass');
  const { resisted, free } = splitMotions(project(damping, columns(massless)));
  const inFull = (motion: number[]): number[] => columns(massless).mmul(Matrix.columnVector(motion)).to1DArray();
  const kept = [...inertial, ...resisted.map(inFull)];
  const dropped = free.map(inFull);
  const { shape, flexibility } = condense(stiffness, kept, dropped);
  const coordinates = inverse(columns([...kept, ...dropped])).subMatrixRow(count(kept.length));
  const hasMass = kept.map((_, i) => Number(i < inertial.length));
  return {
    mass: project(mass, shape).mulRowVector(hasMass).mulColumnVector(hasMass),
    damping: project(damping, shape),
    stiffness: project(stiffness, shape),
    inertial: inertial.length,
    basis: { shape, flexibility, coordinates },
  };
}

/** ż = A z + B f, where z holds all the coordinates, and then the velocities of those with mass. */
export function firstOrder({ mass, damping, stiffness, inertial }: Reduced): { A: Matrix; B: Matrix } {
  const size = mass.rows;
  const states = size + inertial;
  const [all, heavy, light] = [count(size), count(inertial), count(size - inertial, inertial)];
  // Each matrix below maps (z, f) to a vector.
  const unbalanced = new Matrix(size, states + size)
    .setSubMatrix(Matrix.mul(stiffness, -1), 0, 0)
    .setSubMatrix(damping.selection(all, heavy).mul(-1), 0, size)
    .setSubMatrix(Matrix.eye(size), 0, states);
  const rates = new Matrix(states, states + size).setSubMatrix(Matrix.eye(inertial), 0, size);
  const onMasses = unbalanced.subMatrixRow(heavy);
  if (light.length > 0) {
    const creep = invert(damping.selection(light, light)).mmul(unbalanced.subMatrixRow(light));
    rates.setSubMatrix(creep, inertial, 0);
    onMasses.sub(damping.selection(heavy, light).mmul(creep));
  }
  rates.setSubMatrix(invert(mass.selection(heavy, heavy)).mmul(onMasses), size, 0);
  return { A: rates.subMatrixColumn(count(states)), B: rates.subMatrixColumn(count(size, states)) };
}
