import { Skyline } from '../algebra/skyline.ts';
import type { Grid } from './grid.ts';
import { heightAt, type Net } from './net.ts';

/** For a matrix with `size` freedoms at each node: the first that each is coupled to. */
export function bandOf({ nodeCount, segments }: Pick<Grid, 'nodeCount' | 'segments'>, size: number): Int32Array {
  const first = new Int32Array(size * nodeCount).map((_, row) => row - (row % size));
  for (const { from, to } of segments) {
    if (from < to && to < nodeCount) first.fill(Math.min(first[size * to], size * from), size * to, size * (to + 1));
  }
  return first;
}

/**
 * The heights at which the prestress alone is in equilibrium. They are the paraboloid's where the edge passes through
 * the grid's points. Elsewhere the last links are shorter than the rest, and the nodes near them must leave it a little.
 */
export function prestressedHeights(net: Net, plan: Pick<Grid, 'points' | 'nodeCount' | 'segments'>): Float64Array {
  const { points, nodeCount, segments } = plan;
  const heights = Float64Array.from(points, (point) => heightAt(net, point));
  const matrix = new Skyline(bandOf(plan, 1));
  const { values, base } = matrix;
  const lift = new Float64Array(points.length);
  for (const { axis, from, to } of segments) {
    const { prestress, spacing } = net.families[axis];
    const density = (prestress * spacing) / (points[to][axis] - points[from][axis]);
    lift[from] += density * (heights[to] - heights[from]);
    lift[to] -= density * (heights[to] - heights[from]);
    for (const end of [from, to]) if (end < nodeCount) values[base[end] + end] += density;
    if (from < to && to < nodeCount) values[base[to] + from] -= density;
  }
  matrix.factorise();
  matrix.solve(lift);
  return heights.map((z, p) => (p < nodeCount ? z + lift[p] : z));
}
