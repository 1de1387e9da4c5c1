/**
 * One family holds Newmark's methods, central differences and Wilson-θ. Equilibrium is met at t + θ dt, where
 *   u = u₀ + τ v₀ + τ² ((½ − β) a₀ + β a),  v = v₀ + τ ((1 − γ) a₀ + γ a),  τ = θ dt,
 * under the load extrapolated along a straight line. The step's own acceleration is a₀ + (a − a₀) / θ, and its u and v
 * follow from the same two rules with τ = dt.
 */
export interface Scheme {
  readonly beta: number;
  readonly gamma: number;
  readonly theta: number;
}

export const WILSON_THETA = 1.42;

export const wilson = (theta = WILSON_THETA): Scheme => ({ beta: 1 / 6, gamma: 1 / 2, theta });

/** The defaults are the average acceleration rule, which keeps a linear system's energy. */
export const newmark = (beta = 1 / 4, gamma = 1 / 2): Scheme => ({ beta, gamma, theta: 1 });

/** The same displacements as the three-point rule started from u(−dt) = u₀ − dt v₀ + dt² a₀ / 2. */
export const CENTRAL_DIFFERENCES: Scheme = newmark(0);

/** The largest ω dt at which an undamped mode stays bounded, for γ ≥ ½ and θ ≥ 1. Infinite if there is none. */
export function stabilityLimit({ beta, gamma, theta }: Scheme): number {
  const margin = theta === 1 ? gamma / 2 - beta : (1 + 2 * theta * (1 - theta)) / 12;
  return margin > 0 ? 1 / Math.sqrt(margin) : Infinity;
}
