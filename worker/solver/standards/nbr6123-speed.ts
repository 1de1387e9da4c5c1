import { SolverError } from '../solver-error.ts';
import { interpolate } from './interpolate.ts';

export type Edition = 1988 | 2023;
export const CATEGORIES = ['I', 'II', 'III', 'IV', 'V'] as const;
export type Category = (typeof CATEGORIES)[number];

/** 5.1: the isopleths of the map of V0 run between these speeds. */
export const MAP_SPEEDS = [30, 50] as const;

/** 4.2. The constant is the standard's own rounding of half the air's density. */
export function dynamicPressure(speed: number): number {
  return 0.613 * speed * speed;
}

/** 5.2: S1 in a deep valley, sheltered from every wind. */
export const VALLEY_FACTOR = 0.9;

/** 5.2: S1 at height z over the crest of a slope or hill, of mean `slope` in degrees, that rises by `rise`. */
function crestFactor(z: number, slope: number, rise: number): number {
  const reach = Math.max(0, 2.5 - z / rise);
  const gentle = (degrees: number): number => 1 + reach * Math.tan(((degrees - 3) * Math.PI) / 180);
  if (slope >= 6 && slope <= 17) return gentle(slope);
  return interpolate([3, 6, 17, 45], [1, gentle(6), gentle(17), 1 + reach * 0.31], slope);
}

/** S1 itself, or the crest that it follows from at each height. */
export type Topography = number | { readonly slope: number; readonly rise: number };

export function topographicFactor(topography: Topography, z: number): number {
  return typeof topography === 'number' ? topography : crestFactor(z, topography.slope, topography.rise);
}

/** 5.3.1 and 5.5: gradient height, the height below which S2 is constant, and roughness length. */
export const TERRAIN = {
  I: { zg: 250, zMin: 5, z0: 0.005 },
  II: { zg: 300, zMin: 5, z0: 0.07 },
  III: { zg: 350, zMin: 5, z0: 0.3 },
  IV: { zg: 420, zMin: 5, z0: 1 },
  V: { zg: 500, zMin: 10, z0: 2.5 },
} as const;

/** 5.3.2: the gust's averaging time for each class of size. */
export const CLASS_TIMES = { A: 3, B: 5, C: 10 } as const;
export type SizeClass = keyof typeof CLASS_TIMES;

/** 5.3.2, by the larger dimension of the windward face. */
export function sizeClass(dimension: number): SizeClass {
  return dimension <= 20 ? 'A' : dimension <= 50 ? 'B' : 'C';
}

/** Annex A. Its first three columns are classes A, B and C of 5.3.3. */
export const ANNEX_A = {
  times: [3, 5, 10, 15, 20, 30, 45, 60, 120, 300, 600, 3600],
  Fr: [1, 0.98, 0.95, 0.93, 0.9, 0.87, 0.84, 0.82, 0.77, 0.72, 0.69, 0.65],
  b: {
    I: [1.1, 1.11, 1.12, 1.13, 1.14, 1.15, 1.16, 1.17, 1.19, 1.21, 1.23, 1.25],
    II: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
    III: [0.94, 0.94, 0.93, 0.92, 0.92, 0.91, 0.9, 0.9, 0.89, 0.87, 0.86, 0.85],
    IV: [0.86, 0.85, 0.84, 0.83, 0.83, 0.82, 0.8, 0.79, 0.76, 0.73, 0.71, 0.68],
    V: [0.74, 0.73, 0.71, 0.7, 0.69, 0.67, 0.64, 0.62, 0.58, 0.53, 0.5, 0.44],
  },
  p: {
    I: [0.06, 0.065, 0.07, 0.075, 0.075, 0.08, 0.085, 0.085, 0.09, 0.095, 0.095, 0.1],
    II: [0.085, 0.09, 0.1, 0.105, 0.11, 0.115, 0.12, 0.125, 0.135, 0.145, 0.15, 0.16],
    III: [0.1, 0.105, 0.115, 0.125, 0.13, 0.14, 0.145, 0.15, 0.16, 0.175, 0.185, 0.2],
    IV: [0.12, 0.125, 0.135, 0.145, 0.15, 0.16, 0.17, 0.175, 0.195, 0.215, 0.23, 0.25],
    V: [0.15, 0.16, 0.175, 0.185, 0.19, 0.205, 0.22, 0.23, 0.255, 0.285, 0.31, 0.35],
  },
} as const;

export interface Profile {
  readonly b: number;
  readonly p: number;
  readonly Fr: number;
  readonly zg: number;
  readonly zMin: number;
}

/** Annex A: the profile for an averaging time, linear in time between the columns. */
export function profile(category: Category, time: number): Profile {
  if (!(time >= 3 && time <= 3600)) throw new SolverError('no-solution', 'averaging-time', { time });
  const at = (row: readonly number[]): number => interpolate(ANNEX_A.times, row, time);
  const { zg, zMin } = TERRAIN[category];
  return { b: at(ANNEX_A.b[category]), p: at(ANNEX_A.p[category]), Fr: at(ANNEX_A.Fr), zg, zMin };
}

/** 5.3.3: S2. Nothing is defined above the gradient height. */
export function terrainFactor(z: number, { b, p, Fr, zg, zMin }: Profile): number {
  if (z > zg) throw new SolverError('no-solution', 'above-gradient-height', { z, zg });
  return b * Fr * (Math.max(z, zMin) / 10) ** p;
}

/** A.2: t = 7.5 L / (S1 S2(h, t) V0), for a face of largest dimension L whose top is at h. */
export function averagingTime(L: number, h: number, V0: number, S1: number, category: Category): number {
  let time = 3;
  // S2 changes so slowly with t that each pass gains a digit.
  for (let pass = 0; pass < 30; pass++) {
    time = Math.min(3600, Math.max(3, (7.5 * L) / (S1 * terrainFactor(h, profile(category, time)) * V0)));
  }
  return time;
}

/** 5.5: S2 on `site` terrain, at `distance` downwind of the change from `upwind` terrain. */
export function transitionFactor(z: number, site: Category, upwind: Category, distance: number, time: number): number {
  const [z01, z02] = [TERRAIN[upwind].z0, TERRAIN[site].z0];
  const [before, after] = [profile(upwind, time), profile(site, time)];
  const rougher = z01 < z02;
  const zx = ((rougher ? 0.63 : 0.73) - 0.03 * Math.abs(Math.log(z02 / z01))) * z02 * (distance / z02) ** 0.8;
  if (z >= zx) return terrainFactor(z, before);
  const atTop = terrainFactor(Math.min(zx, before.zg), before);
  if (!rougher) return Math.min(terrainFactor(z, after), atTop);
  const zi = 0.36 * z02 * (distance / z02) ** 0.75;
  if (z <= zi) return terrainFactor(z, after);
  return interpolate([zi, zx], [terrainFactor(zi, after), atTop], z);
}

/** 5.4: the least S3 of groups 1 to 5. The groups were renumbered in 2023. */
export const GROUP_FACTORS = { 1988: [1.1, 1, 0.95, 0.88, 0.83], 2023: [1.11, 1.06, 1, 0.95, 0.83] } as const;

export function groupFactor(group: number, edition: Edition): number {
  return GROUP_FACTORS[edition][group - 1];
}

/** Annex B: S3 for a `probability` that the speed is passed at least once in `life` years. */
export function probabilityFactor(probability: number, life: number): number {
  return 0.54 * (-Math.log1p(-probability) / life) ** -0.157;
}
