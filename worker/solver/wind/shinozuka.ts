import { fourier } from '../dynamics/fourier.ts';
import { meanSpeed, separation, type WindProfile } from './profile.ts';
import type { Random } from './random.ts';
import { emptyRecord, type Sampling, type WindRecord } from './record.ts';
import { spectrumAt, type Turbulence } from './spectrum.ts';

export interface TurbulentWind {
  readonly profile: WindProfile;
  readonly turbulence: Turbulence;
  /** Harmonics at or below the first frequency, or above the second, are left out. */
  readonly band?: readonly [number, number];
}

/**
 * V(z) + Σ √(2 S(f, z) Δf) cos(2π f t + φ), at the multiples of Δf = 1 / duration below the Nyquist frequency.
 *
 * Each harmonic's phase takes a random walk up the heights. A step of variance 2 C f Δz / V has a mean cosine of
 * exp(−C f Δz / V), which is the coherence wanted between any two heights. So no matrix is factorised, and every
 * height of every record has its mean, variance and spectrum exactly, not just on average.
 */
export function shinozuka(wind: TurbulentWind, sampling: Sampling, random: Random): WindRecord {
  const { profile, turbulence, band = [0, Infinity] } = wind;
  const { heights, dt, steps } = sampling;
  const record = emptyRecord(sampling);
  const df = 1 / (steps * dt);
  const first = Math.floor(band[0] / df + 1e-9) + 1;
  const last = Math.min(Math.ceil(steps / 2) - 1, Math.floor(band[1] / df + 1e-9));
  const phases = new Float64Array(last + 1).map(random.phase);
  const rising = heights.map((_, column) => column).sort((a, b) => heights[a] - heights[b]);
  const transform = fourier(steps);
  const values = new Float64Array(2 * steps);

  /** Two heights share a transform: one is its real part, and the other its imaginary part. */
  const addHarmonics = (rank: number, part: number): void => {
    const z = heights[rising[rank]];
    const density = spectrumAt(profile, turbulence, z);
    const walk = rank === 0 ? 0 : 2 * turbulence.decay * separation(profile, heights[rising[rank - 1]], z);
    for (let k = first; k <= last; k++) {
      if (walk > 0) phases[k] += Math.sqrt(walk * k * df) * random.normal();
      const half = Math.sqrt((density(k * df) * df) / 2);
      const re = half * Math.cos(phases[k]);
      const im = half * Math.sin(phases[k]) * (part === 0 ? 1 : -1);
      values[2 * k + part] += re;
      values[2 * k + 1 - part] -= im;
      values[2 * (steps - k) + part] += re;
      values[2 * (steps - k) + 1 - part] += im;
    }
  };

  for (let rank = 0; rank < heights.length; rank += 2) {
    const pair = rising.slice(rank, rank + 2);
    values.fill(0);
    pair.forEach((_, part) => addHarmonics(rank + part, part));
    transform(values);
    pair.forEach((column, part) => {
      const mean = meanSpeed(profile, heights[column]);
      for (let i = 0; i < steps; i++) record.speeds[i * heights.length + column] = mean + values[2 * i + part];
    });
  }
  record.speeds.copyWithin(steps * heights.length, 0, heights.length);
  return record;
}
