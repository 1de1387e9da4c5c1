import type { Grid } from './grid.ts';
import type { Net } from './net.ts';

/** The sum of the loads and the cables' pulls on each point: nothing at a node, and the pull on the edge at an anchor. */
export function resultants(grid: Grid, forces: Float64Array, pulls: Float64Array): Float64Array {
  const sum = forces.slice();
  grid.segments.forEach(({ from, to }, s) => {
    for (let k = 0; k < 3; k++) {
      sum[3 * from + k] += pulls[3 * s + k];
      sum[3 * to + k] -= pulls[3 * s + k];
    }
  });
  return sum;
}

/** The largest force out of balance at a node, over the total load, or over one line's prestress if that is more. */
export function residualOf(net: Net, grid: Grid, forces: Float64Array, sum: Float64Array): number {
  const total = forces.reduce((load, force) => load + Math.abs(force), 0);
  const largest = sum.subarray(0, 3 * grid.nodeCount).reduce((most, force) => Math.max(most, Math.abs(force)), 0);
  return largest / Math.max(total, ...net.families.map((family) => family.prestress * family.spacing));
}
