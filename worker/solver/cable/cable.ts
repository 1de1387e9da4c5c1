import { norm, vectorAt } from '../algebra/vector.ts';
import { SolverError } from '../solver-error.ts';
import { integrateArches } from './arches.ts';
import { guessTopForce } from './first-guess.ts';
import { FOLD, integratePieces, sums } from './integrals.ts';
import { iterate } from './newton.ts';
import { ABOVE, type CableLoads, Pieces, STRIDE } from './pieces.ts';
import { lowestPoint } from './shape.ts';
import { type Stretch, tensionIn } from './stretches.ts';

export type { CableLoads };

export interface CableProperties {
  /** Unstretched. */
  length: number;
  /** Infinity for an inextensible cable. */
  EA: number;
  /** ν in strain = (tension / EA)^ν. */
  exponent: number;
  /** Whether the cable rests on level, frictionless ground through its anchor. */
  ground: boolean;
}

const DIRECT_STEPS = 20;
const SMOOTHED_STEPS = 100;
const SMOOTHING_DECADES = 13;
/** The search for arches takes the square of this. */
const MOST_LIFTED_PIECES = 40;
const NO_ARCHES: readonly Stretch[][] = [];

/** One exact elastic cable under fixed loads, solved for any position of its ends. */
export class Cable {
  /** What the cable exerts on its top. It is also where the next solve starts; NaN or zeros start it afresh. */
  readonly topForce = new Float64Array(3);
  /** What the cable exerts on its anchor. */
  readonly anchorForce = new Float64Array(3);
  /** K = -d topForce / d top, row major: symmetric and positive semi-definite. A typed array this long is slow to make. */
  readonly stiffness = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];

  readonly pieces: Pieces;
  /** One plus the thermal strain. */
  readonly thermalFactor: number;
  /** Whether the strain is not linear in the tension, and so needs quadrature. */
  readonly powerLaw: boolean;
  /** 1/EA where the strain is linear; else 0. */
  readonly compliance: number;
  /** The offset of the first piece that the ground may carry. */
  readonly groundFrom: number;
  /** Anchor minus top, as last solved. */
  dx = NaN;
  dy = NaN;
  dz = NaN;
  /** ε in tension = √(T² + ε²), which rounds off the corner that a slack piece puts into the energy. */
  smoothing = NaN;
  /** Whether the cable meets the ground above an upward load, and so forms arches. */
  lifted = false;
  /** Those of a lifted cable, as last integrated from end to end. */
  arches = NO_ARCHES;

  /** `tolerance` is the last step over the least tension. The stiffness errs by as much, and the force by its square. */
  constructor(
    readonly properties: CableProperties,
    loads: CableLoads,
    readonly tolerance: number = 1e-11,
  ) {
    this.pieces = new Pieces(properties.length, loads);
    this.thermalFactor = 1 + loads.thermalStrain;
    this.powerLaw = properties.exponent !== 1 && properties.EA < Infinity;
    this.compliance = this.powerLaw ? 0 : 1 / properties.EA;
    this.groundFrom = properties.ground ? this.pieces.afterUplift : this.pieces.values.length;
  }

  /** Finds the end forces and the stiffness with the anchor at (dx, dy, dz) from the top. */
  solve(dx: number, dy: number, dz: number): void {
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
    this.smoothing = 0;
    this.lifted = false;
    this.checkReach();
    if (this.pieces.totalLoad === 0) this.solveStraight();
    else this.solveSagging();
    this.findAnchorForce();
    const { ground, length } = this.properties;
    if (ground && this.groundFrom > 0 && lowestPoint(this)[2] < dz - 1e-9 * length) this.solveLifted();
  }

  /** Whether the top rests on the ground, which then sets its vertical force. */
  get topOnGround(): boolean {
    return this.dz === 0 && (this.groundFrom === 0 || this.lifted);
  }

  /** Fills `sums` for the part from the top to `upTo`, under the present top force. */
  integrate(upTo?: number): void {
    if (this.lifted) integrateArches(this, upTo);
    else integratePieces(this, upTo);
  }

  private solveLifted(): void {
    const { topForce, anchorForce, pieces } = this;
    const { values: p, end } = pieces;
    if (end > MOST_LIFTED_PIECES * STRIDE)
      throw new SolverError('too-large', 'cable lifted off the ground', { most: MOST_LIFTED_PIECES });
    this.lifted = true;
    this.smoothing = 0;
    if (!iterate(this, DIRECT_STEPS)) this.solveSmoothed();
    this.integrate();
    const stretches = this.arches.flat();
    const last = stretches[stretches.length - 1];
    if (this.topOnGround) topForce[2] = p[ABOVE + 2] + stretches[0].tension[2];
    for (let i = 0; i < 2; i++) anchorForce[i] = p[end + ABOVE + i] - topForce[i];
    anchorForce[2] = p[end + ABOVE + 2] - pieces.verticalLoadAboveAnchor - tensionIn(last, last.length)[2];
  }

  private checkReach(): void {
    const { dx, dy, dz } = this;
    const { length, EA, ground } = this.properties;
    const reach = length * this.thermalFactor;
    if (!(reach > 0 && Number.isFinite(dx + dy + dz))) throw new SolverError('no-solution', 'cable has no length');
    if (ground && dz > 0) throw new SolverError('no-solution', 'cable top below the ground', { depth: dz });
    if (EA < Infinity) return;
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (chord >= reach) throw new SolverError('no-solution', 'cable too short', { chord, length: reach });
  }

  /** With no load between its ends a cable is a tie: straight when taut, and without force or stiffness when slack. */
  private solveStraight(): void {
    const { topForce, stiffness: K, dx, dy, dz } = this;
    const { length, EA, exponent } = this.properties;
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const strain = (chord - length * this.thermalFactor) / length;
    for (let i = 0; i < 3; i++) topForce[i] = this.pieces.values[ABOVE + i];
    if (strain <= 0) return void K.fill(0);
    const tension = EA * (this.powerLaw ? strain ** (1 / exponent) : strain);
    const across = tension / chord;
    const along = (tension / (exponent * strain * length) - across) / (chord * chord);
    topForce[0] += across * dx;
    topForce[1] += across * dy;
    topForce[2] += across * dz;
    K[0] = across + along * dx * dx;
    K[4] = across + along * dy * dy;
    K[8] = across + along * dz * dz;
    K[1] = K[3] = along * dx * dy;
    K[2] = K[6] = along * dx * dz;
    K[5] = K[7] = along * dy * dz;
  }

  private solveSagging(): void {
    const F = this.topForce;
    // A cable flat on the ground would keep any upward force that it started from.
    const warm = F[0] * F[0] + F[1] * F[1] + F[2] * F[2] > 0 && !(this.properties.ground && this.dz === 0);
    if (!(warm && iterate(this, DIRECT_STEPS))) {
      guessTopForce(this);
      if (!iterate(this, DIRECT_STEPS)) return this.solveSmoothed();
    }
    if (sums[FOLD] !== 0 || sums[FOLD + 1] !== 0 || sums[FOLD + 2] !== 0) this.keepStiffnessAlongFold();
  }

  /** Newton stalls at the corners of the energy, so round them off widely and sharpen them by decades. */
  private solveSmoothed(): void {
    guessTopForce(this);
    // The top force cannot resolve a smoothing below its own round-off, which a load on the top end adds to.
    const scale = this.pieces.totalLoad + norm(vectorAt(this.pieces.values, ABOVE));
    for (let decade = 0; decade <= SMOOTHING_DECADES; decade++) {
      this.smoothing = scale / 10 ** decade;
      if (iterate(this, SMOOTHED_STEPS)) continue;
      this.topForce.fill(0);
      throw new SolverError('no-convergence', 'cable');
    }
  }

  /** A cable that doubles back on itself resists no movement across the fold. */
  private keepStiffnessAlongFold(): void {
    const [x, y, z] = sums.subarray(FOLD);
    const flexibility =
      sums[3] * x * x + sums[5] * y * y + sums[8] * z * z + 2 * (sums[4] * x * y + sums[6] * x * z + sums[7] * y * z);
    for (let i = 0; i < 9; i++)
      this.stiffness[i] = (sums[FOLD + Math.floor(i / 3)] * sums[FOLD + (i % 3)]) / flexibility;
  }

  private findAnchorForce(): void {
    const { topForce, anchorForce } = this;
    const { values: p, end } = this.pieces;
    for (let i = 0; i < 3; i++) anchorForce[i] = p[end + ABOVE + i] - topForce[i];
    if (end <= this.groundFrom) return;
    const onGround = topForce[2] - this.pieces.verticalLoadAboveAnchor;
    if (onGround > 0) anchorForce[2] += onGround;
  }
}
