/**
 * Small motions by modes. Each gauge reads
 *   rest + Σ modes (its value in the mode) q + Σ patterns (what the modes miss of its static answer) amplitude,
 * so that the modes left out still carry their load, as if they had no inertia.
 */
import { addScaled, inner } from '../algebra/sparse.ts';
import { largestOf } from '../structure/assembly.ts';
import { readGauges, sizeOfGauges, type Gauge } from './gauges.ts';
import type { Modes } from './modes.ts';
import type { Rig } from './rig.ts';
import { byFreedom } from './shapes.ts';
import type { Drive, Pattern } from './shares.ts';

export interface ModalTerm {
  readonly omega: number;
  /** 2 ζ ω, with the air's. */
  readonly damping: number;
  /** The modal force of each pattern. */
  readonly forces: Float64Array;
  readonly values: Float64Array;
}

export interface ModalModel {
  readonly rest: Float64Array;
  readonly terms: readonly ModalTerm[];
  /** For each pattern. */
  readonly residuals: readonly Float64Array[];
  /** For each of the gauges' values, how often it is differentiated in time. */
  readonly orders: readonly number[];
}

/** Small enough for central differences, and large enough for a cable's own tolerance. */
const NUDGE = { motion: 1e-6, load: 1e-4 };

function loadWith(rig: Rig, shares: readonly number[], amplitude: number): void {
  rig.factors.fill(0);
  for (const share of shares) rig.factors[share] = amplitude;
  rig.applyFactors();
}

/** By equation. A cable passes its load on as its sag dictates. */
function forcesOf(rig: Rig, { shares }: Pattern): Float64Array {
  const { assembly } = rig;
  const { freedoms } = assembly.numbering;
  const forces = new Float64Array(freedoms.length);
  for (const sign of [1, -1]) {
    loadWith(rig, shares, sign * NUDGE.load);
    assembly.restore(rig.rest);
    assembly.resist();
    freedoms.forEach((freedom, i) => (forces[i] += (sign * assembly.imbalance[freedom]) / (2 * NUDGE.load)));
  }
  freedoms.forEach((freedom, i) => (forces[i] -= rig.applied[freedom] / NUDGE.load));
  return forces;
}

/** The gauges' rates of change along a shape, with its acceleration so many times it, and under these shares. */
function ratesAlong(
  rig: Rig,
  gauges: readonly Gauge[],
  shape: Float64Array,
  acceleration: number,
  shares: readonly number[],
): Float64Array {
  const { assembly, rest } = rig;
  const { translation, rotation } = largestOf(shape);
  const limit = shares.some((share) => rig.shares[share].loads) ? NUDGE.load : 1e6;
  const nudge = Math.min(limit, NUDGE.motion / Math.max(translation / assembly.size, rotation / 10));
  const [rates, values] = [0, 1].map(() => new Float64Array(sizeOfGauges(gauges)));
  for (const amplitude of [nudge, -nudge]) {
    loadWith(rig, shares, amplitude);
    assembly.restore(rest);
    addScaled(assembly.u, amplitude, shape);
    rig.relax();
    for (const motion of rig.motions) motion.set(assembly.u);
    addScaled(rig.inertial.fill(0), amplitude * acceleration, shape);
    readGauges(gauges, rig, values);
    addScaled(rates, 1 / (2 * amplitude), values);
  }
  return rates;
}

/** `dampingAt` gives the structure's own 2 ζ ω. The rig is that of the modes' mesh. */
export function modalModel(
  rig: Rig,
  { mesh, pairs, pencil, masses }: Modes,
  drive: Drive,
  gauges: readonly Gauge[],
  dampingAt: (omega: number) => number,
): ModalModel {
  const rest = new Float64Array(sizeOfGauges(gauges));
  rig.carry(masses);
  rig.stand(rig.rest);
  readGauges(gauges, rig, rest);
  rig.assembly.stiffen();
  pencil.countBelow(0);
  const loads = drive.patterns.map((pattern) => forcesOf(rig, pattern));
  const residuals = loads.map((load, pattern) => {
    const deflection = load.slice();
    rig.assembly.matrix.solve(deflection);
    return ratesAlong(rig, gauges, byFreedom(mesh, deflection), 0, drive.patterns[pattern].shares);
  });
  const terms = pairs.map(({ value, vector }) => {
    const [omega, shape] = [Math.sqrt(value), byFreedom(mesh, vector)];
    const values = ratesAlong(rig, gauges, shape, -value, []);
    const forces = Float64Array.from(loads, (load) => inner(load, vector));
    residuals.forEach((residual, pattern) => addScaled(residual, -forces[pattern] / value, values));
    return { omega, damping: dampingAt(omega) + drive.dampingOf(shape), forces, values };
  });
  const orders = gauges.flatMap(({ size, order = 0 }) => new Array<number>(size).fill(order));
  return { rest, terms, residuals, orders };
}

/** The steady answer to cos ωt times the first pattern is real cos ωt − imaginary sin ωt. */
export function steadyResponse(
  { terms, residuals, orders }: ModalModel,
  omega: number,
): { real: Float64Array; imaginary: Float64Array } {
  const [real, imaginary] = [residuals[0].slice(), new Float64Array(orders.length)];
  for (const term of terms) {
    const [elastic, viscous] = [term.omega ** 2 - omega ** 2, term.damping * omega];
    const share = term.forces[0] / (elastic ** 2 + viscous ** 2);
    addScaled(real, share * elastic, term.values);
    addScaled(imaginary, -share * viscous, term.values);
  }
  orders.forEach((order, i) => {
    for (let k = 0; k < order; k++) [real[i], imaginary[i]] = [-omega * imaginary[i], omega * real[i]];
  });
  return { real, imaginary };
}
