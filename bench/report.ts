import type { Timing } from './child.ts';

export interface Verdict {
  line: string;
  met: boolean;
}

function duration(seconds: number): string {
  const [size, unit] = seconds >= 1 ? [1, 's'] : seconds >= 1e-3 ? [1e-3, 'ms'] : [1e-6, 'µs'];
  return `${rounded(seconds / size)} ${unit}`;
}

const rounded = (value: number): number => Number(value.toPrecision(3));

/** One measurement's figures, each beside its target. JSON has turned an error that is not finite into null. */
export function judge(timing: Timing, previous: Timing | undefined, peak: number | undefined): Verdict {
  const { ours, peer, faster, seconds, timesPrevious, megabytes, tolerance } = timing;
  const error = ours.error ?? Infinity;
  const checks: [string, boolean][] = [[`error ${error.toExponential(1)} (at most ${tolerance})`, error <= tolerance]];
  if (faster && peer) {
    const name = faster.than === 'moorpy' ? 'MoorPy' : 'OpenSees';
    const ratio = peer.seconds / ours.seconds;
    const theirs = `${name}: ${duration(peer.seconds)}, error ${peer.error.toExponential(1)}`;
    checks.push([`${rounded(ratio)} times faster (at least ${faster.times}) than ${theirs}`, ratio >= faster.times]);
  }
  if (seconds !== undefined) checks.push([`time at most ${duration(seconds)}`, ours.seconds <= seconds]);
  if (timesPrevious !== undefined && previous) {
    const ratio = ours.seconds / previous.ours.seconds;
    checks.push([`${rounded(ratio)} times the one before (at most ${timesPrevious})`, ratio <= timesPrevious]);
  }
  if (megabytes !== undefined && peak !== undefined) {
    checks.push([`peak memory ${rounded(peak)} MB (at most ${megabytes})`, peak <= megabytes]);
  }
  const lines = checks.map(([said, met]) => `  ${met ? 'ok    ' : 'MISSED'} ${said}`);
  return {
    line: [`${timing.title}: ${duration(ours.seconds)}`, ...lines].join('\n'),
    met: checks.every(([, met]) => met),
  };
}
