import { describe, expect, it } from 'vitest';
import { VERSION } from '../../../worker/functions/index.ts';
import { counted, failure, ORIGIN, settled, setUp, until, useFakeClock, valueOf } from './support.ts';

useFakeClock();

const HEAVY = 900;
const down = () => {
  throw new TypeError('fetch failed');
};

describe('routing', () => {
  it.each([
    [1, '', 0],
    [HEAVY, '', 1],
    [1, 'run=worker', 1],
    [HEAVY, 'run=local', 0],
  ])('a call of %i ms with "%s" makes %i requests', async (cost, options, requests) => {
    const { calculator, worker, steps } = setUp();
    expect(await valueOf(calculator.call('TWICE', [4, cost, null, options]))).toBe(8);
    expect([worker.sent.length, steps.length]).toEqual([requests, 1 - requests]);
  });

  it('sends the key, and compresses a large body only', async () => {
    const { calculator, worker } = setUp();
    calculator.configure({ key: 'secret' });
    const padding = Array.from({ length: 3000 }, (_, row) => [row]);
    await settled(calculator.call('TWICE', [4, HEAVY]));
    const packed = calculator.call('TWICE', [5, HEAVY, padding]);
    expect(await valueOf(packed)).toBe(10);
    expect(worker.sent.map(({ headers }) => headers['Content-Encoding'])).toEqual([undefined, 'gzip']);
    expect(worker.sent[1]).toMatchObject({
      headers: { Authorization: 'Bearer secret' },
      body: { calls: [{ args: [5, HEAVY, padding] }] },
    });
  });
});

describe('batches', () => {
  it('fills 2,000 rows in few requests, six at a time, and one bad call fails alone', async () => {
    const { calculator, worker } = setUp();
    const inputs = Array.from({ length: 2000 }, (_, row) => (row === 700 ? 13 : row + 1000));
    const results = await settled(
      Promise.allSettled(inputs.map((x) => calculator.call('TWICE', [x, 40, 'run=worker']))),
    );
    const shown = results.map((result) => (result.status === 'fulfilled' ? result.value.value : result.reason.code));
    expect(shown).toEqual(inputs.map((x) => (x === 13 ? 'no-solution' : 2 * x)));
    expect(worker.sent.flatMap(({ body }) => body.calls)).toHaveLength(2000);
    expect(Math.max(...worker.sent.map(({ body }) => body.calls.length))).toBe(50);
    expect(worker.sent.length).toBeLessThan(45);
    expect(worker.mostInFlight).toBe(6);
  });

  it('sends again only what the Worker put off', async () => {
    const { calculator, worker } = setUp();
    const results = [{ value: 2, messages: [] }, { error: { code: 'deferred', message: '' } }];
    worker.intercept = (_, count) => (count === 1 ? Response.json({ version: VERSION, results }) : undefined);
    const outcomes = await settled(Promise.all([1, 2].map((x) => calculator.call('TWICE', [x, HEAVY]))));
    expect(outcomes.map(({ value }) => value)).toEqual([2, 4]);
    expect(worker.sent[1].body.calls).toEqual([{ name: 'TWICE', args: [2, HEAVY] }]);
  });

  it('drops the request of a cancelled call', async () => {
    const { calculator, worker, steps } = setUp();
    const edit = new AbortController();
    const call = calculator.call('TWICE', [4, HEAVY], { signal: edit.signal });
    await until(() => worker.sent.length);
    edit.abort();
    await expect(call).rejects.toMatchObject({ code: 'cancelled' });
    await until(() => calculator.running().length === 0);
    expect([worker.sent[0].signal.aborted, steps, calculator.workerStatus()]).toEqual([true, [], 'untried']);
  });
});

describe('retries', () => {
  it.each([
    ['seconds', () => '7'],
    ['a date', () => new Date(Date.now() + 8000).toUTCString()],
  ])('waits for Retry-After given as %s', async (_, header) => {
    const { calculator, worker, steps } = setUp();
    worker.intercept = (_, count) =>
      count === 1 ? failure(429, 'rate-limited', { 'Retry-After': header() }) : undefined;
    expect(await valueOf(calculator.call('TWICE', [4, HEAVY]))).toBe(8);
    expect(worker.sent[1].at - worker.sent[0].at).toBeGreaterThanOrEqual(7000);
    expect(steps).toEqual([]);
  });

  it('backs off further after each 5xx, then computes here', async () => {
    const { calculator, worker, steps } = setUp();
    worker.intercept = () => failure(500, 'internal');
    expect(await valueOf(calculator.call('TWICE', [4, HEAVY]))).toBe(8);
    const gaps = worker.sent.slice(1).map(({ at }, index) => at - worker.sent[index].at);
    expect(gaps).toHaveLength(4);
    gaps.forEach((gap, index) => expect(gap).toBeGreaterThanOrEqual(250 * 2 ** index));
    expect([steps, calculator.workerStatus()]).toEqual([['twice 4'], 'refusing']);
  });
});

describe('with no Worker to use', () => {
  it.each([
    ['it is down', down, 'unreachable'],
    ['it never answers', () => new Promise<never>(() => {}), 'unreachable'],
    ['a login page answers', () => new Response('<html>Sign in</html>'), 'unreachable'],
    ['the key is wrong', () => failure(401, 'unauthorized'), 'unauthorised'],
    ['it is over the Free plan', () => new Response('error code: 1102', { status: 503 }), 'refusing'],
    ['it asks for an hour', () => failure(429, 'rate-limited', { 'Retry-After': '3600' }), 'refusing'],
    [
      'it has another version',
      () => Response.json({ version: '9', results: [{ value: -1, messages: [] }] }),
      'other-version',
    ],
  ])('computes here when %s, and then leaves it alone', async (_, answer, status) => {
    const { calculator, worker } = setUp();
    worker.intercept = answer;
    expect(await valueOf(calculator.call('TWICE', [4, HEAVY]))).toBe(8);
    expect(await valueOf(calculator.call('TWICE', [5, HEAVY]))).toBe(10);
    expect([worker.sent.length, calculator.workerStatus()]).toEqual([1, status]);
  });

  it('goes back to the Worker after a rest, however busy the sheet is meanwhile', async () => {
    const { calculator, worker } = setUp();
    worker.intercept = (_, count) => (count === 1 ? down() : undefined);
    for (let x = 1; x <= 4; x++) {
      await settled(calculator.call('TWICE', [x, HEAVY]));
      await settled(new Promise((resolve) => setTimeout(resolve, 11_000)));
    }
    expect([worker.sent.length, calculator.workerStatus()]).toEqual([2, 'ready']);
  });

  it('says why run=worker failed, and tries it again next time', async () => {
    const { calculator, worker } = setUp({ origin: ORIGIN, language: 'pt' });
    worker.intercept = (_, count) => (count === 1 ? down() : undefined);
    const call = () => calculator.call('TWICE', [4, 1, 'run=worker']);
    await expect(settled(call())).rejects.toMatchObject({
      code: 'worker',
      message: expect.stringContaining('não responde'),
    });
    expect(await valueOf(call())).toBe(8);
  });

  it('takes the answer of a newer Worker for run=worker', async () => {
    const { calculator, worker, steps } = setUp();
    worker.version = '9';
    expect(await valueOf(calculator.call('TWICE', [4, 1, 'run=worker']))).toBe(8);
    expect(steps).toEqual([]);
  });

  it('tests the Worker without sending anything', async () => {
    const { calculator, worker } = setUp();
    worker.intercept = (_, count) => (count === 1 ? Response.json({ version: VERSION, authorized: false }) : undefined);
    expect([await settled(calculator.testWorker()), await settled(calculator.testWorker())]).toEqual([
      'unauthorised',
      'ready',
    ]);
    expect(worker.sent).toMatchObject(Array(2).fill({ route: 'GET /v1', body: undefined }));
  });
});

describe('pieces', () => {
  it.each([3000, 20_000, 200_000])('gives one answer however %i ms of work are split', async (cost) => {
    const { calculator, worker, steps } = setUp();
    const shares: number[] = [];
    expect(await valueOf(calculator.call('COUNT', [50, cost], { onProgress: (share) => shares.push(share) }))).toBe(
      counted(50),
    );
    expect(worker.sent.reduce((sum, { body }) => sum + body.to - body.from, 0)).toBe(50);
    expect([worker.mostInFlight, steps]).toEqual([4, []]);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('keeps what a stopped Worker finished, and runs the rest here', async () => {
    const { calculator, worker, steps } = setUp();
    worker.intercept = (_, count) => (count > 6 ? down() : undefined);
    expect(await valueOf(calculator.call('COUNT', [20, 20_000]))).toBe(counted(20));
    expect(new Set(steps)).toEqual(new Set(Array.from({ length: 14 }, (_, index) => `piece ${index + 6}`)));
  });

  it("gives the first failing piece's error, and stops the others", async () => {
    const { calculator, worker } = setUp();
    worker.intercept = async ({ body: { from } }) => {
      if (from === 1) await new Promise((resolve) => setTimeout(resolve, 30));
      return from === 1 || from === 2 ? failure(422, `piece-${from}`) : undefined;
    };
    await expect(settled(calculator.call('COUNT', [100, 100_000]))).rejects.toMatchObject({ code: 'piece-1' });
    await settled(new Promise((resolve) => setTimeout(resolve, 5000)));
    expect(worker.sent.length).toBeLessThan(20);
  });
});

describe('jobs', () => {
  const LONG = ['COUNT', [1, 60_000]] as [string, number[]];

  it('submits, shows progress and fetches the result', async () => {
    const { calculator, routes } = setUp();
    const shares: number[] = [];
    expect(await valueOf(calculator.call(...LONG, { onProgress: (share) => shares.push(share) }))).toBe('1');
    expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
    expect(routes()).toEqual(['POST /v1/jobs', ...Array(4).fill('GET /v1/jobs/one'), 'GET /v1/jobs/one/result']);
  });

  it('makes a job of a call that the Worker finds too long', async () => {
    const { calculator, worker, routes } = setUp();
    const results = [{ error: { code: 'too-long', message: '' } }];
    worker.intercept = (_, count) => (count === 1 ? Response.json({ version: VERSION, results }) : undefined);
    expect(await valueOf(calculator.call('TWICE', [4, HEAVY]))).toBe(8);
    expect(routes().at(-1)).toBe('GET /v1/jobs/one/result');
  });

  it.each([1, 3])('cancels the job on the Worker, after %i requests', async (requests) => {
    const { calculator, routes } = setUp();
    const edit = new AbortController();
    const call = calculator.call(...LONG, { signal: edit.signal });
    await until(() => routes().length === requests);
    edit.abort();
    await expect(call).rejects.toMatchObject({ code: 'cancelled' });
    await until(() => routes().length > requests);
    expect(routes().at(-1)).toBe('DELETE /v1/jobs/one');
  });

  it('rides out a lost poll, and submits again a job that a colleague cancelled', async () => {
    const { calculator, worker, routes, steps } = setUp();
    const cancelled = () => Response.json({ version: VERSION, id: 'one', status: 'cancelled', progress: 0 });
    worker.intercept = (_, count) => (count === 2 ? down() : count === 3 ? cancelled() : undefined);
    expect(await valueOf(calculator.call(...LONG))).toBe('1');
    expect([routes()[3], steps]).toEqual(['POST /v1/jobs', []]);
  });

  it('waits for a Worker that is too busy with the job to answer', async () => {
    const { calculator, worker, steps } = setUp();
    const silences = [45_000, 100_000];
    worker.intercept = (_, count) => new Promise((resolve) => setTimeout(resolve, silences[count - 1] ?? 0));
    expect(await valueOf(calculator.call(...LONG))).toBe('1');
    expect(steps).toEqual([]);
  });

  it("passes on a job's own error", async () => {
    const { calculator, worker } = setUp();
    const error = { code: 'unstable', message: 'It falls.' };
    worker.intercept = () => Response.json({ version: VERSION, id: 'one', status: 'failed', progress: 0, error });
    await expect(settled(calculator.call(...LONG))).rejects.toMatchObject(error);
  });

  it('computes here when the Worker stops in the middle of a job', async () => {
    const { calculator, worker, steps } = setUp();
    worker.intercept = (_, count) => (count > 2 ? down() : undefined);
    expect(await valueOf(calculator.call(...LONG))).toBe('1');
    expect(steps).toHaveLength(4);
  });
});
