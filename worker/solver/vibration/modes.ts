import { doubles } from '../algebra/pool.ts';
import type { Eigenpair } from '../algebra/lanczos.ts';
import { Pencil } from '../algebra/pencil.ts';
import { addScaled, inner } from '../algebra/sparse.ts';
import { SolverError } from '../solver-error.ts';
import type { Equilibrium } from '../structure/statics.ts';
import type { Structure } from '../structure/structure.ts';
import { assembleMass, massParts, type MassPart } from './mass.ts';
import { canBeCut, Mesh, MOST_PIECES, piecesFor } from './mesh.ts';

/** The small vibrations of a mesh about its equilibrium. */
export interface Linearised {
  readonly mesh: Mesh;
  readonly pencil: Pencil;
  readonly masses: readonly MassPart[];
}

export interface Modes extends Linearised {
  /** Each value is ω², and each vector goes by the equations of `mesh.solver.assembly`. */
  readonly pairs: readonly Eigenpair[];
}

/** A circular frequency that asks for the finest mesh of whatever has mass. */
const BEYOND_ANY = 1e12;
/** Of all the vectors together: 32 MB. */
const MOST_ENTRIES = 4e6;
/** Eigenvalues this close are one, repeated. */
const REPEATED = 1e-7;

export function linearise(mesh: Mesh): Linearised {
  const { assembly } = mesh.solver;
  assembly.load(mesh.equilibrium.loading);
  assembly.restore(mesh.equilibrium);
  assembly.resist();
  assembly.stiffen();
  const masses = massParts(assembly, (piece) => mesh.isPiece(piece), true);
  const pencil = new Pencil(assembly.matrix, assembly.matrix.values.slice(), assembleMass(assembly, masses));
  return { mesh, pencil, masses };
}

/** Any mix of repeated modes is a mode too. This turns them so that the first takes all their motion along x, the next along y. */
function alignRepeated({ mesh, pencil }: Linearised, pairs: readonly Eigenpair[]): void {
  const { freedoms } = mesh.solver.assembly.numbering;
  const rigid = doubles(freedoms.length);
  const pulls = [0, 1, 2].map((axis) => {
    const pull = doubles(freedoms.length);
    for (let i = 0; i < rigid.length; i++) rigid[i] = freedoms[i] % 6 === axis ? 1 : 0;
    pencil.mass.multiply(rigid, pull);
    return pull;
  });
  const least = 1e-12 * pulls[0].reduce((sum, mass) => sum + mass, 0);
  for (let first = 0, end = 0; first < pairs.length; first = end) {
    while (end < pairs.length && pairs[end].value - pairs[first].value <= REPEATED * pairs[first].value) end++;
    for (let axis = 0, lead = first; axis < 3 && lead < end - 1; axis++) {
      const kept = pairs[lead].vector;
      for (const { vector } of pairs.slice(lead + 1, end)) {
        const [a, b] = [inner(kept, pulls[axis]), inner(vector, pulls[axis])];
        if (a * a + b * b <= least) continue;
        const [cosine, sine, before] = [a / Math.hypot(a, b), b / Math.hypot(a, b), kept.slice()];
        addScaled(kept, cosine - 1, before);
        addScaled(kept, sine, vector);
        addScaled(vector, cosine - 1, vector);
        addScaled(vector, -sine, before);
      }
      if (inner(kept, pulls[axis]) ** 2 > least) lead++;
    }
  }
}

export function lowestModes(system: Linearised, count: number): Modes {
  const { size } = system.mesh.solver.assembly.matrix;
  if (Math.min(count, size) * size > MOST_ENTRIES) throw new SolverError('too-large', 'mesh');
  const pairs = system.pencil.lowest(count);
  alignRepeated(system, pairs);
  return { ...system, pairs: pairs.slice(0, count) };
}

/** How many pieces each member needs. `cablePieces` fixes the cables' count: with 1, each is a spring with half its mass at each end. */
export function countsFor(structure: Structure, state: Equilibrium, omega: number, cablePieces?: number): number[] {
  return structure.members.map(({ kind }, index) =>
    kind === 'cable' && cablePieces && canBeCut(structure, state, index)
      ? cablePieces
      : piecesFor(structure, state, index, omega),
  );
}

/** The lowest modes, on a mesh that is cut finer until it suits the highest of them. */
export function findModes(structure: Structure, state: Equilibrium, count: number, cablePieces?: number): Modes {
  let counts = countsFor(structure, state, 0, cablePieces);
  for (let pass = 0; pass < 12; pass++) {
    const modes = lowestModes(linearise(new Mesh(structure, state, counts)), count);
    const highest = modes.pairs.length < count ? BEYOND_ANY : Math.sqrt(modes.pairs[count - 1].value);
    const needed = countsFor(structure, state, highest, cablePieces);
    if (needed.every((pieces, index) => pieces <= counts[index])) return modes;
    // A coarse mesh can overstate a frequency many times, so it is not trusted with the whole way.
    const finer = counts.map((pieces, index) => Math.max(pieces, Math.min(needed[index], 4 * pieces, MOST_PIECES)));
    if (finer.every((pieces, index) => pieces === counts[index])) break;
    counts = finer;
  }
  throw new SolverError('too-large', 'mesh');
}

export const hertzOf = ({ value }: Eigenpair): number => Math.sqrt(value) / (2 * Math.PI);
