import { meanSpeed, type WindProfile } from './profile.ts';

export type SpectrumName = 'davenport' | 'harris' | 'kaimal' | 'von karman';

/** The along-wind turbulence. */
export interface Turbulence {
  readonly spectrum: SpectrumName;
  /** The standard deviation of the speed over all frequencies, the same at every height. */
  readonly sigma: number;
  /** Replaces the spectrum's own length. */
  readonly lengthScale?: number;
  /** Of the terrain; von Kármán's own length depends on it. */
  readonly roughness: number;
  /** C in the coherence exp(−C f Δz / V). */
  readonly decay: number;
}

/** ∫ (1 + x²)^(−5/6) dx from 0 to ∞, which is √π Γ(1/3) / (2 Γ(5/6)). */
const AREA = 2.103_273_157_988_181;

interface Form {
  /** σ² / u*². */
  readonly variance: number;
  /** Of unit area over X = f L / V. */
  readonly density: (X: number) => number;
  /** Whether V is the speed at the height itself, rather than at 10 m. */
  readonly local: boolean;
  readonly length: (z: number, roughness: number) => number;
}

const fiveSixths = (x: number): number => x / Math.sqrt(Math.cbrt(x));

const HARRIS_AREA = AREA / Math.cbrt(2);

const FORMS: Record<SpectrumName, Form> = {
  // f S / u*² = 4 X² / (1 + X²)^(4/3)
  davenport: {
    variance: 6,
    density: (X) => (2 * X) / (3 * (1 + X * X) * Math.cbrt(1 + X * X)),
    local: false,
    length: () => 1200,
  },
  // f S / u*² = 4 X / (2 + X²)^(5/6)
  harris: {
    variance: 4 * HARRIS_AREA,
    density: (X) => 1 / (HARRIS_AREA * fiveSixths(2 + X * X)),
    local: false,
    length: () => 1800,
  },
  // f S / u*² = 200 X / (1 + 50 X)^(5/3)
  kaimal: { variance: 6, density: (X) => 100 / (3 * fiveSixths(1 + 50 * X) ** 2), local: true, length: (z) => z },
  // f S / σ² = 4 X / (1 + 70.8 X²)^(5/6), where 70.8 rounds (4 AREA)². The length is that of EN 1991-1-4, B.1.
  'von karman': {
    variance: 6,
    density: (X) => 4 / fiveSixths(1 + (4 * AREA * X) ** 2),
    local: true,
    length: (z, roughness) => 300 * (z / 200) ** (0.67 + 0.05 * Math.log(roughness)),
  },
};

/** The standard deviation that a spectrum has for a friction velocity u*. */
export function naturalSigma(spectrum: SpectrumName, frictionVelocity: number): number {
  return Math.sqrt(FORMS[spectrum].variance) * frictionVelocity;
}

/** The one-sided density at height z, in (m/s)²/Hz, as a function of the frequency in Hz. */
export function spectrumAt(profile: WindProfile, turbulence: Turbulence, z: number): (frequency: number) => number {
  const { density, local, length } = FORMS[turbulence.spectrum];
  const L = turbulence.lengthScale ?? length(Math.max(z, profile.floor), turbulence.roughness);
  const time = L / meanSpeed(profile, local ? z : 10);
  const scale = turbulence.sigma ** 2 * time;
  return (frequency) => scale * density(frequency * time);
}

/** The variance between two frequencies above 0, by Simpson's rule on their logarithm. */
export function bandVariance(density: (frequency: number) => number, from: number, to: number): number {
  if (!(to > from)) return 0;
  const intervals = 32 * Math.ceil(Math.log(to / from));
  const width = Math.log(to / from) / intervals;
  let sum = 0;
  for (let i = 0; i <= intervals; i++) {
    const frequency = from * Math.exp(i * width);
    sum += (i === 0 || i === intervals ? 1 : 2 + 2 * (i % 2)) * frequency * density(frequency);
  }
  return (sum * width) / 3;
}
