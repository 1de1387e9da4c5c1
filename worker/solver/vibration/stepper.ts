/** The nonlinear motion of a mesh, step by step, by any scheme of Newmark's or Wilson's. */
import { stabilityLimit, type Scheme } from '../dynamics/schemes.ts';
import { SolverError } from '../solver-error.ts';
import { Balance, type Damping } from './balance.ts';
import { readGauges, type Gauge } from './gauges.ts';
import type { Integrator, Snapshot } from './history.ts';
import { assembleMass, massParts } from './mass.ts';
import { along, masslessMotions, setAlong, type Massless } from './massless.ts';
import type { Rig } from './rig.ts';
import type { Drive } from './shares.ts';
import { stableStep } from './stable-step.ts';

interface Stepping {
  readonly scheme: Scheme;
  /** Bossak's α, from −1 to 0: the inertia is that of (1 − α) a + α a₀. */
  readonly alpha: number;
  readonly dt: number;
  readonly damping: Damping;
  /** A node that moves further than this has not swayed, but fallen. */
  readonly reach: number;
  /** What is left of the rig's breaking members. */
  remaining?(t: number): number;
}

/** In place of β = 0. It changes no digit that matters, and the freedoms without mass are solved along with the rest. */
const LEAST_BETA = 1e-6;
const MOST_HALVINGS = 6;
const INSPECT_EVERY = 100;
/** In rad. The mass matrix does not turn with the beams. */
const LARGEST_TURN = 1;

/** It throws `SolverError` with the `time`: unstable for a collapse, and no-solution with the `limit` for too long a step. */
export class Stepper implements Integrator {
  /** The first time at which the structure would have buckled had it stood still there, or -1. */
  private unstableAt = -1;
  private readonly massValues: Float64Array;
  private readonly massless: Massless[];
  private readonly balance: Balance;
  private readonly before: Float64Array[];
  private readonly expected: Float64Array;
  private readonly endFactors: Float64Array;
  /** Where the elements' own unknowns start again after a step that failed. */
  private memory: readonly (readonly number[])[];

  constructor(
    private readonly rig: Rig,
    private readonly drive: Drive,
    private readonly gauges: readonly Gauge[],
    private readonly stepping: Stepping,
  ) {
    const { assembly, mesh } = rig;
    // The trace of inertia that a bent beam's twist gets would set a stability limit of next to nothing.
    const u = stabilityLimit(stepping.scheme) < Infinity ? new Float64Array(assembly.u.length) : rig.rest.u;
    const masses = massParts(
      { structure: mesh.structure, elements: assembly.elements, u },
      (piece) => mesh.isPiece(piece),
      false,
    );
    rig.carry(masses);
    this.massValues = assembleMass(assembly, masses);
    this.massless = masslessMotions(assembly, this.massValues);
    this.balance = new Balance(rig, this.massValues, stepping.damping);
    this.before = rig.motions.map((values) => values.slice());
    this.expected = rig.inertial.slice();
    this.endFactors = rig.factors.slice();
    this.memory = rig.rest.memory;
  }

  /** The accelerations that a sudden load gives, before any mass has moved. */
  start(): void {
    const { rig, balance } = this;
    const { dt } = this.stepping;
    const { freedoms } = rig.assembly.numbering;
    rig.stand(rig.rest);
    [this.unstableAt, balance.liveliest] = [-1, 0];
    this.inspect(0);
    this.breakAt(0);
    this.drive.factorsAt(0, rig.motions[1], rig.factors);
    rig.applyFactors();
    freedoms.forEach((freedom, i) => ([balance.u[i], balance.v[i], balance.a[i]] = [rig.rest.u[freedom], 0, 0]));
    balance.lagging.fill(0);
    if (!balance.solve(LEAST_BETA * dt * dt, 0, 1, dt)) throw new SolverError('no-convergence', 'step', { time: 0 });
    freedoms.forEach((freedom, i) => (rig.motions[2][freedom] = balance.a[i]));
    rig.motions.forEach((values, order) => this.before[order].set(values));
    this.followMassless(1, Infinity);
  }

  step(instant: number): void {
    const { dt } = this.stepping;
    this.span((instant - 1) * dt, dt, 0);
    if (instant % INSPECT_EVERY === 0) this.inspect(instant * dt);
  }

  read(out: Float64Array): void {
    const { inertial, motions } = this.rig;
    const { damping, alpha } = this.stepping;
    const [[, v, a], [, , earlier]] = [motions, this.before];
    for (let i = 0; i < inertial.length; i++) inertial[i] = a[i] + alpha * (earlier[i] - a[i]) + damping.mass * v[i];
    readGauges(this.gauges, this.rig, out);
  }

  save(instant: number): Snapshot {
    this.inspect(instant * this.stepping.dt);
    const lists = [...this.rig.motions, [this.balance.liveliest], ...this.memory];
    return { unstableAt: this.unstableAt, lists: lists.map((values) => Array.from(values)) };
  }

  restore({ unstableAt, lists: [u, v, a, [liveliest], ...memory] }: Snapshot): void {
    const { rig, balance } = this;
    rig.stand({ u: Float64Array.from(u), memory });
    // Standing still solved the cables afresh, from where they were not.
    rig.assembly.restore({ u: rig.motions[0], memory });
    rig.motions[1].set(v);
    rig.motions[2].set(a);
    [this.unstableAt, balance.liveliest, this.memory] = [unstableAt, liveliest, memory];
    balance.forget();
  }

  private span(t: number, dt: number, halvings: number): void {
    if (this.attempt(t, dt)) return;
    if (halvings === MOST_HALVINGS) throw new SolverError('no-convergence', 'step', { time: t });
    this.rig.assembly.restore({ u: this.rig.motions[0], memory: this.memory });
    this.span(t, dt / 2, halvings + 1);
    this.span(t + dt / 2, dt / 2, halvings + 1);
  }

  private attempt(t: number, dt: number): boolean {
    const { rig, balance, before } = this;
    const { scheme, alpha, damping, reach } = this.stepping;
    const { gamma, theta } = scheme;
    const beta = Math.max(scheme.beta, LEAST_BETA);
    const tau = theta * dt;
    const [u, v, a] = rig.motions;
    const { freedoms } = rig.assembly.numbering;
    this.loadAt(t, dt);
    for (let i = 0; i < freedoms.length; i++) {
      const f = freedoms[i];
      balance.u[i] = u[f] + tau * v[f] + tau * tau * (0.5 - beta) * a[f];
      balance.v[i] = v[f] + tau * (1 - gamma) * a[f];
      balance.a[i] = a[f];
      balance.lagging[i] = alpha * a[f];
    }
    try {
      if (!balance.solve(beta * tau * tau, gamma * tau, 1 - alpha, tau)) return false;
    } catch (error) {
      // A wild iterate can ask of a cable what it cannot do.
      if (!(error instanceof SolverError)) throw error;
      balance.forget();
      return false;
    }
    for (let order = 0; order < 3; order++) before[order].set(rig.motions[order]);
    for (let i = 0; i < freedoms.length; i++) {
      const f = freedoms[i];
      const next = a[f] + (balance.a[i] - a[f]) / theta;
      u[f] += dt * v[f] + dt * dt * ((0.5 - beta) * a[f] + beta * next);
      v[f] += dt * ((1 - gamma) * a[f] + gamma * next);
      a[f] = next;
    }
    this.followMassless(theta, dt);
    for (const f of freedoms) {
      if (!(Math.abs(u[f] - rig.rest.u[f]) < (f % 6 < 3 ? reach : LARGEST_TURN))) {
        this.inspect(t + dt);
        throw new SolverError('unstable', 'collapse', { time: t + dt });
      }
    }
    if (theta === 1) return true;
    // Wilson's equilibrium lies beyond the step, so the elements are brought back to its end for their forces.
    for (const f of freedoms) rig.assembly.u[f] = u[f] + damping.stiffness * v[f];
    rig.factors.set(this.endFactors);
    rig.applyFactors();
    rig.relax();
    return true;
  }

  /** The loads at t + θ dt. Wilson's are extrapolated, and `endFactors` is left with those of t + dt. */
  private loadAt(t: number, dt: number): void {
    const { rig, drive, endFactors: atEnd } = this;
    const { factors } = rig;
    const { theta } = this.stepping.scheme;
    this.breakAt(t + dt);
    drive.factorsAt(t + dt, this.velocityAfter(dt), theta === 1 ? factors : atEnd);
    if (theta !== 1) {
      drive.factorsAt(t, this.velocityAfter(0), factors);
      for (let i = 0; i < factors.length; i++) factors[i] += theta * (atEnd[i] - factors[i]);
    }
    rig.applyFactors();
  }

  private breakAt(t: number): void {
    if (this.rig.weaken(this.stepping.remaining?.(t) ?? 1)) this.balance.forget();
  }

  /** For the air's drag. A motion with no mass is left out: a drag that lags by a step would shake it. */
  private velocityAfter(time: number): Float64Array {
    const { expected } = this;
    const [, v, a] = this.rig.motions;
    for (let f = 0; f < expected.length; f++) expected[f] = v[f] + time * a[f];
    for (const motion of this.massless) setAlong(motion, expected, 0);
    return expected;
  }

  /** A motion with no mass goes where equilibrium puts it. The scheme's own rules would let its rates grow without bound. */
  private followMassless(theta: number, dt: number): void {
    const { motions, assembly } = this.rig;
    const [oldU, oldV] = this.before;
    for (const motion of this.massless) {
      const moved = (along(motion, assembly.u) - along(motion, oldU)) / theta;
      setAlong(motion, motions[0], along(motion, oldU) + moved);
      setAlong(motion, motions[1], moved / dt);
      setAlong(motion, motions[2], (moved / dt - along(motion, oldV)) / dt);
    }
  }

  /** Now and then: the beams' order, whether the structure would buckle, and the step's limit as the guys tighten. */
  private inspect(time: number): void {
    const { assembly } = this.rig;
    if (assembly.refine(1e-3)) assembly.resist();
    this.memory = assembly.save().memory;
    const hidden = assembly.stiffen(1, true);
    const limit = stabilityLimit(this.stepping.scheme);
    if (limit < Infinity) {
      const { dt } = this.stepping;
      const stable = stableStep(assembly.matrix, this.massValues, this.massless.length, limit, dt);
      if (stable < dt) throw new SolverError('no-solution', 'step too long', { time, limit: stable });
    } else assembly.matrix.factorise();
    if (hidden + assembly.matrix.negatives > 0 && this.unstableAt < 0) this.unstableAt = time;
    this.balance.forget();
  }
}
