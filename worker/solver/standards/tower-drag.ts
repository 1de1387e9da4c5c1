import { interpolate } from './interpolate.ts';

/** NBR 6123's own charts for towers were not found. These two stand in, always under their own names. */
export type TowerDragMethod = 'TIA-222' | 'ASCE 7';

/** The whole tower on the solid area of one face of flat-sided bars: TIA-222-G 2.6.9.1.1, ASCE 7-22 Figure 29.4-3. */
export function towerForceCoefficient(legs: number, e: number): number {
  return legs === 4 ? 4 * e * e - 5.9 * e + 4 : 3.4 * e * e - 4.7 * e + 3.4;
}

/** What round bars count for, beside flat ones, in subcritical flow: the larger of their drags. */
export function roundBarFactor(method: TowerDragMethod, e: number): number {
  return Math.min(1, method === 'ASCE 7' ? 0.51 * e * e + 0.57 : 0.57 - 0.14 * e + 0.86 * e * e - 0.24 * e ** 3);
}

/**
 * The factors on flat and on round bars for a wind `incidence` degrees from the normal to a face (TIA-222-G Table 2-6).
 * The tables give a few directions only. Between them a triangle is linear, and a square follows |sin 2θ|, which
 * never gives less than a straight line does.
 */
export function directionFactors(
  method: TowerDragMethod,
  legs: number,
  e: number,
  incidence: number,
): { flat: number; round: number } {
  if (legs === 4) {
    const factor = 1 + Math.min(0.2, 0.75 * e) * Math.abs(Math.sin((incidence * Math.PI) / 90));
    return { flat: factor, round: factor };
  }
  if (method === 'ASCE 7') return { flat: 1, round: 1 };
  // A wind along a face, tabulated as 90°, is 30° from the normal to the next face.
  const fromNormal = Math.abs(incidence - 120 * Math.round(incidence / 120));
  return { flat: interpolate([0, 30, 60], [1, 0.85, 0.8], fromNormal), round: 1 };
}
