import { add, scale } from '../algebra/vector.ts';
import type { Assembly, State } from '../structure/assembly.ts';
import type { Loading, MemberLoads } from '../structure/loading.ts';
import { BreakingElement } from './breaking.ts';
import type { MassPart } from './mass.ts';
import type { Mesh } from './mesh.ts';
import type { Share } from './shares.ts';

export function withMore(loads: MemberLoads, more: MemberLoads, factor: number): MemberLoads {
  const { lines, points } = more;
  return {
    uniform: add(loads.uniform, scale(more.uniform, factor)),
    lines:
      lines.length === 0
        ? loads.lines
        : [...loads.lines, ...lines.map((line) => ({ ...line, load: scale(line.load, factor) }))],
    points:
      points.length === 0
        ? loads.points
        : [...loads.points, ...points.map(({ at, force }) => ({ at, force: scale(force, factor) }))],
    thermalStrain: loads.thermalStrain,
  };
}

/** A mesh in motion under loads that vary: what the integrators move, and what the gauges read. */
export class Rig {
  readonly assembly: Assembly;
  /** The mesh's equilibrium to the last digit, so that a small load is not lost in what was left out of balance. */
  readonly rest: State;
  /** The displacements, velocities and accelerations, by node freedom. */
  readonly motions: Float64Array[];
  /** What the mass matrix multiplies, by node freedom. */
  readonly inertial: Float64Array;
  /** The shares' forces, by node freedom. */
  readonly applied: Float64Array;
  readonly factors: Float64Array;
  private readonly massOf: (Float64Array | undefined)[] = [];
  private readonly sharesOn: (number[] | undefined)[] = [];
  private readonly loadedCables: number[];
  private readonly breaking = new Map<number | undefined, BreakingElement>();
  private readonly still: Float64Array;

  constructor(
    readonly mesh: Mesh,
    readonly shares: readonly Share[],
    /** The whole cables, ties and bars that will break. They are wrapped in the mesh's assembly for good. */
    lost: readonly number[] = [],
  ) {
    const assembly = (this.assembly = mesh.solver.assembly);
    for (const piece of lost)
      this.breaking.set(piece, (assembly.elements[piece] = new BreakingElement(assembly.elements[piece])));
    const fresh = (): Float64Array => new Float64Array(assembly.u.length);
    this.motions = [fresh(), fresh(), fresh()];
    [this.inertial, this.applied, this.still] = [fresh(), fresh(), fresh()];
    this.factors = new Float64Array(shares.length);
    shares.forEach(({ piece }, share) => piece !== undefined && (this.sharesOn[piece] ??= []).push(share));
    this.loadedCables = [...new Set(shares.flatMap(({ piece, loads }) => (loads ? (piece as number) : [])))];
    assembly.load(mesh.equilibrium.loading);
    assembly.restore(mesh.equilibrium);
    for (let pass = 0; pass < 3; pass++) {
      assembly.resist();
      assembly.stiffen(1, true);
      assembly.matrix.factorise();
      assembly.solve();
      assembly.move(1);
    }
    assembly.resist();
    this.rest = assembly.save();
    this.stand(this.rest);
  }

  /** Still, and with no varying load. */
  stand(state: State, loading: Loading = this.mesh.equilibrium.loading): void {
    for (const values of [...this.motions, this.inertial, this.factors]) values.fill(0);
    this.weaken(1);
    this.assembly.load(loading);
    this.applyFactors();
    this.assembly.restore(state);
    this.assembly.resist();
    this.motions[0].set(state.u);
  }

  /** Leaves the members that break this share of their strength, and says whether that is a change. */
  weaken(remaining: number): boolean {
    let changed = false;
    for (const element of this.breaking.values()) {
      changed ||= element.remaining !== remaining;
      element.remaining = remaining;
    }
    return changed;
  }

  carry(masses: readonly MassPart[]): void {
    for (const { member, matrix } of masses) if (member !== undefined) this.massOf[member] = matrix;
  }

  /** Puts `factors` into effect. */
  applyFactors(): void {
    const { shares, factors, applied, assembly, breaking } = this;
    applied.fill(0);
    for (let share = 0; share < shares.length; share++) {
      const { piece, freedoms, forces, loads } = shares[share];
      const factor = factors[share] * (breaking.size === 0 ? 1 : (breaking.get(piece)?.remaining ?? 1));
      for (let i = 0; i < forces.length && !loads; i++) applied[freedoms[i]] += factor * forces[i];
    }
    for (const piece of this.loadedCables) {
      let loads = assembly.loading.members[piece];
      for (const share of this.sharesOn[piece] as number[]) {
        const more = shares[share].loads;
        if (more) loads = withMore(loads, more, factors[share]);
      }
      assembly.elements[piece].load(loads);
    }
  }

  /** Gives the elements' forces where the nodes stand, after one Newton step of the beams' interiors alone. */
  relax(): void {
    const { assembly, still } = this;
    for (const element of assembly.elements) {
      if (element.interior) {
        element.resist(assembly.u);
        element.interior.condense(assembly.step);
        element.interior.direct(still, { translation: 0, rotation: 0, force: 0 });
        element.interior.move(1);
      }
      element.resist(assembly.u);
    }
  }

  /** What a beam needs from its nodes. Its inertia and its varying load went to the nodes, and are given back here. */
  endForces(piece: number, out: Float64Array): void {
    const { freedoms, force } = this.assembly.elements[piece];
    const [mass, own] = [this.massOf[piece], this.sharesOn[piece]];
    for (let i = 0; i < 12; i++) out[i] = force[i];
    for (let j = 0; mass && j < 12; j++) {
      const inertial = this.inertial[freedoms[j]];
      for (let i = 0; i < 12; i++) out[i] += mass[12 * j + i] * inertial;
    }
    for (let k = 0; own && k < own.length; k++)
      for (let i = 0; i < 12; i++) out[i] -= this.factors[own[k]] * this.shares[own[k]].forces[i];
  }
}
