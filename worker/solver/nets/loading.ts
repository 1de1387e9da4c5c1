import { add, scale, type Vector } from '../algebra/vector.ts';
import { planLength, type Grid } from './grid.ts';
import { across, AXES, slopeAt, type Net, type NetCase } from './net.ts';
import { boxOf, clip, cornersOf, nearestOnEdge, sharedArea, signedArea, type Point, type Polygon } from './polygon.ts';

/** A case as the grid feels it. Both arrays have three numbers for each point. */
export interface Loading {
  /** Those on anchors go straight to the edge. */
  readonly forces: Float64Array;
  /** Imposed on the anchors. */
  readonly movements: Float64Array;
  /** Of each family. */
  readonly thermalStrain: readonly [number, number];
}

/** One mesh of roof round a crossing. Its node takes the part halfway to each neighbour, and anchors take the rest. */
interface Cell {
  readonly roof: Polygon;
  readonly node: number;
  readonly nodeRoof: Polygon;
  readonly anchors: readonly number[];
}

/** For each node, the distances halfway to its neighbours: towards -x, -y, +x and +y. */
function reaches(net: Net, grid: Grid): Float64Array {
  const reach = new Float64Array(4 * grid.points.length);
  for (const segment of grid.segments) {
    const half = Math.min(planLength(grid, segment), net.families[across(segment.axis)].spacing) / 2;
    reach[4 * segment.from + 2 + segment.axis] = reach[4 * segment.to + segment.axis] = half;
  }
  return reach;
}

function nearestAnchors(grid: Grid, [x, y]: Point): number[] {
  const distances = grid.points.slice(grid.nodeCount).map((p) => Math.hypot(p[0] - x, p[1] - y));
  const least = distances.reduce((a, b) => Math.min(a, b));
  return distances.flatMap((distance, n) => (distance <= least * (1 + 1e-9) + 1e-9 ? [grid.nodeCount + n] : []));
}

function cellsOf(net: Net, grid: Grid): Cell[] {
  const [dy, dx] = net.families.map((family) => family.spacing);
  const [xs, ys] = grid.stations;
  const reach = reaches(net, grid);
  const cells: Cell[] = [];
  for (let j = -1; j <= ys.length; j++) {
    const y = ys[0] + j * dy;
    const [west, east] = [xs[0] - 2 * dx, xs[0] + (xs.length + 1) * dx];
    const strip = clip(net.outline, cornersOf({ low: [west, y - dy / 2], high: [east, y + dy / 2] }));
    for (let i = -1; i <= xs.length; i++) {
      const x = xs[0] + i * dx;
      const roof = clip(strip, cornersOf({ low: [x - dx / 2, y - dy / 2], high: [x + dx / 2, y + dy / 2] }));
      const point = grid.pointAt[j]?.[i] ?? -1;
      const node = point < grid.nodeCount ? point : -1;
      const [w, s, e, n] = reach.subarray(4 * node, 4 * node + 4);
      const nodeRoof = node < 0 ? [] : clip(roof, cornersOf({ low: [x - w, y - s], high: [x + e, y + n] }));
      const left = Math.abs(signedArea(roof)) - Math.abs(signedArea(nodeRoof));
      const anchors = left > 1e-9 * dx * dy ? nearestAnchors(grid, [x, y]) : [];
      if (node >= 0 || anchors.length > 0) cells.push({ roof, node, nodeRoof, anchors });
    }
  }
  return cells;
}

/** The plan area, within a zone, that each point carries. The areas add up to that of the roof in the zone. */
function tributaryAreas(grid: Grid, cells: readonly Cell[], zone?: Polygon): Float64Array {
  const areas = new Float64Array(grid.points.length);
  const areaOf = (part: Polygon): number => {
    if (!zone || part.length < 3) return Math.abs(signedArea(part));
    return sharedArea(part, clip(zone, cornersOf(boxOf(part))));
  };
  for (const { roof, node, nodeRoof, anchors } of cells) {
    const own = areaOf(nodeRoof);
    if (node >= 0) areas[node] = own;
    const left = anchors.length > 0 ? areaOf(roof) - own : 0;
    for (const anchor of anchors) areas[anchor] += left / anchors.length;
  }
  return areas;
}

function edgeMovement(net: Net, movements: readonly Vector[], point: Point): Vector {
  const { corner, along } = nearestOnEdge(net.outline, point);
  return add(scale(movements[corner], 1 - along), scale(movements[(corner + 1) % movements.length], along));
}

/** Returns what lumps a case on the grid's points. It measures each zone once, however many cases load it. */
export function loader(net: Net, grid: Grid): (loadCase: NetCase) => Loading {
  const cells = cellsOf(net, grid);
  const measured = new Map<Polygon | undefined, Float64Array>();
  const areasIn = (zone?: Polygon): Float64Array => {
    const areas = measured.get(zone) ?? tributaryAreas(grid, cells, zone);
    measured.set(zone, areas);
    return areas;
  };
  const slopes = AXES.map((axis) => grid.points.map((point) => slopeAt(net, axis, point[axis])));

  return ({ selfWeight, areaLoads, temperature, movements }) => {
    const forces = new Float64Array(3 * grid.points.length);
    for (const axis of AXES) {
      const weight = selfWeight * net.families[axis].weight;
      areasIn().forEach((area, p) => (forces[3 * p + 2] -= area * weight * Math.hypot(1, slopes[axis][p])));
    }
    for (const { zone, load, suction } of areaLoads) {
      areasIn(zone).forEach((area, p) => {
        forces[3 * p] += area * (load[0] - suction * slopes[0][p]);
        forces[3 * p + 1] += area * (load[1] - suction * slopes[1][p]);
        forces[3 * p + 2] += area * (load[2] + suction);
      });
    }
    const imposed = new Float64Array(forces.length);
    if (movements.some((movement) => movement.some((u) => u !== 0)))
      for (let p = grid.nodeCount; p < grid.points.length; p++)
        imposed.set(edgeMovement(net, movements, grid.points[p]), 3 * p);
    const [x, y] = AXES.map((axis) => temperature[axis] * net.families[axis].expansion);
    return { forces, movements: imposed, thermalStrain: [x, y] };
  };
}
