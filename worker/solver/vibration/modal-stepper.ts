import { addScaled, inner } from '../algebra/sparse.ts';
import type { Integrator, Snapshot } from './history.ts';
import type { ModalModel, ModalTerm } from './modal-model.ts';
import type { Pattern } from './shares.ts';

/** A free motion after dt is cosine × q + sine × (v + q c / 2), at any damping c. */
function decayOf({ omega, damping }: ModalTerm, dt: number): { cosine: number; sine: number } {
  const half = damping / 2;
  const root = Math.sqrt(Math.abs(omega * omega - half * half)) || 1e-8 * omega;
  if (half <= omega) {
    const decay = Math.exp(-half * dt);
    return { cosine: decay * Math.cos(root * dt), sine: (decay * Math.sin(root * dt)) / root };
  }
  const [slow, fast] = [Math.exp((root - half) * dt), Math.exp(-(root + half) * dt)];
  return { cosine: (slow + fast) / 2, sine: (slow - fast) / (2 * root) };
}

/** Each mode's step is exact for a load that varies along a straight line within it. */
export class ModalStepper implements Integrator {
  private readonly decays: { cosine: number; sine: number }[];
  private readonly q: Float64Array;
  private readonly rates: Float64Array;
  private readonly forces: Float64Array;
  private readonly amplitudes: Float64Array;
  /** The values that are velocities or accelerations. */
  private readonly derived: number[];

  constructor(
    private readonly model: ModalModel,
    private readonly patterns: readonly Pattern[],
    private readonly dt: number,
  ) {
    this.decays = model.terms.map((term) => decayOf(term, dt));
    [this.q, this.rates, this.forces] = [0, 1, 2].map(() => new Float64Array(model.terms.length));
    this.amplitudes = new Float64Array(patterns.length);
    this.derived = model.orders.flatMap((order, i) => (order > 0 ? i : []));
  }

  start(): void {
    this.loadAt(0);
    this.q.fill(0);
    this.rates.fill(0);
    this.model.terms.forEach(({ forces }, k) => (this.forces[k] = inner(forces, this.amplitudes)));
  }

  step(instant: number): void {
    const { q, rates, forces, dt } = this;
    const { terms } = this.model;
    this.loadAt(instant * dt);
    for (let k = 0; k < terms.length; k++) {
      const { omega, damping } = terms[k];
      const { cosine, sine } = this.decays[k];
      const force = inner(terms[k].forces, this.amplitudes);
      // The motion that follows the ramp, and a free one that makes up the difference at the start.
      const drift = (force - forces[k]) / (dt * omega * omega);
      const forced = (forces[k] - damping * drift) / (omega * omega);
      const free = q[k] - forced;
      const freeRate = rates[k] - drift;
      q[k] = forced + drift * dt + cosine * free + sine * (freeRate + (free * damping) / 2);
      rates[k] = drift + cosine * freeRate - sine * (omega * omega * free + (freeRate * damping) / 2);
      forces[k] = force;
    }
  }

  read(out: Float64Array): void {
    const { q, rates, forces } = this;
    const { rest, terms, residuals, orders } = this.model;
    out.set(rest);
    for (let k = 0; k < terms.length; k++) addScaled(out, q[k], terms[k].values);
    for (let j = 0; j < residuals.length; j++) addScaled(out, this.amplitudes[j], residuals[j]);
    for (const i of this.derived) {
      out[i] = 0;
      for (let k = 0; k < terms.length; k++) {
        const { omega, damping, values } = terms[k];
        out[i] += values[i] * (orders[i] === 1 ? rates[k] : forces[k] - damping * rates[k] - omega * omega * q[k]);
      }
    }
  }

  save(): Snapshot {
    return { unstableAt: -1, lists: [this.q, this.rates, this.forces].map((values) => Array.from(values)) };
  }

  restore({ lists }: Snapshot): void {
    [this.q, this.rates, this.forces].forEach((values, i) => values.set(lists[i]));
  }

  private loadAt(t: number): void {
    for (let j = 0; j < this.patterns.length; j++) this.amplitudes[j] = this.patterns[j].at(t);
  }
}
