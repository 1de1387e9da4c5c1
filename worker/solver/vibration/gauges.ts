/** What is measured on a moving mesh. A gauge's values are smooth in the motion, so that they can be linearised. */
import { momentOf, rotate } from '../algebra/rotation.ts';
import { add, cross, dot, normalise, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { axesOf } from '../structure/beam.ts';
import { chordOf, type Beam } from '../structure/structure.ts';
import { fitMotion } from '../towers/lattice-profile.ts';
import type { Mesh } from './mesh.ts';
import type { Rig } from './rig.ts';

export interface Gauge {
  readonly size: number;
  /** 1 for a velocity and 2 for an acceleration. */
  readonly order?: number;
  read(rig: Rig, out: Float64Array, at: number): void;
}

export const sizeOfGauges = (gauges: readonly Gauge[]): number => gauges.reduce((sum, { size }) => sum + size, 0);

export function readGauges(gauges: readonly Gauge[], rig: Rig, out: Float64Array): void {
  let at = 0;
  for (const gauge of gauges) {
    gauge.read(rig, out, at);
    at += gauge.size;
  }
}

/** The mean of some nodes, along x, y and z. */
export const translationGauge = (nodes: readonly number[], order: number): Gauge => ({
  size: 3,
  order,
  read({ motions }, out, at) {
    for (let i = 0; i < 3; i++) {
      out[at + i] = 0;
      for (const node of nodes) out[at + i] += motions[order][6 * node + i] / nodes.length;
    }
  },
});

function turnOf({ mesh, motions: [u] }: Rig, nodes: readonly number[]): Vector {
  if (nodes.length === 1) return vectorAt(u, 6 * nodes[0] + 3);
  const corners = nodes.map((node) => mesh.structure.nodes[node].position);
  return fitMotion(
    corners,
    nodes.map((node) => vectorAt(u, 6 * node)),
  ).rotation;
}

/** The rotation vector of a node, or of a lattice's ring of them. */
export const rotationGauge = (nodes: readonly number[]): Gauge => ({
  size: 3,
  read: (rig, out, at) => out.set(turnOf(rig, nodes), at),
});

/** The axial force of bars and ties, and the tension at the top of cables. */
export const axialGauge = (pieces: readonly number[]): Gauge => ({
  size: pieces.length,
  read({ assembly: { elements, structure } }, out, at) {
    for (let k = 0; k < pieces.length; k++) {
      const element = elements[pieces[k]];
      const { force } = element;
      const isCable = structure.members[pieces[k]].kind === 'cable';
      out[at + k] = isCable ? Math.sqrt(force[0] ** 2 + force[1] ** 2 + force[2] ** 2) : element.save()[0];
    }
  },
});

/** A section gauge holds the force and the moment in global axes, and then in the section's: along, y and z. */
function writeSection(actions: Vector[], turn: Vector, axes: readonly Vector[], out: Float64Array, at: number): void {
  actions.forEach((action, k) => {
    const unturned = rotate(scale(turn, -1), action);
    for (let i = 0; i < 3; i++) {
      out[at + 3 * k + i] = action[i];
      out[at + 6 + 3 * k + i] = dot(axes[i], unturned);
    }
  });
}

const ends = new Float64Array(12);

/** What the part towards `to` exerts on the part towards `from`, at one end of a piece of beam. */
export function beamGauge({ structure }: Mesh, piece: number, end: 'from' | 'to'): Gauge {
  const beam = structure.members[piece] as Beam;
  const axes = axesOf(beam, chordOf(structure, beam));
  const [first, sign] = end === 'from' ? [0, -1] : [6, 1];
  return {
    size: 12,
    read(rig, out, at) {
      rig.endForces(piece, ends);
      const turn = vectorAt(rig.assembly.u, 6 * beam[end] + 3);
      const actions = [vectorAt(ends, first), momentOf(turn, vectorAt(ends, first + 3))];
      writeSection(
        actions.map((action) => scale(action, sign)),
        turn,
        axes,
        out,
        at,
      );
    },
  };
}

const SHAFT_AXES: Vector[] = [
  [0, 0, 1],
  [0, 1, 0],
  [-1, 0, 0],
];

/** The same of a lattice: the sum of the bars that cross a panel, about the centre of one of its rings. */
export const cutGauge = (
  bars: readonly { member: number; from: number; to: number }[],
  ring: readonly number[],
): Gauge => ({
  size: 12,
  read(rig, out, at) {
    const { structure, u, elements } = rig.assembly;
    const place = (node: number): Vector => add(structure.nodes[node].position, vectorAt(u, 6 * node));
    const centre = scale(ring.map(place).reduce(add), 1 / ring.length);
    let [force, moment] = [ZERO, ZERO];
    for (const { member, from, to } of bars) {
      const pull = scale(normalise(subtract(place(to), place(from))), elements[member].save()[0]);
      [force, moment] = [add(force, pull), add(moment, cross(subtract(place(from), centre), pull))];
    }
    writeSection([force, moment], turnOf(rig, ring), SHAFT_AXES, out, at);
  },
});

/** Hermite's cubics at the ends and the quarter points. */
const HERMITE = [0, 0.25, 0.5, 0.75, 1].map((xi) => {
  const second = xi * xi * (3 - 2 * xi);
  return [1 - second, xi * (1 - xi) ** 2, second, -xi * xi * (1 - xi)];
});

/** The bending moment as a vector, at five points of each piece: between its ends, the cubic whose slopes are their shears. */
export const bendingGauge = ({ structure }: Mesh, pieces: readonly number[]): Gauge => {
  const beams = pieces.map((piece) => structure.members[piece] as Beam);
  const chords = beams.map((beam) => chordOf(structure, beam));
  return {
    size: 15 * pieces.length,
    read(rig, out, at) {
      beams.forEach(({ from, to }, k) => {
        rig.endForces(pieces[k], ends);
        const [start, end] = [from, to].map((node, side) => {
          const turn = vectorAt(rig.assembly.u, 6 * node + 3);
          const [tangent, moment] = [rotate(turn, chords[k]), momentOf(turn, vectorAt(ends, 6 * side + 3))];
          const bending = subtract(moment, scale(tangent, dot(moment, tangent) / dot(tangent, tangent)));
          return { bending, slope: cross(vectorAt(ends, 6 * side), tangent) };
        });
        for (const [a, b, c, d] of HERMITE) {
          for (let i = 0; i < 3; i++)
            out[at++] = c * end.bending[i] + d * end.slope[i] - a * start.bending[i] - b * start.slope[i];
        }
      });
    },
  };
};
