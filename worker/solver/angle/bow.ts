/** How many half sine waves describe the axis and the twist. */
export const WAVES = 16;

/**
 * The unloaded axis, as the amplitudes of sin(kπz/L) for k = 1, 2, … along the principal axes. u runs from the heel
 * towards the toes, so a bow along u bends the angle about its minor axis.
 */
export interface Bow {
  readonly u: readonly number[];
  readonly v: readonly number[];
}

/** A bow in one principal plane would never leave it, even past the load at which that plane is unstable. */
const SEED = 0.01;

/** Where the middle of the member stands from the line through its ends. `across` bends it about the major axis. */
export type Side = 'heel' | 'toes' | 'across';

/** Half a sine wave. Unequal legs make the two senses of v differ, so both are given. */
export function bowsTowards(side: Side, size: number, equalLegs: boolean): Bow[] {
  const signs = equalLegs ? [1] : [1, -1];
  if (side === 'across') return signs.map((sign) => ({ u: [-SEED * size], v: [sign * size] }));
  return signs.map((sign) => ({ u: [side === 'toes' ? size : -size], v: [sign * SEED * size] }));
}

/** The sine series of straight lines through measured offsets, less the line through the ends. An end left out is at 0. */
function amplitudesOf(length: number, positions: readonly number[], offsets: readonly number[]): number[] {
  const points = positions.map((z, i) => [z, offsets[i]]);
  if (points[0][0] > 0) points.unshift([0, 0]);
  if (points[points.length - 1][0] < length) points.push([length, 0]);
  const slopes = points.slice(1).map(([z, offset], i) => (offset - points[i][1]) / (z - points[i][0]));
  return Array.from({ length: WAVES }, (_, index) => {
    const k = ((index + 1) * Math.PI) / length;
    const kinks = slopes
      .slice(1)
      .reduce((sum, slope, i) => sum + (slopes[i] - slope) * Math.sin(k * points[i + 1][0]), 0);
    return (2 * kinks) / (length * k * k);
  });
}

/** `positions` rise from 0 to `length`. */
export function measuredBow(
  length: number,
  positions: readonly number[],
  us: readonly number[],
  vs: readonly number[],
): Bow {
  const [u, v] = [us, vs].map((offsets) => amplitudesOf(length, positions, offsets));
  const least = Math.max(SEED * Math.max(...u.map(Math.abs), ...v.map(Math.abs)), 1e-8 * length);
  for (const amplitudes of [u, v])
    if (Math.abs(amplitudes[0]) < least) amplitudes[0] = amplitudes[0] > 0 ? least : -least;
  return { u, v };
}
