import type { Cable } from './cable.ts';
import { ABOVE, DIRECTION, INTENSITY, LENGTH, STRIDE } from './pieces.ts';

/**
 * Sets the top force from the shallow cable's equation for the mean tension T along the chord,
 * chord = length (1 + strain) - V / 2T², where V is the integral of the squared shear of a beam under the same loads.
 */
export function guessTopForce(cable: Cable): void {
  const { topForce, pieces, dx, dy, dz } = cable;
  const { length, EA, exponent } = cable.properties;
  const p = pieces.values;
  const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const unit = chord > 0 ? 1 / chord : 0;
  let mx = 0;
  let my = 0;
  let mz = 0;
  let squares = 0;
  for (let at = 0, end = pieces.end; at < end; at += STRIDE) {
    const l = p[at + LENGTH];
    const half = (p[at + INTENSITY] * l) / 2;
    const x = p[at + ABOVE] + half * p[at + DIRECTION];
    const y = p[at + ABOVE + 1] + half * p[at + DIRECTION + 1];
    const z = p[at + ABOVE + 2] + half * p[at + DIRECTION + 2];
    const axial = (x * dx + y * dy + z * dz) * unit;
    const cosine = (p[at + DIRECTION] * dx + p[at + DIRECTION + 1] * dy + p[at + DIRECTION + 2] * dz) * unit;
    squares += l * (x * x + y * y + z * z - axial * axial + (half * half * (1 - cosine * cosine)) / 3);
    mx += (x * l) / length;
    my += (y * l) / length;
    mz += (z * l) / length;
  }
  const meanAxial = (mx * dx + my * dy + mz * dz) * unit;
  const sagging = Math.max(0, squares / length - (mx * mx + my * my + mz * mz - meanAxial * meanAxial)) / 2;
  const slack = cable.thermalFactor - chord / length;

  // slack + strain(T) - sagging/T² = 0. Newton climbs to the root from a bound below it.
  const linear = !cable.powerLaw;
  let T = linear ? Math.cbrt(sagging * EA) : (sagging * EA ** exponent) ** (1 / (2 + exponent));
  if (slack <= 0) T = Math.max(T, EA * (linear ? -slack : (-slack) ** (1 / exponent)));
  else T = sagging > 0 ? 0.7 * Math.min(T, Math.sqrt(sagging / slack)) : 0;
  for (let step = 0; step < 4 && T > 0; step++) {
    const strain = linear ? T * cable.compliance : (T / EA) ** exponent;
    const shortening = sagging / (T * T);
    T *= 1 - (slack + strain - shortening) / (exponent * strain + 2 * shortening);
  }
  if (!(T > 0)) T = 0;
  topForce[0] = mx + T * dx * unit;
  topForce[1] = my + T * dy * unit;
  topForce[2] = mz + T * dz * unit;
  if (cable.lifted) topForce[2] = p[ABOVE + 2] - 2 * pieces.totalLoad;
  if (cable.groundFrom > 0) return;
  topForce[2] = dz === 0 ? p[ABOVE + 2] : Math.min(topForce[2], p[ABOVE + 2] - 1e-3 * pieces.totalLoad);
}
