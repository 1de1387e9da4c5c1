import { dynamicPressure, profile, type Category } from './nbr6123-speed.ts';

/** Chapter 9 calls for a dynamic analysis when the first period is longer than this. */
export const STATIC_PERIOD_LIMIT = 1;

/** The chapter's scope, in m and Hz. */
export const GREATEST_HEIGHT = 200;
export const LEAST_FREQUENCY = 0.2;

/** 9.2: the ten-minute speed at 10 m over category II. */
export function designSpeed(V0: number, S1: number, S3: number): number {
  return 0.69 * V0 * S1 * S3;
}

export interface DynamicWind {
  /** From `designSpeed`. */
  readonly speed: number;
  readonly category: Category;
  /** The amplification that the user reads from the standard's charts. */
  readonly xi: number;
}

export interface MeanAndFluctuating {
  readonly mean: number;
  readonly fluctuating: number;
}

/** 9.3.2: the pressure at z on a uniform cantilever of height h whose mode is (z/h)^γ. */
export function continuousPressure(wind: DynamicWind, z: number, h: number, gamma: number): MeanAndFluctuating {
  const { b, p } = profile(wind.category, 600);
  const base = dynamicPressure(wind.speed) * b * b;
  return {
    mean: base * (z / 10) ** (2 * p),
    fluctuating: (base * (h / 10) ** p * (z / h) ** gamma * (1 + 2 * gamma) * wind.xi) / (1 + gamma + p),
  };
}

export interface Level {
  readonly z: number;
  readonly mass: number;
  /** Ca times the area. */
  readonly dragArea: number;
  /** The mode's ordinate, at any scale. */
  readonly shape: number;
}

/** 9.4: the forces on each level in one mode. The standard's reference mass and area cancel. */
export function discreteForces(wind: DynamicWind, levels: readonly Level[]): MeanAndFluctuating[] {
  const { b, p } = profile(wind.category, 600);
  const base = dynamicPressure(wind.speed) * b * b;
  const excitation = levels.reduce((sum, { z, dragArea, shape }) => sum + dragArea * (z / 10) ** p * shape, 0);
  const modalMass = levels.reduce((sum, { mass, shape }) => sum + mass * shape * shape, 0);
  return levels.map(({ z, mass, dragArea, shape }) => ({
    mean: base * dragArea * (z / 10) ** (2 * p),
    fluctuating: (base * excitation * wind.xi * mass * shape) / modalMass,
  }));
}

/** 9.5: the force across the wind that goes with a force along it. */
export function crossWindForce(along: number): number {
  return along / 3;
}
