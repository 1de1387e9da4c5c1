/** Follows a column's load and deflection by arc length, measured by elastic strain energy, up to the peak and past it. */
import { SolverError } from '../solver-error.ts';
import type { Bow } from './bow.ts';
import { Column, type Leg } from './column.ts';
import { proofStressOf } from './steel-curve.ts';

export interface PathPoint {
  load: number;
  shortening: number;
  deflection: number;
  /** In radians. */
  twist: number;
  /** The greatest of any fibre. */
  strain: number;
}

export interface Path {
  points: PathPoint[];
  /** The first peak of the load; or the last point, when the load was still rising at the model's bounds. */
  collapse: PathPoint;
  peaked: boolean;
}

/** Where moderate slopes and small strains end. Deflection is a share of the length, and twist is in radians. */
export const BOUNDS = { deflection: 0.05, strain: 0.03, twist: 0.5 } as const;
/** The curve ends when the load has fallen to this share of its peak. */
const LAST_LOAD = 0.5;
const PEAK_TOLERANCE = 1e-5;
const NEARLY_SQUASHED = 2e-3;
/** Steps, as shares of the distance already come. */
const [LONGEST_STEP, SHORTEST_STEP] = [0.06, 1e-7];
/** The cosine of the most that the path may turn in a step. */
const STRAIGHT = 0.97;
const [ATTEMPTS, ITERATIONS] = [600, 15];

interface State {
  q: Float64Array;
  load: number;
  /** The unit tangent of the path, and the rate of the load along it. */
  heading: Float64Array;
  climb: number;
  /** How many independent motions are unstable under a fixed load. */
  unstable: number;
}

function product(metric: Float64Array, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += metric[i] * a[i] * b[i];
  return sum;
}

/** The state at the column's last factorised tangent, heading the way that `onward` points. */
function stateAt(column: Column, q: Float64Array, load: number, onward?: Float64Array): State {
  const rate = column.loading.slice();
  column.tangent.solve(rate);
  const sign = onward && product(column.metric, rate, onward) < 0 ? -1 : 1;
  const climb = sign / Math.sqrt(product(column.metric, rate, rate));
  return { q, load, heading: rate.map((value) => value * climb), climb, unstable: column.tangent.negatives };
}

/** Newton's method in the plane at right angles to the heading, `step` ahead. */
function advance(column: Column, from: State, step: number, reach: number): State | undefined {
  const { metric, tangent, residual, loading } = column;
  const q = from.q.map((value, i) => value + step * from.heading[i]);
  let load = from.load + step * from.climb;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    column.assemble(q, load);
    tangent.factorise();
    let imbalance = 0;
    for (let i = 0; i < q.length; i++) imbalance += (residual[i] * residual[i]) / metric[i];
    if (imbalance <= (1e-11 * reach) ** 2) {
      return stateAt(
        column,
        q,
        load,
        q.map((value, i) => value - from.q[i]),
      );
    }
    tangent.solve(residual);
    tangent.solve(loading);
    const more = product(metric, from.heading, residual) / product(metric, from.heading, loading);
    for (let i = 0; i < q.length; i++) q[i] += more * loading[i] - residual[i];
    load += more;
    if (!Number.isFinite(load)) break;
  }
  return undefined;
}

/** A long step may round a sharp corner onto another branch, or pass the peak unseen. */
function isSound(column: Column, from: State, to: State, step: number): boolean {
  const moved = to.q.map((value, i) => value - from.q[i]);
  if (step < STRAIGHT * Math.sqrt(product(column.metric, moved, moved))) return false;
  if (to.climb > 0 && to.unstable === 0) return to.load >= from.load;
  return step * from.climb <= PEAK_TOLERANCE * from.load;
}

/** `scale` is a load of the size of the collapse load. Without `pastPeak` the path stops there. */
export function followPath(leg: Leg, bow: Bow, scale: number, pastPeak: boolean): Path {
  const column = new Column(leg, bow);
  column.assemble(column.start, 0);
  column.tangent.factorise();
  let state = stateAt(column, column.start, 0);
  if (state.unstable > 0) throw new SolverError('unstable', 'angle twists under its residual stresses');
  const points: PathPoint[] = [{ load: 0, shortening: 0, deflection: 0, twist: 0, strain: 0 }];
  let collapse: PathPoint | undefined;
  let reach = scale / state.climb;
  let step = LONGEST_STEP * reach;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const next = advance(column, state, step, reach);
    const shortest = step <= SHORTEST_STEP * reach;
    if (!next && shortest) break;
    if (
      !next ||
      !(shortest || (collapse ? next.climb < 0 || next.load > state.load : isSound(column, state, next, step)))
    ) {
      step /= 3;
      continue;
    }
    const last = points[points.length - 1];
    const point = {
      load: next.load,
      shortening: column.shortening,
      ...column.movementOf(next.q),
      strain: column.fibres.settle(),
    };
    points.push(point);
    // A plateau is a peak too.
    if (next.climb * reach <= PEAK_TOLERANCE * next.load || next.unstable > 0)
      collapse ??= point.load > last.load ? point : last;
    const outside =
      point.deflection > BOUNDS.deflection * leg.length || point.strain > BOUNDS.strain || point.twist > BOUNDS.twist;
    if (outside && !collapse) return { points, collapse: point, peaked: false };
    if (collapse && (outside || !pastPeak || point.load < LAST_LOAD * collapse.load)) break;
    state = next;
    const moved = state.q.map((value, i) => value - column.start[i]);
    reach = Math.max(reach, Math.sqrt(product(column.metric, moved, moved)));
    step = Math.min(2 * step, LONGEST_STEP * reach);
  }
  // In a stub too few fibres may stay elastic to steer by. It can then carry no more than the squash load anyway.
  const squash = leg.section.area * proofStressOf(leg.curve);
  if (Math.abs(state.load / squash - 1) < NEARLY_SQUASHED) collapse ??= points[points.length - 1];
  if (!collapse) throw new SolverError('no-convergence', 'angle', { load: state.load });
  return { points, collapse, peaked: true };
}
