import { sum } from 'd3-array';
import { execFileSync } from 'node:child_process';

/** The CPU time of the workerd processes under one wrangler. It needs `ps`, which counts whole seconds on Linux. */
export function cpuSeconds(wranglerPid: number): number {
  const rows = execFileSync('ps', ['-A', '-o', 'ppid=,time=,comm='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter((row) => Number(row[0]) === wranglerPid && row.at(-1)?.endsWith('workerd'));
  if (rows.length === 0) throw new Error('workerd is not running.');
  return sum(rows, ([, time]) => time.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0));
}
