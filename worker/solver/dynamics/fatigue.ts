import { rainflow } from './rainflow.ts';

/** Straight lines on log-log axes. Each holds from its `range` up: N = cycles × (range / stress range)^slope. */
export interface Curve {
  /** By falling range. */
  readonly lines: readonly { readonly range: number; readonly cycles: number; readonly slope: number }[];
  /** Smaller ranges do no damage. Down to it, the last line goes on. */
  readonly cutOff: number;
  /** Nothing is damaged as long as no range at all passes this. */
  readonly threshold: number;
}

export interface Cycles {
  readonly ranges: readonly number[];
  readonly counts: readonly number[];
}

/** The mean speeds of a site: P(V > v) = exp(−(v / scale)^shape). */
export interface Climate {
  readonly scale: number;
  readonly shape: number;
}

export const YEAR = 365.25 * 86400;

/** EN 1993-1-9, 7.1: the direct stress range, in MPa, that each detail category bears two million times. */
export const EUROCODE_CATEGORIES = [160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36] as const;

export function eurocodeCurve(category: number): Curve {
  const knee = category * 1e6 * Math.cbrt(2 / 5);
  const lines = [3, 5].map((slope) => ({ range: knee, cycles: 5e6, slope }));
  return { lines, cutOff: knee * (5 / 100) ** (1 / 5), threshold: 0 };
}

/** NBR 8800:2008, Table K.1: Cf, and the threshold in MPa. */
export const NBR_CATEGORIES = {
  A: [250e8, 165],
  B: [120e8, 110],
  "B'": [61e8, 83],
  C: [44e8, 69],
  D: [22e8, 48],
  E: [11e8, 31],
  "E'": [3.9e8, 18],
  F: [150e10, 55],
} as const;

/** K.4: the range in MPa is (327 Cf / N)^0.333, or for category F (11e4 Cf / N)^0.167. */
export function nbrCurve(category: keyof typeof NBR_CATEGORIES): Curve {
  const [Cf, threshold] = NBR_CATEGORIES[category];
  const [factor, power] = category === 'F' ? [11e4, 0.167] : [327, 0.333];
  return { lines: [{ range: 1e6, cycles: factor * Cf, slope: 1 / power }], cutOff: 0, threshold: threshold * 1e6 };
}

/** Through points (range, cycles) of falling range and rising cycles, and on along the first and last lines. */
export function curveThrough(points: readonly (readonly [number, number])[], cutOff: number): Curve {
  const lines = points.slice(1).map(([range, cycles], i) => {
    const [higher, fewer] = points[i];
    return { range, cycles, slope: Math.log(cycles / fewer) / Math.log(higher / range) };
  });
  return { lines, cutOff, threshold: 0 };
}

export function countCycles(series: ArrayLike<number>, repeating: boolean): Cycles {
  const [ranges, counts]: number[][] = [[], []];
  rainflow(series, repeating, (from, to, count) => {
    ranges.push(Math.abs(to - from));
    counts.push(count);
  });
  return { ranges, counts };
}

export const largestRange = ({ ranges, counts }: Cycles): number =>
  ranges.reduce((most, range, i) => (counts[i] > 0 ? Math.max(most, range) : most), 0);

/** Miner's sum, with every range multiplied by `factor`. The curve's threshold is for the caller to apply. */
export function minerSum({ ranges, counts }: Cycles, { lines, cutOff }: Curve, factor: number): number {
  let sum = 0;
  for (let i = 0; i < ranges.length; i++) {
    const range = factor * ranges[i];
    if (range < cutOff) continue;
    let line = 0;
    while (line < lines.length - 1 && range < lines[line].range) line++;
    sum += (counts[i] * (range / lines[line].range) ** lines[line].slope) / lines[line].cycles;
  }
  return sum;
}

/** The constant range that does the same damage in `repeats` cycles, on a line of this slope. */
export function equivalentRange({ ranges, counts }: Cycles, slope: number, repeats: number): number {
  const sum = ranges.reduce((total, range, i) => total + counts[i] * range ** slope, 0);
  return sum > 0 ? (sum / repeats) ** (1 / slope) : 0;
}

/**
 * Speeds, and the share of the time that each stands for, by the midpoint rule. They stop at the speed that is
 * passed for one part in a thousand million of the time: about ten minutes in twenty thousand years.
 */
export function speedBands({ scale, shape }: Climate, bands: number): { speed: number; share: number }[] {
  const width = (scale * Math.log(1e9) ** (1 / shape)) / bands;
  return Array.from({ length: bands }, (_, i) => {
    const speed = (i + 0.5) * width;
    const x = (speed / scale) ** shape;
    return { speed, share: (width * shape * x * Math.exp(-x)) / speed };
  });
}

/** The speed that the ten-minute mean passes once in fifty years: a threshold holds only if it holds in that storm. */
export function rareSpeed({ scale, shape }: Climate): number {
  return scale * Math.log((50 * YEAR) / 600) ** (1 / shape);
}
