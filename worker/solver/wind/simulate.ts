import { passage, type Downburst } from './downburst.ts';
import { franco, type SyntheticWind } from './franco.ts';
import { randomStream } from './random.ts';
import type { Sampling, WindRecord } from './record.ts';
import { shinozuka, type TurbulentWind } from './shinozuka.ts';

/** An anemometer's speeds at the profile's reference height, from t = 0. Their mean is the profile's speed. */
export interface Measurement {
  readonly speeds: ArrayLike<number>;
  readonly interval: number;
}

export type Wind =
  | ({ readonly method: 'shinozuka' } & TurbulentWind)
  | ({ readonly method: 'franco' } & SyntheticWind)
  | ({ readonly method: 'measured'; readonly measurement: Measurement } & TurbulentWind)
  | ({ readonly method: 'downburst'; readonly burst: Downburst } & TurbulentWind);

/** Record number `index` of a seed. Records are independent of one another, and of the order in which they are drawn. */
export function simulateWind(wind: Wind, sampling: Sampling, seed: number, index = 0): WindRecord {
  const random = randomStream(seed, index);
  if (wind.method === 'franco') return franco(wind, sampling, random);
  const record = shinozuka(wind, sampling, random);
  if (wind.method === 'shinozuka') return record;
  if (wind.method === 'measured') {
    return modulate(record, (i) => measuredAt(wind.measurement, i * record.dt) / wind.profile.speed);
  }
  const at = passage(wind.burst);
  const veer = new Float32Array(record.steps + 1).map((_, i) => at(i * record.dt).veer);
  return { ...modulate(record, (i) => at(i * record.dt).share), veer };
}

/** Mean and turbulence rise and fall together, so that the intensity stays the same. */
function modulate(record: WindRecord, factorAt: (instant: number) => number): WindRecord {
  const width = record.heights.length;
  for (let i = 0; i <= record.steps; i++) {
    const factor = factorAt(i);
    for (let at = i * width; at < (i + 1) * width; at++) record.speeds[at] *= factor;
  }
  return record;
}

function measuredAt({ speeds, interval }: Measurement, time: number): number {
  const before = Math.min(Math.floor(time / interval), speeds.length - 2);
  return speeds[before] + (time / interval - before) * (speeds[before + 1] - speeds[before]);
}
