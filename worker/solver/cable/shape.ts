/** What a solved cable looks like. Positions are from its top; s runs from the top along the unstretched cable. */
import { gauss } from '../algebra/gauss.ts';
import { cross, dot, norm, scale, subtract, type Vector, vectorAt } from '../algebra/vector.ts';
import type { Cable } from './cable.ts';
import { sums } from './integrals.ts';
import { START } from './pieces.ts';
import { findRoot } from './root.ts';
import { hangingStretches, laidDown, type Stretch, tensionIn } from './stretches.ts';

const chordOf = (cable: Cable): Vector => [cable.dx, cable.dy, cable.dz];

function stretchesOf(cable: Cable): Stretch[] {
  if (cable.lifted) return cable.arches.flat();
  const stretches = hangingStretches(cable, cable.topForce[2]);
  if (!cable.properties.ground) return stretches;
  const from = cable.pieces.values[cable.groundFrom + START];
  const rises = (part: Stretch): boolean =>
    part.start >= from && part.tension[2] >= 0 && tensionIn(part, part.length)[2] > 0;
  return stretches.map((part) => (rises(part) ? laidDown(part) : part));
}

/** The position at any s. A slack part, whose shape statics leaves open, is drawn straight. */
export function shapeOf(cable: Cable): (s: number) => Vector {
  const { length } = cable.properties;
  const chord = chordOf(cable);
  if (cable.pieces.totalLoad === 0) return (s) => scale(chord, s / length);
  // What round-off leaves between the last piece and the anchor goes to the pieces that give way most easily.
  cable.integrate();
  const miss = subtract(chord, vectorAt(sums, 0));
  const share = [sums[3], sums[5], sums[8]].map((give, axis) => (give > 0 ? miss[axis] / give : 0));
  return (s) => {
    if (s >= length) return chord;
    cable.integrate(s);
    return [sums[0] + share[0] * sums[3], sums[1] + share[1] * sums[5], sums[2] + share[2] * sums[8]];
  };
}

/** The tension vector at s, pointing towards the anchor. At a point load, `side` says which of the two. */
export function tensionVectorAt(cable: Cable, s: number, side: 'top' | 'anchor' = 'top'): Vector {
  const stretches = stretchesOf(cable);
  let index = 0;
  while (index + 1 < stretches.length && stretches[index + 1].start <= s) {
    if (side === 'top' && stretches[index + 1].start === s) break;
    index++;
  }
  return tensionIn(stretches[index], Math.min(s - stretches[index].start, stretches[index].length));
}

export const tensionAt = (cable: Cable, s: number, side?: 'top' | 'anchor'): number =>
  norm(tensionVectorAt(cable, s, side));

/** The tension is convex along each stretch, so it is greatest at an end of one. */
export function greatestTension(cable: Cable): number {
  return stretchesOf(cable).reduce(
    (most, part) => Math.max(most, norm(part.tension), norm(tensionIn(part, part.length))),
    0,
  );
}

/** Where the true force is 0, the solver leaves a trace well below this. */
export const negligibleForce = (cable: Cable): number =>
  Math.max(1e-10 * cable.pieces.totalLoad, 1e3 * cable.smoothing);

const isSlack = (cable: Cable, part: Stretch): boolean =>
  norm(part.load) === 0 && norm(part.tension) <= negligibleForce(cable);

/** Whether some length of the cable carries no tension. */
export const hasSlack = (cable: Cable): boolean => stretchesOf(cable).some((part) => isSlack(cable, part));

/** The unstretched length that lies on the ground. */
export function groundedLength(cable: Cable): number {
  if (cable.groundFrom === 0 && cable.dz === 0) return cable.properties.length;
  return stretchesOf(cable).reduce((sum, part) => sum + (part.grounded ? part.length : 0), 0);
}

export function lowestPoint(cable: Cable): Vector {
  let lowest: Vector = cable.dz < 0 ? chordOf(cable) : [0, 0, 0];
  let positionAt: ((s: number) => Vector) | undefined;
  let falling = false;
  for (const part of stretchesOf(cable)) {
    const [first, last] = [part.tension[2], tensionIn(part, part.length)[2]];
    const turns = falling && first >= 0;
    falling = first < 0 || last < 0;
    // A slack part is drawn straight, so either of its ends may be the lowest.
    for (const distance of isSlack(cable, part) ? [0, part.length] : turns ? [0] : []) {
      const point = (positionAt ??= shapeOf(cable))(part.start + distance);
      if (point[2] < lowest[2]) lowest = point;
    }
  }
  return lowest;
}

/** The stretched length less the unstretched one, thermal strain included. */
export function elongation(cable: Cable): number {
  const { length, EA, exponent } = cable.properties;
  const { points, weights } = gauss(8);
  let total = length * (cable.thermalFactor - 1);
  for (const part of stretchesOf(cable)) {
    const tension = (s: number): number => norm(tensionIn(part, s));
    const w = norm(part.load);
    for (let s = 0; s < part.length;) {
      const width = Math.min(part.length - s, w > 0 ? Math.max((0.4 * tension(s)) / w, 1e-12 * length) : Infinity);
      points.forEach((point, k) => (total += width * weights[k] * (tension(s + width * point) / EA) ** exponent));
      s = width < part.length - s ? s + width : part.length;
    }
  }
  return total;
}

/** The greatest distance from the chord, at right angles to it. */
export function sag(cable: Cable): number {
  const chord = chordOf(cable);
  const positionAt = shapeOf(cable);
  const axis = norm(chord) > 0 ? scale(chord, 1 / norm(chord)) : undefined;
  const across = (v: Vector): Vector => (axis ? cross(axis, v) : v);
  let most = 0;
  for (const part of stretchesOf(cable)) {
    const shear = across(part.tension);
    const load = across(part.load);
    // Positive while the cable moves away from its chord. It keeps the greatest distance that it has seen.
    const outwards = (distance: number): number => {
      const offset = across(positionAt(part.start + distance));
      const direction = subtract(shear, scale(load, distance));
      most = Math.max(most, norm(offset));
      if (norm(offset) > 0) return dot(offset, direction) / norm(offset);
      return part.start + distance > 0 ? -norm(direction) : norm(direction);
    };
    // A plane cable is farthest where it runs parallel to the chord. One that curves much may turn more than once.
    const samples = norm(part.load) * part.length < 0.2 * norm(part.tension) ? 1 : 8;
    const stops = [dot(shear, load) / dot(load, load)].filter((distance) => distance > 0 && distance < part.length);
    for (let k = 1; k <= samples; k++) stops.push((part.length * k) / samples);
    let [from, before] = [0, outwards(0)];
    for (const to of stops.sort((a, b) => a - b)) {
      const after = outwards(to);
      const small = 1e-9 * (before - after);
      if (before > small && after < -small) findRoot(outwards, [from, before], [to, after], small, 1e-12 * part.length);
      [from, before] = [to, after];
    }
  }
  return most;
}
