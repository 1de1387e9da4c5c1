import { setMaxListeners } from 'node:events';
import { describe, expect, it } from 'vitest';
import { createCalculator } from '../../../addin/runtime/calculator.ts';
import { inlineThread, type Spawn } from '../../../addin/runtime/local/thread.ts';
import { counted, ORIGIN, settled, setUp, until, useFakeClock, valueOf } from './support.ts';

useFakeClock();

const range = (length: number) => Array.from({ length }, (_, index) => index + 100);

describe('sharing and the cache', () => {
  it('computes 500 equal calls once, and not again later', async () => {
    const { calculator, steps } = setUp();
    const outcomes = await settled(Promise.all(range(500).map(() => calculator.call('TWICE', [4, 1]))));
    expect(outcomes.map(({ value }) => value)).toEqual(Array(500).fill(8));
    expect(await valueOf(calculator.call('twice', [4, 1]))).toBe(8);
    expect(steps).toEqual(['twice 4']);
  });

  it('makes one request for 500 equal heavy calls', async () => {
    const { calculator, steps, worker } = setUp();
    await settled(Promise.all(range(500).map(() => calculator.call('TWICE', [4, 900]))));
    await settled(calculator.call('TWICE', [4, 900]));
    expect(worker.sent.map(({ body }) => body.calls.length)).toEqual([1]);
    expect(steps).toEqual([]);
  });

  it('answers each of 2,000 different calls with its own result', async () => {
    const { calculator, worker } = setUp();
    const inputs = range(2000).map((x) => x + 0.5);
    const outcomes = await settled(Promise.all(inputs.map((x) => calculator.call('TWICE', [x, 1]))));
    expect(outcomes.map(({ value }) => value)).toEqual(inputs.map((x) => 2 * x));
    expect(worker.sent).toEqual([]);
  });

  it('forgets the oldest results when the cache is full', async () => {
    const { calculator, steps } = setUp({ cacheBytes: 2000 });
    for (const x of [...range(20), 119, 100]) await settled(calculator.call('TWICE', [x, 1]));
    expect(steps.slice(20)).toEqual(['twice 100']);
  });

  it("keeps an input's refusal, and not a fault of the program", async () => {
    const { calculator, steps } = setUp();
    for (let round = 0; round < 2; round++) {
      await expect(settled(calculator.call('TWICE', [13, 1]))).rejects.toMatchObject({
        code: 'no-solution',
        message: 'Unlucky.',
      });
      await expect(settled(calculator.call('TWICE', [666, 1]))).rejects.toMatchObject({ code: 'internal' });
    }
    expect(steps).toEqual(['twice 13', 'twice 666', 'twice 666']);
  });

  it('does not take NaN for a blank', async () => {
    const calculator = createCalculator();
    await settled(calculator.call('CATENARY', [90, null, 100, 10, 1e7]));
    const withNaN = calculator.call('CATENARY', [90, NaN, 100, 10, 1e7]);
    await expect(withNaN).rejects.toMatchObject({ code: 'error-cell', place: { argument: 2 } });
  });

  it('computes the arguments as they were when it was called', async () => {
    const { calculator } = setUp();
    const cells = [[3]];
    const call = calculator.call('TWICE', [cells, 1]);
    cells[0][0] = 5;
    expect(await valueOf(call)).toBe(6);
  });

  it('refuses whole columns by the limit on cells', async () => {
    const columns = Array(1_048_576).fill([0, 0]);
    await expect(createCalculator().call('CATENARY', [columns])).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('cancellation', () => {
  it('stops a stale run, and gives the new input its own answer', async () => {
    const { calculator, steps } = setUp({});
    const edit = new AbortController();
    const stale = calculator.call('COUNT', [5, 1500], { signal: edit.signal });
    await until(() => steps.length === 2);
    const fresh = calculator.call('TWICE', [2, 1500]);
    edit.abort();
    await expect(stale).rejects.toMatchObject({ code: 'cancelled' });
    expect(await valueOf(fresh)).toBe(4);
    expect(steps).toEqual(['piece 0', 'piece 0', 'twice 2']);
    expect(calculator.running()).toEqual([]);
    expect(await valueOf(calculator.call('COUNT', [5, 1500]))).toBe(counted(5));
  });

  it('goes on while another cell waits for the same call', async () => {
    const { calculator, steps } = setUp({});
    const edit = new AbortController();
    const first = calculator.call('COUNT', [2, 1500], { signal: edit.signal });
    const second = calculator.call('COUNT', [2, 1500]);
    await until(() => steps.length > 0);
    edit.abort();
    await expect(first).rejects.toMatchObject({ code: 'cancelled' });
    expect(await valueOf(second)).toBe('1 2');
    expect(steps).toHaveLength(8);
  });

  it('never starts the light calls that were still waiting', async () => {
    const { calculator, steps } = setUp();
    const edit = new AbortController();
    setMaxListeners(500, edit.signal);
    const calls = Promise.allSettled(range(500).map((x) => calculator.call('TWICE', [x, 1], { signal: edit.signal })));
    await until(() => steps.length > 0);
    edit.abort();
    await settled(calls);
    expect(await valueOf(calculator.call('TWICE', [1, 1]))).toBe(2);
    expect(steps.length).toBeLessThanOrEqual(101);
  });

  it('lists a heavy call with its progress, and cancels it for all', async () => {
    const { calculator } = setUp({});
    const calls = [1, 2].map(() => calculator.call('COUNT', [1, 9000]));
    await until(() => calculator.running()[0]?.progress);
    expect(calculator.running()).toMatchObject([{ name: 'COUNT', where: 'local', progress: 0.25 }]);
    calculator.running()[0].cancel();
    for (const call of calls) await expect(call).rejects.toMatchObject({ code: 'cancelled' });
  });
});

describe('threads', () => {
  it('answers a light call while heavy ones fill every thread', async () => {
    const { calculator } = setUp({});
    const heavy = calculator.call('COUNT', [40, 40_000]);
    await until(() => calculator.running().length);
    expect(await valueOf(calculator.call('TWICE', [1, 1]))).toBe(2);
    expect(calculator.running()).toHaveLength(1);
    expect(await valueOf(heavy)).toBe(counted(40));
  });

  it('sends the heavy calls on one model to one thread, which has solved it', async () => {
    let started = 0;
    const spawn: Spawn = (receive) => (started++, inlineThread(receive));
    const calculator = createCalculator({ heavy: { spawn, count: 4 }, lightCost: 0 });
    const ask = (span: number) =>
      ['N', 'kN', 'tf'].map((unit) => calculator.call('CATENARY', [span, 30, 100, 10, 1e7, `output units=${unit}`]));
    await settled(Promise.all([...ask(90), ...ask(80)]));
    expect(started).toBe(2);
  });

  it('fails the call of a thread that dies, and starts another', async () => {
    let started = 0;
    const spawn: Spawn = (receive) =>
      started++
        ? inlineThread(receive)
        : { send: () => receive({ died: { code: 'internal', message: 'no memory' } }), stop() {} };
    const calculator = createCalculator({ light: { spawn, count: 1 } });
    await expect(settled(calculator.call('NOTHING', []))).rejects.toMatchObject({ message: 'no memory' });
    await expect(settled(calculator.call('NOTHING', []))).rejects.toMatchObject({ code: 'unknown-function' });
  });
});

describe('settings', () => {
  function storageOf(items: Record<string, string> = {}) {
    return {
      getItem: (key: string) => items[key] ?? null,
      setItem: (key: string, text: string) => void (items[key] = text),
    };
  }

  it('sends nothing once another workbook has chosen so, whatever run= says', async () => {
    const storage = storageOf();
    const { calculator, worker } = setUp({ origin: ORIGIN, storage });
    createCalculator({ storage }).configure({ localOnly: true });
    expect(await valueOf(calculator.call('TWICE', [4, 900, 'run=worker']))).toBe(8);
    expect(await calculator.testWorker()).toBe('off');
    expect(worker.sent).toEqual([]);
  });

  it('sends nothing when the stored choice cannot be read', () => {
    expect(createCalculator({ origin: ORIGIN, storage: storageOf({ 'estai.settings': '{' }) }).workerStatus()).toBe(
      'off',
    );
  });

  it('holds back the pieces that were waiting when sending was turned off', async () => {
    const { calculator, worker } = setUp();
    const call = calculator.call('COUNT', [30, 30_000]);
    await until(() => worker.sent.length === 4);
    calculator.configure({ localOnly: true });
    expect(await valueOf(call)).toBe(counted(30));
    expect(worker.sent).toHaveLength(4);
  });

  it.each([
    [{ address: 'http://example.com' }, 'address'],
    [{ address: 'not an address' }, 'address'],
    [{ address: 'ftp://example.com' }, 'address'],
    [{ key: 'two words', localOnly: true }, 'key'],
  ])('refuses %o and changes nothing', (change, code) => {
    const calculator = createCalculator();
    expect(() => calculator.configure(change)).toThrow(expect.objectContaining({ code }));
    expect(calculator.settings()).toEqual({ address: '', key: '', localOnly: false });
  });

  it('tidies a pasted address and key', () => {
    const calculator = createCalculator();
    calculator.configure({ address: ' estai.example.com/v1/ ', key: 'abc\n' });
    expect(calculator.settings()).toMatchObject({ address: 'https://estai.example.com', key: 'abc' });
  });
});
