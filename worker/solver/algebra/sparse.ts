import { doubles } from './pool.ts';
import type { Skyline } from './skyline.ts';

/** A symmetric matrix by its non-zero entries, for products. A mass matrix fills little of its band. */
export class Sparse {
  readonly diagonal: Float64Array;
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly entries: number[] = [];

  /** `values` are laid out as that skyline's are. */
  constructor({ size, first, base }: Skyline, values: Float64Array) {
    this.diagonal = doubles(size);
    for (let i = 0; i < size; i++) {
      this.diagonal[i] = values[base[i] + i];
      for (let j = first[i]; j < i; j++) {
        if (values[base[i] + j] === 0) continue;
        this.rows.push(i);
        this.columns.push(j);
        this.entries.push(values[base[i] + j]);
      }
    }
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { diagonal, rows, columns, entries } = this;
    for (let i = 0; i < diagonal.length; i++) out[i] = diagonal[i] * x[i];
    for (let k = 0; k < entries.length; k++) {
      out[rows[k]] += entries[k] * x[columns[k]];
      out[columns[k]] += entries[k] * x[rows[k]];
    }
  }
}

export function inner(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (const end = a.length - 1; i < end; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (i < a.length ? a[i] * b[i] : 0);
}

/** y += factor × x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}
