/** A mast or tower as plain data, in SI. It stands on the z axis, with its base at z = 0. */
import { ZERO, type Vector } from '../algebra/vector.ts';
import type { Strand } from '../standards/strands.ts';
import type { LatticeSegment } from './lattice.ts';

/** A length of shaft as a beam. It starts where the one below ends. */
export interface ShaftSection {
  readonly top: number;
  readonly EA: number;
  readonly EIx: number;
  readonly EIy: number;
  readonly GJ: number;
  /** Infinity for no shear strain. */
  readonly GAs: number;
  readonly mass: number;
  /** Rotary inertia about the axis, per metre. */
  readonly polarInertia: number;
  /** For the wind, where the user gave them: the exposed area of a metre, and its drag coefficient. */
  readonly width?: number;
  readonly Ca?: number;
}

export interface Guy {
  readonly id: string;
  /** The id as typed, which the guys of one row share. */
  readonly row: string;
  /** x and y are its rigid offset from the axis. */
  readonly top: Vector;
  readonly anchor: Vector;
  readonly EA: number;
  readonly mass: number;
  readonly exponent: number;
  readonly expansion: number;
  /** One of the two is given: the unstretched length, or the tension at the anchor with the mast held plumb. */
  readonly length?: number;
  readonly pretension?: number;
  readonly strand?: Strand;
  readonly diameter?: number;
  readonly breakingLoad?: number;
}

/** `to` may pass the end, and is then the end. */
export interface LineLoad {
  readonly from: number;
  readonly to: number;
  readonly load: Vector;
}

/** Positions run from the guy's top, along its unstretched length. */
export interface GuyLoads {
  readonly lines: readonly LineLoad[];
  readonly points: readonly { at: number; force: Vector }[];
  /** The change, in °C. */
  readonly temperature: number;
}

export interface TowerLoads {
  /** On the axis. Each z is one of the tower's `stations`, a guy level or a section's end. */
  readonly points: readonly { z: number; force: Vector; moment: Vector }[];
  /** From and to any heights. */
  readonly lines: readonly LineLoad[];
  readonly temperature: number;
  /** In the order of the guys. Those with no load may be left out. */
  readonly guys: readonly (GuyLoads | undefined)[];
}

export const NO_TOWER_LOADS: TowerLoads = { points: [], lines: [], temperature: 0, guys: [] };

/** What the shaft carries. `offset` is from the axis, and gives the weight its moment and the mass its inertia. */
export interface Equipment {
  readonly points: readonly { z: number; mass: number; offset: Vector }[];
  /** Mass per metre, on the axis. */
  readonly lines: readonly { from: number; to: number; mass: number }[];
}

export interface Tower {
  readonly height: number;
  readonly base: 'fixed' | 'pinned' | 'ball';
  /** On the base's free rotations. */
  readonly springs: Vector;
  /** Held in the xz plane. */
  readonly plane: boolean;
  /** The guys rest on level ground through their anchors. */
  readonly ground: boolean;
  readonly gravity: number;
  /** The shaft's thermal expansion. */
  readonly expansion: number;
  /** Always there: for a lattice, they are its equivalent beam. */
  readonly sections: readonly ShaftSection[];
  readonly lattice?: readonly LatticeSegment[];
  /** Solve the lattice's real bars, and not its beam. */
  readonly full: boolean;
  readonly guys: readonly Guy[];
  readonly equipment: Equipment;
  /** Beside the weight of the shaft, the guys and the equipment. */
  readonly permanent: TowerLoads;
  /** Heights where some case has a point load, or where a load changes sharply. Each costs an element. */
  readonly stations: readonly number[];
}

/** Level ground through an anchor that is up a hill, as high as the guy's top or nearly, would bury that top. */
export const restsOnGround = ({ ground }: Tower, { top, anchor }: Guy): boolean =>
  ground && top[2] - anchor[2] > 0.02 * Math.hypot(top[0] - anchor[0], top[1] - anchor[1]);

/** All that acts in one solve. Factors leave the guys' lengths as they are. */
export interface TowerCase {
  /** On the weight of the shaft and the guys. 1 if left out. */
  readonly selfWeight?: number;
  /** On the equipment's weight and the other permanent loads. 1 if left out. */
  readonly permanent?: number;
  readonly loads: readonly (readonly [factor: number, loads: TowerLoads])[];
}

/** The weight of some equipment. With a negative factor, it takes that equipment off. */
export function weightOf({ points, lines }: Equipment, gravity: number): TowerLoads {
  return {
    ...NO_TOWER_LOADS,
    points: points.map(({ z, mass, offset = ZERO }) => {
      const weight = mass * gravity;
      return { z, force: [0, 0, -weight], moment: [-offset[1] * weight, offset[0] * weight, 0] };
    }),
    lines: lines.map(({ from, to, mass }) => ({ from, to, load: [0, 0, -mass * gravity] })),
  };
}
