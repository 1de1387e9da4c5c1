import { prestressedHeights } from './form.ts';
import { across, AXES, type Axis, type Net } from './net.ts';
import { boxOf, chords, type Point } from './polygon.ts';

/** One cable, or the strip of cables that one line stands for, from edge to edge. */
export interface Cable {
  readonly axis: Axis;
  /** Where it lies across its own direction. */
  readonly position: number;
  /** An anchor, its nodes in order, and an anchor. */
  readonly points: readonly number[];
  /** Its segments follow one another from this one. */
  readonly firstSegment: number;
}

interface Segment {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
}

/** The plan of a net. */
export interface Grid {
  /** The x of each line that runs along y, and the y of each line that runs along x. */
  readonly stations: readonly [readonly number[], readonly number[]];
  /** The nodes, where two cables are clamped together, come first, in an order with a narrow band; then the anchors. */
  readonly points: readonly Point[];
  readonly nodeCount: number;
  /** Of each point, under the prestress alone. */
  readonly heights: Float64Array;
  /** The point at `stations[0][i]`, `stations[1][j]` is `pointAt[j][i]`, or -1. */
  readonly pointAt: readonly (readonly number[])[];
  readonly cables: readonly Cable[];
  readonly segments: readonly Segment[];
}

/** Of the lines' crossings within the outline's box. It keeps the stiffness matrix near 40 MB. */
export const MAX_CROSSINGS = 6600;

/** Cables that cross within this share of a mesh from the edge are not clamped: so short a link would be a hinge. */
const CLEARANCE = 0.05;

/** The numbers of the first and last of the lines that run along `axis`, counted from the one at the offset. */
function lineRange(net: Net, axis: Axis): { origin: number; first: number; last: number } {
  const { spacing, offset } = net.families[axis];
  const { low, high } = boxOf(net.outline);
  const k = across(axis);
  const origin = net.saddle[k] + (offset % spacing);
  const [first, last] = [
    Math.ceil((low[k] - origin) / spacing - 1e-9),
    Math.floor((high[k] - origin) / spacing + 1e-9),
  ];
  return { origin, first, last };
}

/** How many lines run along `axis`, without laying them out. */
export function lineCount(net: Net, axis: Axis): number {
  const { first, last } = lineRange(net, axis);
  return last - first + 1;
}

function linePositions(net: Net, axis: Axis): number[] {
  const { origin, first, last } = lineRange(net, axis);
  return Array.from({ length: last - first + 1 }, (_, n) => origin + (first + n) * net.families[axis].spacing);
}

/** Lays both families of lines over the outline, and cuts each where it meets the edge. Check `lineCount` first. */
export function layGrid(net: Net): Grid {
  const [alongX, alongY] = AXES.map((axis) => lineCount(net, axis));
  const stations = [linePositions(net, 1), linePositions(net, 0)] as const;
  const tolerance = 1e-6 * Math.min(net.families[0].spacing, net.families[1].spacing);
  const spans = AXES.map((axis) => stations[across(axis)].map((at) => chords(net.outline, axis, at, tolerance)));
  const clear = (axis: Axis, line: number, station: number): boolean => {
    const [at, gap] = [stations[axis][station], CLEARANCE * net.families[across(axis)].spacing];
    return spans[axis][line].some(([from, to]) => at > from + gap && at < to - gap);
  };

  const points: Point[] = [];
  const pointAt = stations[1].map(() => stations[0].map(() => -1));
  const rowsFirst = alongY <= alongX;
  for (let n = 0; n < alongX * alongY; n++) {
    const [i, j] = rowsFirst ? [n % alongY, Math.floor(n / alongY)] : [Math.floor(n / alongX), n % alongX];
    if (clear(0, j, i) && clear(1, i, j)) pointAt[j][i] = points.push([stations[0][i], stations[1][j]]) - 1;
  }
  const nodeCount = points.length;

  const slot = (axis: Axis, line: number, station: number): [number, number] =>
    axis === 0 ? [line, station] : [station, line];
  /** An anchor on a crossing of the grid serves both of the cables that end there. */
  const anchor = (axis: Axis, line: number, at: number): number => {
    const station = stations[axis].findIndex((s) => Math.abs(s - at) <= tolerance);
    const position = stations[across(axis)][line];
    if (station < 0) return points.push(axis === 0 ? [at, position] : [position, at]) - 1;
    const [j, i] = slot(axis, line, station);
    if (pointAt[j][i] < 0) pointAt[j][i] = points.push([stations[0][i], stations[1][j]]) - 1;
    return pointAt[j][i];
  };

  const cables: Cable[] = [];
  const segments: Segment[] = [];
  for (const axis of AXES) {
    spans[axis].forEach((stretches, line) => {
      for (const [from, to] of stretches) {
        const nodes = stations[axis].flatMap((at, station) => {
          const [j, i] = slot(axis, line, station);
          return at > from && at < to && pointAt[j][i] >= 0 && pointAt[j][i] < nodeCount ? [pointAt[j][i]] : [];
        });
        if (nodes.length === 0) continue;
        const path = [anchor(axis, line, from), ...nodes, anchor(axis, line, to)];
        cables.push({ axis, position: stations[across(axis)][line], points: path, firstSegment: segments.length });
        for (let n = 1; n < path.length; n++) segments.push({ axis, from: path[n - 1], to: path[n] });
      }
    });
  }
  const heights = prestressedHeights(net, { points, nodeCount, segments });
  return { stations, points, nodeCount, heights, pointAt, cables, segments };
}

export const planLength = (grid: Grid, { axis, from, to }: Segment): number =>
  grid.points[to][axis] - grid.points[from][axis];
