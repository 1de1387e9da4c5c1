import { doubles, integers } from './pool.ts';

/** A pivot this small beside the terms that made it is round-off. */
const ZERO_PIVOT = 1e-12;

/** A symmetric banded matrix whose band varies from row to row, and its LDLᵀ factors in the same place. */
export class Skyline {
  readonly size: number;
  /** Entry (i, j), for first[i] ≤ j ≤ i, is values[base[i] + j]. */
  readonly values: Float64Array;
  readonly base: Int32Array;
  private readonly inversePivots: Float64Array;
  /** How many negative eigenvalues the eliminated part has. */
  negatives = 0;
  /** The first row with a negative pivot, or -1. */
  firstNegative = -1;
  /** The rows whose pivot was zero. Each was given a stiff spring, so that the factors can still be used. */
  readonly singular: number[] = [];

  /** With `eliminated` under the size, the factors stop there and leave the Schur complement in the other rows. */
  constructor(
    readonly first: Int32Array,
    private readonly eliminated: number = first.length,
  ) {
    this.size = first.length;
    this.base = integers(this.size);
    let count = 0;
    for (let i = 0; i < this.size; i++) {
      this.base[i] = count - first[i];
      count += i - first[i] + 1;
    }
    this.values = doubles(count);
    this.inversePivots = doubles(eliminated);
  }

  factorise(): void {
    const { values: a, base, first, inversePivots, eliminated, size } = this;
    this.negatives = this.singular.length = 0;
    this.firstNegative = -1;
    let stiffest = 0;
    for (let i = 0; i < size; i++) {
      const row = base[i];
      this.reduceRow(i);
      let pivot = a[row + i];
      let terms = Math.abs(pivot);
      for (let k = first[i], end = Math.min(i, eliminated); k < end; k++) {
        const factor = a[row + k] * inversePivots[k];
        const term = factor * a[row + k];
        a[row + k] = factor;
        pivot -= term;
        terms += Math.abs(term);
      }
      a[row + i] = pivot;
      if (i >= eliminated) continue;
      if (terms > stiffest) stiffest = terms;
      if (Math.abs(pivot) <= ZERO_PIVOT * terms) {
        this.singular.push(i);
        pivot = terms || stiffest || 1;
      } else if (pivot < 0 && this.negatives++ === 0) this.firstNegative = i;
      inversePivots[i] = 1 / pivot;
    }
  }

  /** Row i becomes row i of L·D. Two columns go together, which halves the loads from that row. */
  private reduceRow(i: number): void {
    const { values: a, base, first, eliminated } = this;
    const row = base[i];
    const start = first[i];
    let j = start + 1;
    for (; j + 1 < i; j += 2) {
      const p = base[j];
      const q = base[j + 1];
      const end = Math.min(j, eliminated);
      const fromP = Math.max(start, first[j]);
      const fromQ = Math.max(start, first[j + 1]);
      const shared = Math.min(end, Math.max(fromP, fromQ));
      let sumP = 0;
      let sumQ = 0;
      for (let k = fromP; k < shared; k++) sumP += a[row + k] * a[p + k];
      for (let k = fromQ; k < shared; k++) sumQ += a[row + k] * a[q + k];
      for (let k = shared; k < end; k++) {
        const entry = a[row + k];
        sumP += entry * a[p + k];
        sumQ += entry * a[q + k];
      }
      a[row + j] -= sumP;
      a[row + j + 1] -= j < eliminated && j >= fromQ ? sumQ + a[row + j] * a[q + j] : sumQ;
    }
    if (j >= i) return;
    let sum = 0;
    for (let k = Math.max(start, first[j]), end = Math.min(j, eliminated); k < end; k++)
      sum += a[row + k] * a[base[j] + k];
    a[row + j] -= sum;
  }

  /** x ← L⁻¹x. Past the eliminated rows, that is the load condensed onto the rest. */
  forward(x: Float64Array): void {
    const { values: a, base, first, eliminated, size } = this;
    for (let i = 1; i < size; i++) {
      const row = base[i];
      let sum = 0;
      for (let k = first[i], end = Math.min(i, eliminated); k < end; k++) sum += a[row + k] * x[k];
      x[i] -= sum;
    }
  }

  /** Ends what `forward` began. Past the eliminated rows, x must hold the solution already. */
  backward(x: Float64Array): void {
    const { inversePivots, eliminated } = this;
    for (let i = 0; i < eliminated; i++) x[i] *= inversePivots[i];
    this.substitute(x);
  }

  solve(x: Float64Array): void {
    this.forward(x);
    this.backward(x);
  }

  /** The motion whose stiffness is this row's pivot: a free one for a zero pivot, an unstable one for a negative. */
  motionOf(row: number): Float64Array {
    const x = new Float64Array(this.size);
    x[row] = 1;
    this.substitute(x);
    return x;
  }

  private substitute(x: Float64Array): void {
    const { values: a, base, first, eliminated } = this;
    for (let i = this.size - 1; i > 0; i--) {
      const row = base[i];
      const known = x[i];
      for (let k = first[i], end = Math.min(i, eliminated); k < end; k++) x[k] -= a[row + k] * known;
    }
  }
}
