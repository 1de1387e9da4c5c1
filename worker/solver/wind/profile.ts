import { gauss } from '../algebra/gauss.ts';

type Law =
  | { readonly law: 'log'; readonly roughness: number }
  | { readonly law: 'power'; readonly exponent: number }
  | { readonly law: 'downburst'; readonly peakHeight: number };

/** The mean wind: `speed` at the reference `height`. Below `floor` it keeps the speed that it has there. */
export type WindProfile = Law & { readonly speed: number; readonly height: number; readonly floor: number };

const VON_KARMAN = 0.4;

/** Where x^(1/6) erfc(0.7 x) is greatest. */
const WALL_JET_PEAK = 0.183_583_625_7;

export function meanSpeed(profile: WindProfile, z: number): number {
  return (profile.speed * shape(profile, Math.max(z, profile.floor))) / shape(profile, profile.height);
}

function shape(profile: Law, z: number): number {
  if (profile.law === 'log') return Math.max(0, Math.log(z / profile.roughness));
  if (profile.law === 'power') return z ** profile.exponent;
  // Wood's wall jet.
  const x = (WALL_JET_PEAK * z) / profile.peakHeight;
  return x ** (1 / 6) * integrate((t) => Math.exp(-t * t), 0.7 * x, 0.7 * x + 6);
}

/** u*, from the logarithmic law. */
export function frictionVelocity(speed: number, height: number, roughness: number): number {
  return (VON_KARMAN * speed) / Math.log(height / roughness);
}

/** ∫ dz / V between two heights: their distance apart, in the seconds that the wind would take to cover it. */
export function separation(profile: WindProfile, lower: number, upper: number): number {
  return integrate((z) => 1 / meanSpeed(profile, z), lower, upper);
}

function integrate(f: (x: number) => number, from: number, to: number): number {
  const { points, weights } = gauss(24);
  return (to - from) * points.reduce((sum, x, i) => sum + weights[i] * f(from + (to - from) * x), 0);
}
