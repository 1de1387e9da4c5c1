import { gauss } from '../algebra/gauss.ts';
import { interpolate } from '../standards/interpolate.ts';
import type { Section } from '../standards/sections.ts';
import { modulusOf, type SteelCurve } from './steel-curve.ts';

/** Along the part of a leg that stands clear of the other. Each cell has 2 × 2 Gauss points, so inertias are exact. */
const CELLS = 10;
/** The slope, over E, that a level part of the curve is given, so that a fully yielded section can still be solved. */
const LEAST_SLOPE = 1e-6;

interface Fibre {
  /** From the centroid, along the principal axes. */
  u: number;
  v: number;
  area: number;
  residual: number;
}

/** The usual pattern for a rolled angle: compression at the heel and toes, and as much tension at the middle of each leg. */
const residualPattern = (share: number): number => 1 - 4 * Math.abs(share - 0.5);

function cutIntoFibres(section: Section): Fibre[] {
  const { width, shortLeg, thickness: t, centroidX, centroidY, principalAngle } = section;
  const [cos, sin] = [Math.cos(principalAngle), Math.sin(principalAngle)];
  const fibres: Fibre[] = [];
  const addCell = (x0: number, y0: number, dx: number, dy: number): void => {
    for (const a of gauss(2).points) {
      for (const b of gauss(2).points) {
        const [x, y] = [x0 + a * dx, y0 + b * dy];
        const residual = residualPattern(Math.max(x / shortLeg, y / width));
        const [cx, cy] = [x - centroidX, y - centroidY];
        fibres.push({ u: cx * cos + cy * sin, v: cy * cos - cx * sin, area: (dx * dy) / 4, residual });
      }
    }
  };
  addCell(0, 0, t, t);
  const [dx, dy] = [(shortLeg - t) / CELLS, (width - t) / CELLS];
  for (let cell = 0; cell < CELLS; cell++) {
    addCell(t + cell * dx, 0, dx, t);
    addCell(0, t + cell * dy, t, dy);
  }
  return fibres;
}

/** Takes out the force and moments that the pattern leaves on legs of real thickness, and scales it by `peak`. */
function balanceResiduals(fibres: Fibre[], peak: number): void {
  for (const shape of [(): number => 1, ({ u }: Fibre): number => u, ({ v }: Fibre): number => v]) {
    const sum = (of: (fibre: Fibre) => number): number =>
      fibres.reduce((total, f) => total + f.area * shape(f) * of(f), 0);
    const part = sum(({ residual }) => residual) / sum(shape);
    for (const fibre of fibres) fibre.residual -= part * shape(fibre);
  }
  for (const fibre of fibres) fibre.residual *= peak;
}

/**
 * The fibres of several sections along one angle, with their history. A fibre unloads elastically and hardens
 * isotropically. Its strain is e - u κu - v κv + ρ χ, where ρ is its squared distance from the shear centre and
 * χ is half the square of the rate of twist.
 */
export class Fibres {
  readonly E: number;
  /** What `respond` found: the forces that work on e, κu, κv and χ, and their 4 × 4 tangent. */
  readonly forces = new Float64Array(4);
  readonly tangent = new Float64Array(16);
  /** For each fibre: its area, then -u, -v and ρ. */
  private readonly geometry: Float64Array;
  /** For each fibre of each section: strain, stress, the greatest stress so far, and where the curve has that stress. */
  private settled: Float64Array;
  private tried: Float64Array;
  private readonly strains: Float64Array;
  private readonly stresses: Float64Array;
  private readonly slopes: Float64Array;

  constructor(section: Section, curve: SteelCurve, residualStress: number, sections: number) {
    const fibres = cutIntoFibres(section);
    balanceResiduals(fibres, residualStress);
    const rho = ({ u, v }: Fibre): number => (u - section.shearCentreU) ** 2 + (v - section.shearCentreV) ** 2;
    this.geometry = Float64Array.from(fibres.flatMap((fibre) => [fibre.area, -fibre.u, -fibre.v, rho(fibre)]));
    const history = fibres.flatMap(({ residual }) => {
      const size = Math.abs(residual);
      return [0, residual, size, interpolate(curve.stresses, curve.strains, size)];
    });
    this.settled = new Float64Array(sections * history.length);
    for (let i = 0; i < sections; i++) this.settled.set(history, i * history.length);
    this.tried = this.settled.slice();

    const { strains, stresses } = curve;
    this.E = modulusOf(curve);
    this.strains = Float64Array.from([...strains, Infinity]);
    this.stresses = Float64Array.from(stresses);
    this.slopes = Float64Array.from(strains, (strain, i) => {
      const rise = i + 1 < strains.length ? (stresses[i + 1] - stresses[i]) / (strains[i + 1] - strain) : 0;
      return Math.max(rise, LEAST_SLOPE * this.E);
    });
    for (let i = 1; i < strains.length; i++)
      this.stresses[i] = this.stresses[i - 1] + this.slopes[i - 1] * (strains[i] - strains[i - 1]);
  }

  /** Strains one section to `deformation` (e, κu, κv, χ), from its settled state. */
  respond(section: number, deformation: Float64Array): void {
    const { geometry, settled, tried, strains, stresses, slopes, E, forces, tangent: D } = this;
    forces.fill(0);
    D.fill(0);
    for (let f = 0, at = section * geometry.length; f < geometry.length; f += 4, at += 4) {
      const a = geometry[f + 1];
      const b = geometry[f + 2];
      const c = geometry[f + 3];
      const strain = deformation[0] + a * deformation[1] + b * deformation[2] + c * deformation[3];
      let stress = settled[at + 1] + E * (strain - settled[at]);
      let limit = settled[at + 2];
      let along = settled[at + 3];
      let slope = E;
      if (Math.abs(stress) > limit) {
        along += (Math.abs(stress) - limit) / E;
        let part = 0;
        while (along > strains[part + 1]) part++;
        slope = slopes[part];
        limit = stresses[part] + slope * (along - strains[part]);
        stress = stress > 0 ? limit : -limit;
      }
      tried[at] = strain;
      tried[at + 1] = stress;
      tried[at + 2] = limit;
      tried[at + 3] = along;
      const force = stress * geometry[f];
      const k = slope * geometry[f];
      forces[0] += force;
      forces[1] += force * a;
      forces[2] += force * b;
      forces[3] += force * c;
      D[0] += k;
      D[1] += k * a;
      D[2] += k * b;
      D[3] += k * c;
      D[5] += k * a * a;
      D[6] += k * a * b;
      D[7] += k * a * c;
      D[10] += k * b * b;
      D[11] += k * b * c;
      D[15] += k * c * c;
    }
    for (let i = 1; i < 4; i++) for (let j = 0; j < i; j++) D[4 * i + j] = D[4 * j + i];
  }

  /** Makes the last responses the history, and returns the greatest strain of any fibre. */
  settle(): number {
    [this.settled, this.tried] = [this.tried, this.settled];
    let greatest = 0;
    for (let at = 0; at < this.settled.length; at += 4) greatest = Math.max(greatest, Math.abs(this.settled[at]));
    return greatest;
  }
}
