/** Three-component vectors, for code outside the inner loops. */
export type Vector = readonly [number, number, number];

export const ZERO: Vector = [0, 0, 0];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const normalise = (a: Vector): Vector => scale(a, 1 / norm(a));

export const vectorAt = (values: ArrayLike<number>, at: number): Vector => [values[at], values[at + 1], values[at + 2]];

/** The level unit vector towards an azimuth, in degrees clockwise from north (+y). Exact at the compass points. */
export function towards(azimuth: number): Vector {
  const angle = (azimuth * Math.PI) / 180;
  const [east, north] = [Math.sin(angle), Math.cos(angle)];
  return azimuth % 90 === 0 ? [Math.round(east) + 0, Math.round(north) + 0, 0] : [east, north, 0];
}
