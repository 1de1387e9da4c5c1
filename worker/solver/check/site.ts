import {
  averagingTime,
  dynamicPressure,
  profile,
  terrainFactor,
  topographicFactor,
} from '../standards/nbr6123-speed.ts';
import type { Category, Edition, Topography } from '../standards/nbr6123-speed.ts';

export interface Site {
  readonly V0: number;
  readonly category: Category;
  /** The gust's averaging time: 3, 5 and 10 s are classes A, B and C. By Annex A it follows from V0. */
  readonly time: number | 'annex';
  readonly topography: Topography;
  /** Of the mast's base over the ground. */
  readonly baseHeight: number;
  readonly S3: number;
  readonly edition: Edition;
  /** Where the wind comes from, in degrees clockwise from north. */
  readonly directions: readonly number[];
  /** At which the guys' lengths and pretensions are given, in °C. */
  readonly referenceTemperature: number;
  readonly minTemperature: number;
  readonly maxTemperature: number;
}

export interface Gust {
  /** Over the mast's base. */
  readonly z: number;
  readonly S1: number;
  readonly S2: number;
  readonly Vk: number;
  readonly q: number;
}

export function gustTime({ time, V0, category, topography, baseHeight }: Site, mastHeight: number): number {
  const top = baseHeight + mastHeight;
  return time === 'annex' ? averagingTime(mastHeight, top, V0, topographicFactor(topography, top), category) : time;
}

/** The characteristic wind at each height over the mast's base. */
export function gustsOf(site: Site, mastHeight: number): (z: number) => Gust {
  const terrain = profile(site.category, gustTime(site, mastHeight));
  return (z) => {
    // An anchor may lie below the base. The top was checked against the gradient height when the site was read.
    const height = Math.min(terrain.zg, Math.max(0, z + site.baseHeight));
    const S1 = topographicFactor(site.topography, height);
    const S2 = terrainFactor(height, terrain);
    const Vk = site.V0 * S1 * S2 * site.S3;
    return { z, S1, S2, Vk, q: dynamicPressure(Vk) };
  };
}
