/** What a mode looks like: where its energy is, what mass it moves, and its motion along a member. */
import { rotate } from '../algebra/rotation.ts';
import { add, cross, dot, norm, normalise, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { displacementOf, rotationOf } from '../structure/results.ts';
import type { Bar, Beam, CableMember } from '../structure/structure.ts';
import type { Mesh } from './mesh.ts';
import type { Linearised } from './modes.ts';

/** A vector of equations, with six entries to a node. */
export function byFreedom({ solver: { assembly } }: Mesh, vector: Float64Array): Float64Array {
  const wide = new Float64Array(assembly.u.length);
  assembly.numbering.freedoms.forEach((freedom, equation) => (wide[freedom] = vector[equation]));
  return wide;
}

export interface Character {
  /** φᵀM r along x, y and z. Its square is the effective mass. */
  readonly participation: number[];
  /** The shares of the kinetic energy: in each cable that vibrates, by its number in the whole structure... */
  readonly cables: Map<number, number>;
  /** ...and in all the rest, along x, y and z, and about z. */
  readonly rest: number[];
}

export function characterOf({ mesh, masses }: Linearised, shape: Float64Array): Character {
  const found: Character = { participation: [0, 0, 0], cables: new Map(), rest: [0, 0, 0, 0] };
  for (const { member, freedoms, matrix } of masses) {
    const cable = member !== undefined && mesh.isPiece(member) && mesh.structure.members[member].kind === 'cable';
    const count = freedoms.length;
    let energy = 0;
    for (let i = 0; i < count; i++) {
      let momentum = 0;
      for (let j = 0; j < count; j++) momentum += matrix[count * i + j] * shape[freedoms[j]];
      const axis = freedoms[i] % 6;
      if (axis < 3) found.participation[axis] += momentum;
      if (cable) energy += momentum * shape[freedoms[i]];
      else found.rest[[0, 1, 2, 1, 0, 3][axis]] += momentum * shape[freedoms[i]];
    }
    if (cable) found.cables.set(mesh.owners[member], (found.cables.get(mesh.owners[member]) ?? 0) + energy);
  }
  return found;
}

export interface ShapePoint {
  /** Where it stands in the equilibrium. */
  readonly place: Vector;
  readonly move: Vector;
  readonly turn: Vector;
}

export const placeOf = ({ structure, equilibrium }: Mesh, node: number): Vector =>
  add(structure.nodes[node].position, displacementOf(equilibrium, node));

export const pointAt = (mesh: Mesh, shape: Float64Array, node: number): ShapePoint => ({
  place: placeOf(mesh, node),
  move: vectorAt(shape, 6 * node),
  turn: vectorAt(shape, 6 * node + 3),
});

const between = (a: Vector, b: Vector, share: number): Vector => add(a, scale(subtract(b, a), share));

/** Timoshenko's cubic between two ends. */
function insideBeam({ EIy, EIz, GAs, length }: Beam, from: ShapePoint, to: ShapePoint, xi: number): ShapePoint {
  const chord = subtract(to.place, from.place);
  const [along, drift] = [normalise(chord), subtract(to.move, from.move)];
  const across = subtract(drift, scale(along, dot(drift, along)));
  const [first, second] = [from, to].map(({ turn }) => subtract(cross(turn, chord), across));
  const bending = 1 / (1 + (6 * (EIy + EIz)) / (GAs * length ** 2));
  const wave = scale(add(first, second), bending * (0.5 - xi));
  const bow = scale(add(scale(subtract(first, second), 0.5), wave), xi * (1 - xi));
  const twirl = scale(cross(along, add(first, second)), (-3 * bending * xi * (1 - xi)) / norm(chord));
  return {
    place: between(from.place, to.place, xi),
    move: add(between(from.move, to.move, xi), bow),
    turn: add(between(from.turn, to.turn, xi), twirl),
  };
}

/** From a member's `from` to its `to`. A beam has at least `steps` steps. */
export function pointsAlong(mesh: Mesh, shape: Float64Array, member: number, steps: number): ShapePoint[] {
  const pieces = mesh.pieces[member].map((piece) => mesh.structure.members[piece] as Bar | Beam | CableMember);
  const points = [pieces[0].from, ...pieces.map(({ to }) => to)].map((node) => pointAt(mesh, shape, node));
  const [first] = pieces;
  if (first.kind === 'beam') {
    const each = Math.ceil(steps / pieces.length);
    const inside = (k: number): ShapePoint[] =>
      Array.from({ length: each }, (_, i) => insideBeam(first, points[k], points[k + 1], i / each));
    return [...pieces.flatMap((_, k) => inside(k)), points[pieces.length]];
  }
  if (first.kind === 'cable' && first.arm) {
    const [arm, { place, move, turn }] = [rotate(rotationOf(mesh.equilibrium, first.from), first.arm), points[0]];
    points[0] = { place: add(place, arm), move: add(move, cross(turn, arm)), turn };
  }
  return points.map((point) => ({ ...point, turn: ZERO }));
}
