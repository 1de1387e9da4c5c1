import { doubles, doublesOf } from '../algebra/pool.ts';
import { cross, dot, norm, normalise, type Vector } from '../algebra/vector.ts';
import { SolverError } from '../solver-error.ts';
import { gatherLoads, HIGHEST_ORDER, LOWEST_ORDER, orderFor } from './beam-basis.ts';
import { freedomsOf, type Element, type Interior, type StepSize } from './element.ts';
import { NO_LOADS, type MemberLoads } from './loading.ts';
import { Rod } from './rod.ts';
import type { Beam } from './structure.ts';

export function axesOf({ yAxis }: Beam, chord: Vector): [Vector, Vector, Vector] {
  const x = normalise(chord);
  return [x, yAxis, cross(x, yAxis)];
}

/** A beam's memory: its twelve end forces, n₀, and then its bubbles. The last two are in its own axes. */
export const BUBBLES_AT = 15;

const block = new Float64Array(9);

/** Joins a rod to its nodes, and keeps its order high enough. */
export class BeamElement implements Element, Interior {
  readonly freedoms: number[];
  readonly force = doubles(12);
  readonly tangent = doubles(144);
  readonly interior: Interior = this;
  private rod: Rod;
  private readonly rods: Rod[] = [];
  /** The rod that holds the present loads. */
  private loaded?: Rod;
  private loads = NO_LOADS;
  private readonly axes: Vector[];
  /** The axes as rows. */
  private readonly R: Float64Array;
  private readonly misfit: number;
  private readonly leastCompliance: number;
  private step = doubles(3 * LOWEST_ORDER + 18);

  /** `longest` is the length of the structure's longest beam. */
  constructor(
    private readonly beam: Beam,
    chord: Vector,
    longest: number,
    private readonly firstOrder: boolean,
  ) {
    const { length, EA, EIy, EIz } = beam;
    this.freedoms = [...freedomsOf(beam.from, 6), ...freedomsOf(beam.to, 6)];
    this.axes = axesOf(beam, chord);
    this.R = doublesOf([...this.axes[0], ...this.axes[1], ...this.axes[2]]);
    this.misfit = norm(chord) - length;
    const least = (1e-10 * (length < 1e-3 * longest ? longest : length) ** 3) / Math.max(EIy, EIz);
    this.leastCompliance = Math.max(
      length < 1e-3 * longest || length / EA < least ? least : 0,
      1 / (beam.rigid ?? Infinity),
    );
    this.rod = this.rodOf(LOWEST_ORDER);
    this.rod.unknowns[this.rod.n0] = (EA * this.misfit) / length;
  }

  private rodOf(order: number): Rod {
    if (this.step.length < 3 * order + 9) this.step = doubles(3 * order + 18);
    return (this.rods[order] ??= new Rod(this.beam, this.misfit, order, this.firstOrder));
  }

  load(loads: MemberLoads): void {
    if (loads !== this.loads) this.loaded = undefined;
    this.loads = loads;
  }

  private loadRod(): void {
    const { rod, loads, axes } = this;
    const local = (v: Vector): Vector => [dot(axes[0], v), dot(axes[1], v), dot(axes[2], v)];
    const lines = loads.lines.map(({ from, to, load }) => ({ from, to, load: local(load) }));
    gatherLoads({ ...loads, uniform: local(loads.uniform), lines }, this.beam.length, rod.order, rod.gathered);
    rod.thermalStrain = loads.thermalStrain;
    this.loaded = rod;
  }

  /** Writes the ends' rotations and their relative displacement, in the beam's axes, from `at` on. */
  private readEnds(u: Float64Array, local: Float64Array, at: number): void {
    const { R } = this;
    const a = 6 * this.beam.from,
      b = 6 * this.beam.to;
    for (let i = 0; i < 3; i++) {
      const x = R[3 * i],
        y = R[3 * i + 1],
        z = R[3 * i + 2];
      local[at + i] = x * u[a + 3] + y * u[a + 4] + z * u[a + 5];
      local[at + 3 + i] = x * u[b + 3] + y * u[b + 4] + z * u[b + 5];
      local[at + 6 + i] = x * (u[b] - u[a]) + y * (u[b + 1] - u[a + 1]) + z * (u[b + 2] - u[a + 2]);
    }
  }

  resist(u: Float64Array): void {
    const { rod, force, R } = this;
    const { gradient: g, gathered, n0 } = rod;
    if (this.loaded !== rod) this.loadRod();
    this.readEnds(u, rod.unknowns, n0 + 3);
    rod.resist();
    for (let i = 0, last = gathered.length - 3; i < 3; i++) {
      const x = R[i],
        y = R[3 + i],
        z = R[6 + i];
      force[i] = -(x * g[n0 + 9] + y * g[n0 + 10] + z * g[n0 + 11]);
      force[3 + i] = x * g[n0 + 3] + y * g[n0 + 4] + z * g[n0 + 5];
      force[6 + i] = -force[i] - (x * gathered[last] + y * gathered[last + 1] + z * gathered[last + 2]);
      force[9 + i] = x * g[n0 + 6] + y * g[n0 + 7] + z * g[n0 + 8];
    }
  }

  stiffen(stressFactor: number): number {
    const hidden = this.rod.stiffen(stressFactor, this.leastCompliance);
    // The rod's outer unknowns are the first end's rotation, the second's, and d: freedoms 3, 9, and 6 less 0.
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j <= i; j++) {
        this.turnBlock(i, j);
        const [row, column] = [i < 2 ? 3 + 6 * i : 6, j < 2 ? 3 + 6 * j : 6];
        this.placeBlock(row, column, 1);
        if (i === 2) this.placeBlock(0, column, -1);
        if (j === 2) this.placeBlock(0, 0, 1);
      }
    }
    return hidden;
  }

  /** block = Rᵀ K R, for one 3×3 part K of the condensed matrix. */
  private turnBlock(i: number, j: number): void {
    const { R } = this;
    const { values: a, base } = this.rod.matrix;
    const row = this.rod.n0 + 3 + 3 * i,
      column = this.rod.n0 + 3 + 3 * j;
    const p = base[row] + column,
      q = base[row + 1] + column,
      r = base[row + 2] + column;
    const k01 = i === j ? a[q] : a[p + 1],
      k02 = i === j ? a[r] : a[p + 2],
      k12 = i === j ? a[r + 1] : a[q + 2];
    for (let c = 0; c < 3; c++) {
      const x = a[p] * R[c] + k01 * R[3 + c] + k02 * R[6 + c];
      const y = a[q] * R[c] + a[q + 1] * R[3 + c] + k12 * R[6 + c];
      const z = a[r] * R[c] + a[r + 1] * R[3 + c] + a[r + 2] * R[6 + c];
      for (let k = 0; k < 3; k++) block[3 * k + c] = R[k] * x + R[3 + k] * y + R[6 + k] * z;
    }
  }

  private placeBlock(row: number, column: number, sign: number): void {
    const { tangent } = this;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        tangent[12 * (row + i) + column + j] = tangent[12 * (column + j) + row + i] = sign * block[3 * i + j];
    }
  }

  condense(load: Float64Array): void {
    const { step, R } = this;
    const { gradient, matrix, n0 } = this.rod;
    for (let i = 0; i < n0 + 12; i++) step[i] = i < n0 + 3 ? -gradient[i] : 0;
    matrix.forward(step);
    const a = 6 * this.beam.from,
      b = 6 * this.beam.to;
    for (let i = 0; i < 3; i++) {
      const x = R[i],
        y = R[3 + i],
        z = R[6 + i];
      const pull = x * step[n0 + 9] + y * step[n0 + 10] + z * step[n0 + 11];
      load[a + i] -= pull;
      load[b + i] += pull;
      load[a + 3 + i] += x * step[n0 + 3] + y * step[n0 + 4] + z * step[n0 + 5];
      load[b + 3 + i] += x * step[n0 + 6] + y * step[n0 + 7] + z * step[n0 + 8];
    }
  }

  direct(nodeStep: Float64Array, size: StepSize): void {
    const { step } = this;
    const { matrix, n0 } = this.rod;
    this.readEnds(nodeStep, step, n0 + 3);
    matrix.backward(step);
    for (let i = 0; i < n0; i++) size.rotation = Math.max(size.rotation, Math.abs(step[i]) / 4);
    for (let i = n0; i < n0 + 3; i++) size.force = Math.max(size.force, Math.abs(step[i]));
  }

  move(share: number): void {
    const { unknowns, n0 } = this.rod;
    for (let i = 0; i < n0 + 3; i++) unknowns[i] += share * this.step[i];
  }

  refine(accuracy: number, stressFactor: number): boolean {
    const { length, EIy, EIz, GJ, GAs } = this.beam;
    const { unknowns: x, gathered, gradient, n0, order } = this.rod;
    const size = (v: Float64Array, at: number): number => Math.sqrt(v[at] ** 2 + v[at + 1] ** 2 + v[at + 2] ** 2);
    const bubble = (k: number): number => size(x, 3 * k - 6) / (2 * k);
    const EI = Math.min(EIy, EIz);
    const N = stressFactor * Math.max(size(x, n0), Math.abs(x[n0] - gathered[gathered.length - 3]));
    const wave = length * Math.sqrt((N / EI) * (1 + N / GAs));
    const pulled = Math.min(x[n0], x[n0] - gathered[gathered.length - 3]) > 0;
    const moment = stressFactor * Math.max(size(gradient, n0 + 3), size(gradient, n0 + 6));
    const bend =
      Math.hypot(x[n0 + 6] - x[n0 + 3], x[n0 + 7] - x[n0 + 4], x[n0 + 8] - x[n0 + 5]) + bubble(2) + bubble(3);
    const largest = Math.max(size(x, n0 + 3), size(x, n0 + 6), bend, 1e-8);
    const needed = orderFor(order, accuracy, {
      buckling: (pulled ? 0 : wave) + (moment * length) / Math.sqrt(EI * Math.min(EI, GJ)),
      tension: wave,
      bend,
      last: bubble(order) / largest,
      beforeLast: bubble(order - 1) / largest,
      partLoaded: this.loads.lines.length > 0,
    });
    if (order === HIGHEST_ORDER && needed.error > 1e-4 && stressFactor === 1) {
      throw new SolverError('too-large', 'beam too slender', { from: this.beam.from, to: this.beam.to });
    }
    if (needed.order === order) return false;
    const memory = this.save();
    while (memory.length < BUBBLES_AT + 3 * needed.order - 3) memory.push(0);
    this.restore(memory);
    return true;
  }

  save(): number[] {
    const { unknowns, n0 } = this.rod;
    const memory: number[] = [];
    for (let i = 0; i < 12; i++) memory.push(this.force[i]);
    for (let i = 0; i < n0 + 3; i++) memory.push(unknowns[i < 3 ? n0 + i : i - 3]);
    return memory;
  }

  restore(memory: readonly number[]): void {
    const { unknowns, n0 } = (this.rod = this.rodOf((memory.length - BUBBLES_AT) / 3 + 1));
    for (let i = 0; i < n0 + 3; i++) unknowns[i < 3 ? n0 + i : i - 3] = memory[12 + i];
  }
}
