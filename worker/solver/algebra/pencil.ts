import { SolverError } from '../solver-error.ts';
import { solveSlice, type Eigenpair } from './lanczos.ts';
import type { Skyline } from './skyline.ts';
import { Sparse } from './sparse.ts';

/** More eigenvalues than this are found quicker in two slices. */
const WIDEST_SLICE = 16;

/** K x = λ M x, for a positive definite K and a mass that may leave freedoms out. Both are laid out as `matrix` is. */
export class Pencil {
  readonly mass: Sparse;
  private readonly counts = new Map([[0, 0]]);

  /** `matrix` is the work space, and is left holding factors. */
  constructor(
    private readonly matrix: Skyline,
    readonly stiffnessValues: Float64Array,
    readonly massValues: Float64Array,
  ) {
    this.mass = new Sparse(matrix, massValues);
  }

  /** The Sturm count: how many eigenvalues lie under this one. */
  countBelow(value: number): number {
    const { matrix, stiffnessValues: K, massValues: M } = this;
    const { values } = matrix;
    for (let i = 0; i < values.length; i++) values[i] = K[i] - value * M[i];
    matrix.factorise();
    // A zero pivot spoils the count, and the least shift avoids it.
    if (matrix.singular.length > 0 && !this.counts.has(value)) {
      for (let i = 0; i < values.length; i++) values[i] = K[i] - value * (1 + 1e-7) * M[i];
      matrix.factorise();
    }
    this.counts.set(value, matrix.negatives);
    return matrix.negatives;
  }

  /** Rayleigh's quotient after one inverse iteration: above the lowest eigenvalue, and near it. */
  private firstGuess(): number {
    const { mass, matrix } = this;
    this.countBelow(0);
    const x = mass.diagonal.slice();
    matrix.solve(x);
    let [work, inertia] = [0, 0];
    x.forEach((value, i) => {
      work += value * mass.diagonal[i];
      inertia += value * value * mass.diagonal[i];
    });
    return work / inertia;
  }

  /** The tightest values known to have at most, and more than, `count` eigenvalues under them. */
  private bracket(count: number): [number, number] {
    let [low, high] = [0, Infinity];
    for (const [value, below] of this.counts) {
      if (below > count) high = Math.min(high, value);
      else low = Math.max(low, value);
    }
    return [low, high];
  }

  /** The lowest `count` eigenpairs and perhaps a few more, or all that there are. None is missed: each slice must hold its Sturm count. */
  lowest(count: number): Eigenpair[] {
    const guess = this.firstGuess();
    if (!(guess > 0 && guess < Infinity)) return [];
    const wanted = Math.min(count, this.mass.diagonal.filter((mass) => mass > 0).length);
    let top = guess * 1.01;
    while (this.countBelow(top) < wanted && top < 1e14 * guess) top *= top < 100 * guess ? 2 : 10;
    const reachable = Math.min(wanted, this.counts.get(top) as number);
    for (let halving = 0; halving < 60; halving++) {
      const [low, high] = this.bracket(reachable - 1);
      top = high;
      if ((this.counts.get(high) as number) <= reachable + 2 || high - low < 1e-3 * high) break;
      this.countBelow(low === 0 ? high / 2 : Math.sqrt(low * high));
    }
    let bottom = this.bracket(0)[0];
    for (let value = guess; bottom === 0 && value > 1e-30 * guess;)
      if (this.countBelow((value /= 2)) === 0) bottom = value;
    return this.between(bottom, top, 0);
  }

  private between(low: number, high: number, depth: number): Eigenpair[] {
    const count = (this.counts.get(high) as number) - (this.counts.get(low) as number);
    if (count <= 0) return [];
    const cluster = high - low < 1e-3 * high;
    // In a wide slice the lowest values would crowd together, as the shift sees them.
    const shift = high > 8 * low ? Math.sqrt(low * high) : low + 0.53 * (high - low);
    this.countBelow(shift);
    if ((count <= WIDEST_SLICE && high <= 100 * low) || cluster) {
      const found = solveSlice({ factors: this.matrix, mass: this.mass, shift, low, high, count });
      if (found.length === count) return found;
    }
    if (depth === 40) throw new SolverError('no-convergence', 'modes');
    return [...this.between(low, shift, depth + 1), ...this.between(shift, high, depth + 1)];
  }
}
