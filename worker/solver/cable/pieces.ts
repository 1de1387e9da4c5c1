import type { Vector } from '../algebra/vector.ts';

/** Distances run from the top, along the unstretched cable. */
export interface CableLoads {
  /** Per unstretched metre, weight included. */
  uniform: Vector;
  lines: readonly { from: number; to: number; load: Vector }[];
  points: readonly { at: number; force: Vector }[];
  thermalStrain: number;
}

/** Where each number of a piece stands. ABOVE is the sum of all load above the piece; it and DIRECTION are vectors. */
export const START = 0;
export const LENGTH = 1;
export const ABOVE = 2;
export const DIRECTION = 5;
export const INTENSITY = 8;
export const STRIDE = 9;

/** A cable's loads, cut at every point load and line-load end into pieces that each carry one uniform load. */
export class Pieces {
  /** STRIDE numbers a piece. A last piece of no length stands for the anchor, so that its ABOVE is the whole load. */
  readonly values: number[] = [];
  /** The sum of the magnitudes of the loads between the ends: the scale of the forces in a slack cable. */
  readonly totalLoad: number;
  /** The offset of the first piece from which on no load acts upwards. */
  readonly afterUplift: number;

  constructor(length: number, { uniform, lines, points }: CableLoads) {
    let x = 0;
    let y = 0;
    let z = 0;
    let totalLoad = 0;
    let afterUplift = 0;
    for (let start = 0; ;) {
      let end = length;
      for (const { at, force } of points) {
        const place = Math.min(Math.max(at, 0), length);
        if (place > start && place < end) end = place;
        if (place !== start) continue;
        x += force[0];
        y += force[1];
        z += force[2];
        if (start === 0 || start === length) continue;
        totalLoad += Math.abs(force[0]) + Math.abs(force[1]) + Math.abs(force[2]);
        if (force[2] > 0) afterUplift = this.values.length;
      }
      if (!(start < length)) break;
      let qx = uniform[0];
      let qy = uniform[1];
      let qz = uniform[2];
      for (const { from, to, load } of lines) {
        if (from > start) end = Math.min(end, from);
        else if (to > start) {
          end = Math.min(end, to);
          qx += load[0];
          qy += load[1];
          qz += load[2];
        }
      }
      const w = Math.sqrt(qx * qx + qy * qy + qz * qz);
      const l = end - start;
      if (w > 0) this.values.push(start, l, x, y, z, qx / w, qy / w, qz / w, w);
      else this.values.push(start, l, x, y, z, 0, 0, 0, 0);
      if (qz > 0) afterUplift = this.values.length;
      x += qx * l;
      y += qy * l;
      z += qz * l;
      totalLoad += w * l;
      start = end;
    }
    this.values.push(length, 0, x, y, z, 0, 0, 0, 0);
    this.totalLoad = totalLoad;
    this.afterUplift = afterUplift;
  }

  /** The whole vertical load, but for any that acts on the anchor itself. */
  get verticalLoadAboveAnchor(): number {
    const [p, last] = [this.values, this.end - STRIDE];
    return p[last + ABOVE + 2] + p[last + INTENSITY] * p[last + DIRECTION + 2] * p[last + LENGTH];
  }

  /** The offset of the anchor's piece, which ends the real ones. */
  get end(): number {
    return this.values.length - STRIDE;
  }
}
