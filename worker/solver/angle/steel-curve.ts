import { interpolate } from '../standards/interpolate.ts';

/** Stress against strain in a first loading, the same in tension and compression. It starts at (0, 0) and never falls. */
export interface SteelCurve {
  readonly strains: readonly number[];
  readonly stresses: readonly number[];
}

export const perfectlyPlastic = (E: number, fy: number): SteelCurve => ({ strains: [0, fy / E], stresses: [0, fy] });

/** The steepest secant, so that a measured curve's soft start does not count. */
export const modulusOf = ({ strains, stresses }: SteelCurve): number =>
  Math.max(...strains.slice(1).map((strain, i) => stresses[i + 1] / strain));

/** The stress at a permanent strain of 0.2%. */
export function proofStressOf(curve: SteelCurve): number {
  const E = modulusOf(curve);
  const permanent = curve.strains.map((strain, i) => strain - curve.stresses[i] / E);
  return interpolate(permanent, curve.stresses, 0.002);
}
