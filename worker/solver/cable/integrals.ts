/**
 * With T(s) the tension vector and t = |T|, a cable runs along dr/ds = (1 + thermal strain + (t/EA)^ν) T/t, and
 * T(s) is the force on the top less the load above s. This file integrates that, and its derivative by the top force.
 * Numbers pass through the module's arrays, because a call that is not inlined boxes each one that it is handed.
 */
import { gauss } from '../algebra/gauss.ts';
import { norm } from '../algebra/vector.ts';
import type { Cable } from './cable.ts';
import { ABOVE, DIRECTION, INTENSITY, LENGTH, START, STRIDE } from './pieces.ts';
import type { Stretch } from './stretches.ts';

/** What has been integrated: the reach x, y, z; the flexibility xx, xy, yy, xz, yz, zz; then the entries named below. */
export const sums = new Float64Array(13);
/** The square of the least tension. */
export const LEAST = 9;
/** The vector along which the cable doubles back on itself, or zeros. */
export const FOLD = 10;

/**
 * The stretch being added: a tension x, y, z; its load's direction x, y, z and intensity; its length; and the distance
 * from its start at which that tension acts.
 */
const stretch = new Float64Array(9);
/** Keeps the logarithm of a folded cable finite. */
const TINY = 1e-180;
const { points: NODES, weights: WEIGHTS } = gauss(8);

export function clearSums(): void {
  for (let i = 0; i < sums.length; i++) sums[i] = 0;
  sums[LEAST] = Infinity;
}

/** Adds the first `length` of one stretch to `sums`. */
export function addPart(cable: Cable, part: Stretch, length: number): void {
  const w = norm(part.load);
  stretch[6] = w;
  stretch[7] = length;
  stretch[8] = part.lands ? part.length : 0;
  for (let i = 0; i < 3; i++) {
    stretch[i] = i === 2 && part.lands ? 0 : part.tension[i] - part.load[i] * stretch[8];
    stretch[3 + i] = w > 0 ? part.load[i] / w : 0;
  }
  addStretch(cable);
}

/** Fills `sums` for the part of the cable from the top to `upTo`, under its present top force. */
export function integratePieces(cable: Cable, upTo?: number): void {
  const { topForce, pieces } = cable;
  const p = pieces.values;
  clearSums();
  for (let at = 0, end = pieces.end; at < end; at += STRIDE) {
    const l = upTo === undefined ? p[at + LENGTH] : Math.min(p[at + LENGTH], upTo - p[at + START]);
    if (l <= 0) break;
    for (let i = 0; i < 3; i++) {
      stretch[i] = topForce[i] - p[at + ABOVE + i];
      stretch[3 + i] = p[at + DIRECTION + i];
    }
    stretch[6] = p[at + INTENSITY];
    stretch[7] = l;
    stretch[8] = 0;
    if (at >= cable.groundFrom && stretch[2] - stretch[6] * stretch[5] * l >= 0) addLanding(cable);
    else addStretch(cable);
  }
}

/** A piece that would end level or rising: the ground takes over its vertical load from where it comes level. */
function addLanding(cable: Cable): void {
  const l = stretch[7];
  const w = stretch[6];
  const hanging = stretch[2] < 0 ? Math.min(l, stretch[2] / (w * stretch[5])) : 0;
  // Counted from the touchdown, the tension there is exactly level, however small it is.
  stretch[0] -= w * stretch[3] * hanging;
  stretch[1] -= w * stretch[4] * hanging;
  stretch[2] = 0;
  stretch[7] = stretch[8] = hanging;
  if (hanging > 0) addStretch(cable);
  const level = Math.sqrt(stretch[3] * stretch[3] + stretch[4] * stretch[4]);
  for (let i = 3; i < 5 && level > 0; i++) stretch[i] /= level;
  stretch[5] = stretch[8] = 0;
  stretch[6] = w * level;
  stretch[7] = l - hanging;
  const zz = sums[8];
  if (l > hanging) addStretch(cable);
  sums[8] = zz;
}

/**
 * The elastic catenary. Along the load e the tension is a(s) = a0 - w s; across it, P is constant. Each integral is
 * written so that nothing is divided by w or |P|, and no two nearly equal numbers are subtracted.
 */
function addStretch(cable: Cable): void {
  const ex = stretch[3];
  const ey = stretch[4];
  const ez = stretch[5];
  const l = stretch[7];
  const wl = stretch[6] * l;
  const a = stretch[0] * ex + stretch[1] * ey + stretch[2] * ez;
  const a0 = a + stretch[6] * stretch[8];
  const a1 = a - stretch[6] * (l - stretch[8]);
  const px = stretch[0] - a * ex;
  const py = stretch[1] - a * ey;
  const pz = stretch[2] - a * ez;
  const h2 = px * px + py * py + pz * pz + cable.smoothing * cable.smoothing + TINY;
  const t0 = Math.sqrt(a0 * a0 + h2);
  const t1 = Math.sqrt(a1 * a1 + h2);
  const inverse = 1 / (t0 + t1);
  const x = wl * inverse;
  const c = cable.thermalFactor * l;
  let gap = t0 + t1 - wl;
  let J: number; // ∫ ds/t = 2 atanh(x)/w
  if (x < 0.1) {
    const u = x * x;
    const tail = 1 / 9 + u * (1 / 11 + u * (1 / 13 + u * (1 / 15)));
    J = 2 * c * inverse * (1 + u * (1 / 3 + u * (1 / 5 + u * (1 / 7 + u * tail))));
  } else {
    gap = (a0 > 0 ? h2 / (t0 + a0) : t0 - a0) + (a1 < 0 ? h2 / (t1 - a1) : t1 + a1);
    J = (c * Math.log1p((2 * wl) / gap)) / wl;
    if (h2 === TINY && a0 >= 0 && a1 <= 0) for (let i = 0; i < 3; i++) sums[FOLD + i] = stretch[3 + i];
  }
  const product = 1 / (t0 * t1);
  const along = c * (a0 + a1) * inverse; // ∫ a/t ds
  const A = (2 * c * product) / (gap * (1 + x)); // ∫ ds/t³
  const B = along * product; // ∫ a/t³ ds
  const C = J - h2 * A; // ∫ a²/t³ ds
  const elastic = l * cable.compliance;
  const across = J + elastic;
  const reach = along + (elastic * (a0 + a1)) / 2;
  sums[0] += across * px + reach * ex;
  sums[1] += across * py + reach * ey;
  sums[2] += across * pz + reach * ez;
  // ∫ (I/t - T Tᵀ/t³) ds = J I - P uᵀ - e vᵀ
  const ux = A * px + B * ex;
  const uy = A * py + B * ey;
  const uz = A * pz + B * ez;
  const vx = B * px + C * ex;
  const vy = B * py + C * ey;
  const vz = B * pz + C * ez;
  sums[3] += across - px * ux - ex * vx;
  sums[4] -= px * uy + ex * vy;
  sums[5] += across - py * uy - ey * vy;
  sums[6] -= px * uz + ex * vz;
  sums[7] -= py * uz + ey * vz;
  sums[8] += across - pz * uz - ez * vz;
  const least = a1 > 0 ? t1 * t1 : a0 < 0 ? t0 * t0 : h2;
  if (least < sums[LEAST]) sums[LEAST] = least;
  if (cable.powerLaw) addPowerStrain(cable);
}

/** The strain (t/EA)^ν, by Gauss. Its singularity lies t/w away in the complex plane, which sets each panel's width. */
function addPowerStrain(cable: Cable): void {
  const { EA, exponent } = cable.properties;
  const floor = cable.smoothing * cable.smoothing + TINY;
  const w = stretch[6];
  const l = stretch[7];
  for (let s = 0; s < l;) {
    let t2 = floor;
    for (let i = 0; i < 3; i++) t2 += (stretch[i] - w * stretch[3 + i] * (s - stretch[8])) ** 2;
    const width = Math.min(l - s, Math.max((0.4 * Math.sqrt(t2)) / w, 1e-12 * l));
    for (let k = 0; k < NODES.length; k++) {
      const load = w * (s - stretch[8] + width * NODES[k]);
      const x = stretch[0] - load * stretch[3];
      const y = stretch[1] - load * stretch[4];
      const z = stretch[2] - load * stretch[5];
      const t = Math.sqrt(x * x + y * y + z * z + floor);
      const secant = (width * WEIGHTS[k] * (t / EA) ** exponent) / t;
      const axial = (exponent - 1) / (t * t);
      sums[0] += secant * x;
      sums[1] += secant * y;
      sums[2] += secant * z;
      sums[3] += secant * (1 + axial * x * x);
      sums[4] += secant * (axial * x * y);
      sums[5] += secant * (1 + axial * y * y);
      sums[6] += secant * (axial * x * z);
      sums[7] += secant * (axial * y * z);
      sums[8] += secant * (1 + axial * z * z);
    }
    s = width < l - s ? s + width : l;
  }
}
