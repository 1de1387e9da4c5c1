import type { TowerSolver } from '../towers/tower-solver.ts';
import { findModes } from './modes.ts';
import { withEquipment } from './tower-masses.ts';

/** The shaft's longest period under its permanent loads, in s, with the guys as springs. 0 if it has no mass. */
export function firstPeriod({ frame, permanent }: TowerSolver): number {
  const [first] = findModes(withEquipment(frame), permanent.equilibrium, 1, 1).pairs;
  return first ? (2 * Math.PI) / Math.sqrt(first.value) : 0;
}
