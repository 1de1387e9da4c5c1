import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { count, firstOrder, inverseRoot, project, reduce, splitMotions, symmetricEigen } from './system.ts';
import type { System } from './system.ts';

export interface RealModes {
  /** In rad/s, rising. Exactly 0 for a motion that strains nothing. */
  readonly omegas: number[];
  /** A column for each mode, of unit modal mass. */
  readonly shapes: Matrix;
}

export interface ComplexMode {
  /** |λ| and −Re λ / |λ|, for the motion Re(shape exp(λ t)). */
  readonly omega: number;
  readonly ratio: number;
  readonly real: number[];
  readonly imaginary: number[];
}

/** One mode for each motion that has mass. */
export function realModes(mass: Matrix, stiffness: Matrix): RealModes {
  const reduced = reduce({ mass, stiffness, damping: Matrix.zeros(mass.rows, mass.rows) });
  const unitMass = inverseRoot(reduced.mass).transpose();
  const { values, vectors } = symmetricEigen(project(reduced.stiffness, unitMass));
  const shapes = (reduced.basis?.shape.mmul(unitMass) ?? unitMass).mmul(vectors);
  const rigid = splitMotions(stiffness).free.length;
  return { omegas: values.map((value, i) => (i < rigid ? 0 : Math.sqrt(Math.max(0, value)))), shapes };
}

/** The classical damping matrix that gives each mode its ratio. */
export function modalDamping(mass: Matrix, { omegas, shapes }: RealModes, ratios: readonly number[]): Matrix {
  return project(Matrix.diag(omegas.map((omega, i) => 2 * ratios[i] * omega)), mass.mmul(shapes).transpose());
}

/** Each real mode's damping ratio, or nothing if the damping couples the modes. */
export function classicalRatios({ mass, damping }: System, modes: RealModes): number[] | undefined {
  const modal = project(damping, modes.shapes).diag();
  const forces = damping.mmul(modes.shapes);
  const coupling = mass.mmul(modes.shapes).mulRowVector(modal).sub(forces);
  if (coupling.norm() > 1e-10 * forces.norm()) return undefined;
  return modes.omegas.map((omega, i) => (omega > 0 ? modal[i] / (2 * omega) : 0));
}

/** The modes that oscillate, by rising |λ|, and the rates in 1/s of the motions that die away without doing so. */
export function complexModes(system: System): { modes: ComplexMode[]; decays: number[] } {
  const reduced = reduce(system);
  const size = reduced.mass.rows;
  const { A } = firstOrder(reduced);
  const scale = balance(A);
  const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix } = new EigenvalueDecomposition(A);
  const vectors = eigenvectorMatrix.mulColumnVector(scale).subMatrixRow(count(size));
  const shapes = reduced.basis?.shape.mmul(vectors) ?? vectors;
  // A rigid motion is a double root at 0, which rounding splits by the square root of the precision.
  const least = 1e-7 * Math.max(...re.map((_, i) => Math.hypot(re[i], im[i])));
  const rigid = splitMotions(system.stiffness).free.length > 0;
  const modes: ComplexMode[] = [];
  const decays: number[] = [];
  re.forEach((_, i) => {
    const omega = Math.hypot(re[i], im[i]);
    if (rigid && omega <= least) return;
    if (im[i] === 0) decays.push(omega);
    if (im[i] <= 0) return;
    const ratio = Math.max(0, -re[i] / omega);
    modes.push({ omega, ratio, real: shapes.getColumn(i), imaginary: shapes.getColumn(i + 1) });
  });
  return { modes: modes.sort((a, b) => a.omega - b.omega), decays: decays.sort((a, b) => a - b) };
}

/** Osborne's balancing, in place: A becomes D⁻¹ A D, whose eigenvalues suffer less from rounding. Returns D. */
function balance(A: Matrix): number[] {
  const scale = count(A.rows).fill(1);
  for (let sweep = 0; sweep < 8; sweep++) {
    for (let i = 0; i < A.rows; i++) {
      const offDiagonal = (line: number[]): number => line.reduce((sum, a, j) => sum + (j === i ? 0 : Math.abs(a)), 0);
      const factor = 2 ** Math.round(Math.log2(offDiagonal(A.getRow(i)) / offDiagonal(A.getColumn(i))) / 2);
      if (!(factor > 0 && factor < Infinity)) continue;
      A.mulColumn(i, factor).mulRow(i, 1 / factor);
      scale[i] *= factor;
    }
  }
  return scale;
}

/** C = a0 M + a1 K has the ratio a0 / 2ω + a1 ω / 2. These coefficients give it two chosen values. */
export function rayleigh(omega1: number, ratio1: number, omega2: number, ratio2: number): { a0: number; a1: number } {
  if (ratio1 === ratio2) {
    const a1 = (2 * ratio1) / (omega1 + omega2);
    return { a0: a1 * omega1 * omega2, a1 };
  }
  const spread = (omega2 * omega2 - omega1 * omega1) / 2;
  return {
    a0: (omega1 * omega2 * (ratio1 * omega2 - ratio2 * omega1)) / spread,
    a1: (ratio2 * omega2 - ratio1 * omega1) / spread,
  };
}
