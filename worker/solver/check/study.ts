/** A tower with all that it is checked against, and the cases that follow from that. */
import type { TowerDragMethod } from '../standards/tower-drag.ts';
import { NO_TOWER_LOADS, type Tower, type TowerCase, type TowerLoads } from '../towers/tower.ts';
import { temperatureChange, type Combination } from './combinations.ts';
import type { Equipment } from './equipment.ts';
import type { BoltLayout } from './resistances.ts';
import type { Site } from './site.ts';
import type { WindField } from './wind.ts';

/** Limits on turning from the permanent state, in degrees. `antenna` is an id, or a row's. */
export interface Aim {
  readonly on: 'all' | 'top' | { readonly antenna: string };
  readonly tilt?: number;
  readonly twist?: number;
}

export interface Criteria {
  readonly drag: TowerDragMethod;
  /** A guy's resistance over its breaking load, where the user gave it. */
  readonly guyFactor?: number;
  readonly bucklingFactor: number;
  readonly bolts: BoltLayout;
  /** Whether the two diagonals of an X are joined where they cross, and both run through. */
  readonly crossing: 'free' | 'joined';
}

export interface Study {
  /** Each stage puts its own equipment on it. */
  readonly tower: Tower;
  readonly equipment: Equipment;
  readonly site: Site;
  readonly criteria: Criteria;
  readonly combinations: readonly Combination[];
  readonly aims: readonly Aim[];
  /** The model's own named loads. */
  readonly cases: ReadonlyMap<string, TowerLoads>;
}

/** One combination under one wind. */
export interface Scenario {
  readonly combination: Combination;
  /** Undefined where the combination has no wind. */
  readonly direction: number | undefined;
}

export function scenariosOf({ combinations, site }: Study): Scenario[] {
  return combinations.flatMap((combination): Scenario[] =>
    combination.wind > 0
      ? site.directions.map((direction) => ({ combination, direction }))
      : [{ combination, direction: undefined }],
  );
}

/** The same change of temperature on the shaft and on every guy. */
export function warming({ guys }: Tower, temperature: number): TowerLoads {
  return { ...NO_TOWER_LOADS, temperature, guys: guys.map(() => ({ lines: [], points: [], temperature })) };
}

export function caseOf(
  { tower, site, cases }: Study,
  winds: WindField,
  { combination, direction }: Scenario,
): TowerCase {
  const [change, own] = [temperatureChange(combination, site), cases.get(combination.case)];
  const loads: [number, TowerLoads][] = [];
  if (direction !== undefined) loads.push([combination.wind, winds.from(direction).loads]);
  if (change !== 0) loads.push([1, warming(tower, change)]);
  if (own) loads.push([combination.factor, own]);
  return { selfWeight: combination.steel, permanent: combination.equipment, loads };
}
