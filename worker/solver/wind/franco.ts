import { meanSpeed, type WindProfile } from './profile.ts';
import type { Random } from './random.ts';
import { emptyRecord, type Sampling, type WindRecord } from './record.ts';
import { bandVariance, spectrumAt, type Turbulence } from './spectrum.ts';

/** Franco's synthetic wind (1993), as Santos (2015, 4.3) sets it out. */
export interface SyntheticWind {
  /** The 600 s mean, and the 3 s gust. */
  readonly profile: WindProfile;
  readonly peak: WindProfile;
  /** Only the spectrum's shape and the decay matter: the two profiles fix the size of the gusts. */
  readonly turbulence: Turbulence;
  /** The structure's, in Hz. */
  readonly frequency: number;
  /** The resonant harmonic's number, counted from the fastest: neither the first nor the last. */
  readonly resonant: number;
  readonly count: number;
  /** The height at which every gust has its full strength. */
  readonly centre: number;
}

interface Harmonic {
  readonly frequency: number;
  /** Of the fluctuating pressure. The shares add up to 1. */
  readonly share: number;
  /** The distance from the centre at which the gust has faded to nothing. */
  readonly reach: number;
}

/** At least Franco's eleven, and enough for the slowest one's octave to hold a period of 600 s. */
export function harmonicCount(frequency: number, resonant: number): number {
  return Math.max(11, resonant + Math.max(1, Math.round(Math.log2(600 * frequency))));
}

export function harmonics({ profile, turbulence, frequency, resonant, count, centre }: SyntheticWind): Harmonic[] {
  const density = spectrumAt(profile, { ...turbulence, sigma: 1 }, centre);
  const frequencies = Array.from({ length: count }, (_, k) => frequency * 2 ** (resonant - 1 - k));
  const amplitudes = frequencies.map((f) => Math.sqrt(2 * bandVariance(density, f / Math.SQRT2, f * Math.SQRT2)));
  // A whole octave's energy at resonance overstates the response, so half of it goes to the two neighbours.
  const quarter = amplitudes[resonant - 1] / 4;
  amplitudes[resonant - 2] += quarter;
  amplitudes[resonant - 1] -= 2 * quarter;
  amplitudes[resonant] += quarter;
  const total = amplitudes.reduce((sum, amplitude) => sum + amplitude);
  const speed = meanSpeed(profile, 10);
  return frequencies.map((f, k) => ({
    frequency: f,
    share: amplitudes[k] / total,
    reach: speed / (turbulence.decay * f),
  }));
}

/** The method gives pressures. The record holds the speeds that exert them, negative in a moment of suction. */
export function franco(wind: SyntheticWind, sampling: Sampling, random: Random): WindRecord {
  const { heights, dt, steps } = sampling;
  const record = emptyRecord(sampling);
  const gusts = harmonics(wind);
  const phases = gusts.map(random.phase);
  const steady = heights.map((z) => meanSpeed(wind.profile, z) ** 2);
  const amplitudes = heights.map((z, column) => {
    const fluctuating = meanSpeed(wind.peak, z) ** 2 - steady[column];
    const distance = Math.abs(z - wind.centre);
    return Float64Array.from(gusts, ({ share, reach }) => fluctuating * share * Math.max(0, 1 - distance / reach));
  });
  const waves = new Float64Array(gusts.length);
  for (let i = 0; i <= steps; i++) {
    for (let k = 0; k < waves.length; k++) waves[k] = Math.cos(2 * Math.PI * gusts[k].frequency * i * dt - phases[k]);
    for (let column = 0; column < heights.length; column++) {
      const amplitude = amplitudes[column];
      let square = steady[column];
      for (let k = 0; k < waves.length; k++) square += amplitude[k] * waves[k];
      record.speeds[i * heights.length + column] = Math.sign(square) * Math.sqrt(Math.abs(square));
    }
  }
  return record;
}
