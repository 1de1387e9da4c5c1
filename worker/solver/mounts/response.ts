import { Matrix } from 'ml-matrix';
import {
  countCycles,
  largestRange,
  minerSum,
  speedBands,
  YEAR,
  type Climate,
  type Curve,
} from '../dynamics/fatigue.ts';
import { apply, flatten, transition } from '../dynamics/stepper.ts';
import { count, project, reduce } from '../dynamics/system.ts';
import { dynamicPressure } from '../standards/nbr6123-speed.ts';
import { meanSpeed } from '../wind/profile.ts';
import type { Sampling } from '../wind/record.ts';
import type { TurbulentWind } from '../wind/shinozuka.ts';
import { simulateWind } from '../wind/simulate.ts';
import { READINGS, type MountSystem, type Reading } from './mount.ts';

/** A force on the antenna at each instant, from rest under `before`, and the air's damping in N s/m. */
export interface Loading {
  readonly force: Float64Array;
  readonly dt: number;
  readonly before: number;
  readonly airDamping: number;
}

/** A history of each reading asked for, exact for a force that is straight between its samples. */
export function respond(system: MountSystem, loading: Loading, wanted: readonly Reading[]): Float64Array[] {
  const { force, dt, before, airDamping } = loading;
  const sway = system.readings.getRowVector(0);
  const reduced = reduce({ ...system, damping: project(Matrix.diag([airDamping]), sway).add(system.damping) });
  const n = reduced.mass.rows;
  const size = n + reduced.inertial;
  // The force acts on a mass, so the motions without one feel it only through the coordinates.
  const { shape = Matrix.eye(n), coordinates = Matrix.eye(n) } = reduced.basis ?? {};
  const load = sway.mmul(shape).transpose();
  const inputs = new Matrix(size + 2 * n, size + 2)
    .setSubMatrix(Matrix.eye(size), 0, 0)
    .setSubMatrix(load, size, size)
    .setSubMatrix(load, size + n, size + 1);
  const step = flatten(transition(reduced, dt).subMatrixRow(count(size)).mmul(inputs));
  const gauges = wanted.map((name) => flatten(system.readings.getRowVector(READINGS.indexOf(name)).mmul(shape)));
  const histories = wanted.map(() => new Float64Array(force.length));
  let [state, next] = [new Float64Array(size + 2), new Float64Array(size + 2)];
  state.set(coordinates.mmul(Matrix.columnVector(system.deflection)).mul(before).to1DArray());
  for (let i = 0; i < force.length; i++) {
    for (let g = 0; g < gauges.length; g++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += gauges[g][j] * state[j];
      histories[g][i] = sum;
    }
    if (i + 1 === force.length) break;
    state[size] = force[i];
    state[size + 1] = (force[i + 1] - force[i]) / dt;
    apply(step, state, next, 0);
    const spare = state;
    state = next;
    next = spare;
  }
  return histories;
}

/** Drag, with the antenna's own velocity taken into account at the mean speed. */
export function windLoading(speeds: Float32Array, mean: number, dt: number, dragArea: number): Loading {
  const force = new Float64Array(speeds).map((speed) => dragArea * Math.sign(speed) * dynamicPressure(speed));
  return { force, dt, before: force[0], airDamping: (2 * dragArea * dynamicPressure(mean)) / mean };
}

const STORM_DURATION = 600;

/** Ten minutes, with twenty steps or more to a period for first modes up to 11 Hz. */
export function stormSampling(z: number, frequency: number): Sampling {
  const steps = 2 ** Math.min(17, Math.max(14, Math.ceil(Math.log2(20 * frequency * STORM_DURATION))));
  return { heights: [z], dt: STORM_DURATION / steps, steps };
}

export const SPEED_BANDS = 12;

interface FatigueStudy {
  /** Any one storm. It is scaled to each speed of the climate. */
  readonly wind: TurbulentWind;
  readonly sampling: Sampling;
  readonly seed: number;
  readonly climate: Climate;
  readonly dragArea: number;
  readonly curves: Readonly<Record<'armStress' | 'legStress', Curve>>;
  readonly factor: number;
}

/** Miner's sum for a year, in the arm and in the leg of each system. All the systems meet the same records. */
export function yearlyDamage(systems: readonly MountSystem[], study: FatigueStudy): { arm: number; leg: number }[] {
  const { wind, sampling, seed, climate, dragArea, curves, factor } = study;
  const parts = ['armStress', 'legStress'] as const;
  const tallies = systems.map(() => parts.map((part) => ({ curve: curves[part], damage: 0, largest: 0 })));
  speedBands(climate, SPEED_BANDS).forEach(({ speed, share }, band) => {
    const profile = { ...wind.profile, speed };
    const turbulence = { ...wind.turbulence, sigma: (wind.turbulence.sigma * speed) / wind.profile.speed };
    const { speeds } = simulateWind({ method: 'shinozuka', profile, turbulence }, sampling, seed, band + 1);
    const loading = windLoading(speeds, meanSpeed(profile, sampling.heights[0]), sampling.dt, dragArea);
    systems.forEach((system, s) =>
      respond(system, loading, parts).forEach((history, p) => {
        const [cycles, tally] = [countCycles(history, true), tallies[s][p]];
        tally.damage += (share * minerSum(cycles, tally.curve, factor) * YEAR) / STORM_DURATION;
        tally.largest = Math.max(tally.largest, factor * largestRange(cycles));
      }),
    );
  });
  return tallies.map((ofSystem) => {
    const [arm, leg] = ofSystem.map(({ curve, damage, largest }) => (largest > curve.threshold ? damage : 0));
    return { arm, leg };
  });
}
