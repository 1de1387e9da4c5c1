/** What a file in jobs/ exports. It is bundled as the package is, and runs in its own process at the repository's root. */
import { forgetResults } from '../worker/functions/memory.ts';

/** The jobs of peers/serve.py. All are OpenSees but `moorpy`. */
export type PeerJob = 'cable' | 'moorpy' | 'static' | 'modes' | 'transient' | 'oscillator';

export interface Measurement<Result = unknown> {
  title: string;
  /** Called before every run, and not timed. It returns what is timed. */
  prepare(): () => Result;
  /** How many times one run does the job. Give a job of microseconds a loop, and divide by this. */
  operations?: number;
  /** A result's distance from an independent reference, which may not pass `tolerance`. */
  error(result: Result): number;
  tolerance: number;
  /** It must be this many times faster than a peer. */
  faster?: { than: PeerJob; times: number };
  /** It must take no longer than this. */
  seconds?: number;
  /** It must take at most this many times as long as the measurement before it in the same file. */
  timesPrevious?: number;
  /** Its peak memory is measured, and must be no more than this. */
  megabytes?: number;
}

/** A job file is `export default [measurement({ … }), …]`. No run finds a result that an earlier one left. */
export function measurement<Result>(job: Measurement<Result>): Measurement {
  return {
    ...job,
    prepare() {
      const run = job.prepare();
      forgetResults();
      return run;
    },
  };
}

/** The largest difference between two lists, over the largest expected magnitude. */
export function relativeError(found: ArrayLike<number>, expected: readonly number[]): number {
  if (found.length !== expected.length) return Infinity;
  const size = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return expected.reduce((most, value, i) => Math.max(most, Math.abs(found[i] - value)), 0) / size;
}
