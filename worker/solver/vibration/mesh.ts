/** Statics needs no mesh, but waves do: this cuts a solved structure's beams and cables into pieces. */
import { add, cross, dot, norm, normalise, scale, subtract } from '../algebra/vector.ts';
import { shapeOf } from '../cable/shape.ts';
import { SolverError } from '../solver-error.ts';
import { LOWEST_ORDER } from '../structure/beam-basis.ts';
import { BeamProfile } from '../structure/beam-profile.ts';
import { axesOf } from '../structure/beam.ts';
import type { Loading, MemberLoads } from '../structure/loading.ts';
import { cableEndsOf, cableForcesOf, cableOf } from '../structure/results.ts';
import { StaticSolver, type Equilibrium } from '../structure/statics.ts';
import { chordOf, type Beam, type CableMember, type Member, type Structure } from '../structure/structure.ts';

/** Each piece errs by about this in the frequency that it was cut for, and by far less in lower ones. */
const ERROR = 1e-3;
export const MOST_PIECES = 400;
/** In all. With their matrices and modes, more would not fit a Worker. */
const MOST_CUTS = 8000;

/** A cable that lies on the ground is left whole: its pieces would each need their own contact. */
export function canBeCut({ members }: Structure, state: Equilibrium, index: number): boolean {
  const member = members[index];
  if (member.kind !== 'cable') return member.kind === 'beam';
  return member.mass > 0 && !(member.ground && cableForcesOf(state, index).anchor[2] <= 0);
}

/** How many pieces a member needs to carry waves of this circular frequency. */
export function piecesFor(structure: Structure, state: Equilibrium, index: number, omega: number): number {
  if (!canBeCut(structure, state, index)) return 1;
  const member = structure.members[index] as Beam | CableMember;
  const inertia = member.mass * omega * omega;
  /** For a wave of this number, with the mean mass of `mass.ts`. */
  const forRod = (square: number): number => Math.sqrt(square) / (480 * ERROR) ** 0.25;
  let perMetre = forRod(inertia / member.EA);
  if (member.kind === 'cable') {
    const { top, anchor } = cableForcesOf(state, index);
    const tension = (norm(top) + norm(anchor)) / 2;
    // A piece must be nearly straight, or have a sag too small to soften it: Irvine's λ under 2.
    const turn = norm(cross(add(top, anchor), normalise(subtract(top, anchor)))) / tension;
    const forSag = Math.min(60, turn * Math.min(80, Math.sqrt(member.EA / tension) / 2)) || 0;
    perMetre = Math.max(perMetre, forRod(inertia / tension), Math.max(3, forSag) / member.length);
  } else {
    const EI = Math.min(member.EIy, member.EIz);
    const shear = inertia / member.GAs / 2;
    const square = shear + Math.sqrt(shear * shear + inertia / EI);
    // Shear and tension make a beam wave as a string does, which its cubic shapes follow less well.
    const stringy = Math.min(1, (2 * shear + Math.hypot(...state.memory[index].slice(0, 3)) / EI / 8) / square) || 0;
    const bending = Math.sqrt(square) / Math.min((1440 * ERROR) ** 0.25, Math.sqrt((24 * ERROR) / stringy));
    perMetre = Math.max(perMetre, bending, forRod(((member.polarInertia ?? 0) * omega * omega) / member.GJ));
  }
  return Math.max(1, Math.ceil(perMetre * member.length - 1e-9));
}

function loadsOnPiece(loads: MemberLoads, start: number, length: number, last: boolean): MemberLoads {
  if (loads.lines.length + loads.points.length === 0) return loads;
  return {
    ...loads,
    lines: loads.lines
      .map(({ from, to, load }) => ({ from: Math.max(0, from - start), to: Math.min(length, to - start), load }))
      .filter(({ from, to }) => to > from),
    points: loads.points
      .filter(({ at }) => at >= start && (last || at < start + length))
      .map(({ at, force }) => ({ at: Math.min(length, at - start), force })),
  };
}

/** The nodes keep their numbers, and a member's first piece keeps the member's. */
export class Mesh {
  readonly structure: Structure;
  /** For each of the whole structure's members, its pieces from `from` to `to`. */
  readonly pieces: number[][];
  /** For each piece, the member that it is of. */
  readonly owners: number[];
  readonly solver: StaticSolver;
  /** The state that was cut, in equilibrium again. The solver's assembly stands there. */
  readonly equilibrium: Equilibrium;

  constructor(
    readonly whole: Structure,
    state: Equilibrium,
    readonly counts: readonly number[],
  ) {
    if (counts.some((count) => count > MOST_PIECES) || counts.reduce((sum, count) => sum + count - 1, 0) > MOST_CUTS)
      throw new SolverError('too-large', 'mesh');
    const [nodes, members]: [Structure['nodes'][number][], Member[]] = [[...whole.nodes], [...whole.members]];
    const [u, memory] = [Array.from(state.u), [...state.memory]];
    this.owners = whole.members.map((_, index) => index);
    this.pieces = whole.members.map((given, index) => {
      if (counts[index] <= 1) return [index];
      const member = given as Beam | CableMember;
      const length = member.length / counts[index];
      const along = member.kind === 'beam' ? this.alongBeam(state, index) : this.alongCable(state, index);
      return Array.from({ length: counts[index] }, (_, k) => {
        const piece = k === 0 ? index : members.length;
        const from = k === 0 ? member.from : nodes.length - 1;
        let { to } = member;
        if (k < counts[index] - 1) {
          const { position, motion, held } = along.node((k + 1) * length);
          to = nodes.push({ position, held }) - 1;
          u.push(...motion);
        }
        members[piece] =
          member.kind === 'cable'
            ? { ...member, from, to, length, ground: false, arm: k > 0 ? undefined : member.arm }
            : { ...member, from, to, length };
        memory[piece] = along.memory(k * length);
        this.owners[piece] = index;
        return piece;
      });
    });
    this.structure = { ...whole, nodes, members };
    this.solver = new StaticSolver(this.structure, { accuracy: 1e-3, watchSnapping: false });
    const loading = this.loadingOf(state.loading);
    this.equilibrium = this.solver.follow({ ...state, u: Float64Array.from(u), memory, loading }, loading);
  }

  /** Whether this is one of several pieces of a member. */
  isPiece(piece: number): boolean {
    return this.counts[this.owners[piece]] > 1;
  }

  /** A loading of the whole structure, on the pieces. */
  loadingOf({ nodal, movements, members }: Loading): Loading {
    const widen = (values: Float64Array): Float64Array => {
      const wide = new Float64Array(6 * this.structure.nodes.length);
      wide.set(values);
      return wide;
    };
    const loads = [...members];
    this.pieces.forEach((pieces, member) => {
      const { length } = this.structure.members[member] as Beam;
      if (pieces.length > 1)
        pieces.forEach(
          (piece, k) => (loads[piece] = loadsOnPiece(members[member], k * length, length, k === pieces.length - 1)),
        );
    });
    return { nodal: widen(nodal), movements: widen(movements), members: loads };
  }

  private alongBeam(state: Equilibrium, index: number): Along {
    const { whole } = this;
    const beam = whole.members[index] as Beam;
    const [profile, chord] = [new BeamProfile(whole, state, index), chordOf(whole, beam)];
    // A structure whose every node is held in a plane stays in it between them.
    const held = [0, 1, 2, 3, 4, 5].filter((i) => [1, 3, 5].includes(i) && isPlane(whole, beam));
    return {
      node(s) {
        const { displacement, rotation } = profile.at(s);
        return {
          position: add(whole.nodes[beam.from].position, scale(chord, s / beam.length)),
          motion: [...displacement, ...rotation],
          held,
        };
      },
      memory(s) {
        const { force } = profile.at(s);
        return [
          ...new Array<number>(12).fill(0),
          ...axesOf(beam, chord).map((axis) => dot(axis, force)),
          ...new Array<number>(3 * LOWEST_ORDER - 3).fill(0),
        ];
      },
    };
  }

  private alongCable(state: Equilibrium, index: number): Along {
    const cable = cableOf(this.whole, state, index);
    const [shape, { top }] = [shapeOf(cable), cableEndsOf(this.whole, state, index)];
    return {
      node: (s) => ({ position: add(top, shape(s)), motion: [0, 0, 0, 0, 0, 0] }),
      memory: () => Array.from(cable.topForce),
    };
  }
}

interface Along {
  node(s: number): { position: Structure['nodes'][number]['position']; motion: number[]; held?: number[] };
  /** For the piece that starts at s. */
  memory(s: number): number[];
}

/** Whether the beam's ends are held in the xz plane, and one of them is free to move or turn in it. */
function isPlane({ nodes }: Structure, { from, to }: Beam): boolean {
  const ends = [from, to].map((node) => nodes[node].held ?? []);
  return ends.every((held) => [1, 3, 5].every((i) => held.includes(i))) && ends.some((held) => held.length < 6);
}
