/**
 * The top force minimises the cable's complementary energy, which is convex: its gradient is the miss at the anchor and
 * its Hessian the flexibility. So Newton's method with a line search finds it from any start, wherever the energy is smooth.
 */
import type { Cable } from './cable.ts';
import { LEAST, sums } from './integrals.ts';
import { ABOVE } from './pieces.ts';

const ROUND_OFF = (4 * Number.EPSILON) ** 2;
const BISECTIONS = 60;

/** Inverts the flexibility in `sums` by LDLᵀ. Along a straight rigid piece round-off may leave no pivot: it gets the least one. */
function invertFlexibility(K: number[], flat: boolean): void {
  const least = Number.EPSILON * (sums[3] + sums[5] + sums[8]);
  const i1 = 1 / (sums[3] > 0 ? sums[3] : least);
  const a = sums[4] * i1;
  const b = sums[6] * i1;
  const second = sums[5] - a * sums[4];
  const i2 = 1 / (second > 0 ? second : least);
  const coupling = sums[7] - a * sums[6];
  const c = coupling * i2;
  const third = sums[8] - b * sums[6] - c * coupling;
  // A cable flat on the ground has no vertical flexibility: the level one stands in for it.
  const i3 = flat ? Math.min(i1, i2) : 1 / (third > 0 ? third : least);
  const e = a * c - b;
  K[0] = i1 + a * a * i2 + e * e * i3;
  K[1] = K[3] = -a * i2 - e * c * i3;
  K[2] = K[6] = e * i3;
  K[4] = i2 + c * c * i3;
  K[5] = K[7] = -c * i3;
  K[8] = i3;
}

/** Moves the cable's top force to equilibrium and leaves the stiffness there. False if `steps` were not enough. */
export function iterate(cable: Cable, steps: number): boolean {
  const { topForce: F, stiffness: K, dx, dy, dz } = cable;
  const size2 = cable.properties.length ** 2 + dx * dx + dy * dy + dz * dz;
  // Past this the whole cable lies on the ground, where the energy has no curvature to lead back by.
  const ceiling = cable.groundFrom === 0 && dz < 0 ? cable.pieces.values[ABOVE + 2] : Infinity;
  const small = cable.tolerance ** 2;
  cable.integrate();
  for (let step = 0; step < steps; step++) {
    invertFlexibility(K, cable.topOnGround);
    const rx = dx - sums[0];
    const ry = dy - sums[1];
    const rz = dz - sums[2];
    const sx = K[0] * rx + K[1] * ry + K[2] * rz;
    const sy = K[3] * rx + K[4] * ry + K[5] * rz;
    const sz = K[6] * rx + K[7] * ry + K[8] * rz;
    const descent = rx * sx + ry * sy + rz * sz;
    if (!(descent < Infinity && F[2] < ceiling)) return false;
    const x = F[0];
    const y = F[1];
    const z = F[2];
    const step2 = sx * sx + sy * sy + sz * sz;
    const force2 = x * x + y * y + z * z + cable.pieces.totalLoad ** 2;
    const noise = size2 * (K[0] + K[4] + K[8]) + force2 * (sums[3] + sums[5] + sums[8]);
    const settled = step2 <= small * sums[LEAST] || descent <= ROUND_OFF * noise;
    // Next to a slack piece every step is small, right or wrong: without smoothing the ends must meet as well.
    if (settled && (cable.smoothing > 0 || rx * rx + ry * ry + rz * rz < 100 * small * size2)) {
      // A step that only answers round-off, magnified by a rigid direction, is better not taken.
      if (z + sz >= ceiling || step2 > 1e-10 * force2) return true;
      F[0] = x + sx;
      F[1] = y + sy;
      F[2] = z + sz;
      return true;
    }
    // Along a rigid piece the full step is absurdly long, and the search could not narrow it down to a corner.
    let high = cable.smoothing > 0 && step2 > 100 * force2 ? 10 * Math.sqrt(force2 / step2) : 1;
    for (let trial = 0, low = 0, share = high, overshot = false; ; trial++) {
      F[0] = x + share * sx;
      F[1] = y + share * sy;
      F[2] = z + share * sz;
      cable.integrate();
      const slope = (dx - sums[0]) * sx + (dy - sums[1]) * sy + (dz - sums[2]) * sz;
      const inside = cable.lifted && dz < 0 ? sums[2] < 0 : F[2] < ceiling;
      if (inside && slope >= -0.4 * descent && (!overshot || slope <= 0.4 * descent)) break;
      overshot ||= inside;
      if (trial === BISECTIONS) break;
      if (inside && slope > 0) low = share;
      else high = share;
      share = (low + high) / 2;
    }
  }
  return false;
}
