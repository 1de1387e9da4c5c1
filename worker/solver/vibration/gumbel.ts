/** Gumbel's law, fitted by its moments. */
import { randomStream } from '../wind/random.ts';

const EULER = 0.5772156649015329;
const SCALE_PER_DEVIATION = Math.sqrt(6) / Math.PI;
const TRIALS = 4000;
const CONFIDENCE = 0.95;

function momentsOf(sample: readonly number[]): { mean: number; deviation: number } {
  const mean = sample.reduce((sum, value) => sum + value, 0) / sample.length;
  const squares = sample.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, deviation: Math.sqrt(squares / (sample.length - 1)) };
}

const reduced = (probability: number): number => -Math.log(-Math.log(probability));

interface GumbelFit {
  readonly mean: number;
  readonly deviation: number;
  /** The value that is not passed with the given probability, and its 95% confidence interval. */
  readonly fractile: number;
  readonly lower: number;
  readonly upper: number;
}

/**
 * For samples of this size. (true fractile − mean) / deviation has one distribution whatever the law's parameters, so
 * drawing it gives an interval that holds for few records too, where the usual normal one is too short on the high side.
 */
export function gumbelFitter(count: number, probability: number): (sample: readonly number[]) => GumbelFit {
  const random = randomStream(1, 0);
  const pivots = Float64Array.from({ length: TRIALS }, () => {
    const { mean, deviation } = momentsOf(
      Array.from({ length: count }, () => reduced(random.phase() / (2 * Math.PI) || 0.5)),
    );
    return (reduced(probability) - mean) / deviation;
  }).sort();
  const [low, high] = [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2].map((share) => pivots[Math.round(share * TRIALS)]);
  return (sample) => {
    const { mean, deviation } = momentsOf(sample);
    const fractile = mean + SCALE_PER_DEVIATION * (reduced(probability) - EULER) * deviation;
    return { mean, deviation, fractile, lower: mean + low * deviation, upper: mean + high * deviation };
  };
}
