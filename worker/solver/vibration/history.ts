/** Runs an integrator, and keeps only extremes and thinned rows, so that a long run takes no more memory than a short one. */
import { sizeOfGauges, type Gauge } from './gauges.ts';

/** An integrator's whole state, as plain data. */
export interface Snapshot {
  unstableAt: number;
  lists: number[][];
}

export interface Integrator {
  /** To t = 0, from rest. */
  start(): void;
  /** To this instant, from the one before. */
  step(instant: number): void;
  /** The gauges' values. */
  read(out: Float64Array): void;
  save(instant: number): Snapshot;
  restore(snapshot: Snapshot): void;
}

/** One quantity, from the gauges' values. */
export type Channel = (values: Float64Array) => number;

export interface Instruments {
  readonly gauges: readonly Gauge[];
  readonly channels: readonly Channel[];
}

export interface Extremes {
  max: number;
  min: number;
  atMax: number;
  atMin: number;
}

export interface Recording extends Snapshot {
  instant: number;
  extremes: Extremes[];
  rows: number[][];
}

/** A row is kept at one instant in `every`, or never if that is 0, with the first `width` channels. */
interface Thinning {
  readonly every: number;
  readonly width: number;
}

/** From where `earlier` stopped, or from rest, to the instant `last`. */
export function record(
  integrator: Integrator,
  { gauges, channels }: Instruments,
  { every, width }: Thinning,
  last: number,
  earlier?: Recording,
): Recording {
  const values = new Float64Array(sizeOfGauges(gauges));
  const extremes = channels.map((_, i) => ({
    ...(earlier?.extremes[i] ?? { max: -Infinity, min: Infinity, atMax: 0, atMin: 0 }),
  }));
  const rows = earlier ? [...earlier.rows] : [];
  const observe = (instant: number): void => {
    integrator.read(values);
    for (let i = 0; i < channels.length; i++) {
      const [value, found] = [channels[i](values), extremes[i]];
      if (value > found.max) [found.max, found.atMax] = [value, instant];
      if (value < found.min) [found.min, found.atMin] = [value, instant];
    }
    if (every > 0 && instant % every === 0) rows.push(channels.slice(0, width).map((channel) => channel(values)));
  };
  if (earlier) integrator.restore(earlier);
  else {
    integrator.start();
    observe(0);
  }
  for (let instant = (earlier?.instant ?? 0) + 1; instant <= last; instant++) {
    integrator.step(instant);
    observe(instant);
  }
  return { ...integrator.save(last), instant: last, extremes, rows };
}
