import { doubles } from '../algebra/pool.ts';
import { rotate } from '../algebra/rotation.ts';
import { add, dot, norm, normalise, scale, subtract, vectorAt } from '../algebra/vector.ts';
import type { Assembly } from '../structure/assembly.ts';
import { axesOf } from '../structure/beam.ts';
import { freedomsOf, type Element } from '../structure/element.ts';
import { chordOf, ringFreedoms, type Beam, type Ring, type Structure } from '../structure/structure.ts';

/** The mean of the lumped and the consistent mass, whose errors in a wave's frequency cancel to second order. */
const [OWN, SHARED] = [5 / 12, 1 / 12];

/** Timoshenko's consistent mass for deflection and slope at both ends, over the beam's mass. */
function bendingMass(L: number, phi: number): number[][] {
  const term = (a: number, b: number, c: number): number => (a + b * phi + c * phi * phi) / (1 + phi) ** 2;
  const [ww, wt, wW] = [
    term(13 / 35, 7 / 10, 1 / 3),
    L * term(11 / 210, 11 / 120, 1 / 24),
    term(9 / 70, 3 / 10, 1 / 6),
  ];
  const [wT, tt, tT] = [
    -L * term(13 / 420, 3 / 40, 1 / 24),
    L * L * term(1 / 105, 1 / 60, 1 / 120),
    -L * L * term(1 / 140, 1 / 60, 1 / 120),
  ];
  return [
    [ww, wt, wW, wT],
    [wt, tt, -wT, tT],
    [wW, -wT, ww, -wt],
    [wT, tT, -wt, tt],
  ];
}

/** 12 × 12, in global axes, turned as the beam is at `u`. Its sections have no rotary inertia in bending. */
function beamMass(structure: Structure, beam: Beam, u: Float64Array): Float64Array {
  const { length: L, mass, polarInertia = 0, GAs } = beam;
  const turned = scale(add(vectorAt(u, 6 * beam.from + 3), vectorAt(u, 6 * beam.to + 3)), 0.5);
  const [x, y, z] = axesOf(beam, chordOf(structure, beam)).map((axis) => rotate(turned, axis));
  const matrix = doubles(144);
  const place = (row: number, a: readonly number[], column: number, b: readonly number[], value: number): void => {
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) matrix[12 * (row + i) + column + j] += value * a[i] * b[j];
  };
  for (const [deflection, slope, EI] of [[y, z, beam.EIz] as const, [z, scale(y, -1), beam.EIy] as const]) {
    const shares = bendingMass(L, (12 * EI) / (GAs * L * L));
    for (let p = 0; p < 4; p++) {
      for (let q = 0; q < 4; q++)
        place(3 * p, p % 2 ? slope : deflection, 3 * q, q % 2 ? slope : deflection, mass * L * shares[p][q]);
    }
  }
  for (const p of [0, 6]) {
    for (const q of [0, 6]) {
      place(p, x, q, x, mass * L * (p === q ? OWN : SHARED));
      place(p + 3, x, q + 3, x, polarInertia * L * (p === q ? OWN : SHARED));
    }
  }
  return matrix;
}

/** One part of the mass matrix. `member` is undefined for a node's or a ring's own. */
export interface MassPart {
  readonly member?: number;
  readonly freedoms: readonly number[];
  readonly matrix: Float64Array;
}

function lineMass(mass: number, shared: number): Float64Array {
  const matrix = doubles(36);
  for (let i = 0; i < 6; i++) {
    matrix[7 * i] = mass * (0.5 - shared);
    matrix[6 * i + ((i + 3) % 6)] = mass * shared;
  }
  return matrix;
}

/** J gᵀg, where g u is the twist that best fits the ring's motion. A sway or a stretch gets nothing from it. */
function ringMass({ nodes }: Structure, ring: Ring): MassPart {
  const tangents = ring.nodes.flatMap((node) => [-nodes[node].position[1], nodes[node].position[0]]);
  const factor = ring.inertia / tangents.reduce((sum, value) => sum + value * value, 0) ** 2;
  const matrix = Float64Array.from(tangents.flatMap((row) => tangents.map((column) => factor * row * column)));
  return { freedoms: ringFreedoms(ring), matrix };
}

const tightening = doubles(6);

/**
 * A piece of cable hangs on average c = q h² / 12 T from its chord, and lifts by c ΔT / T as it tightens. The inertia
 * of that lift makes the modes in the plane of the sag as accurate as the others. The mean mass already
 * holds half of it. It is right for small motions only.
 */
function addSagInertia(
  matrix: Float64Array,
  mass: number,
  length: number,
  { force, tangent, freedoms }: Element,
): void {
  const [start, end] = [vectorAt(force, 0), vectorAt(force, 3)];
  const load = add(end, start);
  const pull = subtract(end, start);
  const tension = norm(pull) / 2;
  const along = normalise(pull);
  const across = subtract(scale(along, dot(load, along)), load);
  if (!(norm(across) < tension)) return;
  const lift = scale(across, -length / (12 * tension * tension));
  const square = dot(lift, lift);
  for (let j = 0, at = 3; j < 6; j++, at += freedoms.length)
    tightening[j] = along[0] * tangent[at] + along[1] * tangent[at + 1] + along[2] * tangent[at + 2];
  for (let i = 0; i < 6; i++) {
    for (let j = 0; j < 6; j++) {
      const withMean = lift[i % 3] * tightening[j] + lift[j % 3] * tightening[i];
      matrix[6 * i + j] += (mass / 4) * (withMean + square * tightening[i] * tightening[j]);
    }
  }
}

/**
 * A bar stays straight, and a whole cable has half its mass at each end. `isPiece` tells those that are parts of a longer one.
 * For `small` motions the assembly's forces and tangents must be those of the equilibrium.
 */
export function massParts(
  { structure, u, elements }: Pick<Assembly, 'structure' | 'u' | 'elements'>,
  isPiece: (member: number) => boolean,
  small: boolean,
): MassPart[] {
  const parts = (structure.rings ?? []).map((ring) => ringMass(structure, ring));
  structure.nodes.forEach(({ mass = 0, inertia = [0, 0, 0] }, node) => {
    if (mass === 0 && inertia.every((value) => value === 0)) return;
    const matrix = doubles(36);
    [mass, mass, mass, ...inertia].forEach((value, i) => (matrix[7 * i] = value));
    parts.push({ freedoms: freedomsOf(node, 6), matrix });
  });
  structure.members.forEach((given, member) => {
    if (given.kind === 'spring' || (given.mass === 0 && !(given.kind === 'beam' && given.polarInertia))) return;
    const { freedoms } = elements[member];
    if (given.kind === 'beam') {
      parts.push({ member, freedoms, matrix: beamMass(structure, given, u) });
      return;
    }
    const mass = given.mass * given.length;
    const matrix = lineMass(mass, given.kind !== 'cable' ? 1 / 6 : isPiece(member) ? SHARED : 0);
    if (small && isPiece(member)) addSagInertia(matrix, mass, given.length, elements[member]);
    parts.push({ member, freedoms: freedoms.slice(0, 6), matrix });
  });
  return parts;
}

/** Laid out as the assembly's matrix is. */
export function assembleMass(assembly: Assembly, parts: readonly MassPart[]): Float64Array {
  const values = doubles(assembly.matrix.values.length);
  for (const { freedoms, matrix } of parts) assembly.scatter(freedoms, matrix, values);
  return values;
}
