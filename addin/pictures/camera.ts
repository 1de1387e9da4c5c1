import { extent } from 'd3-array';
import type { Pixel } from './svg.ts';
import type { Point } from './table.ts';

export type ViewName = 'elevation' | 'plan' | 'space';

/** `facing` is the azimuth that the viewer looks towards, in degrees. A plan always has north up. */
export type View = ViewName | { name: ViewName; facing?: number };

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Camera {
  /** Pixels to the metre, the same in every direction. */
  scale: number;
  project(point: Point): Pixel;
}

const RADIANS = Math.PI / 180;
const PITCH = { elevation: 0, plan: 90, space: 24 };
/** In 3D, no guy at a multiple of 30° or 45° hides behind the mast. */
export const USUAL_FACING = { elevation: 0, plan: 0, space: 338 };

export const viewName = (view: View): ViewName => (typeof view === 'string' ? view : view.name);

/** A parallel projection, in metres to the right and up. */
export function flatten(view: View): (point: Point) => Pixel {
  const name = viewName(view);
  const facing = (typeof view === 'string' || name === 'plan' ? undefined : view.facing) ?? USUAL_FACING[name];
  const [sin, cos] = [Math.sin(facing * RADIANS), Math.cos(facing * RADIANS)];
  const pitch = PITCH[name] * RADIANS;
  return ([x, y, z]) => [x * cos - y * sin, (x * sin + y * cos) * Math.sin(pitch) + z * Math.cos(pitch)];
}

/** The camera that shows all the points as large as the box allows. */
export function frame(points: Point[], view: View, box: Box): Camera {
  const flat = flatten(view);
  const seen = points.map(flat);
  const [left = 0, right = 0] = extent(seen, (pixel) => pixel[0]);
  const [bottom = 0, top = 0] = extent(seen, (pixel) => pixel[1]);
  // A bare mast in plan is a point: show a few metres round it.
  const least = Math.max(right - left, top - bottom) > 1e-6 ? 0 : 4;
  const scale = Math.min(
    (box.right - box.left) / Math.max(right - left, least),
    (box.bottom - box.top) / Math.max(top - bottom, least),
  );
  return {
    scale,
    project(point) {
      const [across, up] = flat(point);
      return [
        (box.left + box.right) / 2 + (across - (left + right) / 2) * scale,
        (box.top + box.bottom) / 2 - (up - (bottom + top) / 2) * scale,
      ];
    },
  };
}

export const moved = (point: Point, by: Point, factor: number): Point => [
  point[0] + by[0] * factor,
  point[1] + by[1] * factor,
  point[2] + by[2] * factor,
];

/** The point at a share of the way from `from` to `to`. */
export const between = (from: Point, to: Point, share: number): Point => moved(from, moved(to, from, -1), share);

/** The longest side of the box that holds the points. */
export function sizeOf(points: Point[]): number {
  const sides = [0, 1, 2].map((axis) => extent(points, (point) => point[axis]));
  return Math.max(...sides.map(([low = 0, high = 0]) => high - low));
}

/** Degrees clockwise from north. */
export const azimuthOf = ([x, y]: Point): number => (Math.atan2(x, y) / RADIANS + 360) % 360;

export const radiusOf = ([x, y]: Point): number => Math.hypot(x, y);
