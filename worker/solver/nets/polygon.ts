export type Point = readonly [number, number];

/** Corners in order, either way round; the last joins the first. */
export type Polygon = readonly Point[];

export interface Box {
  readonly low: Point;
  readonly high: Point;
}

/** Twice the area of the triangle, positive when it runs anticlockwise. */
const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

const next = (polygon: Polygon, corner: number): Point => polygon[(corner + 1) % polygon.length];

export function signedArea(polygon: Polygon): number {
  let twice = 0;
  for (let i = 1; i + 1 < polygon.length; i++) twice += turn(polygon[0], polygon[i], polygon[i + 1]);
  return twice / 2;
}

export function boxOf(polygon: Polygon): Box {
  const [xs, ys] = [polygon.map((p) => p[0]), polygon.map((p) => p[1])];
  return { low: [Math.min(...xs), Math.min(...ys)], high: [Math.max(...xs), Math.max(...ys)] };
}

export const cornersOf = ({ low, high }: Box): Polygon => [low, [high[0], low[1]], high, [low[0], high[1]]];

/** The place on the polygon's edge nearest to a point: the side that starts at `corner`, and how far along it. */
export function nearestOnEdge(polygon: Polygon, point: Point): { corner: number; along: number; distance: number } {
  let nearest = { corner: 0, along: 0, distance: Infinity };
  polygon.forEach((a, corner) => {
    const b = next(polygon, corner);
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const along = Math.min(1, Math.max(0, ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy)));
    const distance = Math.hypot(a[0] + along * dx - point[0], a[1] + along * dy - point[1]);
    if (distance < nearest.distance) nearest = { corner, along, distance };
  });
  return nearest;
}

/** The first two sides that cross or touch, though they are not neighbours; each is named by the corner it starts at. */
export function crossingSides(polygon: Polygon): [number, number] | undefined {
  const straddles = (a: Point, b: Point, c: Point, d: Point): boolean => turn(a, b, c) * turn(a, b, d) <= 0;
  const overlap = (a: Point, b: Point, c: Point, d: Point, k: number): boolean =>
    Math.max(a[k], b[k]) >= Math.min(c[k], d[k]) && Math.max(c[k], d[k]) >= Math.min(a[k], b[k]);
  for (let i = 0; i < polygon.length; i++) {
    for (let j = i + 2; j < polygon.length - (i === 0 ? 1 : 0); j++) {
      const [a, b, c, d] = [polygon[i], next(polygon, i), polygon[j], next(polygon, j)];
      const near = overlap(a, b, c, d, 0) && overlap(a, b, c, d, 1);
      if (near && straddles(a, b, c, d) && straddles(c, d, a, b)) return [i, j];
    }
  }
  return undefined;
}

/** Where the line along `axis`, at `position` across it, passes from one side of the polygon's edge to the other. */
function crossings(polygon: Polygon, axis: 0 | 1, position: number): number[] {
  const other = 1 - axis;
  const found: number[] = [];
  polygon.forEach((a, corner) => {
    const b = next(polygon, corner);
    if (a[other] > position !== b[other] > position)
      found.push(between(a, b, (position - a[other]) / (b[other] - a[other]))[axis]);
  });
  return found;
}

/** The stretches of that line which lie inside the polygon. One that only runs along its edge is left out. */
export function chords(polygon: Polygon, axis: 0 | 1, position: number, tolerance: number): [number, number][] {
  const cuts = crossings(polygon, axis, position);
  const touches = polygon.filter((p) => Math.abs(p[1 - axis] - position) <= tolerance).map((p) => p[axis]);
  const stops = [...cuts, ...touches].sort((a, b) => a - b);
  const found: [number, number][] = [];
  for (let i = 1; i < stops.length; i++) {
    const middle = (stops[i - 1] + stops[i]) / 2;
    const inside = cuts.filter((cut) => cut < middle).length % 2 === 1;
    if (inside && nearestOnEdge(polygon, axis === 0 ? [middle, position] : [position, middle]).distance > tolerance)
      found.push([stops[i - 1], stops[i]]);
  }
  return found;
}

/** The part of a polygon inside a convex, anticlockwise one (Sutherland and Hodgman). */
export function clip(polygon: Polygon, convex: Polygon): Polygon {
  return convex.reduce<Polygon>((left, from, side) => {
    const to = next(convex, side);
    const kept: Point[] = [];
    left.forEach((a, corner) => {
      const b = next(left, corner);
      const [ta, tb] = [turn(from, to, a), turn(from, to, b)];
      if (ta >= 0) kept.push(a);
      if (ta * tb < 0) kept.push(between(a, b, ta / (ta - tb)));
    });
    return kept;
  }, polygon);
}

/** The area that two polygons share. Neither need be convex: the second is a signed sum of triangles. */
export function sharedArea(polygon: Polygon, other: Polygon): number {
  let area = 0;
  for (let i = 1; i + 1 < other.length; i++) {
    const [a, b, c] = [other[0], other[i], other[i + 1]];
    const sign = Math.sign(turn(a, b, c));
    if (sign !== 0) area += sign * signedArea(clip(polygon, sign > 0 ? [a, b, c] : [a, c, b]));
  }
  return Math.abs(area);
}
