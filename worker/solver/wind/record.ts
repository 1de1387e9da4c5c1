/** Where and when the wind is wanted: at t = 0, dt, … steps × dt. The heights may come in any order. */
export interface Sampling {
  readonly heights: readonly number[];
  readonly dt: number;
  readonly steps: number;
}

export interface WindRecord extends Sampling {
  /** The whole speed, mean included: row i, of one value for each height, is the instant i dt. */
  readonly speeds: Float32Array;
  /** A downburst's direction at each instant, in degrees clockwise from the storm's track. */
  readonly veer?: Float32Array;
}

export function emptyRecord(sampling: Sampling): WindRecord {
  const { heights, dt, steps } = sampling;
  return { heights, dt, steps, speeds: new Float32Array((steps + 1) * heights.length) };
}
