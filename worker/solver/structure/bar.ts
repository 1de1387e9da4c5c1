import { doubles } from '../algebra/pool.ts';
import { norm, type Vector } from '../algebra/vector.ts';
import { freedomsOf, joinEnds, PROP, type Element } from './element.ts';
import type { MemberLoads } from './loading.ts';
import type { Bar } from './structure.ts';

const K = new Float64Array(9);

/** N = EA ((l − L) / L − thermal strain), along the line between its ends. */
export class BarElement implements Element {
  readonly freedoms: number[];
  readonly force = new Float64Array(6);
  readonly tangent = doubles(36);
  slack = false;
  /** Negative in a tie that is slack. */
  private strain = 0;
  private tension = 0;
  /** The tension that stiffens it across. It is the predicted one, once, after `predict`. */
  private stress = 0;
  private predicted = NaN;
  private thermalStrain = 0;
  private currentLength = 0;
  private readonly restLength: number;
  private readonly direction = [0, 0, 0];
  private readonly endLoads = [0, 0, 0, 0, 0, 0];

  /** `firstOrder` keeps its direction, and measures its stretch along it. */
  constructor(
    private readonly bar: Bar,
    private readonly chord: Vector,
    private readonly firstOrder: boolean,
  ) {
    this.freedoms = [...freedomsOf(bar.from, 3), ...freedomsOf(bar.to, 3)];
    this.restLength = norm(chord);
  }

  load({ uniform, lines, thermalStrain }: MemberLoads): void {
    const { endLoads, bar } = this;
    this.thermalStrain = thermalStrain;
    for (let i = 0; i < 3; i++) {
      endLoads[i] = endLoads[i + 3] = (uniform[i] * bar.length) / 2;
      for (const { from, to, load } of lines) {
        const centre = (from + to) / (2 * bar.length);
        endLoads[i] += load[i] * (to - from) * (1 - centre);
        endLoads[i + 3] += load[i] * (to - from) * centre;
      }
    }
  }

  resist(u: Float64Array): void {
    const { bar, chord, direction, force, endLoads, restLength } = this;
    // l² − L² comes from the displacements alone, so a small strain keeps its digits.
    let growth = 0;
    for (let i = 0; i < 3; i++) {
      const d = u[6 * bar.to + i] - u[6 * bar.from + i];
      direction[i] = this.firstOrder ? chord[i] : chord[i] + d;
      growth += d * (chord[i] + direction[i]);
    }
    const length = (this.currentLength = Math.sqrt(direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2));
    this.strain = (growth / (length + restLength) + (restLength - bar.length)) / bar.length - this.thermalStrain;
    this.slack = bar.kind === 'tie' && this.strain < PROP;
    this.tension = bar.kind === 'tie' && this.strain < 0 ? 0 : bar.EA * this.strain;
    this.stress = Number.isNaN(this.predicted) ? this.tension : this.predicted;
    this.predicted = NaN;
    for (let i = 0; i < 3; i++) {
      direction[i] /= length;
      force[i] = -this.tension * direction[i] - endLoads[i];
      force[i + 3] = this.tension * direction[i] - endLoads[i + 3];
    }
  }

  stiffen(stressFactor: number, propped: boolean): number {
    const { bar, direction } = this;
    const prop = propped && this.slack ? (PROP * bar.EA) / bar.length : 0;
    const along = bar.kind === 'tie' && this.strain < -1e-14 ? prop : bar.EA / bar.length;
    const across = prop || (this.firstOrder ? 0 : (stressFactor * this.stress) / this.currentLength);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        K[3 * i + j] = (along - across) * direction[i] * direction[j] + (i === j ? across : 0);
    }
    joinEnds(this.tangent, 6, K);
    return 0;
  }

  /**
   * A straight step stretches a bar that it only meant to turn, and in a stiff one that false tension swamps the true.
   * So the next tangent takes the tension that is linear in the step. Equilibrium is still tested with the true one.
   */
  predict(step: Float64Array, share: number): void {
    const { bar, direction } = this;
    let stretch = 0;
    for (let i = 0; i < 3; i++) stretch += direction[i] * (step[6 * bar.to + i] - step[6 * bar.from + i]);
    this.predicted = this.tension + (share * bar.EA * stretch) / bar.length;
  }

  save(): number[] {
    return [this.tension];
  }

  restore(): void {
    this.predicted = NaN;
  }
}
