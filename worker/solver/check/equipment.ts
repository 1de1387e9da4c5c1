import { scale, towards } from '../algebra/vector.ts';
import type { Tower } from '../towers/tower.ts';

/** A `removed` item is on the mast today, and comes down when the `proposed` ones go up. */
type EquipmentState = 'existing' | 'proposed' | 'removed';
export type Stage = 'existing' | 'proposed';

interface Mounted {
  readonly id: string;
  /** The id as typed, which an item shares with the others of its row. */
  readonly row: string;
  /** From the mast's axis to the item, in degrees. An antenna also faces this way. */
  readonly azimuth: number;
  readonly offset: number;
  readonly Ca: number;
  readonly state: EquipmentState;
}

export interface Antenna extends Mounted {
  readonly z: number;
  /** Seen from the front, and from the side. */
  readonly area: number;
  readonly sideArea: number;
  readonly mass: number;
}

/** A ladder, or a run of cables, along the shaft. */
export interface Feeder extends Mounted {
  readonly from: number;
  readonly to: number;
  /** Of the whole run: the width that the wind meets, and the mass of a metre. */
  readonly width: number;
  readonly mass: number;
}

export interface Equipment {
  readonly antennas: readonly Antenna[];
  readonly feeders: readonly Feeder[];
}

export function atStage({ antennas, feeders }: Equipment, stage: Stage): Equipment {
  const present = ({ state }: Mounted): boolean => state !== (stage === 'existing' ? 'proposed' : 'removed');
  return { antennas: antennas.filter(present), feeders: feeders.filter(present) };
}

export function changesAnything({ antennas, feeders }: Equipment): boolean {
  return [...antennas, ...feeders].some(({ state }) => state !== 'existing');
}

export const massesOf = ({ antennas, feeders }: Equipment): Tower['equipment'] => ({
  points: antennas.map(({ z, mass, azimuth, offset }) => ({ z, mass, offset: scale(towards(azimuth), offset) })),
  lines: feeders.map(({ from, to, mass }) => ({ from, to, mass })),
});
