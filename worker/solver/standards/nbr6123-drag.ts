import { interpolate } from './interpolate.ts';

/** 8.1.2 (2023), with the speed in m/s and the diameter in m. */
export function reynolds(speed: number, diameter: number): number {
  return 70000 * speed * diameter;
}

/** 8.1.1, Table 26: a flat-sided bar square to the wind. The table's shapes could not be identified, so one value. */
export const FLAT_BAR_DRAG = 2;

export const CRITICAL_REYNOLDS = 4.2e5;

/** 8.1.2, Table 27: the Reynolds number at which each step starts, and its Ca. */
export const ROUND_BAR_STEPS = [
  [0, 1.2],
  [CRITICAL_REYNOLDS, 0.6],
  [8.4e5, 0.7],
  [2.3e6, 0.8],
] as const;

export function roundBarDrag(Re: number): number {
  return (ROUND_BAR_STEPS.findLast(([from]) => Re >= from) ?? ROUND_BAR_STEPS[0])[1];
}

/** 8.1.3, Table 28. */
export const LENGTH_FACTORS = {
  ratios: [2, 5, 10, 20, 40, 50, 100],
  subcritical: [0.58, 0.62, 0.68, 0.74, 0.82, 0.87, 0.98],
  supercritical: [0.8, 0.8, 0.82, 0.9, 0.98, 0.99, 1],
  flat: [0.62, 0.66, 0.69, 0.81, 0.87, 0.9, 0.95],
} as const;

/** 8.1.3: K for a bar whose length is `ratio` widths. Past the table it is that of an endless bar. */
export function lengthFactor(ratio: number, flow: 'subcritical' | 'supercritical' | 'flat'): number {
  return ratio > 100 ? 1 : interpolate(LENGTH_FACTORS.ratios, LENGTH_FACTORS[flow], ratio);
}

/** 8.2, Table 29: Ca holds its first value up to the first Reynolds number, and its second from the second. */
export const CABLE_DRAGS = {
  smooth: { Re: [2.5e5, 4.2e5], Ca: [1.2, 0.5] },
  galvanised: { Re: [2.5e5, 4.2e5], Ca: [1.2, 0.7] },
  fine: { Re: [2.5e4, 4.2e4], Ca: [1.2, 0.9] },
  thick: { Re: [2.5e4, 4.2e4], Ca: [1.3, 1.1] },
} as const;

/** 8.2. Guy strands of 7, 19 and 37 wires all count as `thick`. Between the limits, linear in log Re. */
export function cableDrag(Re: number, surface: keyof typeof CABLE_DRAGS): number {
  const row = CABLE_DRAGS[surface];
  return interpolate(row.Re.map(Math.log), row.Ca, Math.log(Re));
}

/** 7.5, Figure 6 (1988); 8.3, Figure 12 (2023). */
export const PLANE_LATTICE = {
  solidity: [0, 0.2, 0.3, 0.5, 0.7, 0.9, 1],
  Ca: [2, 1.8, 1.7, 1.6, 1.6, 1.8, 2],
} as const;

/** One plane lattice of flat-sided bars, on its solid area. */
export function planeLatticeDrag(solidity: number): number {
  return interpolate(PLANE_LATTICE.solidity, PLANE_LATTICE.Ca, solidity);
}

/** 7.6, Figure 8 (1988); 8.4, Figure 14 (2023): η from a solidity of 0.6 up, by spacing over depth. */
export const SHIELDING = { spacing: [0.5, 1, 2, 3, 4, 5, 6, 7], eta: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1] } as const;

export function shieldingFactor(solidity: number, spacingOverDepth: number): number {
  const plateau = interpolate(SHIELDING.spacing, SHIELDING.eta, spacingOverDepth);
  return Math.min(1, 1.1 - ((1.1 - plateau) * Math.min(solidity, 0.6)) / 0.6);
}

/** `count` equal lattices, equally spaced, on the solid area of one. */
export function parallelLatticesDrag(solidity: number, spacingOverDepth: number, count: number): number {
  return planeLatticeDrag(solidity) * (1 + (count - 1) * shieldingFactor(solidity, spacingOverDepth));
}
