/** Runs one bundled job file, `child.js FILE` to time it or `child.js FILE INDEX` to weigh one measurement, and prints JSON. */
import { median } from 'd3-array';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Measurement } from './job.ts';
import { type Peer, type Sample, startPeer } from './peer.ts';

export type Timing = Omit<Measurement, 'prepare' | 'error'> & { ours: Sample; peer?: Sample };

const WARM_UP_MS = 1500;
const ROUND_MS = 60;
const [MOST_ROUNDS, LEAST_ROUNDS] = [15, 3];
/** A slow job stops at the least number of rounds once it has had this long. */
const BUDGET_MS = 8000;

/** Runs at least once, and until `ms` have passed. */
function sample(job: Measurement, ms: number): Sample {
  const times: number[] = [];
  let result: unknown;
  for (const end = performance.now() + ms; times.length === 0 || performance.now() < end;) {
    const run = job.prepare();
    const start = performance.now();
    result = run();
    times.push(performance.now() - start);
  }
  return { seconds: (median(times) as number) / 1000 / (job.operations ?? 1), error: job.error(result) };
}

const summarise = (samples: Sample[]): Sample => ({
  seconds: median(samples, ({ seconds }) => seconds) as number,
  error: Math.max(...samples.map(({ error }) => error)),
});

/** Ours and the peer's take turns, so that both meet the same noise. */
async function time(job: Measurement, peer: Peer | undefined): Promise<Timing> {
  const timePeer = async (): Promise<Sample[]> => (job.faster && peer ? [await peer.time(job.faster.than)] : []);
  await timePeer();
  sample(job, WARM_UP_MS);
  const [ours, theirs]: Sample[][] = [[], []];
  const end = performance.now() + BUDGET_MS;
  while (ours.length < LEAST_ROUNDS || (ours.length < MOST_ROUNDS && performance.now() < end)) {
    ours.push(sample(job, ROUND_MS));
    theirs.push(...(await timePeer()));
  }
  return { ...job, ours: summarise(ours), peer: theirs.length > 0 ? summarise(theirs) : undefined };
}

/** On Linux, getrusage would count the parent's memory from before the exec. */
function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [file, index] = process.argv.slice(2);
const idle = process.memoryUsage.rss();
const jobs: Measurement[] = (await import(pathToFileURL(file).href)).default;
if (index === undefined) {
  const python = process.env.ESTAI_PEER_PYTHON;
  const peer = python && jobs.some(({ faster }) => faster) ? startPeer(python) : undefined;
  try {
    const timings: Timing[] = [];
    for (const job of jobs) timings.push(await time(job, peer));
    console.log(JSON.stringify(timings));
  } finally {
    peer?.stop();
  }
} else {
  jobs[Number(index)].prepare()();
  console.log((peakBytes() - idle) / 2 ** 20);
}
