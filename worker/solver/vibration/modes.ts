import type { Eigenpair } from '../algebra/lanczos.ts';
import { Pencil } from '../algebra/pencil.ts';
import { SolverError } from '../solver-error.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { Structure } from '../structure/structure.ts';
import { assembleMass, massParts, type MassPart } from './mass.ts';
import { Mesh, piecesFor } from './mesh.ts';

export interface Modes {
  readonly mesh: Mesh;
  readonly pencil: Pencil;
  readonly masses: readonly MassPart[];
  /** Each value is ω², and each vector goes by the equations of `mesh.solver.assembly`. */
  readonly pairs: readonly Eigenpair[];
}

/** A circular frequency that asks for the finest mesh of whatever has mass. */
const BEYOND_ANY = 1e12;

/** The small vibrations of a mesh about its equilibrium. */
export function modesOfMesh(mesh: Mesh, count: number): Modes {
  const { assembly } = mesh.solver;
  assembly.restore(mesh.equilibrium);
  assembly.resist();
  assembly.stiffen();
  const masses = massParts(assembly, (piece) => mesh.pieces[mesh.owners[piece]].length > 1, true);
  const pencil = new Pencil(assembly.matrix, assembly.matrix.values.slice(), assembleMass(assembly, masses));
  return { mesh, pencil, masses, pairs: pencil.lowest(count) };
}

/**
 * The lowest modes, on a mesh that is cut finer until it suits the highest of them.
 * `cablePieces` fixes the cables' count instead: with 1, each is its tangent spring, with half its mass at each end.
 */
export function findModes(structure: Structure, state: Equilibrium, count: number, cablePieces?: number): Modes {
  const countsFor = (omega: number): number[] =>
    structure.members.map((member, index) => {
      const needed = piecesFor(structure, state, index, omega);
      return member.kind === 'cable' && cablePieces && member.mass > 0 && !member.ground ? cablePieces : needed;
    });
  let counts = countsFor(0);
  for (let pass = 0; pass < 12; pass++) {
    const modes = modesOfMesh(new Mesh(structure, state, counts), count);
    const needed = countsFor(modes.pairs.length < count ? BEYOND_ANY : Math.sqrt(modes.pairs[count - 1].value));
    if (needed.every((pieces, index) => pieces <= counts[index])) return modes;
    // A coarse mesh can overstate a frequency many times, so it is not trusted with the whole way.
    counts = counts.map((pieces, index) => Math.max(pieces, Math.min(needed[index], 4 * pieces)));
  }
  throw new SolverError('no-convergence', 'modes');
}
