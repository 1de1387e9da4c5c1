import { SolverError } from '../solver-error.ts';
import { linearContinuum } from './continuum.ts';
import type { Grid } from './grid.ts';
import type { Loading } from './loading.ts';
import { withPrestress, type Net, type NetMethod, type NetState } from './net.ts';

/** The answer lies on the taut side, within this share of the least. */
const TOLERANCE = 1e-4;
const MAX_STEPS = 40;
/** A prestress below this share of the first estimate counts as none. */
const NEGLIGIBLE = 1e-3;

interface LeastPrestress {
  readonly net: Net;
  /** The loading that governs, and the segment that it leaves with least. */
  readonly loading: number;
  readonly segment: number;
}

/** The segment with the least horizontal force for its family, in multiples of `net`'s prestress. */
function weakest(net: Net, grid: Grid, { horizontal }: NetState): { segment: number; left: number } {
  let found = { segment: 0, left: Infinity };
  grid.segments.forEach(({ axis }, segment) => {
    const left = horizontal[segment] / (net.families[axis].prestress * net.families[axis].spacing);
    if (left < found.left) found = { segment, left };
  });
  return found;
}

/**
 * The root of a rising margin, by secant steps kept inside the bracket. It is `floor` if the margin there is enough.
 * The margin is NaN where the net is too slack to stand, which only bounds the root.
 */
function leastFactor(margin: (factor: number) => number, start: number, floor: number, firstSlope: number): number {
  let [low, high, factor, slope] = [0, Infinity, Math.max(start, floor), firstSlope];
  let [last, lastValue, lowStands] = [NaN, NaN, false];
  for (let step = 0; step < MAX_STEPS; step++) {
    const value = margin(factor);
    const measured = (value - lastValue) / (factor - last);
    if (!Number.isNaN(measured)) slope = measured > 0 ? measured : slope / 2;
    if (!Number.isNaN(value)) [last, lastValue] = [factor, value];
    if (value > 0 && (factor === floor || value <= slope * TOLERANCE * factor)) return factor;
    if (value > 0) high = factor;
    else [low, lowStands] = [factor, value <= 0];
    if (lowStands && high - low <= TOLERANCE * low) return high;
    const secant = (factor - value / slope) * (1 + TOLERANCE / 2);
    const bisection = high === Infinity ? 1.5 * low : (low + high) / 2;
    factor = Math.max(secant > low && secant < high ? secant : bisection, factor / 4, floor);
  }
  throw new SolverError('no-convergence', 'net-prestress');
}

function standing(solve: () => NetState): NetState | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof SolverError) return undefined;
    throw error;
  }
}

/**
 * The least prestress with which every segment keeps the share `reserve` of it, in every loading; undefined if any will
 * do. The linear method finds the loading most likely to govern, so that the others usually cost one solve each.
 */
export function leastPrestress(
  trial: Net,
  grid: Grid,
  loadings: readonly (() => Loading)[],
  method: NetMethod,
  reserve: number,
): LeastPrestress | undefined {
  const estimate = linearContinuum(trial, grid);
  const needs = loadings.map((loading) => (1 - weakest(trial, grid, estimate(loading())).left) / (1 - reserve));
  const order = needs.map((_, loading) => loading).sort((a, b) => needs[b] - needs[a]);

  let least: LeastPrestress | undefined;
  let floor = NEGLIGIBLE * Math.max(needs[order[0]], NEGLIGIBLE);
  for (const loading of order) {
    const lumped = loadings[loading]();
    let segment = 0;
    const margin = (factor: number): number => {
      const state = standing(() => method(withPrestress(trial, factor), grid)(lumped));
      if (!state) return NaN;
      const found = weakest(trial, grid, state);
      segment = found.segment;
      return found.left - reserve * factor;
    };
    const factor = leastFactor(margin, least ? floor : needs[loading], floor, 1 - reserve);
    if (factor > floor) [least, floor] = [{ net: withPrestress(trial, factor), loading, segment }, factor];
  }
  return least;
}
