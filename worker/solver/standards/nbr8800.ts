/** NBR 8800:2008. Resistances are design values for normal combinations, in N. */
import type { Bolts, Steel } from './materials.ts';
import type { Section } from './sections.ts';

/** 4.8.2, Table 3: for yielding and buckling, and for rupture. */
const GAMMA_A1 = 1.1;
const GAMMA_A2 = 1.35;

/** 4.7, Table 1, normal combinations. */
export const LOAD_FACTORS = { steel: 1.25, equipment: 1.5, favourable: 1, wind: 1.4, temperature: 1.2 } as const;

/** 4.7, Table 2: ψ0, ψ1 and ψ2. */
export const PSI = { wind: [0.6, 0.3, 0], temperature: [0.6, 0.5, 0.3] } as const;

/** 5.2 and 5.3. */
export const SLENDERNESS_LIMITS = { tension: 300, compression: 200 } as const;

/** Annex F: a tube thinner than this is outside the standard. */
export function isTooThin({ shape, width, thickness }: Section, { E, fy }: Steel): boolean {
  return shape === 'tube' && width / thickness > (0.45 * E) / fy;
}

/** Annex F: Q. */
export function localBucklingFactor({ shape, width, thickness }: Section, { E, fy }: Steel): number {
  const ratio = width / thickness;
  if (shape === 'round') return 1;
  if (shape === 'tube') return ratio <= (0.11 * E) / fy ? 1 : Math.min(1, (0.038 * E) / (fy * ratio) + 2 / 3);
  const reduced = ratio * Math.sqrt(fy / E);
  return reduced <= 0.45 ? 1 : reduced <= 0.91 ? Math.min(1, 1.34 - 0.76 * reduced) : 0.53 / reduced ** 2;
}

/** 5.3: χ for the reduced slenderness λ0. */
export function bucklingFactor(lambda0: number): number {
  return lambda0 <= 1.5 ? 0.658 ** (lambda0 ** 2) : 0.877 / lambda0 ** 2;
}

/** Euler's load at a slenderness KL/r. */
export function flexuralLoad({ area }: Section, { E }: Steel, slenderness: number): number {
  return (Math.PI ** 2 * E * area) / slenderness ** 2;
}

/**
 * The least elastic load at which a concentrically loaded bar twists as it bends, with one buckling length for all
 * three motions: the root of r0²(N − Nu)(N − Nv)(N − Nz) = N² u0² (N − Nv) + N² v0² (N − Nu).
 */
export function flexuralTorsionalLoad(section: Section, steel: Steel, length: number): number {
  const { shearCentreU: u0, shearCentreV: v0, rMax, rMin, J, Cw } = section;
  const polar = rMax ** 2 + rMin ** 2 + u0 ** 2 + v0 ** 2;
  const Nu = flexuralLoad(section, steel, length / rMax);
  const Nv = flexuralLoad(section, steel, length / rMin);
  const Nz = (steel.G * J + (Math.PI ** 2 * steel.E * Cw) / length ** 2) / polar;
  if (v0 === 0) {
    const H = 1 - u0 ** 2 / polar;
    return (2 * Nu * Nz) / (Nu + Nz + Math.sqrt(Math.max(0, (Nu + Nz) ** 2 - 4 * H * Nu * Nz)));
  }
  let [low, high] = [0, Math.min(Nv, Nz)];
  for (let halving = 0; halving < 60; halving++) {
    const N = (low + high) / 2;
    const excess = polar * (N - Nu) * (N - Nv) * (N - Nz) - N * N * (u0 ** 2 * (N - Nv) + v0 ** 2 * (N - Nu));
    if (excess < 0) low = N;
    else high = N;
  }
  return low;
}

/** 5.3: Ne of a concentrically loaded bar. */
export function elasticBucklingLoad(section: Section, steel: Steel, length: number): number {
  return Math.min(flexuralLoad(section, steel, length / section.rMin), flexuralTorsionalLoad(section, steel, length));
}

/** E.1.4: KL/r of an angle loaded through one leg, by a weld or two bolts at least, from its L/rx1. */
export function singleAngleSlenderness(s: number, truss: 'plane' | 'space'): number {
  if (truss === 'plane') return s <= 80 ? 72 + 0.75 * s : 32 + 1.25 * s;
  return s <= 75 ? 60 + 0.8 * s : 45 + s;
}

export interface Compression {
  readonly Q: number;
  readonly lambda0: number;
  readonly chi: number;
  readonly resistance: number;
}

/** 5.3: Nc,Rd for an elastic buckling load Ne, with the steps to it. */
export function compressionResistance(section: Section, steel: Steel, Ne: number): Compression {
  const Q = localBucklingFactor(section, steel);
  const squash = Q * section.area * steel.fy;
  const lambda0 = Math.sqrt(squash / Ne);
  const chi = bucklingFactor(lambda0);
  return { Q, lambda0, chi, resistance: (chi * squash) / GAMMA_A1 };
}

/** 5.2: yielding of the gross section. */
export function yieldResistance({ area }: Section, { fy }: Steel): number {
  return (area * fy) / GAMMA_A1;
}

/** A standard hole. */
export function holeDiameter(bolt: number): number {
  return bolt + 0.0015;
}

/** 5.2: An, with `holes` in one cross-section, each 2 mm wider for the damage of punching. */
export function netArea({ area, thickness }: Section, bolt: number, holes: number): number {
  return area - holes * (holeDiameter(bolt) + 0.002) * thickness;
}

/** 5.2: a connection with a smaller Ct is outside the rule. */
export const LEAST_SHEAR_LAG = 0.6;

/** 5.2: Ct of a section connected by part of it, `eccentricity` from its centroid, over `length`. */
export function shearLagFactor(eccentricity: number, length: number): number {
  return Math.min(0.9, 1 - eccentricity / length);
}

/** 5.2: rupture of the effective net area, Ct An. */
export function ruptureResistance(effectiveArea: number, { fu }: Steel): number {
  return (effectiveArea * fu) / GAMMA_A2;
}

type Bolt = Pick<Bolts, 'diameter' | 'fub'>;

const boltStrength = ({ diameter, fub }: Bolt): number => ((Math.PI * diameter ** 2) / 4) * (fub / GAMMA_A2);

/** 6.3.3: one bolt in one shear plane, which crosses its thread. */
export function boltShearResistance(bolt: Bolt): number {
  return 0.4 * boltStrength(bolt);
}

/** 6.3.3: one bolt in tension. */
export function boltTensionResistance(bolt: Bolt): number {
  return 0.75 * boltStrength(bolt);
}

/** 6.3.3: bearing and tear-out at one hole, with `clear` metal ahead of it, where the hole may not stretch. */
export function bearingResistance(bolt: number, clear: number, thickness: number, { fu }: Steel): number {
  return (Math.min(1.2 * clear, 2.4 * bolt) * thickness * fu) / GAMMA_A2;
}
