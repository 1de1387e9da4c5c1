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

interface Split {
  readonly resisted: number[][];
  readonly free: number[][];
  /** Whether any motion has negative energy. */
  readonly negative: boolean;
}

/** The motions that a matrix leaves free, and enough others to make up a basis. `sizes` measure its diagonal. */
export function splitMotions(matrix: Matrix, sizes = matrix.diag()): Split {
  // Scaled, so that metres and radians, or a stiff part and a soft one, count alike.
  const scale = sizes.map((value) => 1 / Math.sqrt(Math.abs(value) || 1));
  const { values, vectors } = symmetricEigen(matrix.clone().mulRowVector(scale).mulColumnVector(scale));
  const least = ROUNDING * Math.max(1, values[values.length - 1]);
  const free = values.flatMap((value, j) =>
    value > least ? [] : [vectors.getColumn(j).map((part, i) => (Math.abs(part) < ROUNDING ? 0 : part * scale[i]))],
  );
  const own = separate(free);
  const resisted = values.flatMap((_, i) => (own.includes(i) ? [] : [values.map((_, j) => Number(i === j))]));
  return { resisted, free, negative: values[0] < -1e-9 };
}

/**
 * Gauss-Jordan elimination, in place: each motion is left with a freedom of its own, which is returned. Otherwise one
 * freedom with next to no mass would dominate them all, and they could not be told apart.
 */
function separate(motions: number[][]): number[] {
  return motions.map((motion) => {
    const own = motion.reduce((best, part, i) => (Math.abs(part) > Math.abs(motion[best]) ? i : best), 0);
    const pivot = motion[own];
    motion.forEach((part, i) => (motion[i] = part / pivot));
    for (const other of motions) {
      const share = other[own];
      if (other === motion || share === 0) continue;
      other.forEach((part, i) => {
        const rest = part - share * motion[i];
        other[i] = Math.abs(rest) < ROUNDING * Math.abs(part) ? 0 : rest;
      });
    }
    return own;
  });
}

/** The same among some motions, given as columns. What their terms leave over by cancelling is no resistance. */
function splitAmong(matrix: Matrix, motions: Matrix): Split {
  // The motions carry rounding of their own, so no size may be far below what the largest entry would give.
  const terms = Matrix.abs(matrix).add(Matrix.eye(matrix.rows).mul(1e-4 * matrix.max()));
  const { resisted, free, negative } = splitMotions(
    project(matrix, motions),
    project(terms, Matrix.abs(motions)).diag(),
  );
  const inFull = (weights: number[]): number[] => motions.mmul(Matrix.columnVector(weights)).to1DArray();
  return { resisted: resisted.map(inFull), free: free.map(inFull), negative };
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
  const [free] = splitAmong(stiffness, others).free;
  if (free) {
    const sizes = free.map(Math.abs);
    throw new SolverError('mechanism', 'free-freedom', { freedom: sizes.indexOf(Math.max(...sizes)) + 1 });
  }
  const flexibility = project(invert(project(stiffness, others)), others.transpose());
  return { shape: Matrix.sub(shape, flexibility.mmul(stiffness).mmul(shape)), flexibility };
}

/** Takes out exactly the motions that have neither mass nor damping. They need not be single freedoms. */
export function reduce(system: System): Reduced {
  const { mass, damping, stiffness } = system;
  const { resisted: inertial, free: massless } = splitMotions(mass);
  if (massless.length === 0) return { ...system, inertial: mass.rows };
  const { resisted: viscous, free: dropped } = splitAmong(damping, columns(massless));
  const kept = [...inertial, ...viscous];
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
