import { fourier } from './fourier.ts';

/** One-sided: `density[k]` is the variance per Hz at the frequency k df. */
export interface Spectrum {
  readonly df: number;
  readonly density: Float64Array;
  /** How many stretches of the record were averaged. */
  readonly averages: number;
  /** In Hz: a steady tone that falls on a line has this times that line's density as its variance. */
  readonly bandwidth: number;
}

type Taper = 'hann' | 'none';

/** Welch's method: stretches of `length` samples, overlapping by half or more so as to cover the whole record. */
export function welch(record: ArrayLike<number>, dt: number, length: number, taper: Taper): Spectrum {
  const averages = Math.ceil((2 * (record.length - length)) / length) + 1;
  const weights = new Float64Array(length).map((_, j) =>
    taper === 'none' ? 1 : Math.sin((Math.PI * j) / length) ** 2,
  );
  const scale = dt / (averages * weights.reduce((sum, weight) => sum + weight * weight, 0));
  const transform = fourier(length);
  const values = new Float64Array(2 * length);
  const density = new Float64Array(Math.floor(length / 2) + 1);
  for (let stretch = 0; stretch < averages; stretch++) {
    const start = Math.round((stretch * (record.length - length)) / Math.max(1, averages - 1));
    let sum = 0;
    for (let j = 0; j < length; j++) sum += record[start + j] - record[start];
    const mean = record[start] + sum / length;
    values.fill(0);
    for (let j = 0; j < length; j++) values[2 * j] = weights[j] * (record[start + j] - mean);
    transform(values);
    for (let k = 0; k < density.length; k++) {
      density[k] += (k === 0 || 2 * k === length ? 1 : 2) * scale * (values[2 * k] ** 2 + values[2 * k + 1] ** 2);
    }
  }
  const df = 1 / (length * dt);
  return { df, density, averages, bandwidth: taper === 'hann' ? 1.5 * df : df };
}
