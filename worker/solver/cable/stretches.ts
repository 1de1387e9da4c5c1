import { scale, subtract, type Vector, vectorAt } from '../algebra/vector.ts';
import type { Cable } from './cable.ts';
import { ABOVE, DIRECTION, INTENSITY, LENGTH, START, STRIDE } from './pieces.ts';

/** A part of the cable over which the tension vector is linear: `tension` at its start, less `load` for each metre. */
export interface Stretch {
  start: number;
  length: number;
  tension: Vector;
  load: Vector;
  grounded: boolean;
  /** It hangs, and ends exactly level. */
  lands?: boolean;
}

const level = (v: Vector): Vector => [v[0], v[1], 0];

export const tensionIn = ({ tension, load }: Stretch, distance: number): Vector =>
  subtract(tension, scale(load, distance));

/** The same part of the cable, with the ground carrying its vertical load. */
export const laidDown = ({ start, length, tension, load }: Stretch): Stretch => ({
  start,
  length,
  tension: level(tension),
  load: level(load),
  grounded: true,
});

/** The cable as it would hang free with this vertical force on its top, cut where it turns from falling to rising. */
export function hangingStretches(cable: Cable, vertical: number): Stretch[] {
  const { values: p, end } = cable.pieces;
  const stretches: Stretch[] = [];
  for (let at = 0; at < end; at += STRIDE) {
    const [start, length] = [p[at + START], p[at + LENGTH]];
    const tension = subtract([cable.topForce[0], cable.topForce[1], vertical], vectorAt(p, at + ABOVE));
    const load = scale(vectorAt(p, at + DIRECTION), p[at + INTENSITY]);
    const whole = { start, length, tension, load, grounded: false };
    const falling = tension[2] < 0 && load[2] < 0 ? tension[2] / load[2] : Infinity;
    if (falling >= length) stretches.push(whole);
    else {
      const rest = { start: start + falling, length: length - falling, tension: level(tensionIn(whole, falling)) };
      stretches.push({ ...whole, length: falling, lands: true }, { ...whole, ...rest });
    }
  }
  return stretches;
}
