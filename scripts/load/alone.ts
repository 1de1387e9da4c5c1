/** What one client's work costs, with nobody else on the Worker. */
import { median } from 'd3-array';
import type { LocalWorker } from '../local-worker.ts';
import type { Client } from './client.ts';
import { cpuSeconds } from './cpu.ts';
import { readHeap } from './heap.ts';
import { mast, towerCheck } from './samples.ts';

const CHECKS = 1000;
const SOLVES = 11;
/** In US dollars, on the Workers Paid plan once its monthly allowance is spent. docs/deployment.md has the source. */
const PRICE = { request: 0.3e-6, cpuSecond: 0.02e-3 };

export async function costOfChecks(worker: LocalWorker, client: Client): Promise<void> {
  const check = towerCheck();
  if (!check) throw new Error('This build has no TOWER_CHECK.');
  const before = cpuSeconds(worker.pid);
  for (let done = 0; done < CHECKS; done++) await client.call(check);
  const cpu = cpuSeconds(worker.pid) - before;
  client.settle();
  const dollars = CHECKS * PRICE.request + cpu * PRICE.cpuSecond;
  console.log(`${CHECKS} tower checks, one request each: ${cpu.toFixed(0)} s of CPU, US$ ${dollars.toPrecision(2)}`);
}

export async function growthWithSize(worker: LocalWorker, client: Client): Promise<void> {
  const rows: Record<string, object> = {};
  for (const [levels, cases] of [
    [4, 12],
    [40, 12],
    [4, 120],
  ]) {
    const sample = mast(levels, cases, 200);
    const times: number[] = [];
    let peak = 0;
    for (let done = 0; done < SOLVES; done++) {
      const sent = performance.now();
      await client.call(sample);
      times.push(performance.now() - sent);
      peak = Math.max(peak, (await readHeap(worker.inspectorPort)).used);
    }
    rows[`${levels} guy levels, ${cases} cases`] = {
      'median [ms]': Math.round(median(times) ?? 0),
      'heap after a solve, at most [MB]': Math.round(peak),
    };
  }
  client.settle();
  console.table(rows);
}
