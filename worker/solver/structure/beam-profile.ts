/** A solved beam at any point along it. Forces and moments come from equilibrium in the deformed shape. */
import { gauss, legendre } from '../algebra/gauss.ts';
import { momentOf, rotate } from '../algebra/rotation.ts';
import { add, cross, dot, scale, subtract, vectorAt, ZERO, type Vector } from '../algebra/vector.ts';
import { axesOf, BUBBLES_AT } from './beam.ts';
import { displacementOf, rotationOf } from './results.ts';
import type { Equilibrium } from './statics.ts';
import { chordOf, type Beam, type Structure } from './structure.ts';

export interface Section {
  readonly displacement: Vector;
  readonly rotation: Vector;
  /** In global axes, what the part towards `to` exerts on the part towards `from`. */
  readonly force: Vector;
  readonly moment: Vector;
}

/** Σ coefficients[k] ∫₀^ξ Pₖ, for coefficients three at a time, given the polynomials at ξ. */
function integralAt(coefficients: readonly number[], P: readonly number[], xi: number): Vector {
  let [x, y, z] = [0, 0, 0];
  for (let k = 0; 3 * k < coefficients.length; k++) {
    const integral = k === 0 ? xi : (P[k + 1] - P[k - 1]) / (4 * k + 2);
    x += integral * coefficients[3 * k];
    y += integral * coefficients[3 * k + 1];
    z += integral * coefficients[3 * k + 2];
  }
  return [x, y, z];
}

export class BeamProfile {
  readonly length: number;
  private readonly beam: Beam;
  private readonly axes: Vector[];
  private readonly ends: [Section, Section];
  /** Legendre series in ξ of the slopes of the rotation, of the displacement, and of the moment's second-order part. */
  private series?: { rotation: number[]; displacement: number[]; moment: number[] };

  /** After a first-order solve, moments are those of the straight beam, and it is drawn straight between its ends. */
  constructor(
    structure: Structure,
    private readonly state: Equilibrium,
    private readonly member: number,
    private readonly firstOrder: boolean = false,
  ) {
    const beam = (this.beam = structure.members[member] as Beam);
    const memory = state.memory[member];
    const end = (node: number, at: number, sign: number): Section => {
      const rotation = rotationOf(state, node);
      return {
        displacement: displacementOf(state, node),
        rotation,
        force: scale(vectorAt(memory, at), sign),
        moment: scale(momentOf(firstOrder ? ZERO : rotation, vectorAt(memory, at + 3)), sign),
      };
    };
    this.length = beam.length;
    this.axes = axesOf(beam, chordOf(structure, beam));
    this.ends = [end(beam.from, 0, -1), end(beam.to, 6, 1)];
  }

  /** `s` runs along the unstretched length. */
  at(s: number): Section {
    const [start, end] = this.ends;
    if (s <= 0 || s >= this.length) return s <= 0 ? start : end;
    const { rotation, displacement, moment } = (this.series ??= this.expand());
    const xi = s / this.length;
    const P = legendre(moment.length / 3, 2 * xi - 1);
    const [force, forceIntegral] = this.forceAt(s);
    return {
      displacement: add(start.displacement, integralAt(displacement, P, xi)),
      rotation: add(start.rotation, integralAt(rotation, P, xi)),
      force,
      moment: subtract(add(start.moment, integralAt(moment, P, xi)), cross(this.axes[0], forceIntegral)),
    };
  }

  /** A vector in the axes of a section: along the beam, then its y and its z. */
  inSection({ rotation }: Section, vector: Vector): Vector {
    const unturned = this.firstOrder ? vector : rotate(scale(rotation, -1), vector);
    return [dot(this.axes[0], unturned), dot(this.axes[1], unturned), dot(this.axes[2], unturned)];
  }

  /** The greatest value of a smooth measure along the beam. */
  greatest(measure: (section: Section) => number): number {
    const count = 4 + (this.state.memory[this.member].length - BUBBLES_AT) / 3;
    const valueAt = (s: number): number => measure(this.at(s));
    let step = this.length / count;
    const values = Array.from({ length: count + 1 }, (_, i) => valueAt(i === count ? this.length : i * step));
    let best = Math.max(...values);
    values.forEach((value, i) => {
      if (value < 0.9 * best || value < values[i - 1] || value < values[i + 1]) return;
      // The vertex of a parabola through three points, each time closer together.
      let s = (i * this.length) / count;
      step = this.length / count / 2;
      for (let pass = 0; pass < 3; pass++, step /= 8) {
        s = Math.min(Math.max(s, step), this.length - step);
        const [left, middle, right] = [valueAt(s - step), valueAt(s), valueAt(s + step)];
        const bow = 2 * middle - left - right;
        const shift = bow > 0 ? (step * (right - left)) / (2 * bow) : Infinity;
        best = Math.max(best, left, middle, right);
        if (Math.abs(shift) > 2 * step || s + shift <= 0 || s + shift >= this.length) break;
        s += shift;
        if (pass === 2) best = Math.max(best, valueAt(s));
      }
    });
    return best;
  }

  /** The force at s, and its integral from the start. */
  private forceAt(s: number): [Vector, Vector] {
    const { uniform, lines } = this.state.loading.members[this.member];
    const { force: first } = this.ends[0];
    const force = [0, 0, 0];
    const integral = [0, 0, 0];
    for (let i = 0; i < 3; i++) {
      force[i] = first[i] - uniform[i] * s;
      integral[i] = (first[i] - (uniform[i] * s) / 2) * s;
    }
    for (const { from, to, load } of lines) {
      const covered = Math.min(s, to) - from;
      for (let i = 0; i < 3 && covered > 0; i++) {
        force[i] -= load[i] * covered;
        integral[i] -= load[i] * covered * (s - from - covered / 2);
      }
    }
    return [vectorAt(force, 0), vectorAt(integral, 0)];
  }

  private expand(): NonNullable<BeamProfile['series']> {
    const { axes, length, beam } = this;
    const [start, end] = this.ends;
    const memory = this.state.memory[this.member];
    const rotation = [...subtract(end.rotation, start.rotation)];
    for (let at = BUBBLES_AT; at < memory.length; at += 3) {
      for (let i = 0; i < 3; i++)
        rotation.push(axes[0][i] * memory[at] + axes[1][i] * memory[at + 1] + axes[2][i] * memory[at + 2]);
    }
    const count = rotation.length / 3 + 2;
    const [displacement, moment] = [0, 1].map(() => new Array<number>(3 * count).fill(0));
    const { points, weights } = gauss(count);
    const { thermalStrain } = this.state.loading.members[this.member];
    for (let g = 0; g < count && !this.firstOrder; g++) {
      const P = legendre(count, 2 * points[g] - 1);
      const along = rotate(add(start.rotation, integralAt(rotation, P, points[g])), axes[0]);
      const [force] = this.forceAt(points[g] * length);
      const stretch = 1 + thermalStrain + dot(force, along) * (1 / beam.EA - 1 / beam.GAs);
      const drift = subtract(add(scale(along, stretch), scale(force, 1 / beam.GAs)), axes[0]);
      const lever = cross(force, drift);
      for (let k = 1; k < count; k++) {
        const weight = length * (2 * k + 1) * weights[g] * P[k];
        for (let i = 0; i < 3; i++) {
          displacement[3 * k + i] += weight * drift[i];
          moment[3 * k + i] += weight * lever[i];
        }
      }
    }
    // The mean slopes are known from the ends, which are the more accurate.
    const firstOrderPart = cross(axes[0], this.forceAt(length)[1]);
    for (let i = 0; i < 3; i++) {
      displacement[i] = end.displacement[i] - start.displacement[i];
      moment[i] = end.moment[i] - start.moment[i] + firstOrderPart[i];
    }
    return { rotation, displacement, moment };
  }
}
