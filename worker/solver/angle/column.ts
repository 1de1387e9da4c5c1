/**
 * A pin-ended angle, loaded at its centroid, whose ends cannot twist but may warp. The shear centre moves by U and V and
 * the section twists by φ, each a sine series; each station has its own axial strain e. With moderate slopes,
 *   κu = U'' cos φ + V'' sin φ - U0'',   κv = V'' cos φ - U'' sin φ - V0'',   χ = φ'²/2,
 * and the ends come closer by ∫ -e + (U'² + V'²)/2 + uS (κu - U'') + vS (κv - V''), less its first value.
 */
import { Skyline } from '../algebra/skyline.ts';
import type { Section } from '../standards/sections.ts';
import { type Bow, WAVES } from './bow.ts';
import { Fibres } from './fibres.ts';
import type { SteelCurve } from './steel-curve.ts';

export interface Leg {
  readonly section: Section;
  readonly length: number;
  readonly curve: SteelCurve;
  readonly G: number;
  /** At the heel and the toes. */
  readonly residualStress: number;
}

/** Equal intervals along the whole length. Their midpoints integrate every product of two waves exactly. */
const STATIONS = 2 * WAVES + 1;

export class Column {
  /** The freedoms: e at each station, then the amplitudes of U, of V and of φ. */
  readonly start: Float64Array;
  /** The elastic stiffness of each freedom alone: the measure of a step. */
  readonly metric: Float64Array;
  /** What `assemble` found: the forces out of balance, the rate of the shortening by each freedom, and the tangent. */
  readonly residual: Float64Array;
  readonly loading: Float64Array;
  readonly tangent: Skyline;
  shortening = 0;
  readonly fibres: Fibres;

  /** kπ/L of each wave. A symmetric bow needs only the odd waves, and the stations of one half. */
  private readonly waves: number[];
  private readonly weights: number[];
  private readonly sines: Float64Array[];
  private readonly cosines: Float64Array[];
  private readonly deformation = new Float64Array(4);
  /** For each amplitude, its rates of κu, κv and χ at one station; and the rates of the forces that work on them. */
  private readonly rates: Float64Array;
  private readonly stiffRates: Float64Array;

  constructor(
    private readonly leg: Leg,
    bow: Bow,
  ) {
    const { section, length, G } = leg;
    const symmetric = [bow.u, bow.v].every((amplitudes) => amplitudes.every((a, i) => i % 2 === 0 || a === 0));
    const orders = Array.from({ length: WAVES }, (_, i) => i).filter((i) => !symmetric || i % 2 === 0);
    const count = symmetric ? (STATIONS + 1) / 2 : STATIONS;
    const places = Array.from({ length: count }, (_, i) => ((i + 0.5) * length) / STATIONS);
    this.waves = orders.map((i) => ((i + 1) * Math.PI) / length);
    this.weights = places.map((_, i) => ((symmetric && i < count - 1 ? 2 : 1) * length) / STATIONS);
    this.sines = places.map((z) => Float64Array.from(this.waves, (k) => Math.sin(k * z)));
    this.cosines = places.map((z) => Float64Array.from(this.waves, (k) => Math.cos(k * z)));
    this.fibres = new Fibres(section, leg.curve, leg.residualStress, count);

    const { E } = this.fibres;
    const amplitudes = [bow.u, bow.v, []].flatMap((series) => orders.map((i) => series[i] ?? 0));
    this.start = Float64Array.from([...places.map(() => 0), ...amplitudes]);
    this.metric = Float64Array.from([
      ...this.weights.map((weight) => weight * E * section.area),
      ...[section.Imin, section.Imax].flatMap((I) => this.waves.map((k) => (E * I * k ** 4 * length) / 2)),
      ...this.waves.map((k) => ((G * section.J + E * section.Cw * k * k) * k * k * length) / 2),
    ]);
    this.residual = new Float64Array(this.start.length);
    this.loading = new Float64Array(this.start.length);
    this.tangent = new Skyline(Int32Array.from(this.start, (_, i) => (i < count ? i : 0)));
    this.rates = new Float64Array(3 * amplitudes.length);
    this.stiffRates = new Float64Array(3 * amplitudes.length);
  }

  /** Every station must be assembled before `fibres.settle`. */
  assemble(q: Float64Array, load: number): void {
    const { residual, loading, start, metric, waves } = this;
    const { values: K, base } = this.tangent;
    K.fill(0);
    residual.fill(0);
    loading.fill(0);
    this.shortening = 0;
    for (let station = 0; station < this.weights.length; station++) this.addStation(station, q, load);
    for (let j = 0, i = this.weights.length; i < q.length; i++, j++) {
      if (j < 2 * waves.length) {
        const bowing = (waves[j % waves.length] ** 2 * this.leg.length) / 2;
        this.shortening += (bowing * (q[i] * q[i] - start[i] * start[i])) / 2;
        loading[i] += bowing * q[i];
        K[base[i] + i] -= load * bowing;
      } else {
        // Saint-Venant and warping torsion stay elastic.
        residual[i] += metric[i] * q[i];
        K[base[i] + i] += metric[i];
      }
    }
    for (let i = 0; i < q.length; i++) residual[i] -= load * loading[i];
  }

  private addStation(station: number, q: Float64Array, load: number): void {
    const { residual, loading, start, waves, deformation, rates: B, stiffRates: DB } = this;
    const { values: K, base } = this.tangent;
    const { shearCentreU: uS, shearCentreV: vS } = this.leg.section;
    const [sines, cosines, w] = [this.sines[station], this.cosines[station], this.weights[station]];
    const [n, first] = [waves.length, this.weights.length];
    let [U2, V2, U02, V02, twist, twistRate] = [0, 0, 0, 0, 0, 0];
    for (let k = 0; k < n; k++) {
      const curving = -waves[k] * waves[k] * sines[k];
      U2 += curving * q[first + k];
      V2 += curving * q[first + n + k];
      U02 += curving * start[first + k];
      V02 += curving * start[first + n + k];
      twist += sines[k] * q[first + 2 * n + k];
      twistRate += waves[k] * cosines[k] * q[first + 2 * n + k];
    }
    const [c, s] = [Math.cos(twist), Math.sin(twist)];
    const [turnedU, turnedV] = [U2 * c + V2 * s, V2 * c - U2 * s];
    deformation[0] = q[station];
    deformation[1] = turnedU - U02;
    deformation[2] = turnedV - V02;
    deformation[3] = (twistRate * twistRate) / 2;
    this.fibres.respond(station, deformation);
    const { forces, tangent: D } = this.fibres;

    this.shortening += w * (uS * (turnedU - U2) + vS * (turnedV - V2) - q[station]);
    residual[station] = w * forces[0];
    loading[station] = -w;
    K[base[station] + station] = w * D[0];
    for (let k = 0; k < n; k++) {
      const curving = -waves[k] * waves[k] * sines[k];
      const [u, v, t] = [3 * k, 3 * (n + k), 3 * (2 * n + k)];
      B[u] = B[v + 1] = curving * c;
      B[v] = curving * s;
      B[u + 1] = -curving * s;
      B[t] = sines[k] * turnedV;
      B[t + 1] = -sines[k] * turnedU;
      B[t + 2] = waves[k] * cosines[k] * twistRate;
      loading[first + k] -= w * uS * curving;
      loading[first + n + k] -= w * vS * curving;
    }
    for (let i = first, a = 0; i < q.length; i++, a += 3) {
      const row = base[i];
      residual[i] += w * (forces[1] * B[a] + forces[2] * B[a + 1] + forces[3] * B[a + 2]);
      loading[i] += w * (uS * B[a] + vS * B[a + 1]);
      K[row + station] = w * (D[1] * B[a] + D[2] * B[a + 1] + D[3] * B[a + 2]);
      for (let r = 0; r < 3; r++)
        DB[a + r] = w * (D[4 * r + 5] * B[a] + D[4 * r + 6] * B[a + 1] + D[4 * r + 7] * B[a + 2]);
      for (let j = first, b = 0; j <= i; j++, b += 3)
        K[row + j] += DB[b] * B[a] + DB[b + 1] * B[a + 1] + DB[b + 2] * B[a + 2];
    }

    // What the forces add as the section twists under them.
    const [Mu, Mv] = [w * (forces[1] - load * uS), w * (forces[2] - load * vS)];
    for (let k = 0; k < n; k++) {
      const row = base[first + 2 * n + k] + first;
      for (let j = 0; j < n; j++) {
        const coupling = -waves[j] * waves[j] * sines[j] * sines[k];
        K[row + j] -= coupling * (Mu * s + Mv * c);
        K[row + n + j] += coupling * (Mu * c - Mv * s);
        if (j > k) continue;
        K[row + 2 * n + j] += w * forces[3] * waves[j] * cosines[j] * waves[k] * cosines[k];
        K[row + 2 * n + j] -= (Mu * turnedU + Mv * turnedV) * sines[j] * sines[k];
      }
    }
  }

  /** The greatest movement of the centroid from its unloaded place, and the greatest twist, at any station. */
  movementOf(q: Float64Array): { deflection: number; twist: number } {
    const { shearCentreU: uS, shearCentreV: vS } = this.leg.section;
    const [n, first] = [this.waves.length, this.weights.length];
    const most = { deflection: 0, twist: 0 };
    for (const sines of this.sines) {
      let [U, V, twist] = [0, 0, 0];
      for (let k = 0, i = first; k < n; k++, i++) {
        U += sines[k] * (q[i] - this.start[i]);
        V += sines[k] * (q[i + n] - this.start[i + n]);
        twist += sines[k] * q[i + 2 * n];
      }
      const [turn, shrink] = [Math.sin(twist), 1 - Math.cos(twist)];
      const deflection = Math.hypot(U + vS * turn + uS * shrink, V - uS * turn + vS * shrink);
      most.deflection = Math.max(most.deflection, deflection);
      most.twist = Math.max(most.twist, Math.abs(twist));
    }
    return most;
  }
}
