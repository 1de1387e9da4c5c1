import { inverse, Matrix } from 'ml-matrix';
import { welch, type Spectrum } from './spectral.ts';

export interface Peak {
  readonly frequency: number;
  readonly ratio: number;
  /** The standard error of the ratio, judged from the scatter about the fitted curve. */
  readonly ratioError: number;
  readonly density: number;
  /** The root mean square of the motion in the peak's band. */
  readonly rms: number;
}

/** Peaks lower than this share of the highest are not looked at. */
const DYNAMIC_RANGE = 1e-7;

/** A peak's neighbour is within this share of its frequency, and at least this share of its height. */
const NEIGHBOUR = { distance: 0.3, height: 0.05 };

/** In lines: a narrower peak decays by less than a tenth over the whole record, which cannot be told from not at all. */
const NARROWEST = 0.015;

/**
 * The highest peaks of an averaged spectrum, by rising frequency. The taper and the short stretches widen a peak and
 * would overstate its damping, so each is then fitted on the untapered spectrum of the whole record.
 */
export function findPeaks(
  record: ArrayLike<number>,
  dt: number,
  smooth: Spectrum,
  most: number,
  band: number[],
): Peak[] {
  const { df, density } = smooth;
  const tops = prominentTops(smooth);
  const chosen = tops.filter((k) => k * df >= band[0] && k * df <= band[1]).sort((a, b) => density[b] - density[a]);
  const fine = welch(record, dt, record.length, 'none');
  const peaks = chosen.slice(0, most).map((top) => {
    let [low, high] = [top, top];
    while (low > 0 && density[low] > density[top] / 2) low--;
    while (high < density.length - 1 && density[high] > density[top] / 2) high++;
    const [before, after] = [tops[tops.indexOf(top) - 1] ?? -Infinity, tops[tops.indexOf(top) + 1] ?? Infinity];
    const reach = Math.max(3 * (high - low), 0.1 * top);
    const from = Math.max(top - reach, (before + top) / 2, top / 2);
    const to = Math.min(top + reach, (top + after) / 2, 1.5 * top, density.length - 1);
    const variance = density.subarray(Math.ceil(from), Math.floor(to) + 1).reduce((sum, value) => sum + value * df, 0);
    const fit = measure(fine, from * df, to * df, top * df, ((high - low) * df) / 2);
    return { ...fit, density: density[top], rms: Math.sqrt(variance) };
  });
  return peaks.sort((a, b) => a.frequency - b.frequency);
}

/** Noise calls for a wide band. In a clean record the neighbours are the worse error, and a narrow band does better. */
function measure(fine: Spectrum, from: number, to: number, top: number, halfWidth: number): Fit {
  const wide = fitResonance(fine, from, to, top, halfWidth);
  const width = wide.ratio * wide.frequency;
  if (width < NARROWEST * fine.df) return steadyTone(fine, wide.frequency);
  const reach = Math.max(3 * width, 5 * fine.df);
  const [low, high] = [Math.max(from, wide.frequency - reach), Math.min(to, wide.frequency + reach)];
  if (high - low < 8 * fine.df) return wide;
  const narrow = fitResonance(fine, low, high, wide.frequency, width);
  return narrow.ratioError < wide.ratioError / 2 ? narrow : wide;
}

/** A tone that does not decay divides its amplitude between the two nearest lines, by its distance from each. */
function steadyTone({ df, density }: Spectrum, near: number): Fit {
  const amplitude = (k: number): number => Math.sqrt(density[k] ?? 0);
  const higher = (a: number, b: number): number => (amplitude(a) > amplitude(b) ? a : b);
  const line = higher(Math.floor(near / df), Math.ceil(near / df));
  const other = higher(line - 1, line + 1);
  const place = line + ((other - line) * amplitude(other)) / (amplitude(line) + amplitude(other));
  return { frequency: place * df, ratio: 0, ratioError: NARROWEST / place };
}

/**
 * The lines that stand above the valleys on both sides by more than the scatter of so many averages explains.
 * Beside a clear peak there are few lines for scatter to choose from, so a shallower valley parts a neighbour from it.
 */
function prominentTops({ density, averages }: Spectrum): number[] {
  const prominence = Math.min(1000, Math.max(2, Math.exp(10 / Math.sqrt(averages))));
  const least = DYNAMIC_RANGE * density.reduce((most, value) => Math.max(most, value));
  const fallsAway = (top: number, direction: number, depth: number): boolean => {
    for (let k = top + direction; k > 0 && k < density.length; k += direction) {
      if (density[k] > density[top] || (direction < 0 && density[k] === density[top])) return false;
      if (density[k] * depth < density[top]) return true;
    }
    return false;
  };
  const standsOut = (k: number, depth: number): boolean => fallsAway(k, -1, depth) && fallsAway(k, 1, depth);
  const parting = Math.max(2, prominence ** 0.62);
  const tops = Array.from(density.keys()).filter((k) => density[k] > least && standsOut(k, parting));
  const clear = new Set(tops.filter((k) => standsOut(k, prominence)));
  const isBeside = (k: number, top: number): boolean =>
    clear.has(top) &&
    Math.abs(k - top) < NEIGHBOUR.distance * top &&
    density[k] > NEIGHBOUR.height * density[top] &&
    density.subarray(Math.min(k, top), Math.max(k, top)).some((valley) => valley * prominence ** 0.85 < density[top]) &&
    fallsAway(k, Math.sign(k - top), prominence);
  return tops.filter((k, i) => clear.has(k) || isBeside(k, tops[i - 1]) || isBeside(k, tops[i + 1]));
}

/**
 * Near one mode, under a broad-band load or in free decay, S = (c₀ + c₁ y + c₂ y²) / (y² + b²) with y = f − f₀ and
 * b = ζ f₀. The numerator takes up the noise and the neighbours. This maximises Whittle's likelihood, by Fisher's
 * scoring with Marquardt's damping. The unknowns are f₀, ln b and the three c, with frequencies counted in lines.
 */
function fitResonance(fine: Spectrum, from: number, to: number, top: number, halfWidth: number): Fit {
  const first = Math.ceil(from / fine.df);
  const raw = fine.density.subarray(first, Math.floor(to / fine.df) + 1);
  const highest = raw.reduce((most, value) => Math.max(most, value));
  // The floor keeps the logarithms finite where a pure tone leaves nothing between its lines.
  const data = raw.map((value) => value / highest + 1e-12);
  const starts = [0.05, 0.3, 1].flatMap((share) =>
    [top / fine.df - first, raw.indexOf(highest) + 0.2].map((centre) => {
      const b = (share * halfWidth) / fine.df;
      const c0 = data.reduce((sum, value, k) => sum + value * ((k - centre) ** 2 + b * b), 0) / data.length;
      return descend(data, [centre, Math.log(b), c0, 0, 1e-12]);
    }),
  );
  const { p, information, scatter } = starts.reduce((best, fit) => (fit.cost < best.cost ? fit : best));
  const ratio = Math.exp(p[1]) / Math.hypot(first + p[0], Math.exp(p[1]));
  const variance = (dampedInverse(information, 1e-10).get(1, 1) * scatter) / Math.max(1, data.length - p.length);
  return { frequency: (first + p[0]) * fine.df, ratio, ratioError: ratio * Math.sqrt(Math.abs(variance)) };
}

type Fit = Pick<Peak, 'frequency' | 'ratio' | 'ratioError'>;

interface Trial {
  readonly p: number[];
  readonly cost: number;
  readonly scatter: number;
  readonly score: number[];
  readonly information: number[][];
}

function descend(data: Float64Array, start: number[]): Trial {
  let best = assess(data, start);
  for (let pass = 0, damping = 1e-2; pass < 80 && damping < 1e6; pass++) {
    const step = dampedInverse(best.information, damping).mmul(Matrix.columnVector(best.score));
    const trial = assess(
      data,
      best.p.map((value, i) => value + step.get(i, 0)),
    );
    const gain = best.cost - trial.cost;
    damping = gain > 0 ? Math.max(damping / 10, 1e-10) : damping * 10;
    if (gain > 0) best = trial;
    if (gain > 0 && gain < 1e-7) break;
  }
  return best;
}

function dampedInverse(information: number[][], damping: number): Matrix {
  const scale = information.map((row, i) => 1 / Math.sqrt(row[i] || 1));
  const scaled = (matrix: Matrix): Matrix => matrix.mulRowVector(scale).mulColumnVector(scale);
  return scaled(inverse(scaled(new Matrix(information)).add(Matrix.eye(scale.length).mul(damping))));
}

function assess(data: Float64Array, p: number[]): Trial {
  const [centre, logWidth, c0, c1, c2] = p;
  const b2 = Math.exp(2 * logWidth);
  const score = p.map(() => 0);
  const information = p.map(() => p.map(() => 0));
  const slopes = new Float64Array(p.length);
  let cost = centre >= 0 && centre <= data.length && Math.abs(logWidth) < 20 ? 0 : NaN;
  let scatter = 0;
  for (let k = 0; k < data.length; k++) {
    const y = k - centre;
    const above = c0 + y * (c1 + y * c2);
    const below = y * y + b2;
    const misfit = (data[k] * below) / above - 1;
    cost += Math.log(above / below) + misfit;
    scatter += misfit * misfit;
    slopes[0] = (2 * y) / below - (c1 + 2 * c2 * y) / above;
    slopes[1] = (-2 * b2) / below;
    slopes[2] = 1 / above;
    slopes[3] = y / above;
    slopes[4] = (y * y) / above;
    for (let i = 0; i < p.length; i++) {
      score[i] += misfit * slopes[i];
      for (let j = 0; j < p.length; j++) information[i][j] += slopes[i] * slopes[j];
    }
  }
  return { p, cost, scatter, score, information };
}
