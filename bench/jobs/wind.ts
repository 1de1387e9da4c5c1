import { simulateWind } from '../../worker/solver/wind/simulate.ts';
import { measurement, relativeError } from '../job.ts';

const [speed, sigma, duration, steps] = [30, 5, 600, 16_384];
const heights = Array.from({ length: 30 }, (_, i) => 5 * (i + 1));

/** The variance of Davenport's spectrum above a frequency, in closed form. */
const beyond = (frequency: number): number => sigma ** 2 / Math.cbrt(1 + ((1200 * frequency) / speed) ** 2);

function variances(speeds: Float32Array): number[] {
  return heights.map((z, at) => {
    let sum = 0;
    for (let i = 0; i < steps; i++) sum += (speeds[i * heights.length + at] - speed * (z / 10) ** 0.15) ** 2;
    return sum / steps;
  });
}

export default [
  measurement({
    title: 'A ten-minute wind record at 30 heights, in 16,384 steps',
    prepare: () => () =>
      simulateWind(
        {
          method: 'shinozuka',
          profile: { law: 'power', exponent: 0.15, speed, height: 10, floor: 1 },
          turbulence: { spectrum: 'davenport', sigma, roughness: 0.07, decay: 10 },
        },
        { heights, dt: duration / steps, steps },
        1,
      ),
    error: ({ speeds }) =>
      relativeError(
        variances(speeds),
        heights.map(() => beyond(0.5 / duration) - beyond((0.5 * steps) / duration)),
      ),
    tolerance: 1e-3,
    megabytes: 32,
  }),
];
