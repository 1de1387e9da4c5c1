/** Least squares by Levenberg and Marquardt, for a few parameters of order 1 and a model that is dear to run. */
import { inverse, Matrix, solve } from 'ml-matrix';

/** Each misfit over its standard deviation, or undefined where the model has no answer. */
type Misfits = (parameters: readonly number[]) => number[] | undefined;

export interface Fit {
  readonly parameters: number[];
  readonly misfits: number[];
  /** Each parameter's standard deviation. It is near 1 when the data say nothing of it. */
  readonly deviations: number[];
  readonly settled: boolean;
}

const MOST_ITERATIONS = 30;
const MOST_RETREATS = 7;
const NUDGE = 0.01;
const LONGEST_STEP = 0.4;
const SETTLED = 2e-4;

/** The parameters' own squares are a weak pull towards 0, which holds still those that the data leave free. */
const costOf = (misfits: readonly number[], parameters: readonly number[]): number =>
  [...misfits, ...parameters].reduce((sum, value) => sum + value * value, 0);

function slopesAt(model: Misfits, parameters: number[], misfits: number[]): Matrix {
  const slopes = parameters.map((_, k) => {
    for (const nudge of [NUDGE, -NUDGE]) {
      const nudged = model(parameters.map((value, i) => (i === k ? value + nudge : value)));
      if (nudged) return nudged.map((value, i) => (value - misfits[i]) / nudge);
    }
    return misfits.map(() => 0);
  });
  return new Matrix(slopes);
}

/** `startMisfits` are the model's at `start`. */
export function fit(model: Misfits, start: number[], startMisfits: number[]): Fit {
  let [parameters, misfits, caution, settled] = [start, startMisfits, 0, false];
  let curvature = Matrix.eye(start.length);
  for (let iteration = 0; iteration < MOST_ITERATIONS && !settled; iteration++) {
    const slopes = slopesAt(model, parameters, misfits);
    const gradient = slopes.mmul(Matrix.columnVector(misfits)).add(Matrix.columnVector(parameters));
    curvature = slopes.mmul(slopes.transpose()).add(Matrix.eye(start.length));
    settled = true;
    for (let retreat = 0; retreat < MOST_RETREATS; retreat++) {
      const step = solve(Matrix.eye(start.length).mul(caution).add(curvature), gradient).getColumn(0);
      const length = Math.max(...step.map(Math.abs));
      const trial = parameters.map((value, i) => value - step[i] * Math.min(1, LONGEST_STEP / length));
      if (!(length > SETTLED)) break;
      const found = model(trial);
      const gain = found ? costOf(misfits, parameters) - costOf(found, trial) : -1;
      if (found && gain > 0) {
        [parameters, misfits, caution, settled] = [trial, found, caution / 10, gain < 1e-3];
        break;
      }
      caution = Math.max(10 * caution, 1e-3 * curvature.trace());
    }
  }
  // Misfits larger than was said mean that the model, or the data, are worse than was said.
  const spare = Math.max(1, misfits.length - start.length);
  const scatter = Math.max(1, costOf(misfits, []) / spare);
  const deviations = inverse(curvature)
    .diag()
    .map((variance) => Math.sqrt(scatter * variance));
  return { parameters, misfits, deviations, settled };
}

const JUMPS = [0.1, 0.2, 0.3, 0.5, 0.75].flatMap((jump) => [jump, -jump]);
const MOST_RESTARTS = 3;

/** A fit that misses may be caught in a hollow, so each parameter in turn is made to jump, and it starts again from the best. */
export function escaping(model: Misfits, first: Fit): Fit {
  let best = first;
  for (let restart = 0; restart < MOST_RESTARTS && costOf(best.misfits, []) > 2 * best.misfits.length; restart++) {
    const { parameters } = best;
    let found: { trial: number[]; misfits: number[]; cost: number } | undefined;
    for (const trial of parameters.flatMap((_, k) =>
      JUMPS.map((jump) => parameters.map((value, i) => value + (i === k ? jump : 0))),
    )) {
      const misfits = model(trial);
      const cost = misfits ? costOf(misfits, trial) : Infinity;
      if (misfits && cost < (found?.cost ?? costOf(best.misfits, parameters))) found = { trial, misfits, cost };
    }
    if (!found) break;
    best = fit(model, found.trial, found.misfits);
  }
  return best;
}
