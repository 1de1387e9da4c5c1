import { max, median, quantile, range, sum } from 'd3-array';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LocalWorker } from '../local-worker.ts';
import type { Client } from './client.ts';
import { readHeap, type Heap } from './heap.ts';
import { cable, mast, towerCheck } from './samples.ts';

const SECONDS = 60;
/** Memory is flat when the heap at the end is at most this many times that at half time, when the caches are full. */
const ALLOWED_GROWTH = 1.15;

type Errand = (client: Client, turn: number) => Promise<void>;

function errands(): { repeated: Record<string, Errand>; job: Errand } {
  const cables = range(200).map(cable);
  const masts = range(20).map((index) => mast(4, 3, 200 + 10 * index));
  const check = towerCheck();
  return {
    repeated: {
      'one cable': (client, turn) => client.call(cables[turn % cables.length]),
      'a batch of 100 cables': (client, turn) => client.batch(cables.slice(turn % 100, (turn % 100) + 100)),
      'a mast with 3 cases': (client, turn) => client.call(masts[turn % masts.length]),
      ...(check && { 'a tower check': (client: Client) => client.call(check) }),
    },
    job: (client, turn) => client.job(masts[turn % masts.length]),
  };
}

/** Each client runs one job, then sends its next request as soon as it has an answer. Returns whether memory was flat. */
export async function crowd(worker: LocalWorker, clients: Client[]): Promise<boolean> {
  const { repeated, job } = errands();
  const kinds = Object.entries(repeated);
  const latencies = new Map<string, number[]>();
  const timed = async ([kind, errand]: [string, Errand], client: Client, turn: number): Promise<void> => {
    const sent = performance.now();
    await errand(client, turn);
    if (!latencies.has(kind)) latencies.set(kind, []);
    latencies.get(kind)?.push(performance.now() - sent);
  };

  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const heaps: Heap[] = [];
  const watch = async (): Promise<void> => {
    for (const quarter of [1, 2, 3, 4]) {
      await sleep(Math.max(0, 1000 * ((SECONDS * quarter) / 4 - elapsed())));
      heaps.push(await readHeap(worker.inspectorPort));
    }
  };
  const work = async (client: Client, index: number): Promise<void> => {
    await timed(['a job', job], client, index);
    for (let turn = index; elapsed() < SECONDS; turn++) await timed(kinds[turn % kinds.length], client, turn);
  };
  const [seconds] = await Promise.all([Promise.all(clients.map(work)).then(elapsed), watch()]);

  for (const client of clients) client.settle();
  const rate = (count: number): string => (count / seconds).toFixed(0);
  const [requests, answers] = [sum(latencies.values(), (times) => times.length), sum(clients, ({ right }) => right)];
  console.log(
    `${clients.length} clients, ${seconds.toFixed(0)} s: ${rate(requests)} requests and ${rate(answers)} answers a second`,
  );
  const row = (times: number[]): object => ({
    count: times.length,
    'median [ms]': Math.round(median(times) ?? 0),
    '95% [ms]': Math.round(quantile(times, 0.95) ?? 0),
    '99% [ms]': Math.round(quantile(times, 0.99) ?? 0),
    'longest [ms]': Math.round(max(times) ?? 0),
  });
  console.table(Object.fromEntries(Array.from(latencies, ([kind, times]) => [kind, row(times)])));

  const flat = heaps[3].live <= ALLOWED_GROWTH * heaps[1].live;
  const sizes = (kind: keyof Heap): string => heaps.map((heap) => heap[kind].toFixed(1)).join(', ');
  console.log(`The Worker's heap after each quarter: ${sizes('used')} MB`);
  console.log(`Without its garbage: ${sizes('live')} MB (${flat ? 'flat' : 'growing'})`);
  return flat;
}
