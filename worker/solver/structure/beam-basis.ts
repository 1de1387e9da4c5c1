/** The polynomials that a beam's rotation is made of, on 0 ≤ ξ ≤ 1. Their order p starts at 3 and rises as needed. */
import { gauss, legendre } from '../algebra/gauss.ts';
import type { MemberLoads } from './loading.ts';

export const LOWEST_ORDER = 3;
export const HIGHEST_ORDER = 40;

/** The p − 1 bubbles, whose slopes are Legendre's polynomials, and then the two ends' straight lines. */
function shapesAt(order: number, xi: number): { values: number[]; slopes: number[] } {
  const P = legendre(order, 2 * xi - 1);
  const [values, slopes]: number[][] = [[], []];
  for (let k = 2; k <= order; k++) {
    values.push((P[k] - P[k - 2]) / (4 * k - 2));
    slopes.push(P[k - 1]);
  }
  values.push(1 - xi, xi);
  slopes.push(-1, 1);
  return { values, slopes };
}

/**
 * At the p Gauss points, which integrate the bending exactly, and the rest to the order of what the polynomials leave
 * out. Shape or polynomial i at point g is entry g (p + 1) + i.
 */
export interface Basis {
  readonly points: Float64Array;
  readonly weights: Float64Array;
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly legendres: Float64Array;
}

const bases: Basis[] = [];

export function basisOf(order: number): Basis {
  if (bases[order]) return bases[order];
  const { points, weights } = gauss(order);
  const shapes = Array.from(points, (xi) => shapesAt(order, xi));
  return (bases[order] = {
    points,
    weights,
    values: Float64Array.from(shapes.flatMap(({ values }) => values)),
    slopes: Float64Array.from(shapes.flatMap(({ slopes }) => slopes)),
    legendres: Float64Array.from(Array.from(points).flatMap((xi) => legendre(order, 2 * xi - 1))),
  });
}

/** Adds sign × the Legendre coefficients of the ramp max(0, ξ − start). */
function addRamp(coefficients: number[], order: number, start: number, sign: number): void {
  const x = 2 * start - 1;
  const P = legendre(order + 2, x);
  const tail = (k: number): number => (k === 0 ? 1 - x : (P[k - 1] - P[k + 1]) / (2 * k + 1));
  coefficients[0] += (sign * (1 - x) ** 2) / 8;
  for (let k = 1; k <= order; k++) coefficients[k] += (sign * (tail(k - 1) - tail(k + 1))) / 4;
}

/**
 * The load gathered from the start up to each Gauss point, three to a point, and last up to the end. A load on part of
 * the length is projected onto the polynomials, so that Gauss's rule integrates it exactly and it needs no node.
 */
export function gatherLoads(
  { uniform, lines }: MemberLoads,
  length: number,
  order: number,
  gathered: Float64Array,
): void {
  const { points, legendres } = basisOf(order);
  const count = points.length;
  for (let g = 0; g <= count; g++) {
    for (let i = 0; i < 3; i++) gathered[3 * g + i] = uniform[i] * length * (g < count ? points[g] : 1);
  }
  const ramp = new Array<number>(count);
  for (const { from, to, load } of lines) {
    ramp.fill(0);
    addRamp(ramp, order - 1, from / length, 1);
    addRamp(ramp, order - 1, to / length, -1);
    for (let g = 0; g <= count; g++) {
      let covered = g < count ? 0 : to - from;
      for (let k = 0; g < count && k < count; k++) covered += length * ramp[k] * legendres[g * (order + 1) + k];
      for (let i = 0; i < 3; i++) gathered[3 * g + i] += load[i] * covered;
    }
  }
}

/** What decides how many polynomials a beam needs. The first three are in radians over its length. */
export interface Waviness {
  /** L √(N / EI), and the like for moments, from what could buckle it. */
  readonly buckling: number;
  /** The same from tension, which gathers the bending near the ends. */
  readonly tension: number;
  /** How much the section turns from end to end. */
  readonly bend: number;
  /** The size of the highest bubble, and of the one before it, over the beam's largest rotation. */
  readonly last: number;
  readonly beforeLast: number;
  readonly partLoaded: boolean;
}

/** The order that this accuracy needs, and the error left there. The coefficients of a wave kL fall as kL / (4p + 2). */
export function orderFor(order: number, accuracy: number, waviness: Waviness): { order: number; error: number } {
  const { buckling, tension, bend, last, beforeLast, partLoaded } = waviness;
  const decay = (p: number): number =>
    Math.min(0.7, Math.max(partLoaded ? 0.25 : 0, (Math.max(buckling, tension) + 2 * bend) / (4 * p + 2)));
  let error = decay(order) * Math.max(last, beforeLast * decay(order));
  const forStability = Math.min(HIGHEST_ORDER, Math.ceil(2 + buckling));
  while (order < HIGHEST_ORDER && (error > accuracy || order < forStability)) error *= decay(++order);
  return { order, error };
}
